import { toTint, type ColorInput } from '../../../color'
import { isLocked, type Gesture } from '../../../primitives'
import { modeOf } from '../select/mode'
import type { ColorRefs } from '../../model/state/color-refs'
import type { Mode } from '../../root/context'
import { pasteText } from '../../root/shortcuts'
import { useOwnEdit } from './own-edit'
import { usePickerFrom } from './picker-from'

/** The `color` object of the root above, for a part of your own. */
export const useColorPickerContext = (): ColorRefs => usePickerFrom('useColorPickerContext').color()

/** A root as seen by a part that edits it. It is a `Gesture`, so the primitives take it as it is. */
export interface ColorPickerPart extends Gesture {
  /** The root's color. */
  color: ColorRefs
  /** Changes the color as one step of a gesture, which `commit` or `cancel` ends. Unmounting commits. */
  set(color: ColorInput): void
  /**
   * Reads text as the fields do, then sets, commits and announces it. Text without an opacity keeps
   * the current one. It resolves to `false` when the text is no color, or the root takes no edits.
   */
  apply(text: string): Promise<boolean>
  /** Empties the model: the root emits `null`, and commits. */
  clear(): void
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
  const { disabled, readonly, subject, hasAlpha, rtl } = picker
  const { step, commit, cancel } = useOwnEdit(picker)
  return {
    color: picker.color(),
    disabled,
    readonly,
    set: (value) => step(() => picker.set(toTint(value))),
    commit,
    cancel,
    async apply(text) {
      if (typeof text !== 'string') throw new TypeError(`apply() takes text, not ${typeof text}`)
      return !isLocked(picker) && !(await pasteText(picker, text))
    },
    clear: () => picker.apply(null),
    subject,
    hasAlpha,
    rtl,
    mode: (offered) => modeOf(picker, offered),
  }
}
