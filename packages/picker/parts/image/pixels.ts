import {
  convert,
  displayP3,
  extractPalette,
  srgb,
  toByte,
  toStoredText,
  toTint,
  type Coords,
  type Tint,
} from '../../../color'

/** A pixel, counted from the top left. */
export type Place = [x: number, y: number]

type Area = [x: number, y: number, width: number, height: number]

/** The longer side of the copy that the main colors are taken from. */
const SAMPLE_SIZE = 512

/** An area's pixels, thinned out to `width` by `height` but never blended. */
function readArea(
  bitmap: ImageBitmap,
  colorSpace: PredefinedColorSpace,
  area: Area,
  width = 1,
  height = 1,
) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  // A browser without P3 ignores the option, and says so in the data.
  const context = canvas.getContext('2d', { colorSpace, willReadFrequently: true })!
  context.imageSmoothingEnabled = false
  context.drawImage(bitmap, ...area, 0, 0, width, height)
  return context.getImageData(0, 0, width, height)
}

const tintAt = ({ data, colorSpace }: ImageData, index: number): Tint => ({
  space: colorSpace === 'display-p3' ? displayP3 : srgb,
  coords: [0, 1, 2].map((channel) => data[index + channel] / 255) as Coords,
  alpha: data[index + 3] / 255,
})

/** Whether sRGB has cut a pixel off, by more than the rounding in the two readings. */
function isClipped(narrow: ImageData, wide: ImageData, index: number): boolean {
  const tint = tintAt(narrow, index)
  return (
    wide.colorSpace === 'display-p3' &&
    tint.coords.some((value) => value % 1 === 0) &&
    convert(tint, displayP3).some(
      (value, channel) => Math.abs(toByte(value) - wide.data[index + channel]) * tint.alpha > 2,
    )
  )
}

const readBoth = (bitmap: ImageBitmap, area: Area, width?: number, height?: number) =>
  (['srgb', 'display-p3'] as const).map((space) => readArea(bitmap, space, area, width, height))

/** A pixel in sRGB, or in Display P3 if it needs that. Throws when the browser keeps it from the page. */
export function readPixel(bitmap: ImageBitmap, [x, y]: Place): Tint {
  const [narrow, wide] = readBoth(bitmap, [x, y, 1, 1])
  return tintAt(isClipped(narrow, wide, 0) ? wide : narrow, 0)
}

/** A context to show pixels in: P3 only on a screen that has it, since some compositors do not convert. */
export function displayContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const isWide = canvas.ownerDocument.defaultView!.matchMedia('(color-gamut: p3)').matches
  // In software, so that a large photo need not fit into a texture.
  return canvas.getContext('2d', {
    colorSpace: isWide ? 'display-p3' : 'srgb',
    willReadFrequently: true,
  })!
}

/** The size with which an image fits into a square, but no larger than it is. */
export function sizeWithin({ width, height }: ImageBitmap, limit: number): [number, number] {
  const scale = Math.min(limit / Math.max(width, height), 1)
  return [Math.ceil(width * scale), Math.ceil(height * scale)]
}

export function mainColors(bitmap: ImageBitmap, count: number): string[] {
  const [narrow, wide] = readBoth(
    bitmap,
    [0, 0, bitmap.width, bitmap.height],
    ...sizeWithin(bitmap, SAMPLE_SIZE),
  )
  let isWide = false
  // Every 61st pixel is enough to tell.
  for (let i = 0; i < narrow.data.length && !isWide; i += 4 * 61)
    isWide = isClipped(narrow, wide, i)
  return extractPalette(isWide ? wide : narrow, count).map((color) => toStoredText(toTint(color)))
}
