import { h, mergeProps } from 'vue'
import { toCss, toTint, round } from '../../color'
import { colorName } from '../../picker'
import { definePart, flag, isLocked, keyStep, useSlider } from '../../primitives'
import type { Attributes, Classes, Gesture } from '../../primitives'
import type { EditableStop } from '../model/use-gradient'
import { useGradientRoot, type GradientContext } from '../root/context'

export const PERCENT_RANGE = { min: 0, max: 100, step: 1, decimals: 1, unit: '%' }

/** A tenth of a percent is finer than a pixel, and keeps the CSS short. */
export const roundPosition = (position: number): number => round(position, 1)

/** A vertical swipe scrolls the page. */
export const touchAction = (root: Gesture): string => (isLocked(root) ? 'auto' : 'pan-y')

export const stopName = (root: GradientContext, number: number): string =>
  root.label('stop', (number) => `Stop ${number}`)(number)

/** Where a stop is and its color, in words. */
export function stopText(root: GradientContext, { position, offset, color }: EditableStop): string {
  const place = typeof position === 'string' ? position : `${roundPosition(offset)}%`
  return `${place}, ${colorName(root.label, toTint(color))}`
}

interface StopProps {
  stop: EditableStop
  number: number
  isDragged: boolean
  /** Letting go of it now removes it. */
  isLeaving: boolean
  classes: Classes<'thumb'>
}

/** One stop: a slider for keys and screen readers. The pointer is the bar's. */
export const StopThumb = /* @__PURE__ */ definePart<StopProps>({
  name: 'GradientPickerStop',
  props: { stop: null, number: null, isDragged: Boolean, isLeaving: Boolean, classes: null },
  setup(props) {
    const root = useGradientRoot()
    const isLength = () => typeof props.stop.position === 'string'
    const select = () => root.disabled() || root.select(props.stop.id)
    const tint = () => toTint(props.stop.color)

    const slider = useSlider(
      { ...root, readonly: () => root.readonly() || isLength() },
      {
        axes: () => [
          {
            ...PERCENT_RANGE,
            value: props.stop.offset,
            reversed: root.rtl(),
            label: stopName(root, props.number),
            valueText: stopText(root, props.stop),
          },
        ],
        set: ([position]) => root.moveStop(props.stop.id, roundPosition(position!)),
      },
    )

    const keysOnly = ({ onKeydown, ...attributes }: Attributes) => ({
      ...attributes,
      onPointerdown: undefined,
      onKeydown: props.isDragged
        ? (event: KeyboardEvent) => keyStep(event) && event.preventDefault()
        : onKeydown,
    })

    return () => {
      const isSelected = props.stop.id === root.selected.value.id
      // The selected stop lies on top, so that a drag takes it and not one at the same place.
      const style = `--tintkit-color:${toCss({ ...tint(), alpha: 1 })};${isSelected ? 'z-index:1' : ''}`
      return h(
        'div',
        mergeProps(
          keysOnly(slider.root(`touch-action:${touchAction(root)}`)),
          slider.thumb(style),
          {
            class: props.classes('thumb', 'thumb'),
            'data-stop': props.stop.id,
            'data-selected': flag(isSelected),
            'data-dragging': flag(props.isDragged),
            'data-removing': flag(props.isLeaving),
            onFocusin: select,
            // A stop that cannot be dragged can still be chosen.
            onClick: (event: Event) =>
              (event.currentTarget as Element)
                .querySelector('input')!
                .focus({ preventScroll: true }),
          },
        ),
        h('input', slider.inputs()[0]),
      )
    }
  },
})
