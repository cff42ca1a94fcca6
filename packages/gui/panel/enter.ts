const ROW_FIELD = ':is(input, textarea)[data-part=field]:not([role=dialog] *)'

/** As in lil-gui, the Enter that ends typing leaves the field, so that the next key is the app's. */
export function leaveOnEnter({ key, defaultPrevented, target }: KeyboardEvent): void {
  const field = target as HTMLElement
  // A field does not take the Enter that confirms a composition or starts a line.
  if (key === 'Enter' && defaultPrevented && field.matches(ROW_FIELD)) field.blur()
}
