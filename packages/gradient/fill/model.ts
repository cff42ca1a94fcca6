import { computed, onMounted, shallowRef, watch } from 'vue'
import { problemOf, stampOf, type InvalidValue } from '../../picker'
import { EDITED, EMPTY, showsEmpty, useModelLink, withShown } from '../../primitives'
import type { Content, Emit, Holder, ModelSurroundings } from '../../primitives'
import { DEFAULT_GRADIENT, createEditor } from '../model/use-gradient'
import type { EditorState, GradientEditor } from '../model/use-gradient'
import type { FillPickerEmits, FillPickerProps } from './types'
import { editorOf, offeredTypes, withStopColor, withType } from './value/edit'
import { isEmptyFill, keyOf, readFill, writeFill, type Fill } from './value/fill'
import { explainMisfit, hideTokens, restoreTokens, useLiterals } from './value/tokens'

type Value = string | null

interface ModelOwner extends ModelSurroundings<Value> {
  emit: Emit<FillPickerEmits>
}

export type FillState = Fill & Holder<Fill>

export type FillModel = ReturnType<typeof useFillModel>

const sameBy = (key: (fill: Fill) => string) => (one: Fill, other: Fill) => key(one) === key(other)

/** Ties a fill to a `v-model`. */
export function useFillModel(props: FillPickerProps, owner: ModelOwner) {
  const { element } = owner

  function refuse(invalid: InvalidValue) {
    if (process.env.NODE_ENV !== 'production')
      console.warn(`[tintkit] Fill ignored: ${invalid.reason}`)
    owner.emit('invalid', invalid)
  }

  function read(value: unknown): Content<Fill> {
    if (isEmptyFill(value)) return EMPTY
    const fill = readFill(value)
    const reason =
      typeof fill === 'string' ? fill : element.value && explainMisfit(fill, element.value)
    return reason
      ? { kind: 'unreadable', text: stampOf(value), reason }
      : { kind: 'value', read: fill as Fill }
  }

  function readDefault(): Fill | undefined {
    const content = read(props.defaultValue)
    if (content.kind === 'unreadable') refuse({ value: props.defaultValue, reason: content.reason })
    return content.kind === 'value' ? content.read : undefined
  }

  let fallback = readDefault()
  function blank() {
    const [type = 'solid'] = offeredTypes(props)
    const builtIn = withType(readFill(DEFAULT_GRADIENT) as Fill, type)
    // Without a model, a default is the value, as in a native input.
    const content = fallback && props.modelValue === undefined ? EDITED : EMPTY
    return { ...(fallback ?? builtIn), content }
  }

  const state = shallowRef<FillState>(blank())
  const link = useModelLink<FillState, Value, Fill>(
    {
      state,
      read,
      write: writeFill,
      stateOf(content) {
        if (content.kind !== 'value') return blank()
        const fill = content.read!
        // An undo leaves the selection at the same place in the row of stops.
        const { editor } = state.value
        const selectedId = editor?.gradient.stops.findIndex(({ id }) => id === editor.selectedId)
        return {
          ...fill,
          content,
          editor: fill.editor && { ...fill.editor, selectedId: selectedId ?? 0 },
        }
      },
      isEcho: sameBy(keyOf),
      // The same color in another notation is a write, since edits follow the notation.
      isRespelling: sameBy(writeFill),
    },
    owner,
  )

  function hearModel() {
    const value = props.modelValue
    const content = read(value)
    if (content.kind === 'unreadable') refuse({ value, reason: content.reason })
    link.heard(content, value || undefined)
  }

  function showDefault(over: Holder<Fill>) {
    const shown = blank()
    state.value = { ...shown, content: withShown(over, shown.content) }
  }

  if (props.modelValue !== undefined) hearModel()
  let atMount = state.value
  const source = props.modelValue || undefined
  watch(() => props.modelValue, hearModel)
  watch([() => props.defaultValue, () => props.types?.[0]], ([value], [before]) => {
    if (value !== before) fallback = readDefault()
    if (showsEmpty(state.value)) showDefault(state.value)
  })
  // Only in the page can a browser tell that a token such as `var(--angle)` is no color.
  onMounted(() => {
    const reason = explainMisfit(atMount, element.value!)
    if (!reason) return
    refuse({ value: writeFill(atMount), reason })
    if (fallback && explainMisfit(fallback, element.value!)) fallback = undefined
    link.heard(read(props.modelValue))
    if (state.value.content.kind === 'unreadable') showDefault(state.value)
    atMount = state.value
  })

  const literalOf = useLiterals(state, element, refuse)
  const withEditor = (editor: EditorState): FillState => ({ ...state.value, editor })
  const shown = computed({
    get: () => hideTokens(editorOf(state.value), literalOf),
    set: (editor) => (state.value = withEditor(restoreTokens(editor))),
  })

  /** After an edit the model holds a value, even if it was empty or unreadable before. */
  const edited = (pass: (state: FillState) => void) => (fill: Fill) =>
    pass({ ...fill, content: EDITED })

  const editorFor = (pass: (fill: Fill) => void): GradientEditor => ({
    ...createEditor(shown, (editor) => pass(withEditor(restoreTokens(editor)))),
    // The other edits see each token as its color, and put the token back afterwards. That would
    // undo this one, which replaces a stop's token or gives it one.
    setStopColor: (id, color) => pass(withEditor(withStopColor(editorOf(state.value), id, color))),
  })

  const [set, write] = [edited(link.set), edited(link.write)]
  return {
    link,
    commit: link.commit,
    state,
    set,
    literalOf,
    /** For the color picker inside, which begins and ends the edit. `null` empties the fill. */
    setSolid: (solid: Value) =>
      solid ? write({ ...state.value, solid }) : link.write({ ...blank(), content: EMPTY }),
    forParts: editorFor(set),
    forCode: editorFor(write),
    form: {
      text: () => link.value() ?? '',
      problem: () => problemOf(owner.theme, state.value),
      reset: () => link.write(atMount, source),
    },
  }
}
