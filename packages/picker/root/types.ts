import type { Gamut } from '../../color'
import type {
  ControlEmits,
  ControlExposed,
  FormProps,
  Listeners,
  None,
  PartInstance,
  Styling,
} from '../../primitives'
import type { AsWritten } from '../model/format/as-written'
import type { ColorFormat } from '../model/format/types'
import type { ColorRefs } from '../model/state/color-refs'
import type { ModelEmits } from '../model/model'
import type { ModelFor, ValueFor } from '../model/format/value-for'
import type { ColorValue, Format, ModelValue } from '../model/state/types'
import type { Mode } from './context'
import type { Labels } from './labels'
import type { ThemeUi } from './theme-slots'

/** The props of `ColorPickerRoot`. */
export interface ColorPickerRootProps<
  F extends Format | ColorFormat = Format,
  Model = ModelValue,
> extends FormProps {
  /** Any CSS color or token, a `ColorObject`, what `format` reads, or `null`. Without it the root keeps its own state. */
  modelValue?: Model
  /**
   * Shown while the model is `null`, `undefined` or `''`.
   * @default '#B63DDAFF'
   */
  defaultValue?: ModelValue
  /**
   * The shape of what is emitted: a name, or an object such as `asWritten`. Under a format without
   * alpha the color is opaque.
   * @default 'hexa'
   */
  format?: F
  /** `false` turns opacity off under any format. `true` turns it on under `asWritten`. */
  alpha?: boolean
  /** Swatches, presets and typed tokens emit their own text, such as `var(--brand)`, under any format. */
  keep?: boolean
  /** Decimals in the emitted channels, from 0 to 6. By default, enough to lose nothing. */
  precision?: number
  /** How far the parts let one go. By default `srgb` for narrow formats, otherwise `display-p3`. */
  gamut?: Gamut
  /** The family of channels on show. By default `hsb` for narrow formats, otherwise `oklch`. */
  mode?: Mode
  /**
   * Which built-in classes the parts get.
   * @default 'tailwindcss'
   */
  styling?: Styling
  /** Classes for the slots of all parts below. */
  ui?: ThemeUi
  /** Replacements for the strings of all parts below. */
  labels?: Partial<Labels>
  /** The writing direction. By default it comes from the page. */
  dir?: 'ltr' | 'rtl'
  /** Stops all interaction in all parts. */
  disabled?: boolean
  /** Stops all changes, but leaves the parts focusable and the value in the form. */
  readonly?: boolean
}

/** The events of `ColorPickerRoot`. */
export interface ColorPickerRootEmits<Value = ColorValue | null>
  extends ModelEmits<Value>, ControlEmits<Value> {
  /** The user chose a mode. */
  'update:mode': [mode: Mode]
  /** The user chose an output format. */
  'update:format': [format: Format]
  /** Code that comes on demand could not be loaded. What works without it, such as typing, goes on. */
  error: [error: Error]
}

export interface RootSlots {
  /** The parts. */
  default: { color: ColorRefs }
}

export interface RootExposed extends ControlExposed {
  /** The color, as writable refs. */
  color: ColorRefs
}

/** A popover's `preview` carries the same kind of value as the root's events. */
type ValueEmits<Value, More> = ColorPickerRootEmits<Value> & {
  [Name in keyof More]: Name extends 'preview' ? [value: Value] : More[Name]
}

/** `null` is in the emitted type when it is in the model's. */
type Emits<F extends Format | ColorFormat, Model, More> = ValueEmits<
  ValueFor<F, Model> | Extract<Model, null>,
  More
>

/** Under a format object, the default has the model's shape. */
type AnyFormatProps<F extends Format | ColorFormat, Model> = Omit<
  ColorPickerRootProps<F, Model>,
  'defaultValue'
> & {
  /**
   * Shown while the model is `null`, `undefined` or `''`.
   * @default '#B63DDAFF'
   */
  defaultValue?: ModelFor<F>
}

type Instance<Props, AllEmits, Slots> = PartInstance<Props, AllEmits, Slots> & RootExposed

/** A component that takes a root's props and events, with the emitted type following `format`. */
type AnyFormatComponent<Props, MoreEmits, Slots> = new <
  F extends Format | ColorFormat = 'hexa',
  Model extends ModelFor<F> | string = string,
>(
  props: AnyFormatProps<F, Model> & Props & Listeners<Emits<F, Model, MoreEmits>>,
) => Instance<AnyFormatProps<F, Model> & Props, Emits<F, Model, MoreEmits>, Slots>

type NamedFormatComponent<Props, MoreEmits, Slots, Other extends ColorFormat = never> = new <
  F extends Format = 'hexa',
  Model extends ModelValue = string,
>(
  props: ColorPickerRootProps<F | Other, Model> & Props & Listeners<Emits<F, Model, MoreEmits>>,
) => Instance<ColorPickerRootProps<F | Other, Model> & Props, Emits<F, Model, MoreEmits>, Slots>

/**
 * A root whose `format` is `hexa` by default. `h()` and `InstanceType` infer nothing and see only the
 * last signature, where a format object must not turn the emitted type into `unknown`.
 *
 * Each root exports its own alias of this, which is all that a hover or an error then prints.
 */
export type HexaComponent<Props = None, MoreEmits = None, Slots = RootSlots> = NamedFormatComponent<
  Props,
  MoreEmits,
  Slots
> &
  AnyFormatComponent<Props, MoreEmits, Slots> &
  NamedFormatComponent<Props, MoreEmits, Slots, ColorFormat>

type AsWrittenProps<F extends Format | ColorFormat, Model> = Omit<
  AnyFormatProps<F, Model>,
  'format'
> & {
  /**
   * The shape of what is emitted: a name, or a format object. Under a format without alpha the
   * color is opaque.
   * @default asWritten
   */
  format?: F
}

/** A root whose `format` is `asWritten` by default. */
export type AsWrittenComponent<Props, MoreEmits, Slots> = new <
  F extends Format | ColorFormat = AsWritten,
  Model extends ModelFor<F> | string = string,
>(
  props: AsWrittenProps<F, Model> & Props & Listeners<Emits<F, Model, MoreEmits>>,
) => Instance<AsWrittenProps<F, Model> & Props, Emits<F, Model, MoreEmits>, Slots>
