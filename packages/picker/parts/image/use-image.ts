import { nextTick, onScopeDispose, shallowRef } from 'vue'
import { loadImage } from './load'
import { readPixel } from './pixels'

interface ImageOptions {
  page(): Document
  crossOrigin(): string
  onLoad(bitmap: ImageBitmap): void
  onError(error: Error): void
}

/** A browser may draw an image, such as an SVG with HTML in it, and still keep its pixels. */
function checkReadable(bitmap: ImageBitmap): ImageBitmap {
  try {
    readPixel(bitmap, [0, 0])
    return bitmap
  } catch (cause) {
    bitmap.close()
    throw new Error('The browser treats the image as cross-origin, and keeps its pixels', { cause })
  }
}

/** The image on show. It stays until another has loaded, and the latest request wins. */
export function useImage({ page, crossOrigin, onLoad, onError }: ImageOptions) {
  const bitmap = shallowRef<ImageBitmap>()
  const request = shallowRef<object>()

  function replace(next?: ImageBitmap) {
    const before = bitmap.value
    bitmap.value = next
    request.value = undefined
    // A photo holds hundreds of megabytes, which should not wait for the garbage collector.
    nextTick(() => before?.close())
  }

  function open(source: string | Blob | null | undefined) {
    if (!source) return replace()
    const own = (request.value = {})
    loadImage(source, page(), crossOrigin())
      .then(checkReadable)
      .then(
        (loaded) => {
          if (request.value !== own) return loaded.close()
          replace(loaded)
          onLoad(loaded)
        },
        (error: Error) => {
          if (request.value !== own) return
          request.value = undefined
          onError(error)
        },
      )
  }

  onScopeDispose(() => replace())
  return { bitmap, open, isLoading: () => !!request.value }
}
