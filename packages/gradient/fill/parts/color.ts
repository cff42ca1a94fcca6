import { h } from 'vue'
import {
  ColorPickerCanvas,
  ColorPickerEyeDropper,
  ColorPickerInputText,
  ColorPickerRoot,
  ColorPickerSliderAlpha,
  ColorPickerSliderHue,
  asWritten,
  revealFirstPick,
} from '../../../picker'
import { definePart, nestEditsIn, showsEmpty, themeSlots, type None } from '../../../primitives'
import { forStop } from '../../stops/scope'
import type { FillRoot } from '../root'
import type { FillSlots } from '../types'
import { selectedStop } from '../value/edit'

const DefaultParts = /* @__PURE__ */ definePart<{ root: FillRoot }>({
  name: 'FillPickerColorParts',
  props: { root: null },
  setup({ root }) {
    revealFirstPick()
    return () => [
      h(ColorPickerCanvas),
      h(ColorPickerSliderHue),
      h(ColorPickerSliderAlpha),
      h('div', { class: root.classes('row') }, [h(ColorPickerInputText), h(ColorPickerEyeDropper)]),
    ]
  },
})

/** A color picker's root for the solid or the selected stop, which answers in its spelling. */
export const FillColor = /* @__PURE__ */ definePart<
  { root: FillRoot },
  None,
  Pick<FillSlots, 'color'>
>({
  name: 'FillPickerColor',
  props: { root: null },
  setup({ root }, { slots }) {
    const { gradient, state } = root
    const classes = themeSlots(gradient.theme, 'gradient', {})
    nestEditsIn(gradient)

    function setColor(color: string | null) {
      const { solid, around } = state.value
      // A stop or a layer cannot be empty, so clearing it leaves the color that paints nothing.
      if (solid) root.setSolid(color ?? (around ? 'transparent' : null))
      else gradient.editor.setStopColor(gradient.selected.value.id, color ?? 'transparent')
    }

    const renderDefault = () => h(DefaultParts, { root })

    return () => {
      const { solid, editor } = state.value
      const { id, color } = solid ? { id: 'solid', color: solid } : selectedStop(editor!)
      const isBlank = !!solid && showsEmpty(state.value)
      const parts = slots.color ?? renderDefault
      return h(
        ColorPickerRoot<'auto', string | null>,
        {
          // Each stop gets a picker of its own, so none inherits another's hue or half-typed text.
          key: id,
          class: classes('color'),
          modelValue: isBlank ? null : color,
          defaultValue: isBlank ? color : undefined,
          format: asWritten,
          alpha: true,
          controlled: true,
          dir: gradient.rtl() ? 'rtl' : 'ltr',
          disabled: gradient.disabled(),
          readonly: gradient.readonly(),
          'onUpdate:modelValue': setColor,
        },
        { default: solid ? parts : forStop(parts) },
      )
    }
  },
})
