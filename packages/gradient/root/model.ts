import { shallowRef, watch } from 'vue'
import { problemOf, type InvalidValue } from '../../picker'
import { EDITED, EMPTY, useModelLink } from '../../primitives'
import type {
  Content,
  ControlEmits,
  EditEmits,
  Emit,
  Holder,
  ModelSurroundings,
} from '../../primitives'
import { writeGradient } from '../model/format'
import { explainGradient, readGradient } from '../model/parse'
import { DEFAULT_GRADIENT, createEditor, stateOf, type EditorState } from '../model/use-gradient'
import { isNone } from '../model/words'

/** The events of `GradientPickerRoot`. */
export interface GradientPickerRootEmits extends EditEmits<string>, ControlEmits<string> {
  /** The gradient changed through a part or through `editor`. Never on mount, nor for the parent's own write. */
  'update:modelValue': [css: string]
  /** The model could not be read. The last good gradient stays, and nothing is emitted. */
  invalid: [invalid: InvalidValue]
}

interface ModelOwner extends ModelSurroundings<string> {
  emit: Emit<GradientPickerRootEmits>
}

type State = EditorState & Holder<string>

function read(css: string): Content<string> {
  if (!css || isNone(css)) return EMPTY
  const reason = explainGradient(css)
  return reason ? { kind: 'unreadable', text: css, reason } : { kind: 'value', read: css }
}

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
  const shownFor = (text: string) =>
    [text, props.defaultValue].find((css) => css && !isNone(css)) ?? DEFAULT_GRADIENT

  /** While the default cannot be read, the last gradient stays on show. */
  function showing(content: Content<string>): State {
    const css = shownFor((content.kind === 'value' && content.read) || '')
    return { ...(explainGradient(css) ? state.value : stateOf(css, state.value)), content }
  }

  const state = shallowRef<State>({ ...stateOf(DEFAULT_GRADIENT), content: EDITED })
  const link = useModelLink<State, string, string>(
    {
      state,
      empty: '',
      read,
      write: ({ gradient }) => writeGradient(gradient),
      stateOf: showing,
      isEcho: isSame,
      isRespelling: isSame,
    },
    owner,
  )

  watch(
    [model, () => shownFor(model())],
    ([text, value], [before]) => {
      link.heard(read(text), text)
      // The model is empty as before, so its default has changed.
      if (text === before && state.value.content.kind === 'empty') state.value = showing(EMPTY)
      const reason = explainGradient(value)
      if (!reason) return
      if (process.env.NODE_ENV !== 'production')
        console.warn(`[tintkit] Gradient ignored: ${reason}`)
      owner.emit('invalid', { value, reason })
    },
    { immediate: true },
  )

  const editorFor = (pass: (next: State) => void) =>
    createEditor(state, (next) => pass({ ...next, content: EDITED }))

  const atMount = state.value
  const source = model()
  return {
    link,
    commit: link.commit,
    forParts: editorFor(link.set),
    forCode: editorFor(link.write),
    form: {
      text: link.value,
      problem: () => problemOf(owner.theme, state.value),
      reset: () => link.write(atMount, source),
    },
  }
}
