import { serialize, type StringFormat } from '../../color'
import { EDITED, tokenOf, unreadableText, type FormValue, type Theme } from '../../primitives'
import { colorIn } from '../model/codec'
import type { ColorModel } from '../model/model'
import { isEmptyModel } from '../model/format/read-model'
import { sourceOf } from '../model/state/color-state'
import { problemOf } from './refusal'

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
export function formValueOf(model: ColorModel, props: DefaultProps, theme: Theme): FormValue {
  // Like a native field, one without a model submits its default until it is cleared.
  const isBlank = () =>
    model.isEmpty.value &&
    !(
      props.modelValue === undefined &&
      !isEmptyModel(props.defaultValue) &&
      !model.lastCommit.value
    )
  const atMount = model.state.snapshot.value
  const initial = isBlank() ? null : atMount.tint
  const wasUnreadable = atMount.content.kind === 'unreadable'
  // Reading makes a copy: the app may change in place any object that it has been given.
  const source = wasUnreadable
    ? props.modelValue
    : initial && colorIn(model.decode(sourceOf(atMount)))?.source
  return {
    text: () => unreadableText(model.state.snapshot.value) ?? (isBlank() ? '' : model.text()),
    problem: () => problemOf(theme, model.state.snapshot.value),
    reset() {
      // The format may read it in another way by now.
      const content = model.decode(source)
      const color = colorIn(content)
      if (color) model.write(color, { inks: color.inks, content }, color.source)
      else if (wasUnreadable) model.write(initial, { content: atMount.content }, source)
      else if (initial) model.write(initial, { content: tokenOf(atMount) ?? EDITED }, source)
      else model.write(null)
    },
  }
}
