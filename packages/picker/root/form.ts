import { serialize, type StringFormat } from '../../color'
import type { Reading } from '../format/types'
import type { ColorModel } from '../state/model'
import { isEmptyModel } from '../state/read-model'

interface DefaultProps {
  modelValue?: unknown
  defaultValue?: unknown
  precision?: number
}

type Source = Pick<ColorModel, 'state' | 'text'> & { props: Pick<DefaultProps, 'precision'> }

/** The color as text: in `format`, or else as the model has it. */
export const valueText = ({ state, text, props }: Source, format?: StringFormat): string =>
  format ? serialize(state.tint.value, format, props.precision) : text()

/** What a form gets of a color, and what its reset does. */
export function formValueOf(model: ColorModel, props: DefaultProps) {
  // Like a native field, one without a model submits its default until it is cleared.
  const isBlank = () =>
    model.isEmpty.value &&
    !(
      props.modelValue === undefined &&
      !isEmptyModel(props.defaultValue) &&
      !model.lastCommit.value
    )
  // Reading makes a copy: the app may change in place any object that it has been given.
  const copyOf = (value: unknown) => (model.decode(value) as Reading | null)?.source ?? value
  const { tint, text, source, pending, inks, unread } = model.state.snapshot.value
  const initial = isBlank() ? null : tint
  const spelling = unread ? props.modelValue : initial && copyOf(source)
  const intent = initial ? { text, source, pending, inks, unread } : { unread }
  return {
    text: () => model.state.snapshot.value.unread ?? (isBlank() ? '' : model.text()),
    reset: () => model.write(initial, intent, copyOf(spelling)),
  }
}
