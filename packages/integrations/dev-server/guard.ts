import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { isRecord } from './types'

const MAX_BYTES = 1_000_000
/** A saved file holds a value two levels down, as a message does. */
const MAX_DEPTH = 32

const isTooDeep = (value: unknown, room = MAX_DEPTH): boolean =>
  typeof value === 'object' &&
  !!value &&
  (!room || Object.values(value).some((each) => isTooDeep(each, room - 1)))

/** Gives a message that has the token and is within the limits. Throws for any other. */
export function admit(data: unknown, token: string): Record<string, unknown> {
  if (!isRecord(data)) throw new TypeError('The message is malformed')
  const given = Buffer.from(typeof data.token === 'string' ? data.token : '')
  if (given.length !== token.length || !timingSafeEqual(given, Buffer.from(token)))
    throw new Error(
      'The token is missing or out of date. Open the link that the dev server printed.',
    )
  if (isTooDeep(data)) throw new RangeError(`The message nests over ${MAX_DEPTH} levels`)
  if (Buffer.byteLength(JSON.stringify(data)) > MAX_BYTES)
    throw new RangeError('The message is over 1 MB')
  return data
}

/** Whether a request is from this machine, and not only passed on by a proxy or a tunnel on it. */
export const isLocal = ({ socket, headers }: IncomingMessage): boolean =>
  /^(::1$|(::ffff:)?127\.)/.test(socket.remoteAddress ?? '') &&
  /^(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(headers.host ?? '') &&
  !headers['x-forwarded-for'] &&
  !headers.forwarded
