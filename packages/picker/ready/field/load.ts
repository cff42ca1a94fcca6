import { createLoader } from '../../../primitives'

/** The panel and the placement code. All fields, and the controls' color rows, share it. */
export const popoverCode = /* @__PURE__ */ createLoader(() => import('./content'))
