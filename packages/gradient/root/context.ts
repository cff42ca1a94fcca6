import { getCurrentInstance, inject, type InjectionKey } from 'vue'
import { useThemeWhenTeleported } from '../../primitives'
import type { Gesture, Label, OuterEdit, RootShell } from '../../primitives'
import type { GradientEditor } from '../model/use-gradient'
import type { GradientLabels } from './types'

/** What a gradient root gives to its parts. Edits made through it are steps of a gesture. */
export interface GradientContext extends GradientEditor, RootShell, Gesture, OuterEdit {
  /** For changes that are no gesture of their own. */
  editor: GradientEditor
  label: Label<GradientLabels>
}

export const GRADIENT: InjectionKey<GradientContext> =
  /* @__PURE__ */ Symbol.for('tintkit.gradient')

export function useGradientRoot(): GradientContext {
  const context = inject(GRADIENT, null)
  if (!context)
    throw new Error(`${getCurrentInstance()?.type.name} must be used inside GradientPickerRoot`)
  useThemeWhenTeleported(context.theme, context.element)
  return context
}
