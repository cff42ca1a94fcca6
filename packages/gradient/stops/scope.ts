import { h } from 'vue'
import { markAsStop } from '../../picker'
import { definePart, type None } from '../../primitives'

const StopScope = /* @__PURE__ */ definePart<None, None, { default: None }>({
  name: 'GradientPickerStopScope',
  props: {},
  setup(_, { slots }) {
    markAsStop()
    return () => slots.default?.({})
  },
})

/** Wraps the slot of a color picker's root, to tell that root that it edits a stop. */
export const forStop =
  <Props>(slot: (props: Props) => unknown) =>
  (props: Props) =>
    h(StopScope, null, { default: () => slot(props) })
