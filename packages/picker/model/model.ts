import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { colorKey, serialize, type Tint } from '../../color'
import { EMPTY, shownContent, showsEmpty, tokenOf, useModelLink, withShown } from '../../primitives'
import type { EditEmits, Emit, LinkOwner, Readable, Token } from '../../primitives'
import type { ColorFormat, Reading } from './format/types'
import { colorIn, useCodec, type CodecProps } from './codec'
import { createColorState, sourceOf, type Intent, type Snapshot } from './state/color-state'
import { COLOR_ECHOES } from './echo'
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
  /** For a copy of another model: the last color that its parent passed, which sets the shape. */
  lastRead?: Reading
}

export type ColorModel = ReturnType<typeof useColorModel>

/** Ties a color state to a `v-model`: reads the parent's writes, and emits the edits. */
export function useColorModel(props: ModelProps, owner: ModelOwner) {
  const { emit } = owner
  const codec = useCodec(props, owner.format)
  const { format, lastRead, hasAlpha, decode, encode } = codec
  const builtIn = lastRead.value
  const state = createColorState({ tint: builtIn, content: EMPTY }, () => !hasAlpha())
  const isEmpty = computed(() => showsEmpty(state.snapshot.value))
  const lastCommit = shallowRef<{ tint: Tint | null }>()
  const notation = computed(() => format.value.notation(lastRead.value, state.tint.value.alpha))
  /** What shows while the model is empty. */
  let fallback: { tint: Tint; token?: Token } = { tint: builtIn }

  const snapshotOf = (tint: Tint | null): Snapshot =>
    tint
      ? state.next(tint)
      : { ...state.next(fallback.tint), content: { kind: 'empty', standIn: fallback.token } }

  function stateOf(content: Readable<Reading>): Snapshot {
    const current = state.snapshot.value
    if (content.kind === 'empty') return snapshotOf(null)
    if (content.kind === 'value')
      return { ...state.next(content.read!), inks: content.read!.inks, content }
    // The last color stays until the browser has told the token's.
    const pending = tokenOf(current)?.pending ?? { wasEmpty: isEmpty.value }
    return { tint: current.tint, content: { ...content, pending } }
  }

  function refuse(invalid: InvalidValue) {
    warnOfInvalid(invalid)
    emit('invalid', invalid)
  }

  /** The newest change, written. A form and the fields show it, and need not write it again. */
  let latest: { snapshot: Snapshot; written: ComputedRef<unknown> } | undefined

  function write(snapshot: Snapshot) {
    latest = { snapshot, written: computed(() => encode(state.shown(snapshot))) }
    return latest.written.value as Value
  }

  const writtenOf = (snapshot: Snapshot) =>
    latest?.snapshot === snapshot ? latest.written.value : encode(state.shown(snapshot))

  const link = useModelLink<Snapshot, Value, Reading>(
    {
      ...COLOR_ECHOES,
      state: state.snapshot,
      read: decode,
      write,
      stateOf,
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

  /** Gives what passes a color on. `null` empties the value, and `source` is emitted in its place. */
  const changeBy =
    (pass: typeof link.set) => (tint: Tint | null, intent?: Intent, source?: unknown) =>
      pass({ ...snapshotOf(tint), ...intent }, source as Value)

  function hearDefault() {
    const value = props.defaultValue
    const content = decode(value)
    if (content.kind === 'unreadable') return refuse({ value, reason: content.reason })
    const shown = content.kind !== 'empty' && stateOf(content)
    fallback = shown ? { tint: shown.tint, token: tokenOf(shown) } : { tint: builtIn }
    if (!isEmpty.value) return
    lastRead.value = colorIn(content) ?? builtIn
    const blank = snapshotOf(null)
    state.snapshot.value = {
      ...blank,
      content: withShown(state.snapshot.value, shownContent(blank)),
    }
  }

  function hearModel() {
    const value = props.modelValue
    const content = decode(value)
    const color = colorIn(content)
    if (color) lastRead.value = color
    link.heard(content, (color ? color.source : content.kind === 'empty' ? null : value) as Value)
    if (content.kind === 'unreadable') refuse({ value, reason: content.reason })
  }

  // A format object may read the same model in another way. One made inline is new at each render.
  function hearFormat() {
    const color = colorIn(decode(props.modelValue))
    if (!color) return
    const wasUnreadable = state.snapshot.value.content.kind === 'unreadable'
    if (wasUnreadable || colorKey(color) !== colorKey(lastRead.value)) hearModel()
    else lastRead.value = color
  }

  if (props.defaultValue !== undefined) hearDefault()
  lastRead.value = owner.lastRead ?? lastRead.value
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
    const value = tokenOf(snapshot)?.text ?? sourceOf(snapshot) ?? writtenOf(snapshot)
    if (typeof value === 'string') return value
    const id = notation.value === 'object' ? 'hexa' : notation.value
    return serialize(state.tint.value, id, props.precision)
  }

  return {
    ...codec,
    state,
    isEmpty,
    incoming: link.incoming,
    lastCommit,
    notation,
    /** The text that is the value in place of what the format writes, such as `var(--brand)`. */
    keptText: computed(() => (isEmpty.value ? undefined : tokenOf(state.snapshot.value)?.text)),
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
