import { hostOf, isFileRef, messageOf } from '../../controls'
import type { Controls, Edit } from '../../controls'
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
  const host = hostOf(store)
  let token: string | null
  let isOnline = true
  let lastProblem: string | undefined

  function report(reason: string) {
    store!.problem = lastProblem = reason
    console.error(`[tintkit] ${reason}`)
  }

  function flush() {
    const values = Object.fromEntries(committed)
    const drop = Object.keys(values).filter((key) => values[key] === undefined)
    const names = host.entries('properties')
    const properties = names.size ? Object.fromEntries(names) : undefined
    // The server answers only to refuse, and then the message is back.
    if (store!.problem === lastProblem) store!.problem = undefined
    if (isOnline) hot.send('tintkit:save', { token, values, drop, properties })
    else report('The dev server is gone, so this change is not saved')
    committed.clear()
  }

  /** `undefined` takes the value out of the file. */
  function save(key: string, saved: unknown) {
    if (isFileRef(saved)) return
    if (!committed.size) queueMicrotask(flush)
    committed.set(key, saved)
  }

  // What is reset is written as its default, which a control that is not here does not have.
  const saveEdit = ({ path, to, unset }: Edit) =>
    save(path, unset === 'to' && to === null ? undefined : to)

  function load(text: string) {
    const [given, upgraded] = host.load(text).map((values) => new Map(Object.entries(values)))
    for (const key of new Set([...given.keys(), ...upgraded.keys()]))
      if (token && given.get(key) !== upgraded.get(key)) save(key, upgraded.get(key))
  }

  function start({ text, relay, saves, ...welcome }: Welcome) {
    stopWaiting()
    token = welcome.token ?? fromHash('tintkit-token')
    try {
      if (saves) {
        load(text ?? '{"version":1,"values":{}}')
        stops.push(
          host.subscribe((event) => event.type === 'step' && event.edits.forEach(saveEdit)),
        )
      }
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
