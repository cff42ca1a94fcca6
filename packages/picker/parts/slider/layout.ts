import { h, type VNode, type VNodeArrayChildren } from 'vue'
import { classPrefix, useLiveStyle, type Slider, type Theme } from '../../../primitives'
import type { PartClasses } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { useThumb, type ThumbContent } from './thumb'

export interface SliderProps extends UiProps<'slider'> {
  /**
   * A vertical slider grows upward.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical'
  /** Flips the values and the gradient together. */
  inverted?: boolean
  /** Keeps the thumb inside the ends of the track. It takes the thumb's size from `--tintkit-thumb-size`. */
  contain?: boolean
  /** Disables this slider alone. */
  disabled?: boolean
}

export const SLIDER_PROPS = {
  orientation: String,
  inverted: Boolean,
  contain: Boolean,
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

export interface SliderLook extends ThumbContent {
  channel(): string
  direction(): Direction
  /** Evenly spread colors, with commas only between them. */
  stops(): string
  contain(): boolean | undefined
  /** Further background layers under the gradient, each after a comma. */
  under?(): string
}

const HALF_THUMB = 'calc(var(--tintkit-thumb-size,var(--tk-size-thumb,18px))/2)'

/** Moves the first and the last stop to where a contained thumb's center ends. */
const insetStops = (stops: string) =>
  `${stops.replace(',', ` ${HALF_THUMB},`)} calc(100% - ${HALF_THUMB})`

/** Returns what renders the elements of a straight slider. */
export function useSliderLayout(
  slider: Slider,
  theme: Theme,
  classes: PartClasses<'slider'>,
  { channel, direction, stops, under, contain, ...content }: SliderLook,
) {
  const renderThumb = useThumb(slider, classes, content)
  const track = useLiveStyle(() => {
    const { vertical, reversed } = direction()
    const angle = (vertical ? 0 : 90) + (reversed ? 180 : 0)
    return {
      position: 'relative',
      background: `linear-gradient(${angle}deg,${contain() ? insetStops(stops()) : stops()})${under?.() ?? ''}`,
    }
  })
  /** A thumb moves within its parent, so a shorter parent keeps it inside the track. */
  function renderTravel(children: VNodeArrayChildren) {
    const inset = direction().vertical ? `${HALF_THUMB} 0` : `0 ${HALF_THUMB}`
    return contain() ? h('div', { style: `position:absolute;inset:${inset}` }, children) : children
  }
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
      h(
        'div',
        { ...orientation, ...track(), class: classes('track'), 'data-part': 'track' },
        renderTravel([marks, renderThumb()]),
      ),
    )
  }
}
