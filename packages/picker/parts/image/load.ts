import { readPixel } from './pixels'

const MAX_MEGAPIXELS = 100
const MAX_MEGABYTES = 200

function isCrossOrigin(src: string, page: Document) {
  try {
    const { protocol, origin } = new URL(src, page.baseURI)
    return protocol.startsWith('http') && origin !== page.defaultView!.origin
  } catch {
    return false
  }
}

/** A page is not told why an image failed, but where it came from narrows that down. */
function whyFailed(source: string | Blob, page: Document) {
  if (typeof source !== 'string')
    return 'The file is damaged, or not an image that this browser reads'
  return isCrossOrigin(source, page)
    ? 'The cross-origin image could not be loaded: it is missing, or its server does not allow that with CORS'
    : 'The image could not be loaded: it is missing, damaged, or in a format that this browser does not read'
}

/**
 * An SVG without a size of its own reports none, or one that fits 300 by 150, and gives a blank bitmap or
 * no bitmap. Drawing it works.
 */
async function toBitmap(image: HTMLImageElement): Promise<ImageBitmap> {
  const [width, height] = [image.naturalWidth || 300, image.naturalHeight || 300]
  const isDefaultSize =
    !image.naturalWidth || (width === 300 && height <= 150) || (height === 150 && width <= 300)
  // A bitmap made straight from an SVG with HTML in it is never readable, but a drawing of it may be.
  if (!isDefaultSize && !image.src.startsWith('data:image/svg')) return createImageBitmap(image)
  const canvas = Object.assign(image.ownerDocument.createElement('canvas'), { width, height })
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height)
  return createImageBitmap(canvas)
}

/**
 * Decodes an image once, upright as its photo orientation says. Rejects with the cause. An address
 * is asked for with CORS, since its pixels could not be read otherwise.
 */
async function decode(
  source: string | Blob,
  page: Document,
  crossOrigin: string,
): Promise<ImageBitmap> {
  const isFile = typeof source !== 'string'
  if (isFile && source.size > MAX_MEGABYTES * 1e6)
    throw new RangeError(`The image file is over ${MAX_MEGABYTES} MB`)

  const image = page.createElement('img')
  const address = isFile ? URL.createObjectURL(source) : source
  try {
    await new Promise((resolve, reject) => {
      image.onload = resolve
      image.onerror = () => reject(new Error(whyFailed(source, page)))
      if (!isFile) image.crossOrigin = crossOrigin
      image.src = address
    })
    // The size comes from the header, so nothing has been decoded yet.
    const { naturalWidth: width, naturalHeight: height } = image
    if (width * height > MAX_MEGAPIXELS * 1e6)
      throw new RangeError(
        `The image has ${width} × ${height} pixels, over the limit of ${MAX_MEGAPIXELS} megapixels`,
      )
    return await toBitmap(image).catch((cause) => {
      throw new Error('The image is damaged, or too large for this device', { cause })
    })
  } finally {
    if (isFile) URL.revokeObjectURL(address)
  }
}

function isReadable(bitmap: ImageBitmap): boolean {
  try {
    readPixel(bitmap, [0, 0])
    return true
  } catch {
    bitmap.close()
    return false
  }
}

async function toDataUrl(source: string | Blob, crossOrigin: string): Promise<string> {
  const credentials = crossOrigin === 'use-credentials' ? 'include' : 'same-origin'
  const file =
    typeof source === 'string' ? await (await fetch(source, { credentials })).blob() : source
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(file)
  })
}

/** An image whose pixels can be read. Rejects with the cause. */
export async function loadImage(
  source: string | Blob,
  page: Document,
  crossOrigin: string,
): Promise<ImageBitmap> {
  const bitmap = await decode(source, page, crossOrigin)
  if (isReadable(bitmap)) return bitmap
  // Chromium keeps the pixels of an SVG with `<foreignObject>`, unless it comes from a data URL.
  const again = await toDataUrl(source, crossOrigin)
    .then((address) => decode(address, page, crossOrigin))
    .catch(() => undefined)
  if (again && isReadable(again)) return again
  throw new Error('The browser draws the image but keeps its pixels, as for an SVG with HTML in it')
}
