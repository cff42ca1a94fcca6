import { defineAsyncComponent, type VNode } from 'vue'
import { createLoader } from '../load/loader'

/** Vue 3.6 hands a slot of a Vapor component over as one closed node, with no element to clone. */
export const isVaporSlot = (node: VNode): boolean => !!(node as { vs?: unknown }).vs

// On demand, since few apps have any Vapor. Vue hands a failure to the app's error handler.
const loader = /* @__PURE__ */ createLoader(() => import('./vapor-child'))

export const VaporChild = /* @__PURE__ */ defineAsyncComponent(() =>
  loader.load().then((code) => code.VaporChild),
)
