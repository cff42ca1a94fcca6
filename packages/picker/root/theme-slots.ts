import type { ClassValue } from '../../primitives'

/** The classes of every part, by group and slot. */
export interface ThemeSlots {
  /** The root. */
  picker: Record<'root', ClassValue>
  /** Goes under every thumb, icon button and select. `scope` is on each root, and sets the variables. */
  shared: Record<'scope' | 'thumb' | 'button' | 'select', ClassValue>
  /** The canvas. `boundary` is a gamut's edge on the OKLCH plane. */
  canvas: Record<'root' | 'thumb' | 'boundary', ClassValue>
  /** The area. `surface` shows its colors. */
  area: Record<'root' | 'surface' | 'thumb', ClassValue>
  /** All sliders. `gap` is an out-of-gamut stretch of the track. */
  slider: Record<'root' | 'track' | 'thumb' | 'gap', ClassValue>
  /** All inputs. Each `item` holds one `label` and one `field`. */
  input: Record<'group' | 'item' | 'label' | 'field', ClassValue>
  /** A swatch, also in a group. `alpha` is its translucent half. */
  swatch: Record<'root' | 'alpha', ClassValue>
  /** The swatch group. */
  swatchGroup: Record<'root' | 'switcher' | 'list' | 'actions' | 'add' | 'remove', ClassValue>
  /** The palette file import. `report` holds the `message`, and `details` with a list of `problems`. */
  swatchImport: Record<
    | 'root'
    | 'button'
    | 'report'
    | 'message'
    | 'details'
    | 'summary'
    | 'problems'
    | 'problem'
    | 'source',
    ClassValue
  >
  /** The image. `stage` takes the pointer and holds the `picture`; `message` tells of a failure. */
  image: Record<
    'root' | 'stage' | 'picture' | 'thumb' | 'loupe' | 'swatches' | 'choose' | 'message',
    ClassValue
  >
  /** The recent colors. */
  recent: Record<'root' | 'list' | 'clear', ClassValue>
  /** The eye dropper. */
  dropper: Record<'root', ClassValue>
  /** The wheel. `content` holds its slot; a `marker` stands for a color of a harmony. */
  wheel: Record<'root' | 'marker' | 'track' | 'thumb' | 'content', ClassValue>
  /** The mode select. */
  modeSelect: Record<'root', ClassValue>
  /** The format select. */
  formatSelect: Record<'root', ClassValue>
  /** The preview. */
  preview: Record<'root' | 'before' | 'current', ClassValue>
  /** The copy button. */
  copy: Record<'root', ClassValue>
  /** The paste button. */
  paste: Record<'root', ClassValue>
  /** The clear button. */
  clear: Record<'root', ClassValue>
  /** The gamut warning. `swatch` shows the mapped color inside `action`. */
  gamutWarning: Record<'root' | 'message' | 'action' | 'swatch', ClassValue>
  /** The contrast check. `sample` shows the two colors; `level` is a badge. */
  contrast: Record<'root' | 'sample' | 'ratio' | 'level' | 'fix', ClassValue>
  /** The contrast line on a canvas. */
  contrastLine: Record<'root' | 'line', ClassValue>
  /** The harmony's list of swatches. */
  harmony: Record<'root', ClassValue>
  /** The color scale. Each `item` holds a `color` and lines of text; `mark` flags one out of gamut. */
  scale: Record<'root' | 'item' | 'color' | 'mark' | 'name' | 'info' | 'delta', ClassValue>
  /** The popover. `swatch` shows the color inside the default trigger; `actions` holds the two buttons of `confirm`. A bottom sheet adds `sheet` to `content`, and has a `header` with the `handle` and `close`. */
  popover: Record<'trigger' | 'swatch' | 'content' | 'actions' | 'cancel' | 'confirm', ClassValue> &
    Partial<Record<'sheet' | 'backdrop' | 'header' | 'handle' | 'close', ClassValue>>
  /** The field. `box` holds the `input`, the `clear` button and the popover's trigger. */
  field: Record<'box' | 'input' | 'clear', ClassValue>
  /** The layout of the ready-made picker. */
  panel: Record<'root' | 'row' | 'sliders' | 'actions', ClassValue>
}

/** Classes for any slots of any parts. */
export type ThemeUi = { [Group in keyof ThemeSlots]?: Partial<ThemeSlots[Group]> }

export interface UiProps<Group extends keyof ThemeSlots> {
  /** Classes for this part's slots. They go after the root's. */
  ui?: Partial<ThemeSlots[Group]>
}
