import type { InjectionKey, Ref } from 'vue'
import type { SwatchColor, SwatchSet } from './group'

/** What a swatch group gives to the parts in its slot. */
export interface SwatchGroupModels {
  colors: Ref<SwatchColor[] | undefined>
  groups: Ref<SwatchSet[] | undefined>
  groupName: Ref<string | undefined>
}

export const SWATCH_GROUP: InjectionKey<SwatchGroupModels> = /* @__PURE__ */ Symbol()
