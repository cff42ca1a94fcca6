import { computed, h, shallowRef } from 'vue'
import {
  definePart,
  flag,
  isLocked,
  renderButton,
  roveFocus,
  showsEmpty,
  themeSlots,
} from '../../../primitives'
import type { FillRoot } from '../root'
import { offeredTypes, withPreset } from '../value/edit'
import { keyOf, readFill, typeOf } from '../value/fill'
import { fillName, paintOf } from './face'

/** The presets, as a listbox with one tab stop. It marks the one that the fill equals. */
export const FillPresets = /* @__PURE__ */ definePart<{ root: FillRoot }>({
  name: 'FillPickerPresets',
  props: { root: null },
  setup({ root }) {
    const { gradient, state } = root
    const classes = themeSlots(gradient.theme, 'swatch', {})
    const focused = shallowRef<number>()

    const presets = computed(() =>
      (root.props.presets ?? []).flatMap((each) => {
        const { name, color } =
          typeof each === 'object' && each ? each : { name: undefined, color: each }
        const fill = readFill(color)
        if (typeof fill !== 'string')
          return offeredTypes(root.props).includes(typeOf(fill)) ? { name, fill } : []
        if (process.env.NODE_ENV !== 'production') console.warn(`[tintkit] Preset ignored: ${fill}`)
        return []
      }),
    )
    const selected = computed(() => {
      const key = !showsEmpty(state.value) && keyOf(state.value)
      return presets.value.findIndex(({ fill }) => keyOf(withPreset(state.value, fill)) === key)
    })

    return () => {
      const count = presets.value.length
      const tabStop = Math.min(focused.value ?? Math.max(selected.value, 0), count - 1)
      return (
        count > 0 &&
        h(
          'div',
          {
            class: root.classes('presets'),
            role: 'listbox',
            'aria-orientation': 'horizontal',
            'aria-label': root.label('swatches', 'Swatches'),
            'data-part': 'presets',
            onKeydown: (event: KeyboardEvent) =>
              roveFocus(event, (event.currentTarget as Element).children, gradient.rtl()),
            onFocusout: () => (focused.value = undefined),
          },
          presets.value.map(({ name, fill }, index) =>
            renderButton(
              {},
              {
                class: classes('root'),
                style: paintOf(fill),
                title: name,
                role: 'option',
                tabindex: index === tabStop ? 0 : -1,
                'aria-label': name ?? fillName(root, fill),
                'aria-selected': index === selected.value,
                'aria-disabled': isLocked(gradient) || undefined,
                'data-part': 'swatch',
                'data-selected': flag(index === selected.value),
                disabled: gradient.disabled(),
                onFocus: () => (focused.value = index),
                onClick: () => root.apply((current) => withPreset(current, fill)),
              },
            ),
          ),
        )
      )
    }
  },
})
