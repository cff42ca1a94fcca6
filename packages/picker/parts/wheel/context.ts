import type { InjectionKey } from 'vue'

/** What a wheel tells an area in its slot. */
export interface WheelContext {
  /** Where hue 0 is, in degrees clockwise from the top. */
  start(): number
}

export const WHEEL: InjectionKey<WheelContext> = /* @__PURE__ */ Symbol()

/** How far the slot's square is from the ring, in diameters of the hole. Its corners stop a little short. */
export const SQUARE_INSET = 0.17
