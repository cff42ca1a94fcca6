import { nextTick, shallowRef, type Ref } from 'vue'
import { createEdit } from '../gesture/edit'
import type { EditEvent, OuterEdit } from '../gesture/edit'
import { shownContent, type Content, type Holder, type Readable } from './content'
import { useEchoFilter, type EchoRules } from './echo'

/** `State` is what a root keeps, `Value` what it emits, and `Read` a value once it is parsed. */
interface LinkRules<State, Value, Read> extends EchoRules<Read> {
  state: Ref<State>
  /** What is emitted for no value. It is `null` by default. */
  empty?: Value
  read(value: Value): Content<Read>
  /** The value of a state that holds one. */
  write(state: State): Value
  /** The state that shows what the parent wrote. */
  stateOf(content: Readable<Read>): State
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

/** A parent may follow every update, or only commits. */
type Message = 'update' | 'commit'

/**
 * Ties a state to a `v-model`: emits its edits, and decides when the parent's value wins.
 *
 * | While          | The parent passes                 | Then                                       |
 * | -------------- | --------------------------------- | ------------------------------------------ |
 * | Any time       | The newest value sent             | The state stays, with all its precision    |
 * | Any time       | An older value that was sent      | It wins only if no newer one comes back    |
 * | Any time       | Anything else                     | It wins at once                            |
 * | Editing        | Nothing                           | The state stays                            |
 * | The edit ended | Nothing, and it is known to follow | Its old value wins a second later         |
 * | The edit ended | Nothing, and it has never followed | The state stays, as in an unbound input   |
 *
 * A parent is known to follow once it has answered within a tick or written during the edit, or
 * when the root is `controlled`. Throughout, a `source` is a value just as the parent wrote it,
 * which is emitted in place of the state's own spelling when a cancel or a reset goes back to it.
 */
export function useModelLink<State extends Holder<Read>, Value, Read>(
  rules: LinkRules<State, Value, Read>,
  { emit, onEdit, isControlled, outer }: LinkOwner<Value>,
) {
  const { state, empty = null } = rules
  /** The state that the parent's last write gave, not counting echoes. */
  const incoming = shallowRef<State>()
  /** Counts the writes that are not the user's. */
  const writes = shallowRef(0)
  /** What the parent is known to answer within the tick. */
  const answered = new Set<Message>()
  let thisTick: { message: Message } | undefined
  /** From an edit's start to its end. */
  let isEditing = false
  let wasInterrupted = false
  /** What the parent passes now. */
  let parent: { content: Content<Read>; source?: Value }

  function valueOf(of: State): Value {
    const { content } = of
    if (content.kind === 'value') return rules.write(of)
    return (content.kind === 'empty' ? empty : content.text) as Value
  }

  function versionOf(next: State, source?: Value): Version<State, Value> {
    const value = valueOf(next)
    return { state: next, value: source ?? value, key: JSON.stringify(value) }
  }

  let published = versionOf(state.value)

  /** Takes a state as what the parent has, and emits nothing. */
  function assume(next: State, source?: Value) {
    state.value = next
    published = versionOf(next, source)
  }

  const echoes = useEchoFilter(rules, () => {
    const { content, source } = parent
    incoming.value =
      content.kind === 'unreadable'
        ? { ...state.value, content: { ...content, standIn: shownContent(state.value) } }
        : rules.stateOf(content)
    assume(incoming.value, source)
  })

  function settleAfterEdit(message: Message) {
    const follows =
      answered.has('update') || answered.has(message) || wasInterrupted || isControlled?.()
    if (parent && follows) echoes.yieldUnlessEchoed(parent.content)
    wasInterrupted = false
  }

  /** Call this after emitting, so that the tick lasts until the parent has rendered. */
  function awaitAnswer(message: Message) {
    const tick = (thisTick = { message })
    nextTick(() => {
      if (thisTick !== tick) return
      thisTick = undefined
      if (!isEditing) settleAfterEdit(message)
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

  /** Gives what passes a state on. */
  const changeBy = (pass: typeof edit.set) => (next: State, source?: Value) => {
    const version = versionOf(next, source)
    if (!rules.refuses?.(next, version.value)) pass(version)
  }

  return {
    ...edit,
    assume,
    incoming,
    value: () => valueOf(state.value),
    set: changeBy(edit.set),
    subject: () => writes.value,
    /** A change by code. It starts no edit, but one that is open takes it in. */
    write: changeBy((version) => {
      writes.value++
      if (edit.isOpen()) edit.set(version)
      else publish(version)
    }),
    heard(content: Content<Read>, source?: Value) {
      parent = { content, source }
      if (thisTick) answered.add(thisTick.message)
      if (echoes.heard(content, !!thisTick)) {
        writes.value++
        wasInterrupted = isEditing
      }
      // The same value may come in another shape, or with other data beside it.
      else if (!isEditing && echoes.isLatest(content)) assume(state.value, source)
    },
  }
}
