import { computed, shallowRef, watch, type Ref } from 'vue'
import { readColor, type Tint } from '../../../color'
import { warnOfInvalid } from '../../model/format/read-model'
import { resolveColor, watchColor } from '../../model/token/resolve'
import { isToken } from '../../model/token/syntax'

/** A swatch's color. A token is resolved against the element after mount, and follows the theme. */
export function useSwatchValue(
  value: () => unknown,
  element: Readonly<Ref<HTMLElement | undefined>>,
) {
  const swatch = computed((): { tint?: Tint; token?: string } => {
    const text = value()
    const tint = readColor(text)
    if (typeof tint !== 'string') return { tint }
    if (isToken(text)) return { token: text }
    warnOfInvalid({ value: text, reason: tint })
    return {}
  })
  const resolved = shallowRef<Tint>()
  const token = () => swatch.value.token
  const tint = () => (token() ? resolved.value : swatch.value.tint)
  const take = (result: Tint | string) =>
    (resolved.value = typeof result === 'string' ? undefined : result)

  watch(
    [token, element],
    ([text, target], _, onCleanup) => text && target && onCleanup(watchColor(text, target, take)),
    { flush: 'post' },
  )

  return {
    tint,
    token,
    /** The color as it is this moment, even in the frame of a theme switch. */
    resolve: () =>
      token() && element.value ? take(resolveColor(token()!, element.value)) : tint(),
  }
}
