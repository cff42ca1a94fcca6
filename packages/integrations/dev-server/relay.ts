import { isRecord, type Client } from './types'

const EVENT = 'tintkit:relay'

/** Passes messages between the panels and the page that opened last. */
export class Relay {
  private owners: Client[] = []
  private panels: Client[] = []

  pass({ role, message }: Record<string, unknown>, from: Client): void {
    const isWellFormed =
      isRecord(message) && typeof message.version === 'number' && typeof message.type === 'string'
    if (!isWellFormed || (role !== 'owner' && role !== 'panel'))
      throw new TypeError('The message is malformed')

    const others = (clients: Client[]) => clients.filter(({ socket }) => socket !== from.socket)
    if (role === 'panel') {
      this.panels = [...others(this.panels), from]
      this.owners.at(-1)?.send(EVENT, message)
    } else if (message.type === 'bye') this.drop(from.socket)
    else {
      if (message.type === 'here') this.owners = [...others(this.owners), from]
      if (this.owners.at(-1)?.socket === from.socket) this.toPanels(message)
    }
  }

  private toPanels(message: object): void {
    for (const panel of this.panels) panel.send(EVENT, message)
  }

  /** When the page goes, the panels turn to the one before it, or wait. */
  drop(socket: object): void {
    const wasOwner = this.owners.at(-1)?.socket === socket
    this.owners = this.owners.filter((each) => each.socket !== socket)
    this.panels = this.panels.filter((each) => each.socket !== socket)
    if (wasOwner) this.toPanels({ version: 1, type: this.owners.length ? 'here' : 'bye' })
  }
}
