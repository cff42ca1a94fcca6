import { getCurrentInstance, inject, type InjectionKey, type Ref } from 'vue'
import type { Gamut, StringFormat, Tint } from '../../color'
import {
  themeSlots,
  useThemeWhenTeleported,
  type Classes,
  type Gesture,
  type Label,
  type RootShell,
  type SlotClasses,
} from '../../primitives'
import type { ColorFormat } from '../model/format/types'
import type { ColorRefs } from '../model/state/color-refs'
import type { Intent } from '../model/state/color-state'
import type { ColorModel } from '../model/model'
import type { Format } from '../model/state/types'
import { PICKER_KEY } from './key'
import type { Labels } from './labels'
import type { ThemeSlots, UiProps } from './theme-slots'

/** A family of channels to edit a color in. */
export type Mode = 'oklch' | 'hsl' | 'hsb' | 'rgb'

/** What parts of a root tell each other. */
export interface Shared {
  revealsPicks?: boolean
  /** The color is a gradient's stop, where a fade ends in a transparent color of any hue. */
  isStop?: boolean
  /** The model has held a token, or a swatch emits its own text, so the app is ready for typed tokens too. */
  keepsTokens?: boolean
  /** The recent colors, by storage key. */
  recent?: Record<string, Ref<string[]>>
  /** Whether the canvas is being dragged. */
  isPicking?: Readonly<Ref<boolean>>
  markers?: Set<() => Tint[]>
  /** Adjusts the edits of channels that have no limit of their own. A temperature's control sets it. */
  limit?(picker: Picker, next: Tint, edited: { id: string }[]): Intent & Pick<Tint, 'coords'>
}

/** What a root gives to its parts. They write a color in two ways: live with `set`, or with `apply`. */
export interface Picker extends Omit<ColorModel, 'write' | 'subject'>, RootShell, Gesture {
  /** Made when first asked for, which a closed field never does. */
  color(): ColorRefs
  shared: Shared
  props: {
    gamut?: Gamut
    precision?: number
    keep?: boolean
    modelValue?: unknown
    defaultValue?: unknown
  }
  /** The `format` prop, which a format select may change. */
  chosenFormat: Ref<Format | ColorFormat | undefined>
  mode: Ref<Mode | undefined>
  /** The format that a format select has chosen for showing and copying. */
  displayFormat: Ref<StringFormat | undefined>
  label: Label<Labels>
  nameOf(tint: Tint): string
  /**
   * One step of a gesture, which `commit` or `cancel` ends. A color is brought within the `gamut`
   * prop, unless it comes with an `intent`: then the caller has seen to that.
   */
  set(tint: Tint | null, intent?: Intent): void
  /** The same in one go: sets, commits and announces. */
  apply(tint: Tint | null, intent?: Intent): void
  /** Tells the user and the app that code which comes on demand did not. */
  reportFailedLoad(error: Error): void
}

export const PICKER = PICKER_KEY as InjectionKey<Picker>

export function usePicker(user = getCurrentInstance()?.type.name): Picker {
  const picker = inject(PICKER, null)
  if (!picker) throw new Error(`${user} must be used inside ColorPickerRoot`)
  return picker
}

/** For a ready-made layout: makes the first pick from transparent black opaque. */
export function revealFirstPick(): void {
  usePicker().shared.revealsPicks = true
}

/** For a gradient's stop: has `revealFirstPick` hold for any fully transparent color. */
export function markAsStop(): void {
  usePicker().shared.isStop = true
}

export type PartClasses<Group extends keyof ThemeSlots> = Classes<keyof ThemeSlots[Group] & string>

/** The root above a part, and the part's classes. */
export function usePart<Group extends keyof ThemeSlots>(
  group: Group,
  props: UiProps<Group>,
): [Picker, PartClasses<Group>] {
  const picker = usePicker()
  useThemeWhenTeleported(picker.theme, picker.element)
  return [picker, themeSlots(picker.theme, group, props as { ui?: SlotClasses<string> })]
}

/** The root's gesture, for a part that has a reason of its own to be disabled. */
export const disabledWhen = (gesture: Gesture, isDisabled: () => boolean | undefined): Gesture => ({
  ...gesture,
  disabled: () => isDisabled() || gesture.disabled(),
})

export const focusFirstControl = ({ control }: Picker): void => control.focus()
