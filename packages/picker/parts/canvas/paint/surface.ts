import { onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { displayP3, srgb, type Space } from '../../../../color'
import { listen, type Attributes } from '../../../../primitives'

export interface Painting {
  /** Caps the rows of the image, for a plane with no sharp edge. */
  maxRows?: number
  paint(image: ImageData, output: Space): void
}

function useWideScreen() {
  const query = globalThis.matchMedia?.('(color-gamut: p3)')
  const isWide = shallowRef(query?.matches)
  if (query) onScopeDispose(listen(query, 'change', () => (isWide.value = query.matches)))
  return isWide
}

/**
 * Keeps a `<canvas>` painted at the size of its device pixels, at most once a frame. Returns what
 * gives its attributes.
 */
export function usePaintedCanvas(painting: Readonly<Ref<Painting>>): () => Attributes {
  const element = shallowRef<HTMLCanvasElement>()
  // Only on a P3 screen: without a GPU, Chromium shows a P3 canvas's numbers as if they were sRGB.
  const isWideScreen = useWideScreen()
  const colorSpace = () => (isWideScreen.value ? 'display-p3' : 'srgb')
  let image: ImageData | undefined
  let size = [0, 0]
  let frame = 0

  function paint() {
    cancelAnimationFrame(frame)
    frame = 0
    const context = element.value?.getContext('2d', { colorSpace: colorSpace() })
    if (!context || !size[0] || !size[1]) return
    const shrink = Math.min((painting.value.maxRows ?? Infinity) / size[1], 1)
    const [width, height] = size.map((pixels) => Math.ceil(pixels * shrink))
    if (image?.width !== width || image.height !== height) {
      Object.assign(context.canvas, { width, height })
      image = context.createImageData(width, height)
    }
    painting.value.paint(image, image.colorSpace === 'display-p3' ? displayP3 : srgb)
    context.putImageData(image, 0, 0)
  }

  watch(painting, () => (frame ||= requestAnimationFrame(paint)))
  watch(
    element,
    (canvas, _, onCleanup) => {
      image = undefined
      const view = canvas?.ownerDocument.defaultView
      if (!canvas || !view) return
      const observer = new view.ResizeObserver(([{ contentRect }]) => {
        size = [contentRect.width, contentRect.height].map((length) =>
          Math.round(length * view.devicePixelRatio),
        )
        paint()
      })
      try {
        // This box also reports a change of pixel ratio. Safari does not have it.
        observer.observe(canvas, { box: 'device-pixel-content-box' })
      } catch {
        observer.observe(canvas)
      }
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post' },
  )
  onScopeDispose(() => frame && cancelAnimationFrame(frame))

  // A canvas keeps its first color space, so a move to another screen takes a new one.
  return () => ({ ref: element, key: colorSpace() })
}
