import { shallowReactive } from 'vue'
import { CSS_NAME } from '../css/text'
import { findType, type ControlType } from '../types/define'
import { ControlState } from './control'
import { NodeState, pathIn, resolveOptions } from './node'
import { messageOf } from './same'
import type { Binding, ControlChange, ControlOptions, Folder, FolderOptions } from './types'

export const MAX_DEPTH = 32

export type AnyNode = ControlState | FolderState

/** A node, and what ends the caller's use of it. */
export type Added<Node> = [node: Node, release: () => void]

export interface ControlSpec {
  options: ControlOptions
  /** Where the program holds the value. Without it, the control starts from `value`. */
  binding?: Binding
  value?: unknown
  /** Tried after the store's own. */
  types?: readonly ControlType[]
  /** Its place among its siblings. By default, last. */
  index?: number
}

export class FolderState extends NodeState<{ options: FolderOptions }> implements Folder {
  readonly kind = 'folder'
  readonly children = shallowReactive<AnyNode[]>([])
  readonly depth: number = this.parent ? this.parent.depth + 1 : 0

  get open(): boolean {
    return this.core.opened.get(this.path) ?? this.options.open !== false
  }

  set open(isOpen: boolean) {
    if (isOpen === this.open) return
    this.core.opened.set(this.path, isOpen)
    this.core.onTouch?.()
    for (const { options } of this.uses.value) options.onToggle?.(isOpen)
  }

  /** Every control inside, at every depth. */
  get controls(): ControlState[] {
    return this.children.flatMap((child) => (child.kind === 'folder' ? child.controls : child))
  }

  protected callUses(handler: 'onChange' | 'onCommit', change: ControlChange): void {
    for (const { options } of this.uses.value) options[handler]?.(change)
  }

  private insert<Node extends AnyNode>(node: Node, index = Infinity): Node {
    this.core.nodes.set(node.path, node)
    this.children.splice(index, 0, node)
    return node
  }

  drop(node: AnyNode): void {
    this.core.nodes.delete(node.path)
    this.children.splice(this.children.indexOf(node), 1)
  }

  addFolder(key: string, options: FolderOptions = {}, index?: number): Added<FolderState> {
    const path = pathIn(this, key)
    const found = this.core.nodes.get(path)
    if (found?.kind === 'control') throw new TypeError(`Folder "${path}": a control has that path`)
    if (this.depth >= MAX_DEPTH)
      throw new RangeError(`Folder "${path}": folders nest at most ${MAX_DEPTH} deep`)

    const folder = found ?? this.insert(new FolderState(this.core, this, key), index)
    const use = { options }
    folder.uses.value = [...folder.uses.value, use]
    function release() {
      if (!folder.uses.value.includes(use)) return
      if (folder.uses.value.length === 1) folder.remove()
      else folder.uses.value = folder.uses.value.filter((each) => each !== use)
    }
    return [folder, release]
  }

  addControl(key: string, spec: ControlSpec): Added<ControlState> {
    const { options, binding } = spec
    const path = pathIn(this, key)
    const found = this.core.nodes.get(path)
    let control: ControlState
    try {
      const held = binding ? binding.get() : spec.value
      const types = [...this.core.types, ...(spec.types ?? [])]
      const type = findType(types, held, resolveOptions(options))
      if (!type)
        throw options.type ? `there is no type "${options.type}"` : 'no type matches its value'
      if (found?.kind === 'folder') throw 'a folder has that path'
      if (found && found.type.name !== type.name) throw `a ${found.type.name} has that path`
      if (options.cssVar && !CSS_NAME.test(options.cssVar))
        throw `"${options.cssVar}" is not a name like "--radius"`
      control = found ?? this.insert(new ControlState(this, key, type, held, options), spec.index)
    } catch (cause) {
      throw new TypeError(`Control "${path}": ${messageOf(cause)}`, { cause })
    }
    return [control, control.join({ options, binding })]
  }

  reset(): void {
    const controls = this.controls.filter(({ isSaved }) => isSaved)
    this.core.write(controls.map((control) => [control, control.initial]))
  }

  override refresh(): void {
    super.refresh()
    for (const child of [...this.children]) child.refresh()
  }

  remove(): void {
    for (const child of this.children.toReversed()) child.remove()
    if (this.uses.value.length) this.parent?.drop(this)
    this.uses.value = []
  }
}
