import { computed, shallowRef, watch } from 'vue'
import { colorKey, serialize, type Tint } from '../../color'
import { useModelLink, type EditEmits, type Emit, type LinkOwner } from '../../primitives'
import type { ColorFormat, Reading } from './format/types'
import { useCodec, type CodecProps } from './codec'
import { createColorState, type Intent, type Snapshot } from './state/color-state'
import { COLOR_ECHOES } from './echo'
import { isColor, isInvalid, type Held } from './held'
import { stampOf, warnOfInvalid } from './format/read-model'
import type { ColorValue, Format, InvalidValue } from './state/types'

interface ModelProps extends CodecProps {
  modelValue?: unknown
  defaultValue?: unknown
}

export interface ModelEmits<Value = ColorValue | null> extends EditEmits<Value> {
  /** The value changed through a part or through `color`. Never on mount, nor for the parent's own write. */
  'update:modelValue': [value: Value]
  /** A value could not be read, or a format threw. The last good color stays. */
  invalid: [invalid: InvalidValue]
}

export const MODEL_EMITS: (keyof ModelEmits)[] = [
  'update:modelValue',
  'invalid',
  'valueStart',
  'valueCommit',
  'valueCancel',
]

/** What is emitted. Only the components know its real type, which follows their `format`. */
type Value = ColorValue | null

interface ModelOwner extends Omit<LinkOwner<Value>, 'emit'> {
  emit: Emit<ModelEmits>
  format(): Format | ColorFormat
  /** For a copy of another model: what that one has settled about the model's shape. */
  like?: Reading
}

export type ColorModel = ReturnType<typeof useColorModel>

/** Ties a color state to a `v-model`: reads the parent's writes, and emits the edits. */
export function useColorModel(props: ModelProps, owner: ModelOwner) {
  const { emit } = owner
  const codec = useCodec(props, owner.format)
  const { format, written, hasAlpha, decode, encode } = codec
  const builtIn = written.value
  const state = createColorState({ tint: builtIn, isEmpty: true }, () => !hasAlpha())
  const isEmpty = computed(() => !!state.snapshot.value.isEmpty)
  /** What the parent last wrote, not counting echoes. */
  const incoming = shallowRef<Snapshot>()
  const lastCommit = shallowRef<{ tint: Tint | null }>()
  const notation = computed(() => format.value.notation(written.value, state.tint.value.alpha))
  let fallback: Snapshot = { tint: builtIn }

  const valueOf = (snapshot: Snapshot) =>
    (snapshot.unread ??
      (snapshot.isEmpty ? null : (snapshot.text ?? encode(state.shown(snapshot))))) as Value

  const snapshotOf = (tint: Tint | null): Snapshot =>
    tint ? state.next(tint) : { ...fallback, ...state.next(fallback.tint), isEmpty: true }

  function stateOf(held: Held): Snapshot {
    const current = state.snapshot.value
    if (isInvalid(held)) return { ...current, unread: stampOf(held.value) }
    if (typeof held === 'string')
      return { tint: current.tint, text: held, pending: current.pending ?? current }
    return { ...snapshotOf(held), inks: held?.inks, source: held?.source }
  }

  function refuse(invalid: InvalidValue) {
    warnOfInvalid(invalid)
    emit('invalid', invalid)
  }

  const link = useModelLink<Snapshot, Value, Held>(
    {
      ...COLOR_ECHOES,
      state: state.snapshot,
      valueOf,
      read: decode,
      stateOf: (held) => (incoming.value = stateOf(held)),
      refuses(next, value) {
        if (!(value instanceof Error)) return false
        refuse({ value: serialize(state.shown(next).tint, 'hexa'), reason: value.message })
        return true
      },
    },
    {
      ...owner,
      emit(event, value) {
        if (event === 'valueCommit')
          lastCommit.value = { tint: isEmpty.value ? null : state.tint.value }
        emit(event, value)
      },
    },
  )

  /** Gives what passes a color on. `null` empties the value, and `spelling` is emitted in its place. */
  const changeBy =
    (pass: typeof link.set) => (tint: Tint | null, intent?: Intent, spelling?: unknown) =>
      pass({ ...snapshotOf(tint), ...intent }, spelling as Value)

  function hearDefault() {
    const held = decode(props.defaultValue)
    if (isInvalid(held)) return refuse(held)
    fallback = held ? stateOf(held) : { tint: builtIn }
    if (!isEmpty.value) return
    written.value = isColor(held) ? held : builtIn
    state.snapshot.value = { ...snapshotOf(null), unread: state.snapshot.value.unread }
  }

  function hearModel() {
    const held = decode(props.modelValue)
    if (isColor(held)) written.value = held
    link.heard(held, (isColor(held) ? held.source : held && props.modelValue) as Value)
    if (isInvalid(held)) refuse(held)
  }

  // A format object may read the same model in another way. One made inline is new at each render.
  function hearFormat() {
    const held = decode(props.modelValue)
    if (!isColor(held)) return
    if (state.snapshot.value.unread || colorKey(held) !== colorKey(written.value)) hearModel()
    else written.value = held
  }

  hearDefault()
  written.value = owner.like ?? written.value
  hearModel()
  watch(
    () => [
      stampOf(props.defaultValue),
      typeof props.modelValue + stampOf(props.modelValue),
      owner.format(),
    ],
    ([defaultStamp, stamp, given], [defaultBefore, stampBefore, givenBefore]) => {
      if (defaultStamp !== defaultBefore) hearDefault()
      if (stamp !== stampBefore) hearModel()
      else if (
        given !== givenBefore &&
        (typeof given === 'object' || typeof givenBefore === 'object')
      )
        hearFormat()
    },
  )

  /** The value as text. What the format writes as something else is given in its notation. */
  function text(): string {
    const snapshot = state.snapshot.value
    const value = snapshot.text ?? snapshot.source ?? encode(state.shown())
    if (typeof value === 'string') return value
    const id = notation.value === 'object' ? 'hexa' : notation.value
    return serialize(state.tint.value, id, props.precision)
  }

  return {
    ...codec,
    state,
    isEmpty,
    incoming,
    lastCommit,
    notation,
    /** The text that is the value in place of what the format writes, such as `var(--brand)`. */
    keptText: computed(() => (isEmpty.value ? undefined : state.snapshot.value.text)),
    text,
    refuse,
    /** Changes the color by code. */
    write: changeBy(link.write),
    set: changeBy(link.set),
    commit: link.commit,
    cancel: link.cancel,
    subject: link.subject,
  }
}
