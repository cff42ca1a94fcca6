import { nextTick, shallowRef, type Ref } from 'vue'
import { createEdit } from '../gesture/edit'
import type { EditEvent, OuterEdit } from '../gesture/edit'
import { useEchoFilter, type EchoRules } from './echo'

/** `State` is what a root keeps, `Value` what it emits, and `Reading` a value once it is read. */
interface LinkRules<State, Value, Reading> extends EchoRules<Reading> {
  state: Ref<State>
  valueOf(state: State): Value
  read(value: Value): Reading
  /** The state that shows what the parent wrote. */
  stateOf(reading: Reading): State
  /** Gives whether a change is turned down, as its value could not be written. */
  refuses?(state: State, value: Value): boolean
}

/** What a link needs of its component. */
export interface LinkOwner<Value> {
  emit(event: 'update:modelValue' | EditEvent, value: Value): void
  /** Hears what the user did, in the terms of a native input. */
  onEdit?(type: 'input' | 'change', value: Value): void
  isControlled?(): boolean | undefined
  outer?: OuterEdit | null
}

/** A state with its value. Values with equal keys differ in their spelling at most. */
interface Version<State, Value> {
  state: State
  value: Value
  key: string
}

/** What we last told the parent of. */
type News = 'update' | 'commit'

/** Ties a state to a `v-model`: emits its edits, and decides when the parent's value wins. */
export function useModelLink<State, Value, Reading>(
  rules: LinkRules<State, Value, Reading>,
  { emit, onEdit, isControlled, outer }: LinkOwner<Value>,
) {
  const { state } = rules
  /** Counts the writes that are not the user's. */
  const writes = shallowRef(0)
  /** What the parent is known to answer within the tick. */
  const answered = new Set<News>()
  let thisTick: { news: News } | undefined
  /** From an edit's start to its end. */
  let isEditing = false
  let wasInterrupted = false
  /** The parent's value. `spelling` is its own way to write it, which a cancel gives back. */
  let held: { reading: Reading; spelling?: Value }

  function versionOf(next: State, spelling?: Value): Version<State, Value> {
    const value = rules.valueOf(next)
    return { state: next, value: spelling ?? value, key: JSON.stringify(value) }
  }

  let published = versionOf(state.value)

  /** Takes a state as what the parent has, and emits nothing. */
  function assume(next: State, spelling?: Value) {
    state.value = next
    published = versionOf(next, spelling)
  }

  const echoes = useEchoFilter(rules, () => assume(rules.stateOf(held.reading), held.spelling))

  /** At rest the model wins, unless the parent has never shown that it follows. */
  function rest(news: News) {
    const follows = answered.has('update') || answered.has(news)
    if (held && (follows || wasInterrupted || isControlled?.())) echoes.insistOn(held.reading)
    wasInterrupted = false
  }

  /** Call this after emitting, so that the tick lasts until the parent has rendered. */
  function awaitAnswer(news: News) {
    const tick = (thisTick = { news })
    nextTick(() => {
      if (thisTick !== tick) return
      thisTick = undefined
      if (!isEditing) rest(news)
    })
  }

  /** Gives whether the value changed. */
  function publish(next: Version<State, Value>, isQuiet?: boolean): boolean {
    const isNew = next.key !== published.key
    state.value = next.state
    published = isNew ? next : { ...published, state: next.state }
    if (!isNew) return false
    // Before emitting, as a listener may change an object that it is given.
    echoes.sent(rules.read(next.value))
    if (!isQuiet) emit('update:modelValue', next.value)
    awaitAnswer('update')
    return !isQuiet
  }

  const edit = createEdit<Version<State, Value>>({
    read: () => ({ ...published, state: state.value }),
    write: (next, isQuiet) => publish(next, isQuiet) && onEdit?.('input', next.value),
    isSame: (one, other) => one.key === other.key,
    report(event, { value }) {
      isEditing = event === 'valueStart'
      emit(event, value)
      if (event === 'valueCommit') onEdit?.('change', value)
      awaitAnswer(event === 'valueCommit' ? 'commit' : 'update')
    },
    outer,
  })

  /** Gives what passes a state on. `spelling` is emitted in place of the state's own value. */
  const changeBy = (pass: typeof edit.set) => (next: State, spelling?: Value) => {
    const version = versionOf(next, spelling)
    if (!rules.refuses?.(next, version.value)) pass(version)
  }

  return {
    ...edit,
    assume,
    set: changeBy(edit.set),
    subject: () => writes.value,
    /** A change by code. It starts no edit, but one that is open takes it in. */
    write: changeBy((version) => {
      writes.value++
      if (edit.isOpen()) edit.set(version)
      else publish(version)
    }),
    heard(reading: Reading, spelling?: Value) {
      held = { reading, spelling }
      if (thisTick) answered.add(thisTick.news)
      if (echoes.heard(reading, !!thisTick)) {
        writes.value++
        wasInterrupted = isEditing
      }
      // The same value may come in another shape, or with other data beside it.
      else if (!isEditing && echoes.isLatest(reading)) assume(state.value, spelling)
    },
  }
}
