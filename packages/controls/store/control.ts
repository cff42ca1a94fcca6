import { computed, effectScope, nextTick, shallowRef, type ShallowRef } from 'vue'
import { writeCssVariable } from '../css/write'
import { isFile, isFileRef } from '../saved/file-refs'
import type { ControlType } from '../types/define'
import { handOver, watchBinding, type ControlUse } from './binding'
import type { FolderState } from './folder'
import { keepValue, restoreValue } from './kept'
import { NodeState, resolveOptions } from './node'
import { poll } from './poll'
import { isSame, messageOf } from './same'
import type { ChangeSource, Control, ControlChange, ControlEventName } from './types'
import type { ControlOptions } from './types'

const settingsOf = (type: ControlType, options: object, initial: unknown) =>
  type.normalize ? type.normalize(options, initial) : options

/** Holds a copy of the value, which is never changed in place, and keeps the bindings in step. */
export class ControlState extends NodeState<ControlUse> implements Control {
  readonly kind = 'control'
  declare readonly parent: FolderState
  initial: unknown
  readonly scope = effectScope(true)
  /** How often it has been polled. */
  readonly polls = shallowRef(0)
  private readonly current: ShallowRef<unknown>
  /** The same, untracked: an effect that only writes the value must not come to depend on it. */
  private latest: unknown
  private readonly problem = shallowRef<string>()
  /** Options that have turned bad leave the last good settings in place. */
  private readonly normalized = computed((): [settings: unknown, error?: string] => {
    try {
      return [(this.goodSettings = settingsOf(this.type, this.options, this.initial))]
    } catch (error) {
      return [this.goodSettings, messageOf(error)]
    }
  })
  private goodSettings: unknown
  private readonly differs = computed(() => !this.isSame(this.shown, this.initial))
  private isWriting = false
  private holdsBadValue = false

  constructor(
    parent: FolderState,
    key: string,
    readonly type: ControlType,
    held: unknown,
    options: ControlOptions,
  ) {
    super(parent.core, parent, key)
    this.goodSettings = settingsOf(type, resolveOptions(options), held)
    this.initial = this.read(held, this.goodSettings)
    this.current = shallowRef((this.latest = this.initial))
  }

  get value(): unknown {
    return this.current.value
  }

  set value(value: unknown) {
    this.set(value)
  }

  set(value: unknown): boolean {
    return this.attempt(
      () => this.sanitize(value),
      (clean) => this.write(clean, 'code'),
    )
  }

  get shown(): unknown {
    const { deferred, pending } = this.core
    return deferred && pending.has(this) ? pending.get(this) : this.value
  }

  get changed(): boolean {
    return this.isSaved && this.differs.value
  }

  get error(): string | undefined {
    return this.problem.value ?? this.normalized.value[1]
  }

  get settings(): unknown {
    return this.normalized.value[0]
  }

  get isSaved(): boolean {
    return !this.type.passive && !this.isFixed
  }

  private get isFixed(): boolean {
    return this.uses.value.some(({ binding }) => binding && !binding.set)
  }

  override get readonly(): boolean {
    return super.readonly || (this.isFixed && !this.type.passive)
  }

  get enabled(): boolean {
    return !this.core.off.has(this.path)
  }

  set enabled(isOn: boolean) {
    this.core.off[isOn ? 'delete' : 'add'](this.path)
    this.core.onTouch?.()
    this.core.onAction?.(isOn ? 'enable' : 'disable', this)
  }

  get text(): string {
    return this.type.format?.(this.shown, this.settings) ?? `${this.shown}`
  }

  isSame(one: unknown, other: unknown): boolean {
    return (this.type.isSame ?? isSame)(one, other)
  }

  sanitize(value: unknown): unknown {
    return this.type.sanitize ? this.type.sanitize(value, this.settings) : value
  }

  read(value: unknown, settings = this.settings): unknown {
    const read = this.type.read ?? this.type.sanitize
    return read ? read(value, settings) : value
  }

  toSaved(value: unknown): unknown {
    if (isFile(value)) return this.core.files.refTo(value)
    return this.type.save ? this.type.save(value, this.settings) : value
  }

  /** `fit` is for data from outside, whose range may be that of an older schema. */
  readSaved(saved: unknown, fit = false): unknown {
    if (isSame(saved, this.toSaved(this.initial))) return this.initial
    if (isFileRef(saved)) return this.read(this.core.files.fileOf(saved))
    const value = this.type.load ? this.type.load(saved, this.settings) : saved
    return fit ? this.sanitize(value) : this.read(value)
  }

  refuse(reason: string): void {
    this.problem.value = reason
  }

