import { findType, monitorControl } from '../../controls'
import type { AnyNode, ControlConfig, ControlState, FolderState } from '../../controls'
import type { WireNode, WireValue } from './protocol'

interface Entry {
  node: AnyNode
  options: ControlConfig
  /** A node is made anew when this changes. */
  identity: string
  /** Whether it only shows the owner's text. */
  isText?: boolean
}

/** The owner's tree, rebuilt in another store. Nodes that stay keep their focus and their drag. */
export class MirrorTree {
  private entries = new Map<string, Entry>()
  private readonly paths = new WeakMap<AnyNode, string>()

  constructor(
    private readonly root: FolderState,
    private readonly press: (path: string) => void,
  ) {}

  /** A node's path in the owner's store. */
  pathOf(node: AnyNode): string {
    return this.paths.get(node)!
  }

  controlAt(path: string): ControlState | undefined {
    const node = this.entries.get(path)?.node
    return node?.kind === 'control' ? node : undefined
  }

  private create(wire: WireNode, parent: FolderState, index: number): Omit<Entry, 'identity'> {
    // No target: the variables are the owner's to write.
    const options: ControlConfig = { ...wire.options, type: wire.type, target: null }
    if (!wire.type)
      return { node: parent.addFolder(wire.key, options as object, index)[0], options }
    const add = (value: unknown) => parent.addControl(wire.key, { options, value, index })[0]
    if (wire.type === 'button') return { node: add(() => this.press(wire.path)), options }
    try {
      const type = findType(parent.core.types, undefined, options)!
      const settings = type.normalize?.(options, wire.initial) ?? options
      return { node: add(type.load ? type.load(wire.initial, settings) : wire.initial), options }
    } catch {
      // A type that this window does not have, or one whose options did not survive as JSON.
      options.type = monitorControl
      return { node: add(''), options, isText: true }
    }
  }

  update(tree: WireNode[]): void {
    const identityOf = ({ type, initial }: WireNode) => JSON.stringify([type, initial])
    const wanted = new Map(tree.map((wire) => [wire.path, identityOf(wire)]))
    const before = this.entries
    for (const [path, { node, identity }] of before)
      if (wanted.get(path) !== identity) node.remove()

    const counts = new Map<FolderState, number>()
    this.entries = new Map()
    for (const wire of tree) {
      const parent = (this.entries.get(wire.parent!)?.node as FolderState | undefined) ?? this.root
      const index = counts.get(parent) ?? 0
      counts.set(parent, index + 1)
      let entry = before.get(wire.path)
      if (entry && parent.children[index] === entry.node) this.reconfigure(entry, wire)
      else {
        entry?.node.remove()
        entry = { ...this.create(wire, parent, index), identity: identityOf(wire) }
        this.paths.set(entry.node, wire.path)
      }
      this.entries.set(wire.path, entry)
    }
  }

  private reconfigure({ node, options }: Entry, wire: WireNode): void {
    const { type, target, open } = options
    for (const key of Object.keys(options)) delete options[key]
    // Each window opens and closes its own folders.
    Object.assign(options, wire.options, { type, target, open })
    node.refresh()
  }

  show(path: string, { saved, text, enabled, error }: WireValue): void {
    const control = this.controlAt(path)
    if (!control || control.type.name === 'button') return
    const isText = this.entries.get(path)!.isText || (control.type.passive && saved === undefined)
    control.attempt(
      () => (isText ? text : control.readSaved(saved)),
      (value) => control.write(value, 'code'),
    )
    control.core.off[enabled ? 'delete' : 'add'](control.path)
    if (error) control.refuse(error)
  }
}
