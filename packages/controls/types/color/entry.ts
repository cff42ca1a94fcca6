import { declaredValue, readTypedColor, type Tint, type WrittenTint } from '../../../color'
import { readShape } from '../../../picker'
import { createLoader, isLocked } from '../../../primitives'
import type { ControlContext } from '../../plugin/context'
import { reportFailedLoad } from './load-failed'
import type { ColorSettings } from './shape'

const tokenCode = /* @__PURE__ */ createLoader(() => import('./token'))

/** A row that holds bare channels, such as `210 60% 50%`, reads its own form first. */
function readTyped(text: string, { like }: ColorSettings): WrittenTint | string {
  const own = typeof like.source === 'string' && !like.isCss && readShape(text, {}, like)
  return typeof own === 'object' ? own : readTypedColor(text)
}

/** Returns what takes the text of a row's field. A token is resolved at `element`. */
export function useEntry(
  widget: ControlContext<unknown, ColorSettings>,
  element: () => Element | undefined,
  tint: () => Tint,
  set: (tint: Tint) => void,
): (text: string) => void {
  const refuse = () => widget.control.refuse(widget.label('notAColor', 'Not a color'))

  /** Gives whether it took the color. Without alpha, `transparent` would come out as black. */
  function take(color: Tint, alpha = color.alpha): boolean {
    const isRefused = !color.alpha && !widget.settings().alpha
    if (isRefused)
      widget.control.refuse(widget.label('notOpaque', 'The color cannot be transparent')!)
    else set({ ...color, alpha })
    return !isRefused
  }

  async function enterToken(text: string) {
    const before = widget.text()
    const { resolveColor } = await tokenCode.load()
    const place = element()
    // The row may have gone, been locked or changed while that code loaded.
    if (!place || isLocked(widget) || widget.text() !== before) return
    const resolved = resolveColor(text, place)
    if (typeof resolved === 'string') return refuse()
    if (take(resolved)) widget.commit()
  }

  return (text) => {
    const typed = readTyped(text, widget.settings())
    const token = declaredValue(text)
    if (typeof typed !== 'string') take(typed, typed.hasAlpha ? typed.alpha : tint().alpha)
    else if (globalThis.CSS?.supports?.('color', token))
      enterToken(token).catch(() => reportFailedLoad(widget))
    else refuse()
  }
}
