import { h } from 'vue'
import { definePart, themeSlots } from '../../primitives'
import { FillPanel } from './parts/panel'
import { useFillRoot } from './root'
import { FILL_EMITS, FILL_PROPS } from './types'
import type { FillComponent, FillPickerEmits, FillPickerProps, FillSlots } from './types'

/** A finished picker for a solid color or a gradient, as in a design tool's fill panel. */
export const FillPicker = /* @__PURE__ */ definePart<FillPickerProps, FillPickerEmits, FillSlots>({
  name: 'FillPicker',
  props: FILL_PROPS,
  emits: FILL_EMITS,
  setup(props, context) {
    const { root, render } = useFillRoot(props, context)
    const card = themeSlots(root.gradient.theme, 'gradient', {})
    return () =>
      render(
        {
          class: [card('root', 'scope'), root.classes('root')],
          role: 'group',
          'aria-label': root.label('fill', 'Fill'),
        },
        h(FillPanel, { root }, context.slots),
      )
  },
}) as unknown as FillPickerComponent

/** The type of the component `FillPicker`. */
export type FillPickerComponent = FillComponent
