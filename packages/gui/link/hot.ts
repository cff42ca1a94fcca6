import { VERSION, type Link } from './protocol'

/** What is used of Vite's `import.meta.hot`. */
export interface Hot {
  send(event: string, data?: unknown): void
  on(event: string, listener: (data: never) => void): void
  off(event: string, listener: (data: never) => void): void
}

/** Adds listeners to Vite's socket, and returns what takes them off. */
export function listenTo(hot: Hot, listeners: Record<string, (data: never) => void>): () => void {
  for (const entry of Object.entries(listeners)) hot.on(...entry)
  return () => Object.entries(listeners).forEach((entry) => hot.off(...entry))
}

/** A link through the dev server's relay. Vite reloads the page when a lost connection is back. */
export const hotLink = (hot: Hot, role: 'owner' | 'panel', token: string | null): Link => ({
  send: (message) => hot.send('tintkit:relay', { token, role, message }),
  listen: (hear) =>
    listenTo(hot, {
      'tintkit:relay': hear,
      'tintkit:refused': (reason: string) => hear({ version: VERSION, type: 'refused', reason }),
      'vite:ws:disconnect': () => hear({ version: VERSION, type: 'bye' }),
    }),
})
