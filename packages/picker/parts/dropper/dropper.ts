import { useEyeDropper, useMounted } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { readColor } from '../../../color'
import { definePart, isLocked, type AsProps } from '../../../primitives'
import { BUTTON_PROPS, renderIconButton, type ButtonSlots } from '../button/icon-button'
import { usePart } from '../../root/context'
import { alphaOfPick } from '../../root/entry'
import type { UiProps } from '../../root/theme-slots'

/** The props of `ColorPickerEyeDropper`. */
export interface ColorPickerEyeDropperProps extends AsProps, UiProps<'dropper'> {}

/** The events of `ColorPickerEyeDropper`. */
export interface ColorPickerEyeDropperEmits {
  /** The browser could not pick a color. Cancelling is not an error. */
  error: [error: Error]
}

const ICON = 'M7.5 4.5l4 4M8.5 5.5l2.6-2.6a1.4 1.4 0 0 1 2 2L10.5 7.5 5 13l-2.5.5L3 11z'

/** Picks a color from the screen and keeps the alpha. It renders nothing in browsers without `EyeDropper`. */
export const ColorPickerEyeDropper = /* @__PURE__ */ definePart<
  ColorPickerEyeDropperProps,
  ColorPickerEyeDropperEmits,
  ButtonSlots
>({
  name: 'ColorPickerEyeDropper',
  props: BUTTON_PROPS,
  emits: ['error'],
  setup(props, { emit, slots }) {
    const [picker, classes] = usePart('dropper', props)
    const { isSupported, open } = useEyeDropper()
    // Nothing shows before mount, so that hydration matches the server.
    const isMounted = useMounted()
    let session: AbortController | undefined
    onScopeDispose(() => session?.abort())

    async function pick() {
      const { signal } = (session = new AbortController())
      const result = await open({ signal }).catch((error: Error) => {
        if (error?.name !== 'AbortError') emit('error', error)
      })
      if (!result || signal.aborted) return
      const tint = readColor(result.sRGBHex)
      if (typeof tint === 'string') emit('error', new Error(tint))
      else picker.apply({ ...tint, alpha: alphaOfPick(picker) })
    }

    return () =>
      isMounted.value &&
      isSupported.value &&
      renderIconButton(
        props,
        {
          class: classes('root', 'button'),
          'data-part': 'dropper',
          icon: ICON,
          label: picker.label('eyeDropper', 'Pick a color from the screen'),
          disabled: isLocked(picker),
          onClick: pick,
        },
        slots.default?.({}),
      )
  },
})
