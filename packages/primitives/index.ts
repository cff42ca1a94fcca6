export * from './public'

// For the layers above.
export { isLocked } from './gesture/gesture'
export { EDIT_EMITS, createEdit, nestEditsIn, useOuterEdit } from './gesture/edit'
export type { Edit, EditEmits, OuterEdit } from './gesture/edit'
export { useHold } from './gesture/hold'
export { hasFocus } from './focus/first'
export { usePassed } from './fragile/passed'
export { createLoader, type Loader } from './load/loader'
export { CONTROL_EMITS, FORM_PROPS } from './form/control'
export type { ControlEmits, ControlExposed, FormProps, FormValue } from './form/control'
export { splitAttributes, useFallbackName } from './form/target'
export * from './model/content'
export type { EchoRules } from './model/echo'
export { useModelLink, type LinkOwner } from './model/link'
export { usePendingCopy } from './model/pending'
export { useValueModel } from './model/value'
export { useClipboardKeys } from './root/clipboard'
export { FRAME_PROPS, usePopoverFrame, type FrameProps } from './root/popover-frame'
export { useRootShell, type ModelSurroundings, type RootShell } from './root/shell'
export { useSwatchTrigger, useTriggerName } from './root/swatch-trigger'
export { usePopoverTrigger, type PopoverTrigger } from './popover/trigger'
export { useLateContent } from './popover/wait'
export { labelTextOf } from './form/label-text'
export { onFormReset } from './form/reset'
export { useFieldChild } from './field/child'
export { listen, stopAll } from './page/listen'
export { useLiveStyle } from './slider/live-style'
export { placeIn, pointerScale } from './slider/place'
export { usePageState } from './page/page'
export { ROOT_PROPS, useRootState } from './page/root'
export { flag } from './part/attributes'
export { useAnnouncer } from './part/unseen'
export { AS_PROPS } from './part/button'
export { definePart } from './part/define'
export type { Emit, Listeners, None, Part, PartContext, PartInstance } from './part/define'
export { clamp, fractionOf, stepValue, tidy } from './slider/range'
export type { Attributes } from './slider/slider'
export { useThemeWhenTeleported } from './theme/teleported'
export { warnOfMissingCss } from './theme/missing-css'
export {
  THEME,
  classPrefix,
  provideTheme,
  themeLabels,
  themeSlots,
  useOwnTheme,
  useTheme,
} from './theme/theme'
export type { Classes, Label, Theme } from './theme/theme'
export { useLiveInput } from './field/live-input'
export { isComposing, useDraft } from './field/plain-draft'
