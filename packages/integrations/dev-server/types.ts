import type { IncomingMessage, ServerResponse } from 'node:http'

export interface Client {
  socket: object
  send(event: string, data: unknown): void
}

/** The little of Vite's dev server that is used here, so that its version does not matter. */
export interface DevServer {
  config: { root: string; base: string; logger: Record<'info' | 'error', (text: string) => void> }
  resolvedUrls: Record<'local' | 'network', string[]> | null
  printUrls(): void
  middlewares: {
    use(
      handle: (request: IncomingMessage, response: ServerResponse, next: () => void) => void,
    ): void
  }
  ws: {
    on(event: 'connection', listener: (socket: Socket, request: IncomingMessage) => void): void
    on(event: string, listener: (data: unknown, client: Client) => void): void
  }
}

export interface Socket {
  on(event: 'close', listener: () => void): void
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const isTextRecord = (value: unknown): value is Record<string, string> =>
  isRecord(value) && Object.values(value).every((each) => typeof each === 'string')
