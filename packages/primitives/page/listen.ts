/** Adds a listener, and returns what removes it. */
export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => unknown,
  capture?: boolean,
): () => void {
  target.addEventListener(type, listener as EventListener, capture)
  return () => target.removeEventListener(type, listener as EventListener, capture)
}

export const stopAll = (stops: (() => void)[]): void => stops.forEach((stop) => stop())
