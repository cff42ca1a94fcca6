import { h, type VNode, type VNodeChild } from 'vue'
import { convert, oklab, type Tint } from '../../../color'

/** The OKLab lightness on which black and white have about the same contrast. */
const MIDDLE = 0.57

/** Lays the app's content over a swatch in a list, in an ink that shows on its color. */
export function renderContent(color: Tint | undefined, content: VNodeChild): VNode {
  const ink = color && (convert(color, oklab)[0] > MIDDLE ? '#000' : '#fff')
  const style = {
    position: 'absolute',
    inset: 0,
    display: 'grid',
    placeItems: 'center',
    color: ink,
  }
  return h('span', { 'data-part': 'swatch-content', style }, [content])
}
