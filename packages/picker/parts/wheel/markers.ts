import { shallowReactive } from 'vue'
import type { Tint } from '../../../color'
import type { Picker } from '../../root/context'

/** What other parts of a root want marked on its wheels. */
export const markersOf = ({ shared }: Picker): Set<() => Tint[]> =>
  (shared.markers ??= shallowReactive(new Set()))
