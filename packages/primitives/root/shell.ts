import { h, shallowRef, type Ref, type VNode, type VNodeChild } from 'vue'
import { useFormControl } from '../form/control'
import type { ControlEmits, FormControl, FormProps, FormValue } from '../form/control'
import { useOuterEdit } from '../gesture/edit'
import type { Gesture } from '../gesture/gesture'
import type { LinkOwner } from '../model/link'
import { useRootState, type RootProps } from '../page/root'
import { flag } from '../part/attributes'
import type { Emit } from '../part/define'
import { useAnnouncer } from '../part/unseen'
import type { Attributes } from '../slider/slider'
import { warnOfMissingCss } from '../theme/missing-css'
import { provideTheme } from '../theme/theme'
import type { Theme, ThemeOptions } from '../theme/theme'

/** What a shell gives to the model that it makes. */
export interface ModelSurroundings<Value> extends Omit<LinkOwner<Value>, 'emit'> {
  element: Ref<HTMLElement | undefined>
  theme: Theme
}

/** What every root gives to its parts, whatever its value is. */
export interface RootShell extends Pick<Gesture, 'disabled' | 'readonly'> {
  element: Ref<HTMLElement | undefined>
  control: FormControl
  theme: Theme
  rtl(): boolean
  announce(message: string): void
}

interface ShellModel extends Pick<Gesture, 'commit'> {
  form: FormValue
}

/**
 * All that makes a component a root, around a model of any kind: the theme, the page's state, the
 * form and the live region. `render` gives its element.
 */
export function useRootShell<Value, Model extends ShellModel>(
  props: RootProps & FormProps & ThemeOptions,
  emit: Emit<ControlEmits<Value>>,
  createModel: (surroundings: ModelSurroundings<Value>) => Model,
) {
  const element = shallowRef<HTMLElement>()
  const theme = provideTheme(props)
  const [announce, renderAnnouncer] = useAnnouncer()
  const state = useRootState(props, element, (root) => control.joinPage(root))
  const model = createModel({
    element,
    theme,
    onEdit: (type, value) => control.onEdit(type, value),
    isControlled: () => props.controlled,
    outer: useOuterEdit(),
  })
  const control: FormControl = useFormControl(props, {
    ...state,
    element,
    emit,
    announce,
    commit: model.commit,
    value: model.form,
  })
  const shell: RootShell = { ...state, element, control, theme, announce }
  if (process.env.NODE_ENV !== 'production') warnOfMissingCss(theme, element)

  /** A root that `isAtRest` has nothing to announce yet. */
  const render = (attributes: Attributes, content: VNodeChild, isAtRest?: boolean): VNode =>
    h(
      'div',
      {
        ref: element,
        dir: props.dir,
        'data-disabled': flag(state.disabled()),
        'data-readonly': flag(props.readonly),
        ...control.listeners,
        ...attributes,
      },
      [content, control.renderInput(), renderAnnouncer(isAtRest)],
    )

  return { shell, model, render }
}