  /** Shows the reason when `check` throws. An error in `use` is the caller's. */
  attempt<Result>(check: () => Result, use?: (result: Result) => void): boolean {
    let result: Result
    try {
      result = check()
    } catch (error) {
      this.refuse(messageOf(error))
      return false
    }
    this.problem.value = undefined
    use?.(result)
    return true
  }

  /** Stores a good value and hands it to each binding but the one it came `from`. */
  put(value: unknown, from?: ControlUse): void {
    this.current.value = this.latest = value
    this.problem.value = undefined
    this.core.kept.delete(this.path)
    this.isWriting = true
    try {
      for (const use of this.uses.value) if (use !== from) handOver(this, use, value)
    } finally {
      this.isWriting = false
    }
    if (!this.type.passive) this.core.onTouch?.()
  }

  write(value: unknown, source: ChangeSource, from?: ControlUse): void {
    const previous = this.latest
    if (this.isSame(value, previous)) return
    this.put(value, from)
    this.announce('change', previous, source)
  }

  announce(event: ControlEventName, previous: unknown, source: ChangeSource): void {
    const change = { control: this, path: this.path, value: this.latest, previous, source }
    // A monitor's readings would drown out the edits.
    this.emit(event, change, !this.type.passive)
  }

  protected callUses(handler: 'onChange' | 'onCommit', change: ControlChange): void {
    for (const { options } of this.uses.value) options[handler]?.(change.value, change)
  }

  /** Takes over what the program holds. */
  pull(use = this.uses.value.find(({ binding }) => binding)): void {
    if (!use?.binding || this.isWriting) return
    const held = use.binding.get()
    const error = this.problem.value
    const previous = this.latest
    const isRead = this.attempt(
      () => this.read(held),
      (value) => this.write(value, 'code', use),
    )
    // Polling must not wipe the reason for a refused edit.
    if (isRead && this.latest === previous && !this.holdsBadValue) this.problem.value = error
    this.holdsBadValue = !isRead
  }

  private show(value: unknown): void {
    const { deferred, pending } = this.core
    if (!deferred) this.write(value, 'user')
    else if (this.isSame(value, this.value)) pending.delete(this)
    else pending.set(this, value)
  }

  edit(value: unknown): void {
    if (this.disabled || this.readonly) return
    const { editing } = this.core
    this.attempt(
      () => this.sanitize(value),
      (clean) => {
        if (!editing.has(this)) {
          this.pull()
          editing.set(this, this.shown)
        }
        this.show(clean)
        this.core.onAction?.('edit', this)
      },
    )
  }

  commit(): void {
    const { editing, deferred } = this.core
    const before = editing.get(this)
    if (!editing.delete(this)) return
    this.core.onAction?.('commit', this)
    if (deferred) return
    this.core.finish([[this, before]], 'user')
    // A setter may have refused or altered the value; a prop takes a tick to come back.
    nextTick(() => editing.has(this) || this.pull())
  }

  cancel(): void {
    const before = this.core.editing.get(this)
    if (!this.core.editing.delete(this)) return
    this.show(before)
    this.core.onAction?.('cancel', this)
  }

  reset(): void {
    const { core } = this
    this.problem.value = undefined
    if (core.deferred && core.source === 'user') this.show(this.initial)
    else if (this.isSaved) core.write([[this, this.initial]])
    core.onAction?.('reset', this)
  }

  override refresh(): void {
    super.refresh()
    this.pull()
  }

  /** Adds a use, and returns what ends it. */
  join(use: ControlUse): () => void {
    const isFirst = !this.uses.value.length
    this.uses.value = [...this.uses.value, use]
    const { options } = use
    if (!isFirst) handOver(this, use, this.value)
    else restoreValue(this)

    use.scope = watchBinding(this, use)
    if (isFirst) {
      this.scope.run(() => {
        if ('poll' in options) poll(this)
        if (options.cssVar) writeCssVariable(this, options.cssVar)
      })
    }
    return () => this.leave(use)
  }

  private leave(use: ControlUse): void {
    const { value: uses } = this.uses
    if (!uses.includes(use)) return
    use.scope?.stop()
    if (uses.length > 1) return void (this.uses.value = uses.filter((each) => each !== use))
    this.commit()
    keepValue(this)
    this.detach()
  }

  private detach(): void {
    for (const { scope } of this.uses.value) scope?.stop()
    this.scope.stop()
    this.core.editing.delete(this)
    this.core.pending.delete(this)
    this.uses.value = []
    this.parent.drop(this)
  }

  remove(): void {
    if (!this.uses.value.length) return
    this.core.kept.delete(this.path)
    this.detach()
  }
}
