import { computed, effectScope, watch } from 'vue'
import {
  messageOf,
  rootOf,
  type ControlState,
  type Controls,
  type FolderState,
} from '../../controls'
import { describeStatus, describeTree, describeValue } from './describe'
import {
  connect,
  type Call,
  type Link,
  type OwnerMessage,
  type PanelMessage,
  type WireValue,
} from './protocol'

type ActionMessage = Extract<PanelMessage, { type: 'action' }>

function perform(control: ControlState, { action, saved }: ActionMessage): void {
  if (action === 'commit' || action === 'cancel') return control[action]()
  if (control.disabled || control.readonly) return
  if (action === 'edit' && control.isSaved)
    control.attempt(
      () => control.readSaved(saved),
      (value) => control.edit(value),
    )
  else if (action === 'reset') control.core.as('user', () => control.reset())
  else if (action === 'press' && control.type.name === 'button') (control.value as () => void)()
  else if (action === 'enable' || action === 'disable') control.enabled = action === 'enable'
}

function call(store: Controls, isWhole: boolean, what: Call, name: string): void {
  if (what === 'apply' || what === 'discard') store[what]()
  else if (!isWhole) return
  else if (what === 'undo' || what === 'redo') store[what]()
  else if (/^(save|load|revert|delete)$/.test(what)) store.presets[what](name)
}

/** Serves a store, or one folder of it, to the panels on a link. Returns what stops that. */
export function share(store: Controls, link: Link, path = ''): () => void {
  const { core } = rootOf(store)
  const scope = effectScope(true)
  const folder = () => {
    const node = store.find(path)
    return node?.kind === 'folder' ? (node as FolderState) : undefined
  }
  const tree = computed(() => JSON.stringify(folder() ? describeTree(folder()!) : []))
  /** The JSON last sent: for each control, and under keys that no path can be. */
  let sent = new Map<string, string>()
  let isWatching = false

  function changes() {
    const isNew = (key: string, json: string) => sent.get(key) !== json && !!sent.set(key, json)
    const status = describeStatus(store, folder())
    const hasTree = isNew('.tree', tree.value)
    const values = (folder()?.controls ?? [])
      .map((control): [string, WireValue] => [control.path, describeValue(control)])
      .filter(([key, value]) => isNew(key, JSON.stringify(value)) || hasTree)
    return {
      tree: hasTree ? JSON.parse(tree.value) : undefined,
      status: isNew('.status', JSON.stringify(status)) ? status : undefined,
      values,
    }
  }

  function greet() {
    // A panel that reloaded in the middle of a drag will never end it.
    core.endGestures()
    sent = new Map()
    send({ type: 'update', ...changes(), isFull: true })
    // Not before a panel asks, so that sharing costs nothing until then.
    if (!isWatching)
      scope.run(() =>
        watch(
          changes,
          (update) =>
            (update.tree || update.status || update.values.length) &&
            send({ type: 'update', ...update }),
        ),
      )
    isWatching = true
  }

  function hear(message: PanelMessage) {
    if (message.type === 'hello') greet()
    else if (message.type === 'call') {
      try {
        core.as('user', () => call(store, !path, message.call, message.name!))
      } catch (error) {
        send({ type: 'refused', reason: messageOf(error) })
      }
    } else if (message.type === 'action') {
      const control = core.controlAt(message.path)
      if (!control || (path && !control.path.startsWith(`${path}.`))) return
      try {
        perform(control, message)
      } finally {
        if (message.action !== 'edit')
          send({ type: 'done', path: control.path, value: describeValue(control) })
      }
    }
  }

  const { send, stop } = connect<PanelMessage, OwnerMessage>(
    link,
    hear,
    (reason) => (store.problem = reason),
  )
  const here = () => send({ type: 'here' })
  const bye = () => send({ type: 'bye' })
  here()
  addEventListener('pageshow', here)
  addEventListener('pagehide', bye)
  return () => {
    if (!scope.active) return
    removeEventListener('pageshow', here)
    removeEventListener('pagehide', bye)
    scope.stop()
    bye()
    stop()
  }
}
