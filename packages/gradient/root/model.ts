import { shallowRef, watch } from 'vue'
import type { InvalidValue } from '../../picker'
import { useModelLink } from '../../primitives'
import type { ControlEmits, EditEmits, Emit, LinkOwner } from '../../primitives'
import { writeGradient } from '../model/format'
import { explainGradient, readGradient } from '../model/parse'
import { DEFAULT_GRADIENT, createEditor, stateOf, type EditorState } from '../model/use-gradient'

/** The events of `GradientPickerRoot`. */
export interface GradientPickerRootEmits extends EditEmits<string>, ControlEmits<string> {
  /** The gradient changed through a part or through `editor`. Never on mount, nor for the parent's own write. */
  'update:modelValue': [css: string]
  /** The model could not be read. The last good gradient stays, and nothing is emitted. */
  invalid: [invalid: InvalidValue]
}

interface ModelOwner extends Omit<LinkOwner<string>, 'emit'> {
  emit: Emit<GradientPickerRootEmits>
}

interface State extends EditorState {
  /** An empty or unreadable model, which the gradient only stands in for. Any edit drops it. */
  text?: string
}

const valueOf = ({ gradient, text }: State) => text ?? writeGradient(gradient)

/** Case and spacing aside. */
function isSame(one: string, other: string) {
  const [a, b] = [one, other].map((css) => {
    const gradient = readGradient(css)
    if (typeof gradient === 'string') return css
    return writeGradient(gradient).toLowerCase().replaceAll(' ', '')
  })
  return a === b
}

/** Ties a gradient to a `v-model`. */
export function useGradientModel(
  props: { modelValue?: string | null; defaultValue?: string },
  owner: ModelOwner,
) {
  /** Without a model, a default is the value, as in a native input. */
  const model = () => (props.modelValue === undefined ? props.defaultValue : props.modelValue) || ''
  const shownFor = (text: string) => text || props.defaultValue || DEFAULT_GRADIENT

  const state = shallowRef<State>(stateOf(DEFAULT_GRADIENT))
  const link = useModelLink<State, string, string>(
    {
      state,
      valueOf,
      read: (css) => css,
      stateOf(text) {
        const css = shownFor(text)
        if (explainGradient(css)) return { ...state.value, text }
        return { ...stateOf(css, state.value), text: text ? undefined : '' }
      },
      isEcho: isSame,
      // An empty model is heard again when its default changes.
      isRespelling: (heard, latest) => !!heard && isSame(heard, latest),
    },
    owner,
  )

  watch(
    [model, () => shownFor(model())],
    ([text, value]) => {
      link.heard(text, text)
      const reason = explainGradient(value)
      if (!reason) return
      if (process.env.NODE_ENV !== 'production')
        console.warn(`[tintkit] Gradient ignored: ${reason}`)
      owner.emit('invalid', { value, reason })
    },
    { immediate: true },
  )

  const initial = state.value
  const spelling = model()
  return {
    link,
    forParts: createEditor(state, link.set),
    forCode: createEditor(state, link.write),
    formValue: { text: () => valueOf(state.value), reset: () => link.write(initial, spelling) },
  }
}
