import { startsLine } from '../../controls'
import { isComposing } from '../../primitives'

const ROW_FIELD = ':is(input, textarea)[data-part=field]:not([role=dialog] *)'

/** As in lil-gui, the Enter that ends typing leaves the field, so that the next key is the app's. */
export function leaveOnEnter(event: KeyboardEvent): void {
  const field = event.target as HTMLElement
  if (event.key !== 'Enter' || isComposing(event) || !field.matches(ROW_FIELD)) return
  if (field.matches('textarea') && startsLine(event)) return
  field.blur()
}
