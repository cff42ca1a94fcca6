// Loaded with the first file, since the readers weigh half as much as a whole picker.
import { parsePalette, type Palette, type PaletteColor } from '../../../color'
import type { SwatchColor, SwatchSet } from '../swatch/group'
import type { SwatchGroupModels } from '../swatch/group-context'

/** One byte more than the readers take, so that they refuse a huge file without it being read. */
const READ_BYTES = 5_000_001

export const readPaletteFile = async (file: File): Promise<Palette> =>
  parsePalette(await file.slice(0, READ_BYTES).arrayBuffer())

const toSwatch = (name: string, color: string): SwatchColor => (name ? { name, color } : color)
const qualified = (name: string, by?: string) => (name && by ? `${name} (${by})` : name)

/** One set for each of the file's themes or groups. A set of the same name is replaced. */
function addSets(colors: PaletteColor[], title: string, { groups, groupName }: SwatchGroupModels) {
  const sets = new Map<string, SwatchSet>()
  for (const { name, color, theme, group } of colors) {
    const key = qualified(title, theme ?? group)
    if (!sets.has(key)) sets.set(key, { name: key, colors: [] })
    sets.get(key)!.colors.push(toSwatch(name, color))
  }
  const before = groups.value!.map((set) => [set.name, set] as const)
  groups.value = [...new Map([...before, ...sets]).values()]
  groupName.value = [...sets.keys()][0]
}

/** Adds colors to a swatch group, and gives how many that were. */
export function addColors(
  colors: PaletteColor[],
  fileName: string,
  group: SwatchGroupModels,
): number {
  if (!colors.length) return 0
  if (group.groups.value) {
    addSets(colors, fileName.replace(/(?<=.)\.\w+$/, ''), group)
    return colors.length
  }
  const before = group.colors.value ?? []
  const keyOf = (swatch: SwatchColor) =>
    (typeof swatch === 'string'
      ? `\n${swatch}`
      : `${swatch?.name ?? ''}\n${swatch?.color}`
    ).toLowerCase()
  const known = new Set(before.map(keyOf))
  const added = colors
    .map(({ name, color, theme }) => toSwatch(qualified(name, theme), color))
    .filter((swatch) => !known.has(keyOf(swatch)) && known.add(keyOf(swatch)))
  if (added.length) group.colors.value = [...before, ...added]
  return added.length
}
