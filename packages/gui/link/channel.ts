import type { Link } from './protocol'

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // Not one of ours.
    return undefined
  }
}

/** A link between the windows of one origin. */
export function channelLink(name: string): Link {
  const channel = new BroadcastChannel(`tintkit:${name}`)
  return {
    send: (message) => channel.postMessage(JSON.stringify(message)),
    listen(hear) {
      channel.onmessage = ({ data }) => hear(parse(data))
      return () => channel.close()
    },
  }
}

/** A setting in the address's hash, which no server is sent. */
export const fromHash = (name: string): string | null =>
  new URLSearchParams(location.hash.slice(1)).get(name)
