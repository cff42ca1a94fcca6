// What a field loads on demand.
export { PopoverContent } from '../popover/content'
export { colorName } from '../../root/color-name'
export { warmUp } from './warm-up'
