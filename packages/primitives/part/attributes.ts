/** The value of a `data-*` flag: present and empty, or absent. */
export const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined)
