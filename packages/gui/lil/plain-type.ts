const TYPES: Record<string, string | undefined> = {
  number: 'number',
  boolean: 'toggle',
  string: 'text',
  function: 'button',
}

/** The control type that lil-gui gives a value. It has none for objects. */
export const plainTypeOf = (value: unknown): string | undefined => TYPES[typeof value]
