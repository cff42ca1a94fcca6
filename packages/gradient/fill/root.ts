import type { VNode, VNodeChild } from 'vue'
import {
  flag,
  isLocked,
  showsEmpty,
  themeLabels,
  themeSlots,
  usePendingCopy,
  useRootShell,
} from '../../primitives'
import type { Attributes, ModelSurroundings, PartContext, RootShell } from '../../primitives'
import { useGradientPaste } from '../root/paste'
import { provideGradient } from '../root/provide'
import { useFillModel, type FillModel, type FillState } from './model'
import type { FillLabels, FillPickerEmits, FillPickerProps, FillThemeSlots } from './types'
import { offeredTypes, withPreset } from './value/edit'
import { readFill, typeOf, type Fill } from './value/fill'
import { explainMisfit } from './value/tokens'

export type FillRoot = ReturnType<typeof provideFill>

/** Gives a fill's model to the parts below, to which it is a gradient root as well. */
function provideFill(props: Readonly<FillPickerProps>, shell: RootShell, model: FillModel) {
  const { state, set, link } = model
  const gradient = provideGradient(shell, model)

  function readPasted(text: string) {
    const fill = readFill(text)
    if (typeof fill === 'string' || (fill.solid && !fill.around)) return null
    const isOffered = offeredTypes(props).includes(typeOf(fill))
    return isOffered && !explainMisfit(fill, shell.element.value!) ? fill : null
  }

  return {
    ...model,
    props,
    shell,
    gradient,
    label: themeLabels<FillLabels>(shell.theme),
    classes: themeSlots<keyof FillThemeSlots['fill']>(shell.theme, 'fill', {}),
    onFocusinCapture: useGradientPaste(gradient, shell.element, readPasted, (fill) =>
      set(withPreset(state.value, fill)),
    ),
    /** One whole edit. */
    apply(change: (fill: FillState) => Fill) {
      if (isLocked(gradient)) return
      set(change(state.value))
      link.commit()
    },
  }
}

/** Makes a component the root of a fill. `render` gives its element. */
export function useFillRoot(
  props: Readonly<FillPickerProps>,
  { emit, expose }: Pick<PartContext<FillPickerEmits, object>, 'emit' | 'expose'>,
) {
  const { shell, model, render } = useRootShell(
    props,
    emit,
    (around: ModelSurroundings<string | null>) => useFillModel(props, { ...around, emit }),
  )
  const root = provideFill(props, shell, model)
  expose({ focus: shell.control.focus })

  return {
    root,
    render: (attributes: Attributes, content: VNodeChild): VNode =>
      render(
        {
          'data-part': 'fill',
          'data-size': props.size,
          'data-empty': flag(showsEmpty(model.state.value)),
          onFocusinCapture: root.onFocusinCapture,
          ...attributes,
        },
        content,
      ),
  }
}

/** Gives the parts below a copy of the root's fill, which reaches the root only through `accept`. */
export function usePendingFill(root: FillRoot, preview: (value: unknown) => void) {
  const { props, shell, state, link } = root
  const { copy, accept } = usePendingCopy({
    state,
    createCopy: (emit) => useFillModel({ ...props }, { ...shell, emit }),
    copyIn: (model) => model.link.set(state.value),
    copyOut(model) {
      link.set(model.state.value)
      link.commit()
    },
    preview,
  })
  return { root: provideFill(props, shell, copy), accept }
}
