import { definePart } from '../../primitives'
import { colorName } from './color-name'
import type { Picker } from './context'
import { useClipboardShortcuts } from './shortcuts'
import type { ColorPickerRootEmits, HexaComponent, RootSlots } from './types'
import { colorRootEmits, colorRootProps, useRoot, type RootProps } from './use-root'

/** Holds one color and provides it to the parts inside. */
export const ColorPickerRoot = /* @__PURE__ */ definePart<
  RootProps,
  ColorPickerRootEmits,
  RootSlots
>({
  name: 'ColorPickerRoot',
  props: /* @__PURE__ */ colorRootProps(),
  emits: /* @__PURE__ */ colorRootEmits(),
  setup(props, context) {
    const { picker, render } = useRoot(props, context, (tint) => colorName(label, tint))
    const { label }: Picker = picker
    const onFocusinCapture = useClipboardShortcuts(picker, picker.element)

    return () =>
      render(
        { role: 'group', 'aria-label': label('picker', 'Color picker'), onFocusinCapture },
        context.slots.default?.({ color: picker.color() }),
      )
  },
}) as unknown as ColorPickerRootComponent

/** The type of the component `ColorPickerRoot`. */
export type ColorPickerRootComponent = HexaComponent
