import type { ChannelId } from '../../channel/table'
import type { Mode } from '../../root/context'
import type { ThemeSlots } from '../../root/theme-slots'
import type { DisplayFormat } from '../../parts/select/display'
import type { ColorRefs } from '../../model/state/color-refs'
import type { SwatchColor, SwatchSet } from '../../parts/swatch/group'

/** The scope of every section's slot. */
interface SectionScope {
  color: ColorRefs
  mode: Mode
}

/** The sections of the ready-made picker. A slot replaces the section of its name. */
export interface SectionSlots {
  /** The mode select. */
  modeSelect: SectionScope
  /** The eye dropper. */
  eyeDropper: SectionScope
  /** The copy button. */
  copy: SectionScope
  /** The paste button. Off by default. */
  paste: SectionScope
  /** The clear button. Off by default. */
  clear: SectionScope
  /** The canvas. Without it, every channel gets a slider. */
  canvas: SectionScope
  /** The hue and opacity sliders. */
  sliders: SectionScope
  /** The color from before and the current one. */
  preview: SectionScope
  /** A field for each channel. */
  fields: SectionScope
  /** A slider and a field for each channel. Off by default; with it, `sliders` and `fields` are. */
  channels: SectionScope
  /** The format select. */
  formatSelect: SectionScope
  /** The field that takes any color. */
  text: SectionScope
  /** The gamut warning. */
  gamutWarning: SectionScope
  /** The presets. */
  presets: SectionScope
  /** The recent colors. Off by default, unless there is a `recentKey`. */
  recent: SectionScope
}

/** A section of the ready-made picker. */
export type Section = keyof SectionSlots

/** What the ready-made picker shows. */
export interface PanelOptions {
  /** Shows or hides sections, as in `{ canvas: false, recent: true }`. */
  sections?: Partial<Record<Section, boolean>>
  /**
   * The modes on offer.
   * @default ['oklch', 'hsl', 'hsb', 'rgb']
   */
  modes?: Mode[]
  /** The formats that the format select offers. By default, the common ones. */
  formats?: DisplayFormat[]
  /** Channels that get no slider or field, such as `alpha` or `hsl.s`. */
  hiddenChannels?: ChannelId[]
  /** Channels whose slider, field and canvas are disabled. */
  disabledChannels?: ChannelId[]
  /** Swatches to offer, or named sets of them. */
  presets?: SwatchColor[] | SwatchSet[]
  /** Shows recent colors, and keeps them in `localStorage` under this key. */
  recentKey?: string
  /**
   * Lets the mouse wheel turn the hue over the canvas.
   * @default true
   */
  wheel?: boolean
}

export interface SizeProps {
  /**
   * The size of the built-in look. A touch screen has one of its own.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg'
}

/** The props of `ColorPickerPanel`. */
export interface ColorPickerPanelProps extends PanelOptions {
  /** Classes for this part's slots. They go after the root's. */
  ui?: Partial<ThemeSlots['panel']>
}

export const PANEL_PROPS = {
  sections: Object,
  modes: Array,
  formats: Array,
  hiddenChannels: Array,
  disabledChannels: Array,
  presets: Array,
  recentKey: String,
  wheel: { type: Boolean, default: true },
}
