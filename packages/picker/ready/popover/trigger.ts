import { useSwatchTrigger, type Attributes, type PopoverTrigger } from '../../../primitives'
import { useShownTint } from '../../parts/preview/current'
import { fillOf } from '../../parts/swatch/fill'
import type { PartClasses, Picker } from '../../root/context'

/** Returns what renders the button that shows the color and opens the popover. */
export function useColorTrigger(
  picker: Picker,
  classes: PartClasses<'popover'>,
  trigger: PopoverTrigger,
  name?: () => Attributes,
  shown = useShownTint(picker),
) {
  const paint = () => (shown.value ? fillOf(shown.value) : null)
  return useSwatchTrigger(trigger, picker.disabled, classes, paint, name)
}
