import { unrefElement } from '@vueuse/core'
import { computed, h, shallowRef, type ComputedRef, type VNode, type VNodeChild } from 'vue'
import { colorKey, serialize, toCss } from '../../../color'
import { flag, isLocked, renderButton, type AsProps, type Attributes } from '../../../primitives'
import type { PartClasses, Picker } from '../../root/context'
import { fillOf } from './fill'
import { useSwatchValue } from './value'

const currentKeys = /* @__PURE__ */ new WeakMap<Picker, ComputedRef<string | undefined>>()

/** The key of the root's color. It is worked out once for all swatches. */
export function currentKey(picker: Picker): string | undefined {
  if (!currentKeys.has(picker)) {
    currentKeys.set(
      picker,
      computed(() => (picker.isEmpty.value ? undefined : colorKey(picker.state.tint.value))),
    )
  }
  return currentKeys.get(picker)!.value
}

interface FaceProps extends AsProps {
  value: string
  label?: string
  keep?: boolean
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

  const keeps = () => props.keep ?? picker.props.keep
  if (keeps()) picker.shared.keepsTokens = true

  /** The key of the color that a click would leave in the root. */
  const key = computed(() => {
    // Two tokens of one color are two values, so here the text decides.
    const kept = keeps() && picker.keptText.value
    if (kept || (keeps() && token())) return kept === props.value ? currentKey(picker) : undefined
    const color = tint()
    return color && colorKey(picker.hasAlpha() ? color : { ...color, alpha: 1 })
  })

  function onClick() {
    const color = resolve()
    if (!color || isLocked(picker)) return
    picker.apply(color, keeps() ? { content: { kind: 'token', text: props.value } } : undefined)
    onSelect()
  }

  function spokenName() {
    const color = tint()
    if (!color) return token() ?? picker.label('notAColor', 'Not a color')
    const text = keeps() ? props.value : serialize(color, color.alpha < 1 ? 'hexa' : 'hex')
    return `${picker.nameOf(color)}, ${text}`
  }

  function render(isSelected: boolean, attributes: Attributes, content?: VNodeChild): VNode {
    const color = tint()
    const fill = color ?? token()
    const backgroundColor = color ? toCss({ ...color, alpha: 1 }) : token()
    return renderButton(
      { as: props.as },
      {
        ref: target,
        class: classes('root'),
        style: { position: 'relative', forcedColorAdjust: 'none', backgroundColor },
        title: props.label,
        'aria-label': props.label ?? spokenName(),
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
              borderRadius: 'inherit',
              clipPath: 'inset(0 0 0 50%)',
              ...fillOf(color),
            },
          }),
        content,
      ],
    )
  }

  return { key, render }
}
