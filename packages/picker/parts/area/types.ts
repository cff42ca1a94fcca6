import type { ColorInput } from '../../../color'
import type { ChannelId } from '../../channel/table'
import type { UiProps } from '../../root/theme-slots'
import type { PlaneValue } from '../canvas/types'
import type { ThumbSlots } from '../slider/thumb'

/** The outlines that an area can have. */
export type AreaShape = 'rect' | 'disc' | 'triangle'

/** The props of `ColorPickerArea`. */
export interface ColorPickerAreaProps extends UiProps<'area'> {
  /**
   * The channel that grows to the right. On a disc, a hue is the angle.
   * @default 'hsv.s'
   */
  x?: ChannelId
  /**
   * Another channel of the same space. It grows upward, or outward where `x` is an angle.
   * @default 'hsv.v'
   */
  y?: ChannelId
  /**
   * A triangle is saturation by brightness. Inside `ColorPickerWheel`, a disc or a triangle fills
   * the ring, and the triangle turns with the hue.
   * @default 'rect'
   */
  shape?: AreaShape
  /** Disables this area alone. */
  disabled?: boolean
}

export interface AreaSlots extends ThumbSlots<PlaneValue> {
  /**
   * Drawn over the colors and under the thumb. `place` gives the style that centers an element on
   * a color. A press on a `<button>` clicks it, and then drags the color from there.
   */
  default: {
    place(color: ColorInput): { position: 'absolute'; left: string; top: string; translate: string }
  }
}
