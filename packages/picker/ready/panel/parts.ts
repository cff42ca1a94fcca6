// The public parts, as the panel uses them. Three of them know only the panel's own channels here,
// which keeps the rarer spaces out of a ready-made picker.
import { defineCanvas } from '../../parts/canvas/define'
import type { FindChannel } from '../../channel/channel'
import { ALPHA, HSL_CHANNELS, HSV_CHANNELS, RGB_CHANNELS } from '../../channel/narrow'
import { OKLCH_CHANNELS, widened } from '../../channel/perceptual'
import { defineAnyField } from '../../parts/input/channel'
import { usePicker, type Mode } from '../../root/context'
import { modeOf } from '../../parts/select/mode'
import { defineAnySlider } from '../../parts/slider/slider'

// By name: esbuild would split a page's code around whatever the other parts load on demand.
export {
  ColorPickerClear,
  ColorPickerCopy,
  ColorPickerEyeDropper,
  ColorPickerFormatSelect,
  ColorPickerGamutWarning,
  ColorPickerInputText,
  ColorPickerModeSelect,
  ColorPickerPaste,
  ColorPickerPreview,
  ColorPickerRecent,
  ColorPickerSwatchGroup,
  isSameChannel,
} from '../../parts'
export type * from '../../parts'

const findChannel: FindChannel = (picker, id) => {
  const channels = [ALPHA, RGB_CHANNELS, HSL_CHANNELS, HSV_CHANNELS, OKLCH_CHANNELS].flat()
  return widened(
    picker,
    channels.find((channel) => channel.id === id)!,
  )
}

export const ColorPickerSlider = /* @__PURE__ */ defineAnySlider(findChannel)
export const ColorPickerInputChannel = /* @__PURE__ */ defineAnyField(findChannel)
export const ColorPickerCanvas = /* @__PURE__ */ defineCanvas(() =>
  import('../../parts/canvas/oklch').then((module) => module.OklchCanvas),
)

/** Without `set`, which takes a color in any space. */
export function useColorPickerPart() {
  const picker = usePicker()
  return { ...picker, color: picker.color(), mode: (offered?: Mode[]) => modeOf(picker, offered) }
}
