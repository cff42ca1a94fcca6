import { h, shallowRef } from 'vue'
import { CHECKERBOARD } from '../../picker'
import { classPrefix, definePart, flag, isLocked, themeSlots } from '../../primitives'
import { writeGradient } from '../model/format'
import { useGradientRoot } from '../root/context'
import type { GradientUiProps } from '../root/types'
import { useStopsPointer } from './pointer'
import { StopThumb, touchAction } from './stop'

/** The props of `GradientPickerStops`. */
export type GradientPickerStopsProps = GradientUiProps<'gradientStops'>

/** The stops on a bar. Pressing the bar adds one. Delete, or a drag well off the bar, removes one. */
export const GradientPickerStops = /* @__PURE__ */ definePart<GradientPickerStopsProps>({
  name: 'GradientPickerStops',
  props: { ui: Object },
  setup(props) {
    const root = useGradientRoot()
    const classes = themeSlots(root.theme, 'gradientStops', props)
    const track = shallowRef<HTMLElement>()

    function focusSelected(options?: { focusVisible: boolean }) {
      track.value
        ?.querySelector<HTMLElement>(`[data-stop="${root.selected.value.id}"] input`)
        ?.focus({ preventScroll: true, ...options })
    }

    const { dragged, leaving, listeners } = useStopsPointer(root, track, () =>
      focusSelected({ focusVisible: false }),
    )

    function onKeydown({ key }: KeyboardEvent) {
      if ((key !== 'Delete' && key !== 'Backspace') || isLocked(root)) return
      if (dragged.value !== undefined) return
      root.removeStop(root.selected.value.id)
      root.commit()
      focusSelected()
    }

    /** The same colors, left to right, with each stop where its thumb is. */
    function background() {
      const stops = root.stops.value
        .filter(({ id }) => id !== leaving.value)
        .map(({ color, offset, hint }) => ({
          color,
          position: offset,
          hint: typeof hint === 'number' ? hint : undefined,
        }))
      return `${writeGradient({ ...root.gradient.value, type: 'linear', to: root.rtl() ? 'left' : 'right', stops })},${CHECKERBOARD}`
    }

    return () => {
      // In a fixed order, so that a stop passing another keeps its element, and with it the focus.
      const thumbs = root.stops.value
        .map((stop, i) => ({
          key: stop.id,
          stop,
          number: i + 1,
          isDragged: stop.id === dragged.value,
          isLeaving: stop.id === leaving.value,
          classes,
        }))
        .sort((one, other) => one.key - other.key)
      return h(
        'div',
        {
          class: classes('root'),
          style: {
            touchAction: touchAction(root),
            forcedColorAdjust: 'none',
            display: classPrefix(root.theme) ? undefined : 'grid',
          },
          role: 'group',
          'aria-label': root.label('stops', 'Stops'),
          'data-part': 'stops',
          'data-disabled': flag(root.disabled()),
          'data-dragging': flag(dragged.value !== undefined),
          ...listeners,
          onKeydown,
        },
        h(
          'div',
          {
            ref: track,
            class: classes('track'),
            style: { position: 'relative', background: background() },
            'data-part': 'track',
          },
          thumbs.map((thumb) => h(StopThumb, thumb)),
        ),
      )
    }
  },
})
