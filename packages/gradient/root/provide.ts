import { provide } from 'vue'
import { themeLabels, type Gesture, type OuterEdit, type RootShell } from '../../primitives'
import type { GradientEditor } from '../model/use-gradient'
import { GRADIENT, type GradientContext } from './context'

interface GradientModel {
  link: OuterEdit & Required<Pick<Gesture, 'subject'>>
  forParts: GradientEditor
  forCode: GradientEditor
}

/** Gives a gradient's or a fill's model to the `GradientPicker*` parts below. */
export function provideGradient(shell: RootShell, model: GradientModel): GradientContext {
  const { link, forParts, forCode: editor } = model
  const context: GradientContext = {
    ...shell,
    ...forParts,
    begin: link.begin,
    commit: link.commit,
    cancel: link.cancel,
    subject: () => `${link.subject()} ${editor.selected.value.id}`,
    editor,
    label: themeLabels(shell.theme),
  }
  provide(GRADIENT, context)
  return context
}
