import {
  INPUT_PROPS,
  disabledWhen,
  refuseNumber,
  renderGroup,
  renderItem,
  type InputProps,
} from '../../picker'
import {
  definePart,
  themeSlots,
  useNumberField,
  type NumberRange,
  type Part,
} from '../../primitives'
import { positionText } from '../model/format'
import { ANGLE_RANGE, angleIn, centerIn } from '../model/geometry'
import { useGradientRoot, type GradientContext } from '../root/context'
import { PERCENT_RANGE } from '../stops/stop'

interface FieldSpec {
  label: [key: 'angle' | 'stopPosition' | 'centerX' | 'centerY', fallback: string]
  short: string
  range: NumberRange
  /** Gives text for a value that can only be kept, and nothing where the field does not apply. */
  read(root: GradientContext): number | string | undefined
  write(root: GradientContext, value: number): void
}

const defineFields = (name: string, specs: FieldSpec[]): Part<InputProps> =>
  definePart<InputProps>({
    name: `GradientPicker${name}`,
    props: INPUT_PROPS,
    setup(props) {
      const root = useGradientRoot()
      const classes = themeSlots(root.theme, 'input', props)
      const current = () => specs[0].read(root)
      const gesture = disabledWhen(root, () => props.disabled || typeof current() === 'string')

      const renderers = specs.map(({ label: [key, fallback], short, range, read, write }) => {
        const { field, label } = useNumberField(gesture, {
          range: () => range,
          value: () => Number(read(root)) || 0,
          set: (value) => write(root, value),
          rtl: root.rtl,
          refuse: () => refuseNumber(root),
        })
        return () => {
          const kept = read(root)
          const asText = typeof kept === 'string' && { value: kept, 'aria-valuetext': kept }
          return renderItem(classes, {
            channel: key,
            short,
            label: label(),
            field: { ...field(), ...asText, 'aria-label': root.label(key, fallback) },
          })
        }
      })

      return () =>
        current() !== undefined &&
        renderGroup(
          classes,
          gesture,
          renderers.map((render) => render()),
        )
    },
  })

const centerSpec = (axis: 0 | 1): FieldSpec => ({
  label: axis ? ['centerY', 'Center, from the top'] : ['centerX', 'Center, from the left'],
  short: axis ? '↕' : '↔',
  range: PERCENT_RANGE,
  read: ({ gradient: { value } }) =>
    value.type === 'linear' ? undefined : (centerIn(value)?.[axis] ?? value.center),
  write(root, value) {
    const center = centerIn(root.gradient.value)!
    center[axis] = value
    root.update({ center: center.map(positionText).join(' ') })
  },
})

/** A field for the angle of a linear or conic gradient. It renders nothing for a radial one. */
export const GradientPickerAngle = /* @__PURE__ */ defineFields('Angle', [
  {
    label: ['angle', 'Angle'],
    short: '∠',
    range: ANGLE_RANGE,
    read: ({ gradient: { value } }) => (value.type === 'radial' ? undefined : angleIn(value)),
    write: (root, angle) => root.update({ angle }),
  },
])
/** The props of `GradientPickerAngle`. */
export type GradientPickerAngleProps = InputProps

/** A field for the selected stop's position. A length is shown, and cannot be edited. */
export const GradientPickerPosition = /* @__PURE__ */ defineFields('Position', [
  {
    label: ['stopPosition', 'Stop position'],
    short: '%',
    range: PERCENT_RANGE,
    read: ({ selected: { value } }) =>
      typeof value.position === 'string' ? value.position : value.offset,
    write: (root, position) => root.moveStop(root.selected.value.id, position),
  },
])
/** The props of `GradientPickerPosition`. */
export type GradientPickerPositionProps = InputProps

/** Two fields for the center of a radial or conic gradient, in percent. It renders nothing for a linear one. */
export const GradientPickerCenter = /* @__PURE__ */ defineFields('Center', [
  /* @__PURE__ */ centerSpec(0),
  /* @__PURE__ */ centerSpec(1),
])
/** The props of `GradientPickerCenter`. */
export type GradientPickerCenterProps = InputProps
