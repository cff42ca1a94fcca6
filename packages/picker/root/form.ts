import { serialize, type StringFormat } from '../../color'
import type { Reading } from '../model/format/types'
import { isColor } from '../model/held'
import type { ColorModel } from '../model/model'
import { isEmptyModel } from '../model/format/read-model'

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
  const { tint, text, source, pending, unread } = model.state.snapshot.value
  const initial = isBlank() ? null : tint
  // Reading makes a copy: the app may change in place any object that it has been given.
  const spelling = unread
    ? props.modelValue
    : initial && (model.decode(source) as Reading | null)?.source
  return {
    text: () => model.state.snapshot.value.unread ?? (isBlank() ? '' : model.text()),
    reset() {
      // The format may read it in another way by now.
      const held = model.decode(spelling)
      if (isColor(held)) model.write(held, { inks: held.inks, source: held.source }, held.source)
      else model.write(initial, initial ? { text, pending, unread } : { unread }, spelling)
    },
  }
}
