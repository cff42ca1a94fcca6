import { computed, reactive, shallowRef, toValue, type MaybeRefOrGetter } from 'vue'
import { clamp, isLocked, tidy } from '../../../primitives'
import { anyChannelFor } from '../../channel/any'
import { channelLabel, readChannel, setChannels, spokenValue } from '../../channel/channel'
import type { ChannelId } from '../../channel/table'
import { trackStops } from '../slider/track'
import { useOwnEdit } from './own-edit'
import { usePickerFrom } from './picker-from'

/** One channel of a root's color, in the units that users see. It is reactive, and holds no refs. */
export interface ColorChannel {
  /** Rounded as in the fields, though a number that you set keeps its decimals. Writing it calls `set`. */
  value: number
  /** The lowest value. */
  readonly min: number
  /** The highest value. */
  readonly max: number
  /** What one key press adds. */
  readonly step: number
  /** `°`, `%`, `K` or an empty string. */
  readonly unit: string
  /** The channel's name, in the root's language. */
  readonly label: string
  /** For `aria-valuetext`: the value, its unit and the color in words. */
  readonly valueText: string
  /** A CSS `linear-gradient()` for a horizontal track, from `min` to `max` in the writing direction. */
  readonly gradient: string
  /** Whether the root is disabled or read-only, or this is `alpha` under a format without it. */
  readonly disabled: boolean
  /** One step of an edit. The value is clamped. A blank input's `null` or `NaN` changes nothing. */
  set(value: number | null | undefined): void
  /** Ends the edit, and the root fires `valueCommit` if the color changed. Unmounting does this too. */
  commit(): void
  /** Ends the edit, and goes back to the color from before it. */
  cancel(): void
}

/** Native inputs give text, and a blank number input gives nothing. */
function toNumber(given: unknown): number {
  if (typeof given === 'number') return given
  if (given === null || given === undefined) return NaN
  if (typeof given === 'string') return given.trim() ? +given : NaN
  const kind = Array.isArray(given) ? 'an array' : `this ${typeof given}`
  throw new TypeError(`A channel's set() takes one number, not ${kind}`)
}

/** A channel of the root above, such as `hsl.h`, for any library's slider or number input. */
export function useColorChannel(channel: MaybeRefOrGetter<ChannelId | 'kelvin'>): ColorChannel {
  const picker = usePickerFrom('useColorChannel')
  const edit = useOwnEdit(picker)
  const current = computed(() => anyChannelFor(picker, toValue(channel)))
  // An unknown channel throws here, and not in some later render.
  void current.value
  const disabled = computed(() => isLocked(picker) || (!current.value.space && !picker.hasAlpha()))

  const lastSet = shallowRef(NaN)
  const shown = computed(() => {
    const exact = tidy(readChannel(picker.state, current.value))
    return exact === lastSet.value ? exact : +exact.toFixed(current.value.decimals) + 0
  })

  /** Reka UI's slider reports a key's commit just before the key's value. */
  let isCommitEarly = false

  function set(given: unknown) {
    const number = toNumber(given)
    // Number inputs hand the rounded value back on blur, and that must not round the color.
    if (disabled.value || isNaN(number) || number === shown.value) return
    lastSet.value = tidy(clamp(number, current.value.min, current.value.max))
    edit.step(() => setChannels(picker, [current.value], [lastSet.value]))
    if (isCommitEarly) queueMicrotask(edit.commit)
  }

  function commit() {
    isCommitEarly = !edit.isOpen()
    queueMicrotask(() => (isCommitEarly = false))
    edit.commit()
  }

  return reactive({
    value: computed({ get: () => shown.value, set }),
    min: computed(() => current.value.min),
    max: computed(() => current.value.max),
    step: computed(() => current.value.step),
    unit: computed(() => current.value.unit ?? ''),
    label: computed(() => channelLabel(picker, current.value)),
    valueText: computed(() =>
      spokenValue(current.value, shown.value, picker.nameOf(picker.state.tint.value)),
    ),
    gradient: computed(
      () =>
        `linear-gradient(to ${picker.rtl() ? 'left' : 'right'},${trackStops(picker, current.value)})`,
    ),
    disabled,
    set,
    commit,
    cancel: edit.cancel,
  })
}
