import { h, type VNode } from 'vue'
import { classPrefix, useLiveStyle, type Slider, type Theme } from '../../../primitives'
import type { PartClasses } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { useThumb } from './thumb'

export interface SliderProps extends UiProps<'slider'> {
  /**
   * A vertical slider grows upward.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical'
  /** Flips the values and the gradient together. */
  inverted?: boolean
  /** Disables this slider alone. */
  disabled?: boolean
}

export const SLIDER_PROPS = {
  orientation: String,
  inverted: Boolean,
  disabled: Boolean,
  ui: Object,
}

export interface Direction {
  vertical: boolean
  reversed: boolean
}

export function directionOf({ orientation, inverted }: SliderProps, rtl: boolean): Direction {
  const vertical = orientation === 'vertical'
  return { vertical, reversed: !!inverted !== (rtl && !vertical) }
}

export interface SliderLook {
  channel(): string
  direction(): Direction
  stops(): string
  /** Further background layers under the gradient, each after a comma. */
  under?(): string
}

/** Returns what renders the elements of a straight slider. */
export function useSliderLayout(
  slider: Slider,
  theme: Theme,
  classes: PartClasses<'slider'>,
  { channel, direction, stops, under }: SliderLook,
) {
  const renderThumb = useThumb(slider, classes)
  const track = useLiveStyle(() => {
    const { vertical, reversed } = direction()
    const angle = (vertical ? 0 : 90) + (reversed ? 180 : 0)
    return {
      position: 'relative',
      background: `linear-gradient(${angle}deg,${stops()})${under?.() ?? ''}`,
    }
  })
  return (marks?: VNode[]): VNode => {
    const orientation = { 'data-orientation': direction().vertical ? 'vertical' : 'horizontal' }
    // Without a stylesheet, a grid makes the track fill whatever size the slider is given.
    const root = slider.root(classPrefix(theme) ? '' : 'display:grid')
    return h(
      'div',
      {
        ...root,
        ...orientation,
        class: classes('root'),
        'data-part': 'slider',
        'data-channel': channel(),
      },
      h('div', { ...orientation, ...track(), class: classes('track'), 'data-part': 'track' }, [
        marks,
        renderThumb(),
      ]),
    )
  }
}
