export * from './public'

// For the layers above.
export {
  BUTTON_PROPS,
  renderIcon,
  renderIconButton,
  type ButtonSlots,
} from './parts/button/icon-button'
export { popoverCode } from './ready/field/load'
export { readShape, type Shaped } from './model/format/shape'
export { INPUT_PROPS, renderGroup, renderItem, type InputProps } from './parts/input/layout'
export { colorName } from './root/color-name'
export { disabledWhen, markAsStop, revealFirstPick, usePart } from './root/context'
export { problemOf, refuseNumber } from './root/refusal'
export { useClipboardShortcuts } from './root/shortcuts'
export { renderSelect } from './parts/select/select'
export { isEmptyModel, stampOf } from './model/format/read-model'
export { CHECKERBOARD } from './parts/swatch/checkerboard'
export { fillOf } from './parts/swatch/fill'
export { resolveColor, watchColor } from './model/token/resolve'
export { isToken } from './model/token/syntax'
