import { definePart, type None } from '../../../primitives'
import type { ColorPickerRootEmits, ColorPickerRootProps, HexaComponent } from '../../root/types'
import { MODEL_EMITS, type ModelEmits } from '../../model/model'
import { useOwnRoot } from '../own-root'
import { renderPanel } from './panel'
import { PANEL_PROPS, type PanelOptions, type SectionSlots, type SizeProps } from './types'

type PickerOptions = PanelOptions & SizeProps

/** The props of `ColorPicker`. */
export type ColorPickerProps = ColorPickerRootProps & PickerOptions

/** The events of `ColorPicker`. */
export type ColorPickerEmits = ColorPickerRootEmits

/** A finished picker in one tag: a root around a `ColorPickerPanel`. */
export const ColorPicker = /* @__PURE__ */ definePart<PickerOptions, ModelEmits, SectionSlots>({
  name: 'ColorPicker',
  props: { ...PANEL_PROPS, size: String },
  emits: MODEL_EMITS,
  inheritAttrs: false,
  setup(props, context) {
    const renderRoot = useOwnRoot(props, context)
    return () => renderRoot.around(() => renderPanel(props, context.slots))
  },
}) as unknown as ColorPickerComponent

/** The type of the component `ColorPicker`. */
export type ColorPickerComponent = HexaComponent<PickerOptions, None, SectionSlots>
