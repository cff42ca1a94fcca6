import { BUTTON_PROPS, renderIconButton, type ButtonSlots } from '../../picker'
import {
  definePart,
  isLocked,
  themeSlots,
  type AsProps,
  type None,
  type Part,
} from '../../primitives'
import { MAX_STOPS, MIN_STOPS } from '../model/types'
import { useGradientRoot, type GradientContext } from '../root/context'
import type { GradientUiProps } from '../root/types'
import { stopName, stopText } from '../stops/stop'

interface ButtonProps extends AsProps, GradientUiProps<'gradientButton'> {}

interface ButtonSpec {
  label: [key: 'addStop' | 'removeStop' | 'reverse', fallback: string]
  icon: string
  run(root: GradientContext): void
  isIdle?(stopCount: number): boolean
}

const defineButton = (
  name: string,
  { label, icon, run, isIdle }: ButtonSpec,
): Part<ButtonProps, None, ButtonSlots> =>
  definePart<ButtonProps, None, ButtonSlots>({
    name: `GradientPicker${name}`,
    props: BUTTON_PROPS,
    setup(props, { slots }) {
      const root = useGradientRoot()
      const classes = themeSlots(root.theme, 'gradientButton', props)

      const isOff = () => isLocked(root) || isIdle?.(root.stops.value.length)

      function onClick() {
        const wasOff = isOff()
        run(root)
        root.commit()
        if (wasOff) return
        // Focus stays on the button, so nothing else says what came of it.
        const stop = root.selected.value
        const number = root.stops.value.findIndex(({ id }) => id === stop.id) + 1
        root.announce(`${stopName(root, number)}, ${stopText(root, stop)}`)
      }

      // Only ARIA says when it has nothing to do: `disabled` would drop focus right after a click.
      return () =>
        renderIconButton(
          props,
          {
            class: classes('root', 'button'),
            'data-part': name.toLowerCase(),
            'aria-disabled': isOff(),
            icon,
            label: root.label(...label),
            disabled: isLocked(root),
            onClick,
          },
          slots.default?.({}),
        )
    },
  })

/** Adds a stop beside the selected one, with the color that is there already. */
export const GradientPickerAdd = /* @__PURE__ */ defineButton('Add', {
  label: ['addStop', 'Add a stop'],
  icon: 'M8 3.5v9M3.5 8h9',
  run: (root) => root.addStop(),
  isIdle: (count) => count >= MAX_STOPS,
})
/** The props of `GradientPickerAdd`. */
export type GradientPickerAddProps = ButtonProps

/** Removes the selected stop, while there are more than two. */
export const GradientPickerRemove = /* @__PURE__ */ defineButton('Remove', {
  label: ['removeStop', 'Remove the stop'],
  icon: 'M3.5 8h9',
  run: (root) => root.removeStop(root.selected.value.id),
  isIdle: (count) => count <= MIN_STOPS,
})
/** The props of `GradientPickerRemove`. */
export type GradientPickerRemoveProps = ButtonProps

/** Puts the colors in the other order. */
export const GradientPickerReverse = /* @__PURE__ */ defineButton('Reverse', {
  label: ['reverse', 'Reverse'],
  icon: 'M2.5 5.5h11l-2.5-2.5M13.5 10.5h-11L5 13',
  run: (root) => root.reverse(),
})
/** The props of `GradientPickerReverse`. */
export type GradientPickerReverseProps = ButtonProps
