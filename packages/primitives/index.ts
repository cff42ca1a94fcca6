export * from './public'

// For the layers above.
export { isLocked } from './gesture/gesture'
export { editValue } from './gesture/edit'
export { useEchoFilter, type EchoRules } from './model/echo'
export { placeIn, pointerScale } from './slider/place'
export { usePageState } from './page/page'
export { ROOT_PROPS, useRootState } from './page/root'
export { VISUALLY_HIDDEN, flag } from './part/attributes'
export { AS_PROPS } from './part/button'
export { definePart } from './part/define'
export type { Emit, Listeners, None, Part, PartContext, PartInstance } from './part/define'
export { clamp, fractionOf, stepValue, tidy } from './slider/range'
export type { Attributes } from './slider/slider'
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
