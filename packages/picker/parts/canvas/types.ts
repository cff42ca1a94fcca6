import type { UiProps } from '../../root/theme-slots'
import type { ThumbSlots } from '../slider/thumb'

/** The planes that a canvas can show. */
export type CanvasType = 'HSV' | 'HSL' | 'OKLCH' | 'OKHSV' | 'OKHSL'

/** The props of `ColorPickerCanvas`. */
export interface ColorPickerCanvasProps extends UiProps<'canvas'> {
  /**
   * Saturation or chroma is on x; brightness or lightness is on y, and up is more. The `OK` types
   * load their code on demand.
   * @default 'HSV'
   */
  type?: CanvasType
  /**
   * Lets the mouse wheel turn the hue, once the pointer has moved over the canvas or focus is in the picker.
   * @default true
   */
  wheel?: boolean
  /** Disables this canvas alone. */
  disabled?: boolean
}

/** The values of the two channels of a plane. */
export interface PlaneValue {
  x: number
  y: number
}

export interface CanvasSlots extends ThumbSlots<PlaneValue> {
  /** Drawn over the plane and under the thumb. */
  default: Record<never, never>
}

export const CANVAS_PROPS = {
  type: String,
  wheel: { type: Boolean, default: true },
  disabled: Boolean,
  ui: Object,
}
