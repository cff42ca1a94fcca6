import { h, provide, useId, type VNodeChild } from 'vue'
import { renderIconButton } from '../../picker'
import { definePart, flag, isLocked, type None } from '../../primitives'
import type { ControlState } from '../store/control'
import { WIDGET, useRoot, type ControlContext, type RootContext, type Widget } from './context'
import { ICONS } from './icons'
import type { ControlsThemeSlots, ControlsUiProps } from './theme'

interface FieldSlots {
  /** Replaces the type's component. */
  default: { field: ControlContext }
  /** Replaces the label's text. */
  label: { field: ControlContext }
}

function createWidget(root: RootContext, control: ControlState, id: string): Widget {
  const described = () => ({
    'aria-describedby':
      [control.options.description && `${id}-description`, control.error && `${id}-error`]
        .filter(Boolean)
        .join(' ') || undefined,
  })
  const widget: Widget = {
    control,
    classes: root.classes,
    label: root.label,
    rtl: root.rtl,
    value: () => control.shown,
    text: () => control.text,
    settings: () => control.settings,
    disabled: () => root.disabled() || control.disabled || !control.enabled,
    readonly: () => root.readonly() || control.readonly,
    set: (value) => void (isLocked(widget) || control.edit(value)),
    commit: () => control.commit(),
    cancel: () => control.cancel(),
    choose(value) {
      widget.set(value)
      control.commit()
    },
    nameOf: (part) =>
      root.label('controlPart', (label, name) => `${label} ${name}`)(control.label, part),
    described,
    attributes: () => ({
      ...described(),
      id,
      'aria-label': control.label,
      'aria-invalid': !!control.error || undefined,
    }),
  }
  return widget
}

/** One control's row. It reads no value, so a change renders only the type's component. */
export const Row = /* @__PURE__ */ definePart<
  { control: ControlState } & ControlsUiProps<'controlsField'>,
  None,
  FieldSlots
>({
  name: 'ControlsRow',
  props: { control: null, ui: null },
  setup(props, { slots }) {
    const root = useRoot('ControlsField')
    const { control } = props
    const id = useId()
    const field = createWidget(root, control, id)
    provide(WIDGET, field)

    function classes(slot: keyof ControlsThemeSlots['controlsField'], shared?: string) {
      const own = root.classes('controlsField', slot, shared)
      return props.ui ? [own, props.ui[slot]] : own
    }

    function reset(event: Event) {
      // The button is about to go, and would take the focus with it.
      const row = (event.currentTarget as Element).closest<HTMLElement>('[data-part=control]')!
      row.tabIndex = -1
      row.focus({ preventScroll: true })
      control.core.as('user', () => control.reset())
    }

    const renderSwitch = () =>
      h('input', {
        type: 'checkbox',
        class: classes('switch'),
        'data-part': 'switch',
        'aria-label': root.label('enableControl', (label) => `Use ${label}`)(control.label),
        checked: control.enabled,
        disabled: root.disabled() || control.disabled || field.readonly(),
        onChange: () => (control.enabled = !control.enabled),
      })

    const renderReset = () =>
      renderIconButton(
        {},
        {
          class: classes('reset', 'button'),
          'data-part': 'reset',
          icon: ICONS.revert,
          label: root.label('resetControl', (label) => `Reset ${label}`)(control.label),
          disabled: isLocked(field),
          onClick: reset,
        },
      )

    const renderHead = () =>
      h('div', { class: classes('head') }, [
        !!control.options.cssVar && renderSwitch(),
        h('label', { class: classes('label'), for: id, title: control.label }, [
          slots.label?.({ field }) ?? control.label,
        ]),
        control.changed && renderReset(),
      ])

    const renderNote = (slot: 'description' | 'error', text: unknown, role?: string): VNodeChild =>
      !!text &&
      h('div', { id: `${id}-${slot}`, class: classes(slot), 'data-part': slot, role }, `${text}`)

    return () =>
      h(
        'div',
        {
          class: classes('root'),
          'data-part': 'control',
          'data-path': control.path,
          'data-type': control.type.name,
          'data-layout': control.type.layout,
          'data-changed': flag(control.changed),
          'data-pending': flag(control.core.deferred && control.core.pending.has(control)),
          'data-disabled': flag(field.disabled()),
        },
        [
          control.type.layout !== 'bare' && renderHead(),
          h('div', { class: classes('widget') }, [
            slots.default?.({ field }) ?? h(control.type.component),
          ]),
          renderNote('description', control.options.description),
          renderNote('error', control.error, 'alert'),
        ],
      )
  },
})

/** The props of `ControlsField`. */
export interface ControlsFieldProps extends ControlsUiProps<'controlsField'> {
  /** The control's path, such as `Scene.speed`. */
  path: string
}

/** `ControlsField` has no events of its own. */
export type ControlsFieldEmits = None

/** One control, with its label. It renders nothing while the control is hidden or not in the store. */
export const ControlsField = /* @__PURE__ */ definePart<ControlsFieldProps, None, FieldSlots>({
  name: 'ControlsField',
  props: { path: { type: String, required: true }, ui: Object },
  setup(props, { slots }) {
    const { store } = useRoot('ControlsField')
    return () => {
      const control = store.find(props.path) as ControlState | undefined
      const isShown = control?.kind === 'control' && !control.hidden
      return isShown && h(Row, { key: control.id, control, ui: props.ui }, slots)
    }
  },
})
