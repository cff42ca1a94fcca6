import {
  CONTROL_EMITS,
  EDIT_EMITS,
  FORM_PROPS,
  ROOT_PROPS,
  definePart,
  themeSlots,
  useRootShell,
} from '../../primitives'
import type { ControlExposed, FormProps, ModelSurroundings, Part, Styling } from '../../primitives'
import { parseGradient } from '../model/parse'
import type { GradientEditor } from '../model/use-gradient'
import { useGradientModel, type GradientPickerRootEmits } from './model'
import { useGradientPaste } from './paste'
import { provideGradient } from './provide'
import type { GradientLabels, GradientUi } from './types'

/** The props of `GradientPickerRoot`. */
export interface GradientPickerRootProps extends FormProps {
  /** A CSS gradient. Without it the root keeps its own state. */
  modelValue?: string | null
  /**
   * Shown while the model is empty.
   * @default 'linear-gradient(90deg, #B63DDA 0%, #FF6900 100%)'
   */
  defaultValue?: string
  /**
   * Which built-in classes the parts get.
   * @default 'tailwindcss'
   */
  styling?: Styling
  /** Classes for the slots of all parts below. */
  ui?: GradientUi
  /** Replacements for the strings of all parts below. */
  labels?: Partial<GradientLabels>
  /** The writing direction. By default it comes from the page. */
  dir?: 'ltr' | 'rtl'
  /** Stops all interaction in all parts. */
  disabled?: boolean
  /** Stops all changes, but leaves the parts focusable. */
  readonly?: boolean
}

interface Editing {
  /** The gradient and the ways to edit it. Its edits emit `update:modelValue`, but do not commit. */
  editor: GradientEditor
}

interface RootSlots {
  /** The parts. */
  default: Editing
}

/** Holds one gradient and provides it to the parts inside. */
export const GradientPickerRoot = /* @__PURE__ */ definePart<
  GradientPickerRootProps,
  GradientPickerRootEmits,
  RootSlots
>({
  name: 'GradientPickerRoot',
  props: {
    modelValue: null,
    defaultValue: null,
    ...ROOT_PROPS,
    ...FORM_PROPS,
  },
  emits: ['update:modelValue', 'invalid', ...EDIT_EMITS, ...CONTROL_EMITS],
  setup(props, { emit, slots, expose }) {
    const { shell, model, render } = useRootShell(
      props,
      emit,
      (around: ModelSurroundings<string>) => useGradientModel(props, { ...around, emit }),
    )
    const context = provideGradient(shell, model)
    const { editor } = context
    const classes = themeSlots(shell.theme, 'gradient', {})
    const onFocusinCapture = useGradientPaste(
      context,
      shell.element,
      (text) => parseGradient(text) && text,
      (css) => (context.css.value = css),
    )
    expose({ editor, focus: shell.control.focus })

    return () =>
      render(
        {
          class: classes('root', 'scope'),
          role: 'group',
          'aria-label': context.label('gradient', 'Gradient'),
          'data-part': 'gradient',
          onFocusinCapture,
        },
        slots.default?.({ editor }),
      )
  },
}) as unknown as GradientPickerRootComponent

/** The type of the component `GradientPickerRoot`. */
export type GradientPickerRootComponent = new () => InstanceType<
  Part<GradientPickerRootProps, GradientPickerRootEmits, RootSlots>
> &
  Editing &
  ControlExposed
