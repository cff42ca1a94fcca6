import { computed, shallowRef, type ComputedRef } from 'vue'
import { RGB_NOISE, convert, fit, hsl, hsv, oklch, srgb } from '../../../color'
import type { Coords, Space, Tint, WrittenTint } from '../../../color'
import { EDITED, shownContent, type Holder } from '../../../primitives'

/** A color, with what it cannot express by itself. */
export interface StoredColor {
  tint: Tint
  /** The coordinates from just before, for the channels that `tint` has lost, such as a gray's hue. */
  memory?: Map<Space, Coords>
  /**
   * The coordinates as the user asked for them, before the gamut took chroma away. `kept` marks a
   * wide color from outside, whose chroma the gamut leaves alone.
   */
  wanted?: Coords | 'kept'
  /** Cyan, magenta, yellow and black as they were given. Many such mixes make the same color. */
  inks?: number[]
}

/** A value once it is read. A format adds whatever it needs to answer in kind. */
export interface Reading extends WrittenTint, Pick<StoredColor, 'inks'> {
  /** The value as it came, where the format gives that back for as long as the color is untouched. */
  source?: unknown
  /** The model has since become a token that turned out translucent. */
  needsAlpha?: boolean
}

/** All that a picker knows. Unless the model holds a color, the one here only stands in for it. */
export type Snapshot = StoredColor & Holder<Reading>

/** What an edit leaves beside the color. */
export type Intent = Partial<Pick<Snapshot, 'wanted' | 'inks' | 'content'>>

/** The model as it came, while the color is untouched. */
export function sourceOf(snapshot: Snapshot): unknown {
  const shown = shownContent(snapshot)
  return shown.kind === 'value' ? shown.read?.source : undefined
}

/** The color's coordinates in a space. A narrow space gets the color mapped into sRGB. */
export function viewIn({ tint, memory }: StoredColor, space: Space): Coords {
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
  const shown = <Stored extends StoredColor = Snapshot>(
    stored = snapshot.value as StoredColor as Stored,
  ): Stored => (isOpaque?.() ? { ...stored, tint: { ...stored.tint, alpha: 1 } } : stored)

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
      content: EDITED,
      memory: spaces ? new Map(spaces.map((space) => [space, coordsIn(space)])) : undefined,
    }
  }

  return { snapshot, tint: computed(() => shown().tint), shown, coordsIn, next }
}
