import { h, shallowRef, watchPostEffect, type VNode } from 'vue'
import type { PartClasses } from '../../root/context'
import { CHECKERBOARD } from '../swatch/checkerboard'
import { displayContext, sizeWithin } from './pixels'
import type { View } from './view'

/** The longer side of the copy on show. Picks come from the image itself. */
const SHOWN_SIZE = 1600
/** Up to this size, an image is pixel art or an icon, and is enlarged without blur. */
const BLOCKY_SIZE = 200

function drawWhole(canvas: HTMLCanvasElement, bitmap: ImageBitmap) {
  const [width, height] = sizeWithin(bitmap, SHOWN_SIZE)
  const context = displayContext(Object.assign(canvas, { width, height }))
  context.imageSmoothingQuality = 'high'
  context.drawImage(bitmap, 0, 0, width, height)
}

/** At the screen's own resolution, so that each pixel lies exactly where a press picks it. */
function drawPart(canvas: HTMLCanvasElement, bitmap: ImageBitmap, { box, start, span }: View) {
  const ratio = canvas.ownerDocument.defaultView!.devicePixelRatio
  const [width, height] = [box.width, box.height].map(({ value }) => Math.ceil(value * ratio) || 1)
  const context = displayContext(Object.assign(canvas, { width, height }))
  context.imageSmoothingEnabled = span.value[0] > width
  context.drawImage(bitmap, ...start.value, ...span.value, 0, 0, width, height)
}

/** The part of the image that is in view. Returns what renders it. */
export function usePicture(
  classes: PartClasses<'image'>,
  bitmap: () => ImageBitmap,
  view: View,
): () => VNode {
  const canvas = shallowRef<HTMLCanvasElement>()

  watchPostEffect(() => {
    if (!canvas.value) return
    if (view.zoom.value > 1) drawPart(canvas.value, bitmap(), view)
    else drawWhole(canvas.value, bitmap())
  })

  return () => {
    const rendering = Math.max(bitmap().width, bitmap().height) > BLOCKY_SIZE ? 'auto' : 'pixelated'
    return h('canvas', {
      ref: canvas,
      class: classes('picture'),
      'aria-hidden': true,
      style: `position:absolute;inset:0;width:100%;height:100%;image-rendering:${rendering};background:${CHECKERBOARD}`,
    })
  }
}
