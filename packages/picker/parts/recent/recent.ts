import { computed, h, shallowRef, watch } from 'vue'
import { definePart, flag, hasFocus, isLocked } from '../../../primitives'
import { renderIconButton } from '../button/icon-button'
import { CLOSE_ICON } from '../button/icons'
import { focusFirstControl, usePart, type Picker } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { useSwatchList, type SwatchScope } from '../swatch/list'
import { useRecentList } from './use-recent'

/** The props of `ColorPickerRecent`. */
export interface ColorPickerRecentProps extends UiProps<'recent'> {
  /**
   * How many colors to keep.
   * @default 8
   */
  max?: number
  /** Keeps the colors in `localStorage` under this key, shared between pickers and tabs. */
  storageKey?: string
}

/** The events of `ColorPickerRecent`. */
export interface ColorPickerRecentEmits {
  /** A color has been applied and committed. */
  select: [value: string]
  /** The user cleared the list. */
  clear: []
}

interface RecentSlots {
  /** Drawn over each swatch, centered, in black or white to suit its color. */
  swatch: SwatchScope
}

/** The lists live as long as their root, so they outlast a popover's content. */
function listOf({ shared }: Picker, name: string) {
  shared.recent ??= Object.create(null)
  return (shared.recent![name] ??= shallowRef([]))
}

/** The colors that were committed last, newest first. It renders nothing while there are none. */
export const ColorPickerRecent = /* @__PURE__ */ definePart<
  ColorPickerRecentProps,
  ColorPickerRecentEmits,
  RecentSlots
>({
  name: 'ColorPickerRecent',
  props: { max: Number, storageKey: String, ui: Object },
  emits: ['select', 'clear'],
  setup(props, { emit, slots }) {
    const [picker, classes] = usePart('recent', props)
    const recent = useRecentList(listOf(picker, props.storageKey ?? ''), {
      max: () => props.max,
      storageKey: () => props.storageKey,
    })
    const colors = computed(() => recent.colors.value.map((color) => ({ color })))

    const list = useSwatchList(picker, {
      colors: () => colors.value,
      slots,
      select(color) {
        emit('select', color)
        // The color has moved to the front, and focus goes with it.
        const [first] = list.options()
        if (hasFocus(first?.parentElement) && recent.colors.value[0] === color) first.focus()
      },
    })
    watch(picker.lastCommit, (commit) => commit?.tint && recent.add(commit.tint), {
      flush: 'sync',
    })

    function clear() {
      // This button is about to go.
      focusFirstControl(picker)
      recent.clear()
      emit('clear')
    }

    return () =>
      colors.value.length > 0 &&
      h(
        'div',
        {
          class: classes('root'),
          role: 'group',
          'data-part': 'recent',
          'data-disabled': flag(picker.disabled()),
        },
        [
          list.render({
            class: classes('list'),
            'aria-label': picker.label('recent', 'Recent colors'),
          }),
          renderIconButton(
            {},
            {
              class: classes('clear', 'button'),
              'data-part': 'clear-recent',
              icon: CLOSE_ICON,
              label: picker.label('clearRecent', 'Clear recent colors'),
              disabled: isLocked(picker),
              onClick: clear,
            },
          ),
        ],
      )
  },
})
