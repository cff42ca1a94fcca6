import { isFileRef, loadValues, messageOf, readSaved, rootOf } from '../../controls'
import type { ControlChange, ControlState, Controls } from '../../controls'
import { fromHash } from './channel'
import { hotLink, listenTo, type Hot } from './hot'
import { share } from './owner'

/** The dev server's answer to `tintkit:load`. */
export interface Welcome {
  /** Only for a page on the server's own machine. */
  token?: string
  relay: boolean
  saves: boolean
  text?: string
}

/**
 * Ties a store to the `tintkit/vite` plugin. Call it inside `if (import.meta.hot)`, so that a
 * production build drops it. Returns what stops it.
 */
export function connectDevServer(store: Controls | undefined, hot: Hot): () => void {
  if (!store || typeof window === 'undefined') return () => {}
  const stops: (() => void)[] = []
  const committed = new Map<string, unknown>()
  let token: string | null
  let isOnline = true

  function report(reason: string) {
    store!.problem = reason
    console.error(`[tintkit] ${reason}`)
  }

  function flush() {
    if (isOnline) hot.send('tintkit:save', { token, values: Object.fromEntries(committed) })
    else report('The dev server is gone, so this change is not saved')
    committed.clear()
  }

  function save({ control, path, value }: ControlChange) {
    const saved = (control as ControlState).toSaved(value)
    if (isFileRef(saved)) return
    // A reset or a preset commits many controls in one go.
    if (!committed.size) queueMicrotask(flush)
    committed.set(path, saved)
  }

  function start({ text, relay, saves, ...welcome }: Welcome) {
    stopWaiting()
    token = welcome.token ?? fromHash('tintkit-token')
    try {
      if (text !== undefined) loadValues(rootOf(store!).core, readSaved(text).values, false)
      if (saves) stops.push(store!.root.on('commit', save))
    } catch (error) {
      report(messageOf(error))
    }
    if (relay && token) stops.push(share(store!, hotLink(hot, 'owner', token)))
  }

  const stopWaiting = listenTo(hot, { 'tintkit:welcome': start })
  stops.push(
    stopWaiting,
    listenTo(hot, { 'tintkit:refused': report, 'vite:ws:disconnect': () => (isOnline = false) }),
  )
  hot.send('tintkit:load')
  return () => stops.splice(0).forEach((stop) => stop())
}
