import { computed, shallowRef, type ComputedRef } from 'vue'
import { RGB_NOISE, convert, fit, hsl, hsv, oklch, srgb } from '../../../color'
import type { Coords, Space, Tint } from '../../../color'

/** What an edit of channels leaves beside the color. */
export interface Intent {
  /**
   * The coordinates as the user asked for them, before the gamut took chroma away. `kept` marks a
   * wide color from outside, whose chroma the gamut leaves alone.
   */
  wanted?: Coords | 'kept'
  /** Cyan, magenta, yellow and black as they were given. Many such mixes make the same color. */
  inks?: number[]
  /** Text that is the value in place of what the format writes, such as `var(--brand)`. */
  text?: string
  /** Set until the browser has resolved `text`: what to show again if it is no color. */
  pending?: Snapshot
  /** The model as it came, while the color is untouched. */
  source?: unknown
  /** The model as text, when it is no color and `tint` only stands in for it. */
  unread?: string
}

/** All that a picker knows of its color. */
export interface Snapshot extends Intent {
  tint: Tint
  /** The coordinates from just before, for the channels that `tint` cannot express. */
  memory?: Map<Space, Coords>
  /** There is no value, and `tint` only stands in for one. */
  isEmpty?: boolean
}

/** The color's coordinates in a space. A narrow space gets the color mapped into sRGB. */
export function viewIn({ tint, memory }: Snapshot, space: Space): Coords {
  const source = space.narrow && space !== tint.space ? fit(tint, srgb) : tint
  if (source.space === space) return source.coords
  const before = memory?.get(space)
  const coords = convert(source, space, before)
  // RGB cannot tell hue 360 from 0, but a slider's thumb can.
  if (source.space === srgb && before?.[0] === 360) coords[0] ||= 360
  return coords
}

export type ColorState = ReturnType<typeof createColorState>

/** The one color of a picker, kept in the space it was last edited in. */
export function createColorState(initial: Snapshot, isOpaque?: () => boolean) {
  const snapshot = shallowRef(initial)
  const views = new Map<Space, ComputedRef<Coords>>()

  /** A snapshot as it shows. The alpha stays in the state, for when the format has it again. */
  const shown = (stored = snapshot.value): Snapshot =>
    isOpaque?.() ? { ...stored, tint: { ...stored.tint, alpha: 1 } } : stored

  function coordsIn(space: Space): Coords {
    if (!views.has(space))
      views.set(
        space,
        computed(() => viewIn(snapshot.value, space)),
      )
    return views.get(space)!.value
  }

  /** The snapshot that follows the current one when the color becomes `tint`. */
  function next(tint: Tint): Snapshot {
    // Only grays and hue 0 need a memory, and there green equals blue. Other views stay lazy.
    const [, green, blue] = convert(fit(tint, srgb), srgb)
    const spaces = Math.abs(green - blue) < RGB_NOISE * 100 && [hsv, hsl, oklch, ...views.keys()]
    return {
      tint,
      memory: spaces ? new Map(spaces.map((space) => [space, coordsIn(space)])) : undefined,
    }
  }

  return { snapshot, tint: computed(() => shown().tint), shown, coordsIn, next }
}
