import { getCurrentInstance } from 'vue'
import { toTint, type ColorInput } from '../../../color'
import type { Gesture } from '../../../primitives'
import { modeOf } from '../select/mode'
import type { ColorRefs } from '../../model/state/color-refs'
import { usePicker, type Mode } from '../../root/context'

function usePickerFrom(composable: string) {
  const { name, __name: fileName } = getCurrentInstance()?.type ?? {}
  return usePicker(`${name ?? fileName ?? 'A component'}, which calls ${composable}(),`)
}

/** The `color` object of the root above, for a part of your own. */
export const useColorPickerContext = (): ColorRefs => usePickerFrom('useColorPickerContext').color()

/** A root as seen by a part that edits it. It is a `Gesture`, so the primitives take it as it is. */
export interface ColorPickerPart extends Gesture {
  /** The root's color. */
  color: ColorRefs
  /** Changes the color as one step of a gesture, which `commit` or `cancel` ends. */
  set(color: ColorInput): void
  /** Whether the format has a place for alpha. */
  hasAlpha(): boolean
  /** Whether horizontal axes are mirrored. */
  rtl(): boolean
  /** The current mode, or the first of `offered` when it is not among those. */
  mode(offered?: Mode[]): Mode
}

/** For a part of your own that drags or types, and so has to commit, cancel and honor `disabled`. */
export function useColorPickerPart(): ColorPickerPart {
  const picker = usePickerFrom('useColorPickerPart')
  const { disabled, readonly, commit, cancel, subject, hasAlpha, rtl } = picker
  const set = (value: ColorInput) => picker.set(toTint(value))
  return {
    color: picker.color(),
    disabled,
    readonly,
    set,
    commit,
    cancel,
    subject,
    hasAlpha,
    rtl,
    mode: (offered) => modeOf(picker, offered),
  }
}
