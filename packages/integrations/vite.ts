import { randomBytes } from 'node:crypto'
import { resolve } from 'node:path'
import type { Welcome } from '../gui'
import { readSavedFile, saveValues } from './dev-server/file'
import { admit, isLocal } from './dev-server/guard'
import { PANEL_CODE, PANEL_MODULE, servePanel } from './dev-server/page'
import { Relay } from './dev-server/relay'
import { isRecord, isTextRecord, type Client, type DevServer } from './dev-server/types'

/** The options of the Vite plugin. */
export interface TintkitViteOptions {
  /** The JSON file for committed values, from the project's root. Without it nothing is saved. */
  file?: string
  /** Serves the panel to other devices, at a link that the dev server prints. */
  relay?: boolean
}

/** What Vite takes in its `plugins`. */
export interface TintkitVitePlugin {
  name: string
  apply: 'serve'
}

/** It outlasts a restart for a changed config, after which Vite prints no links. */
let runToken: string | undefined

/** For the dev server only: saves committed values to a file, and relays a panel to another device. */
export default function tintkit({
  file,
  relay = false,
}: TintkitViteOptions = {}): TintkitVitePlugin {
  let path: string | undefined
  let lastWritten: string | undefined

  function configureServer(server: DevServer) {
    const token = (runToken ??= randomBytes(16).toString('hex'))
    const panels = new Relay()
    const localSockets = new WeakSet<object>()
    const log = (error: unknown) =>
      server.config.logger.error(`[tintkit] ${(error as Error).message}`)
    path = file && resolve(server.config.root, file)

    /** What goes wrong is told to the sender. With the file, it is also for the terminal. */
    const on = (event: string, handle: (data: unknown, client: Client) => void) =>
      server.ws.on(`tintkit:${event}`, (data, client) => {
        try {
          handle(data, client)
        } catch (error) {
          if (event !== 'relay') log(error)
          client.send('tintkit:refused', (error as Error).message)
        }
      })

    server.ws.on('connection', (socket, request) => {
      if (isLocal(request)) localSockets.add(socket)
      socket.on('close', () => panels.drop(socket))
    })

    on('load', (_, client) => {
      const welcome: Welcome = {
        relay,
        saves: !!path,
        token: localSockets.has(client.socket) ? token : undefined,
      }
      try {
        welcome.text = path ? readSavedFile(path)?.text : undefined
      } finally {
        client.send('tintkit:welcome', welcome)
      }
    })

    on('save', (data) => {
      const { values, drop = [], properties } = admit(data, token)
      const hasFitProperties = properties === undefined || isTextRecord(properties)
      if (!path || !isRecord(values) || !Array.isArray(drop) || !hasFitProperties)
        throw new TypeError('The message is malformed')
      lastWritten = saveValues(path, values, drop, properties)
    })

    if (!relay) return
    on('relay', (data, client) => panels.pass(admit(data, token), client))
    servePanel(server, token)
  }

  const plugin = {
    name: 'tintkit',
    apply: 'serve' as const,
    configureServer,
    resolveId: (id: string) => (id === PANEL_MODULE ? id : undefined),
    load: (id: string) => (id === PANEL_MODULE ? PANEL_CODE : undefined),
    // An app that imports the file must not reload with every save.
    handleHotUpdate: async (change: { file: string; read(): Promise<string> | string }) =>
      resolve(change.file) === path && (await change.read()) === lastWritten ? [] : undefined,
  }
  return plugin
}
