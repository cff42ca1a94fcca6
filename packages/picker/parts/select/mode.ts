import { hasNarrowFormat } from '../../channel/gamut'
import type { Mode, Picker } from '../../root/context'

const MODES: Mode[] = ['oklch', 'hsl', 'hsb', 'rgb']

/** The root's mode, or the first of `offered` when it is not among those. */
export function modeOf(picker: Picker, offered?: Mode[]): Mode {
  const chosen = picker.mode.value?.toLowerCase() as Mode | undefined
  const mode = chosen ?? (hasNarrowFormat(picker) ? 'hsb' : 'oklch')
  const modes = offeredModes(offered)
  return modes.includes(mode) ? mode : modes[0]
}

export function offeredModes(offered?: Mode[]): Mode[] {
  const modes = offered?.length ? offered.map((mode) => mode.toLowerCase() as Mode) : MODES
  const unknown = modes.find((mode) => !MODES.includes(mode))
  if (unknown) throw new RangeError(`Unknown mode "${unknown}": use ${MODES.join(', ')}`)
  return modes
}
