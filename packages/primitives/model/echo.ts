import { onScopeDispose } from 'vue'
import type { Content } from './content'

/** How long after we emit a value it may still come back as an echo, in milliseconds. */
const ECHO_WINDOW = 5000
/** How far an echo may lag behind the pace at which the values went out. */
const ECHO_SLACK = 1000

/** How a root compares two values. Tokens and unreadable models are compared by their text. */
export interface EchoRules<Read> {
  /** Whether what we heard can be a value that we sent and are still waiting for. */
  isEcho(heard: Read, sent: Read): boolean
  /** Whether it only spells the newest value that we sent in another way. */
  isRespelling(heard: Read, latest: Read): boolean
}

const textOf = (content: Content) => 'text' in content && content.text

/** Makes a comparison of values one of whatever a model may hold. */
const forContent =
  <Read>(compare: (one: Read, other: Read) => boolean) =>
  (one: Content<Read>, other: Content<Read>) =>
    one.kind === 'value' && other.kind === 'value'
      ? compare(one.read!, other.read!)
      : one.kind === other.kind && textOf(one) === textOf(other)

/**
 * Tells the parent's echoes of our values from its own writes. Each value we emit excuses one echo,
 * in order, so an undo to a value that has been echoed already is a write. `accept` is called when
 * the value that was heard last wins.
 */
export function useEchoFilter<Read>(rules: EchoRules<Read>, accept: () => void) {
  type Value = Content<Read>
  const isEcho = forContent(rules.isEcho)
  const isRespelling = forContent(rules.isRespelling)
  let waiting: { value: Value; time: number }[] = []
  let latest: Value | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const stopWaiting = () => timer && clearTimeout(timer)
  const dropExpired = () =>
    (waiting = waiting.filter(({ time }) => Date.now() - time < ECHO_WINDOW))
  const isLatest = (value: Value) => !!latest && isRespelling(value, latest)

  function acceptWrite() {
    waiting = []
    latest = undefined
    accept()
  }

  function acceptAfter(delay: number) {
    stopWaiting()
    timer = setTimeout(acceptWrite, delay)
  }

  onScopeDispose(stopWaiting)

  return {
    isLatest,

    sent(value: Value) {
      stopWaiting()
      dropExpired().push({ value, time: Date.now() })
      latest = value
    },

    /** Gives whether it was the parent's own write. */
    heard(value: Value, isSameTick: boolean): boolean {
      stopWaiting()
      const matches = dropExpired().map((sent) => isEcho(value, sent.value))
      // A parent that answers within the tick skips to the newest value; a late one goes in order.
      const index = isSameTick && matches.at(-1) ? matches.length - 1 : matches.indexOf(true)
      const [echoed, next] = index < 0 ? [] : waiting.slice(index)
      waiting.splice(0, index + 1)
      if (isLatest(value)) return false
      if (!echoed) acceptWrite()
      // If the newer values never come back, this was a write after all.
      else if (next) acceptAfter(next.time - echoed.time + ECHO_SLACK)
      return !echoed
    },

    /** Lets the value that the parent holds win, unless it catches up soon. */
    yieldUnlessEchoed(parent: Value) {
      if (latest && !isEcho(parent, latest)) acceptAfter(ECHO_SLACK)
    },
  }
}
