import { computed, h, shallowRef, triggerRef, watch, type VNode, type VNodeChild } from 'vue'
import { definePart, roveFocus, themeSlots, type Attributes, type None } from '../../../primitives'
import type { Picker } from '../../root/context'
import { renderContent } from './content'
import { currentKey, useSwatchFace } from './face'

/** A color with a name to show and speak. */
export interface NamedColor {
  name?: string
  color: string
}

export interface SwatchScope {
  /** The color or token, as it was given. */
  color: string
  /** The name that it was given, or else the color in words. */
  name: string
  selected: boolean
}

interface ListState {
  picker: Picker
  /** Takes an option's color key. Only an option can resolve its own `var()`. */
  setKey(index: number, key: string | undefined): void
  selected(): number
  tabStop(): number
  select(color: string): void
}

interface OptionProps {
  list: ListState
  index: number
  value: string
  label?: string
  keep?: boolean
  keepAlpha?: boolean
  hasTitle: boolean
}

/** A component of its own, so that a change of selection renders two options and not the list. */
const SwatchOption = /* @__PURE__ */ definePart<OptionProps, None, { default: SwatchScope }>({
  name: 'ColorPickerSwatchOption',
  props: {
    list: null,
    index: null,
    value: null,
    label: null,
    keep: null,
    keepAlpha: null,
    hasTitle: null,
  },
  setup(props, { slots }) {
    const { picker, setKey, selected, tabStop, select } = props.list
    const classes = themeSlots(picker.theme, 'swatch', {})
    const { key, paint, name, render } = useSwatchFace(picker, classes, props, () =>
      select(props.value),
    )
    const isSelected = computed(() => selected() === props.index)
    const isTabStop = computed(() => tabStop() === props.index)
    watch(key, (next) => setKey(props.index, next), { immediate: true })
    return () => {
      const selected = isSelected.value
      const content = slots.default?.({ color: props.value, name: name(), selected })
      return render(
        selected,
        {
          role: 'option',
          title: props.hasTitle ? props.label : undefined,
          // Or the title is read once more, as a description.
          'aria-description': props.label && '',
          'aria-selected': selected,
          tabindex: isTabStop.value ? 0 : -1,
        },
        undefined,
        content ? renderContent(paint.value, content) : undefined,
      )
    }
  },
})

interface ListOptions {
  colors(): NamedColor[]
  select(color: string): void
  /** For the Delete key. */
  remove?(index: number): void
  /** Whether the swatches emit their own text. Without this they never do. */
  keeps?(): boolean | undefined
  keepsAlpha?(): boolean | undefined
  /** Whether a name is also the swatch's `title`, as it is by default. */
  hasTitles?(): boolean | undefined
  /** The slots of the part that shows the list. */
  slots?: { swatch?(scope: SwatchScope): VNodeChild }
}

/** A listbox of swatches with one tab stop. */
export function useSwatchList(picker: Picker, listOptions: ListOptions) {
  const { colors, select, remove, keeps, keepsAlpha, hasTitles, slots } = listOptions
  const element = shallowRef<HTMLElement>()
  const focused = shallowRef(-1)
  const keys = shallowRef(new Map<number, string | undefined>())
  const selected = computed(() => {
    const key = currentKey(picker)
    if (!key) return -1
    const hasColor = (index: number) => keys.value.get(index) === key
    // Of several with this color, a kept one is told by the model's text.
    const spelled = keeps?.()
      ? colors().findIndex(({ color }) => color === picker.props.modelValue)
      : -1
    return hasColor(spelled) ? spelled : colors().findIndex((_, index) => hasColor(index))
  })
  const tabStop = computed(() =>
    Math.min(focused.value < 0 ? Math.max(selected.value, 0) : focused.value, colors().length - 1),
  )
  const list: ListState = {
    picker,
    setKey(index, key) {
      const before = keys.value.get(index)
      keys.value.set(index, key)
      // Other colors cannot move the selection, and a search for each would make mounting quadratic.
      if ([before, key].includes(currentKey(picker))) triggerRef(keys)
    },
    select,
    selected: () => selected.value,
    tabStop: () => tabStop.value,
  }
  const options = () => [...(element.value?.children ?? [])] as HTMLElement[]

  function onKeydown(event: KeyboardEvent) {
    if (event.key === 'Delete' || event.key === 'Backspace') remove?.(focused.value)
    else roveFocus(event, options(), picker.rtl())
  }

  const render = (attributes: Attributes): VNode | false =>
    colors().length > 0 &&
    h(
      'div',
      {
        ref: element,
        role: 'listbox',
        'aria-orientation': 'horizontal',
        'data-part': 'list',
        ...attributes,
        onKeydown,
        onFocusin: (event: FocusEvent) =>
          (focused.value = options().indexOf(event.target as HTMLElement)),
        onFocusout: () => (focused.value = -1),
      },
      colors().map(({ name, color }, index) =>
        h(
          SwatchOption,
          {
            list,
            index,
            value: color,
            label: name,
            keep: !!keeps?.(),
            keepAlpha: keepsAlpha?.(),
            hasTitle: hasTitles?.() ?? true,
          },
          slots?.swatch && { default: slots.swatch },
        ),
      ),
    )

  return { selected, options, render }
}
