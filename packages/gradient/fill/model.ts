import { computed, onMounted, shallowRef, watch, type Ref } from 'vue'
import { isEmptyModel, stampOf, type InvalidValue } from '../../picker'
import { useModelLink, type Emit, type LinkOwner } from '../../primitives'
import { DEFAULT_GRADIENT, createEditor } from '../model/use-gradient'
import type { EditorState, GradientEditor } from '../model/use-gradient'
import type { FillPickerEmits, FillPickerProps } from './types'
import { editorOf, offeredTypes, withStopColor, withType } from './value/edit'
import { keyOf, readFill, writeFill, type Fill } from './value/fill'
import { explainMisfit, hideTokens, restoreTokens, useLiterals } from './value/tokens'

type Value = string | null

interface ModelOwner extends Omit<LinkOwner<Value>, 'emit'> {
  emit: Emit<FillPickerEmits>
  element: Readonly<Ref<Element | undefined>>
}

const valueOf = (fill: Fill): Value => fill.unread ?? (fill.isEmpty ? null : writeFill(fill))

const sameBy = (key: (fill: Fill) => string) => (one: Fill | null, other: Fill | null) =>
  (one && (one.unread ?? key(one))) === (other && (other.unread ?? key(other)))

/** Ties a fill to a `v-model`. */
export function useFillModel(props: FillPickerProps, owner: ModelOwner) {
  const { element } = owner

  function refuse(invalid: InvalidValue) {
    if (process.env.NODE_ENV !== 'production')
      console.warn(`[tintkit] Fill ignored: ${invalid.reason}`)
    owner.emit('invalid', invalid)
  }

  /** Gives `null` for an empty value, and nothing for one that it has refused. */
  function read(value: unknown): Fill | null | undefined {
    if (isEmptyModel(value)) return null
    const fill = readFill(value)
    const reason =
      typeof fill === 'string' ? fill : element.value && explainMisfit(fill, element.value)
    return reason ? void refuse({ value, reason }) : (fill as Fill)
  }

  let fallback = read(props.defaultValue)
  function blank(): Fill {
    const [type = 'solid'] = offeredTypes(props)
    const builtIn = withType(readFill(DEFAULT_GRADIENT) as Fill, type)
    // Without a model, a default is the value, as in a native input.
    return { ...(fallback ?? builtIn), isEmpty: !fallback || props.modelValue !== undefined }
  }

  const state = shallowRef(blank())
  /** The last good fill stays on show, and the text is the value. */
  const standInFor = (value: unknown): Fill => ({ ...state.value, unread: stampOf(value) })
  const link = useModelLink<Fill, Value, Fill | null>(
    {
      state,
      valueOf,
      read(value) {
        if (isEmptyModel(value)) return null
        // A cancel may give back a model that could not be read.
        const fill = readFill(value)
        return typeof fill === 'string' ? standInFor(value) : fill
      },
      stateOf(fill) {
        if (!fill?.editor || fill.unread) return fill ?? blank()
        // An undo leaves the selection at the same place in the row of stops.
        const { editor } = state.value
        const index = editor?.gradient.stops.findIndex(({ id }) => id === editor.selectedId)
        return { ...fill, editor: { ...fill.editor, selectedId: index ?? 0 } }
      },
      isEcho: sameBy(keyOf),
      // The same color in another notation is a write, since edits follow the notation.
      isRespelling: sameBy(writeFill),
    },
    owner,
  )

  function hearModel() {
    const value = props.modelValue
    const fill = read(value)
    link.heard(fill === undefined ? standInFor(value) : fill, value || undefined)
  }

  if (props.modelValue !== undefined) hearModel()
  let initial = state.value
  const spelling = props.modelValue || undefined
  watch(() => props.modelValue, hearModel)
  watch([() => props.defaultValue, () => props.types?.[0]], ([value], [before]) => {
    if (value !== before) fallback = read(value)
    if (state.value.isEmpty) state.value = { ...blank(), unread: state.value.unread }
  })
  // What a token holds is known only now.
  onMounted(() => {
    const reason = explainMisfit(initial, element.value!)
    if (!reason) return
    refuse({ value: writeFill(initial), reason })
    if (fallback && explainMisfit(fallback, element.value!)) fallback = null
    link.heard(props.modelValue ? { ...blank(), unread: props.modelValue } : null)
    initial = state.value
  })

  const literalOf = useLiterals(state, element, refuse)
  const withEditor = (editor: EditorState): Fill => ({ ...state.value, editor })
  const shown = computed({
    get: () => hideTokens(editorOf(state.value), literalOf),
    set: (editor) => (state.value = withEditor(restoreTokens(editor))),
  })

  /** Whatever is edited is a value, also where it stood in for none. */
  const edited = (pass: (fill: Fill) => void) => (fill: Fill) =>
    pass({ ...fill, isEmpty: false, unread: undefined })

  const editorFor = (pass: (fill: Fill) => void): GradientEditor => ({
    ...createEditor(shown, (editor) => pass(withEditor(restoreTokens(editor)))),
    // Past the literals, as this alone replaces a token, or sets one.
    setStopColor: (id, color) => pass(withEditor(withStopColor(editorOf(state.value), id, color))),
  })

  const [set, write] = [edited(link.set), edited(link.write)]
  return {
    link,
    state,
    set,
    literalOf,
    /** For the color picker inside, which begins and ends the edit. `null` empties the fill. */
    setSolid: (solid: Value) =>
      solid ? write({ ...state.value, solid }) : link.write({ ...blank(), isEmpty: true }),
    forParts: editorFor(set),
    forCode: editorFor(write),
    formValue: {
      text: () => valueOf(state.value) ?? '',
      reset: () => link.write(initial, spelling),
    },
  }
}
