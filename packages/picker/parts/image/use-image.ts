import { nextTick, onScopeDispose, shallowRef } from 'vue'
import { loadImage } from './load'

interface ImageOptions {
  page(): Document
  crossOrigin(): string
  onLoad(bitmap: ImageBitmap): void
  onError(error: Error): void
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
    loadImage(source, page(), crossOrigin()).then(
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
