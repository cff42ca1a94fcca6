import { computed, h, nextTick, provide, useModel } from 'vue'
import { toStoredText } from '../../../color'
import { definePart, flag, isLocked } from '../../../primitives'
import { renderIconButton } from '../button/icon-button'
import { focusFirstControl, usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { renderSelect } from '../select/select'
import { SWATCH_GROUP } from './group-context'
import { useSwatchList, type NamedColor, type SwatchScope } from './list'

/** A swatch: any color or token, alone or with a name. */
export type SwatchColor = string | NamedColor

/** A named set of swatches. */
export interface SwatchSet {
  name: string
  colors: SwatchColor[]
}

/** The props of `ColorPickerSwatchGroup`. */
export interface ColorPickerSwatchGroupProps extends UiProps<'swatchGroup'> {
  /** The swatches. Bind it with `v-model:colors` to keep what is added and removed. */
  colors?: SwatchColor[]
  /** Named sets to switch between, in place of `colors`. Bind it with `v-model:groups` to keep changes. */
  groups?: SwatchSet[]
  /** The name of the set on show. By default the first. */
  group?: string
  /** Shows a button that adds the current color. */
  addable?: boolean
  /** Shows a button that removes the selected swatch, and lets Delete remove the focused one. */
  removable?: boolean
  /** Each swatch emits its color as it is written, and is selected by that text. By default, the root's `keep`. */
  keep?: boolean
  /** Opaque swatches leave the opacity as it is, and are selected at any opacity. It overrides `keep`. */
  keepAlpha?: boolean
  /**
   * Gives each named swatch a `title`. Turn it off for tooltips of your own.
   * @default true
   */
  titles?: boolean
}

/** The events of `ColorPickerSwatchGroup`. */
export interface ColorPickerSwatchGroupEmits {
  /** A swatch has been applied and committed. */
  select: [value: string]
  /** The user added a color. */
  add: [value: string]
  /** The user removed a swatch. */
  remove: [value: string, index: number]
  /** The swatches after an add or a remove. */
  'update:colors': [colors: SwatchColor[]]
  /** The sets after an add or a remove. */
  'update:groups': [groups: SwatchSet[]]
  /** The user switched to another set. */
  'update:group': [name: string]
}

interface GroupSlots {
  /** Goes after the swatches. A `ColorPickerSwatchImport` here adds to them. */
  default: Record<never, never>
  /** Drawn over each swatch, centered, in black or white to suit its color. */
  swatch: SwatchScope
}

const ADD_ICON = 'M8 3.5v9M3.5 8h9'
const REMOVE_ICON = 'M3.5 8h9'

/** Swatches with one tab stop and arrow keys. It marks the one that matches the color. */
export const ColorPickerSwatchGroup = /* @__PURE__ */ definePart<
  ColorPickerSwatchGroupProps,
  ColorPickerSwatchGroupEmits,
  GroupSlots
>({
  name: 'ColorPickerSwatchGroup',
  props: {
    colors: Array,
    groups: Array,
    group: String,
    addable: Boolean,
    removable: Boolean,
    keep: { type: Boolean, default: undefined },
    keepAlpha: Boolean,
    titles: { type: Boolean, default: true },
    ui: Object,
  },
  emits: ['select', 'add', 'remove', 'update:colors', 'update:groups', 'update:group'],
  setup(props, { emit, slots }) {
    const [picker, classes] = usePart('swatchGroup', props)
    const colors = useModel(props, 'colors')
    const groups = useModel(props, 'groups')
    const groupName = useModel(props, 'group')
    provide(SWATCH_GROUP, { colors, groups, groupName })
    const group = computed(
      () => groups.value?.find(({ name }) => name === groupName.value) ?? groups.value?.[0],
    )
    const keeps = () => props.keep ?? picker.props.keep
    const given = () => group.value?.colors ?? colors.value ?? []
    const named = computed(() =>
      given().map((each) => (typeof each === 'object' && each ? each : { color: each })),
    )

    function replace(next: SwatchColor[]) {
      if (!group.value) colors.value = next
      else
        groups.value = groups.value!.map((each) =>
          each === group.value ? { ...each, colors: next } : each,
        )
    }

    function add() {
      if (hasSelection.value || picker.isEmpty.value) return
      const color = (keeps() && picker.keptText.value) || toStoredText(picker.state.tint.value)
      replace([...given(), color])
      emit('add', color)
    }

    async function remove(index: number) {
      if (!props.removable || isLocked(picker) || index < 0) return
      const { color } = named.value[index]
      const hadFocus = list.options()[index].matches(':focus')
      replace(given().filter((_, each) => each !== index))
      emit('remove', color, index)
      await nextTick()
      const next = list.options()[index] ?? list.options().at(-1)
      if (hadFocus && next) next.focus()
      else if (hadFocus) focusFirstControl(picker)
    }

    const list = useSwatchList(picker, {
      colors: () => named.value,
      select: (color) => emit('select', color),
      remove,
      keeps,
      keepsAlpha: () => props.keepAlpha,
      hasTitles: () => props.titles,
      slots,
    })
    const hasSelection = computed(() => list.selected.value >= 0)

    // Only ARIA says when these have nothing to do: `disabled` would drop focus right after a click.
    const renderAction = (
      slot: 'add' | 'remove',
      icon: string,
      label: string,
      isIdle: boolean,
      onClick: () => unknown,
    ) =>
      renderIconButton(
        {},
        {
          class: classes(slot, 'button'),
          'data-part': slot,
          'aria-disabled': isIdle,
          icon,
          label,
          disabled: isLocked(picker),
          onClick,
        },
      )

    // Its own component, so that a change of selection does not render the list.
    const Actions = () =>
      h('div', { class: classes('actions'), 'data-part': 'actions' }, [
        props.addable &&
          renderAction(
            'add',
            ADD_ICON,
            picker.label('addSwatch', 'Add the current color'),
            hasSelection.value || picker.isEmpty.value,
            add,
          ),
        props.removable &&
          renderAction(
            'remove',
            REMOVE_ICON,
            picker.label('removeSwatch', 'Remove the selected color'),
            !hasSelection.value,
            () => remove(list.selected.value),
          ),
      ])

    const renderSwitcher = (sets: SwatchSet[]) =>
      renderSelect(
        picker,
        {
          options: sets.map(({ name }) => name),
          value: group.value!.name,
          text: String,
          choose: (name) => (groupName.value = name),
        },
        {
          class: classes('switcher', 'select'),
          'data-part': 'switcher',
          'aria-label': picker.label('swatchGroup', 'Palette'),
        },
      )

    return () =>
      h(
        'div',
        {
          class: classes('root'),
          role: 'group',
          'data-part': 'swatch-group',
          'data-disabled': flag(picker.disabled()),
        },
        [
          groups.value?.[1] && renderSwitcher(groups.value),
          list.render({
            class: classes('list'),
            'aria-label': group.value?.name ?? picker.label('swatches', 'Swatches'),
          }),
          (props.addable || props.removable) && h(Actions),
          slots.default?.({}),
        ],
      )
  },
})
