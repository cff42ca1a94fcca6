// Loads on demand, beside the popover's content.
import { h, onScopeDispose, shallowRef } from 'vue'
import { isOpaqueNotation, readColor, type Tint } from '../../../color'
import {
  ColorPickerRoot,
  popoverCode,
  useClipboardShortcuts,
  usePart,
  type Format,
} from '../../../picker'
import { definePart, hasFocus, listen, nestEditsIn } from '../../../primitives'
import type { PopoverTrigger } from '../../../primitives'
import { useControlContext } from '../../plugin/context'
import { toText, type ColorSettings } from './shape'

const SECTIONS = { formatSelect: false }

/** What is inside the root: the popover while it is open, and the swatch's Ctrl/Cmd+C and V. */
const Inside = /* @__PURE__ */ definePart<{ trigger: PopoverTrigger }>({
  name: 'ColorControlPopover',
  props: { trigger: null },
  setup(props) {
    const { trigger } = props
    const widget = useControlContext<unknown, ColorSettings>()
    const [picker, classes] = usePart('popover', {})

    const swatch = trigger.opener()!
    const takeShortcuts = useClipboardShortcuts(picker, shallowRef(swatch))
    onScopeDispose(listen(swatch, 'focusin', takeShortcuts))
    // Focus is what may have brought this code.
    if (hasFocus(swatch)) takeShortcuts({ target: swatch })

    const options = {
      sections: SECTIONS,
      get presets() {
        return widget.settings().swatches as string[] | undefined
      },
      get sheet() {
        return widget.settings().sheet
      },
    }
    return () =>
      trigger.open.value &&
      h(popoverCode.code()!.PopoverContent, { trigger, options, classes, preview() {} })
  },
})

/** The picker of a color's row. The swatch stays outside it, and so keeps its focus as this comes. */
export const RowPicker = /* @__PURE__ */ definePart<
  { trigger: PopoverTrigger; tint: Tint },
  { pick: [tint: Tint] }
>({
  name: 'ColorControlPicker',
  props: { trigger: null, tint: null },
  emits: ['pick'],
  setup(props, { emit }) {
    const widget = useControlContext<unknown, ColorSettings>()

    function onUpdate(text: unknown) {
      const picked = readColor(text)
      if (typeof picked !== 'string') emit('pick', picked)
    }

    // The row's edit begins with its first value.
    nestEditsIn({ begin() {}, commit: widget.commit, cancel: widget.cancel })

    return () => {
      const { notation, alpha } = widget.settings()
      const isOpaque = isOpaqueNotation(notation)
      return h(
        ColorPickerRoot,
        {
          modelValue: toText(props.tint, notation),
          format: (alpha || !isOpaque ? 'auto' : notation) as Format,
          gamut: notation === 'srgb' || isOpaque ? 'srgb' : undefined,
          alpha: alpha ? undefined : false,
          style: 'display:contents',
          role: null,
          'aria-label': null,
          labels: { picker: widget.control.label },
          disabled: widget.disabled(),
          readonly: widget.readonly(),
          'onUpdate:modelValue': onUpdate,
        },
        () => h(Inside, { trigger: props.trigger }),
      )
    }
  },
})
