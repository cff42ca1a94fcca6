import { h, type VNode } from 'vue'
import { definePart, type None } from '../../../primitives'
import { revealFirstPick } from '../../root/context'
import Layout from './ColorPickerPanel.vue'
import {
  PANEL_PROPS,
  type ColorPickerPanelProps,
  type PanelOptions,
  type SectionSlots,
} from './types'

/** The panel, with the options and section slots of the component around it. */
export function renderPanel(props: PanelOptions, slots: object): VNode {
  const options = Object.keys(PANEL_PROPS).map((key) => [key, props[key as keyof PanelOptions]])
  const sections = Object.entries(slots).filter(([name]) => name !== 'trigger' && name !== 'input')
  // Given any slots at all, Vue renders the panel again whenever the root's model changes.
  return h(
    ColorPickerPanel,
    Object.fromEntries(options),
    sections.length ? Object.fromEntries(sections) : undefined,
  )
}

/** The sections of `ColorPicker`, for use inside a root of your own. */
export const ColorPickerPanel = /* @__PURE__ */ definePart<
  ColorPickerPanelProps,
  None,
  SectionSlots
>({
  name: 'ColorPickerPanel',
  props: { ...PANEL_PROPS, ui: Object },
  setup(props, { slots }) {
    revealFirstPick()
    return () => h(Layout, props, slots as never)
  },
})
