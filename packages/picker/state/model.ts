import { computed, shallowRef, watch } from 'vue'
import { colorKey, serialize, type Tint } from '../../color'
import { useModelLink, type EditEmits, type Emit, type LinkOwner } from '../../primitives'
import type { ColorFormat, Reading } from '../format/types'
import { isInvalid, useCodec, type CodecProps } from './codec'
import { createColorState, type Intent, type Snapshot } from './color-state'
import { COLOR_ECHOES, type Held } from './echo'
import { stampOf, warnOfInvalid } from './read-model'
import type { ColorValue, Format, InvalidValue } from './types'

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
  /** The model as text, while it is no color and the user has not replaced it. */
  const unread = shallowRef<string>()
  const notation = computed(() => format.value.notation(written.value, state.tint.value.alpha))
  let nonsense: string | undefined
  let fallback: Snapshot = { tint: builtIn }

  const valueOf = (snapshot: Snapshot) =>
    (snapshot.isEmpty ? null : (snapshot.text ?? encode(state.shown(snapshot)))) as Value

  const snapshotOf = (tint: Tint | null): Snapshot =>
    tint ? state.next(tint) : { ...fallback, ...state.next(fallback.tint), isEmpty: true }

  function stateOf(held: Held): Snapshot {
    const current = state.snapshot.value
    if (typeof held === 'string')
      return { tint: current.tint, text: held, pending: current.pending ?? current }
    return { ...snapshotOf(held), inks: held?.inks, source: held?.source }
  }

  const link = useModelLink<Snapshot, Value, Held>(
    {
      ...COLOR_ECHOES,
      state: state.snapshot,
      valueOf,
      read(value) {
        const held = decode(value)
        // A format may not be able to read what it wrote. Then the color stands for itself.
        return isInvalid(held) ? (state.tint.value as Reading) : held
      },
      stateOf: (held) => (incoming.value = stateOf(held)),
    },
    {
      ...owner,
      emit(event, value) {
        if (event === 'update:modelValue') unread.value = value === nonsense ? nonsense : undefined
        if (event === 'valueCommit')
          lastCommit.value = { tint: isEmpty.value ? null : state.tint.value }
        emit(event, value)
      },
    },
  )

  function refuse(invalid: InvalidValue) {
    warnOfInvalid(invalid)
    emit('invalid', invalid)
  }

  /** Gives what passes a color on, unless the format fails to write it. `null` empties the value. */
  const changeBy = (pass: typeof link.set) => (tint: Tint | null, intent?: Intent) => {
    const next = { ...snapshotOf(tint), ...intent }
    const value = valueOf(next)
    if (value instanceof Error) {
      refuse({ value: serialize(state.shown(next).tint, 'hexa'), reason: value.message })
    } else pass(next, value)
  }

  function hearDefault() {
    const held = decode(props.defaultValue)
    if (isInvalid(held)) return refuse(held)
    fallback = held ? stateOf(held) : { tint: builtIn }
    if (!isEmpty.value) return
    written.value = (typeof held !== 'string' && held) || builtIn
    state.snapshot.value = snapshotOf(null)
  }

  function hearModel() {
    const value = props.modelValue
    const held = decode(value)
    unread.value = undefined
    if (isInvalid(held)) {
      unread.value = stampOf(value)
      nonsense = typeof value === 'string' ? value : undefined
      link.heardNonsense(nonsense)
      return refuse(held)
    }
    if (typeof held === 'string') return link.heard(held, held)
    if (held) written.value = held
    link.heard(held, held?.source as Value)
  }

  // A format object may read the same model in another way. One made inline is new at each render.
  function hearFormat() {
    const held = decode(props.modelValue)
    if (!held || typeof held === 'string' || isInvalid(held)) return
    if (unread.value || colorKey(held) !== colorKey(written.value)) hearModel()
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

  const { commit, cancel, subject } = link
  return {
    ...codec,
    state,
    isEmpty,
    incoming,
    lastCommit,
    unread,
    notation,
    /** The text that is the value in place of what the format writes, such as `var(--brand)`. */
    keptText: computed(() => (isEmpty.value ? undefined : state.snapshot.value.text)),
    text,
    refuse,
    /** Changes the color by code. */
    write: changeBy(link.write),
    set: changeBy(link.set),
    commit,
    cancel,
    subject,
  }
}
