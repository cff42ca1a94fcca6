import { unrefElement } from '@vueuse/core'
import { computed, h, shallowRef, type ComputedRef, type VNode, type VNodeChild } from 'vue'
import { colorKey, serialize, toCss, type Tint } from '../../../color'
import { flag, isLocked, renderButton, type AsProps, type Attributes } from '../../../primitives'
import { previewOf } from '../../model/emitted'
import type { PartClasses, Picker } from '../../root/context'
import { alphaOfPick } from '../../root/entry'
import { EXACT_COLORS, fillOf } from './fill'
import { useSwatchValue } from './value'

const currentKeys = /* @__PURE__ */ new WeakMap<Picker, ComputedRef<string | undefined>>()

/** The key of the root's color. It is worked out once for all swatches. */
export function currentKey(picker: Picker): string | undefined {
  if (!currentKeys.has(picker)) {
    currentKeys.set(
      picker,
      computed(() =>
        picker.isEmpty.value ? undefined : colorKey(previewOf(picker, picker.state.tint.value)),
      ),
    )
  }
  return currentKeys.get(picker)!.value
}

interface FaceProps extends AsProps {
  value: string
  label?: string
  keep?: boolean
  keepAlpha?: boolean
}

/** What a lone swatch and one in a list have in common. */
export function useSwatchFace(
  picker: Picker,
  classes: PartClasses<'swatch'>,
  props: FaceProps,
  onSelect: () => void,
) {
  const target = shallowRef<HTMLElement>()
  const { tint, token, resolve } = useSwatchValue(
    () => props.value,
    computed(() => unrefElement(target)),
  )

  const keeps = () => !props.keepAlpha && (props.keep ?? picker.props.keep)
  if (keeps()) picker.shared.keepsTokens = true

  /** The color as a click would emit it. A wide one is made anew with each model, and mostly stays the same. */
  const paint = computed<Tint | undefined>((before) => {
    const color = tint()
    if (!color || keeps()) return color
    const next = { ...previewOf(picker, color), alpha: color.alpha }
    return before && toCss(before) === toCss(next) ? before : next
  })

  const withRootAlpha = (color: Tint): Tint =>
    props.keepAlpha && color.alpha === 1 ? { ...color, alpha: alphaOfPick(picker) } : color

  const isRefused = (color?: Tint) => color?.alpha === 0 && !picker.hasAlpha() && !keeps()

  /** The key of the color that a click would leave in the root. */
  const key = computed(() => {
    // Two tokens of one color are two values, so here the text decides.
    const kept = keeps() && picker.keptText.value
    if (kept || (keeps() && token())) return kept === props.value ? currentKey(picker) : undefined
    const color = tint() && (keeps() ? tint()! : previewOf(picker, withRootAlpha(tint()!)))
    if (isRefused(tint())) return
    return color && colorKey(picker.hasAlpha() ? color : { ...color, alpha: 1 })
  })

  function onClick() {
    const color = resolve()
    if (!color || isLocked(picker)) return
    picker.apply(
      withRootAlpha(color),
      keeps() ? { content: { kind: 'token', text: props.value } } : undefined,
    )
    // In the words that it was read with, which may be the app's own.
    picker.announce(unrefElement(target)?.getAttribute('aria-label') ?? name())
    if (!isRefused(color)) onSelect()
  }

  const name = () => props.label ?? spokenName()

  function spokenName() {
    const color = paint.value
    if (!color) return token() ?? picker.label('notAColor', 'Not a color')
    const notation = color.alpha < 1 && picker.hasAlpha() ? 'hexa' : 'hex'
    const text = keeps() ? props.value : serialize(color, notation)
    return `${picker.nameOf(color)}, ${text}`
  }

  /** `content` is in the swatch's flow. `overlay` is positioned, and may reach out of it, as a tooltip does. */
  function render(
    isSelected: boolean,
    attributes: Attributes,
    content?: VNodeChild,
    overlay?: VNode,
  ): VNode {
    const color = paint.value
    const fill = color ?? token()
    const backgroundColor = color ? toCss({ ...color, alpha: 1 }) : token()
    return renderButton(
      { as: props.as, type: props.type },
      {
        ref: target,
        class: classes('root'),
        style: {
          position: 'relative',
          ...EXACT_COLORS,
          backgroundColor,
          isolation: content ? 'isolate' : undefined,
        },
        title: props.label,
        'aria-label': name(),
        'aria-disabled': isLocked(picker) || !fill || undefined,
        'data-part': 'swatch',
        'data-selected': flag(isSelected),
        'data-invalid': flag(!fill),
        disabled: picker.disabled(),
        onClick,
        ...attributes,
      },
      [
        color &&
          h('span', {
            class: classes('alpha'),
            'data-part': 'alpha',
            style: {
              position: 'absolute',
              inset: 0,
              // Between the swatch's background and its content.
              zIndex: content ? -1 : undefined,
              borderRadius: 'inherit',
              clipPath: 'inset(0 0 0 50%)',
              ...fillOf(color),
            },
          }),
        content ?? overlay,
      ],
    )
  }

  return { key, paint, name, render }
}
