import { h, shallowRef, watchPostEffect, type VNode } from 'vue'
import type { PartClasses } from '../../root/context'
import { CHECKERBOARD } from '../swatch/checkerboard'
import { displayContext, type Place } from './pixels'
import type { View } from './view'

/** The pixels that show on each side of the middle one. */
const REACH = 5
const SPAN = 2 * REACH + 1
const SIZE = 'var(--tk-loupe,88px)'
/** From the pointer, so that a finger does not cover it. */
const GAP = 20

/** A magnifier around one pixel. Returns what renders it inside the image's box. */
export function useLoupe(
  classes: PartClasses<'image'>,
  bitmap: () => ImageBitmap,
  view: View,
  place: () => Place | undefined,
): () => VNode | undefined {
  const canvas = shallowRef<HTMLCanvasElement>()
  /** Whether there is no room for it above the pixel. */
  const isBeside = shallowRef(false)

  watchPostEffect(() => {
    const [x, y] = place() ?? []
    if (!canvas.value || x === undefined || y === undefined) return
    const context = displayContext(canvas.value)
    context.clearRect(0, 0, SPAN, SPAN)
    context.drawImage(bitmap(), REACH - x, REACH - y)
    const stage = canvas.value.parentElement!.parentElement!
    isBeside.value = view.sharesOf([x, y])[1] * stage.offsetHeight < canvas.value.offsetHeight + GAP
  })

  return () => {
    const [x, y] = place() ?? []
    if (x === undefined || y === undefined) return
    const [left, top] = view.sharesOf([x + 0.5, y + 0.5]).map((share) => share * 100)
    const within = (center: number) => `clamp(0px,${center}% - ${SIZE}/2,100% - ${SIZE})`
    const before = (center: number) => `calc(${center}% - ${SIZE} - ${GAP}px)`
    const position = isBeside.value
      ? `top:${within(top)};left:${left > 50 ? before(left) : `calc(${left}% + ${GAP}px)`}`
      : `top:${before(top)};left:${within(left)}`
    return h(
      'div',
      {
        class: classes('loupe'),
        'aria-hidden': true,
        'data-part': 'loupe',
        style: `position:absolute;pointer-events:none;width:${SIZE};height:${SIZE};background:${CHECKERBOARD};${position}`,
      },
      h('canvas', {
        ref: canvas,
        width: SPAN,
        height: SPAN,
        style: 'display:block;width:100%;height:100%;image-rendering:pixelated',
      }),
    )
  }
}
