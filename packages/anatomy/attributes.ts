/** What each `data-*` attribute means. One with no values named is a flag: empty, or absent. */
export interface DataAttributes {
  /** The channel that it edits, such as `hsl.h`; or else what it stands for, such as `text`. */
  channel: string
  /** The `compact` prop is set. */
  compact: ''
  /** For a moment after a copy. */
  copied: ''
  /** It is disabled. */
  disabled: ''
  /** A pointer holds it. */
  dragging: ''
  /** A file is dragged over it. */
  dropping: ''
  /** There is no value or image to show. */
  empty: ''
  /** It tells of a failure. */
  error: ''
  /** The gamut that it is about, such as `srgb`. */
  gamut: string
  /** The pointer is over the wedge or its label. */
  hovered: ''
  /** No pixel is picked, or the picked one is out of view. */
  idle: ''
  /** Its value is no color. */
  invalid: ''
  /** The contrast meets this level. */
  met: ''
  /** Content is scrolled out of view above. */
  'more-above': ''
  /** Content is scrolled out of view below. */
  'more-below': ''
  /** `horizontal` or `vertical`. */
  orientation: string
  /** The color is outside `gamut`. */
  'out-of-gamut': ''
  /** The `plain` prop is set. */
  plain: ''
  /** The `readonly` prop is set. */
  readonly: ''
  /** The stop is held off the bar, and goes on release. */
  removing: ''
  /** Dragging it changes the number. */
  scrub: ''
  /** It is the chosen one. */
  selected: ''
  /** `rect`, `disc` or `triangle`. */
  shape: string
  /** It is open as a bottom sheet. */
  sheet: ''
  /** The side of the trigger that it opened on: `top`, `right`, `bottom` or `left`. */
  side: string
  /** The `size` prop, when it is set. */
  size: string
  /** `open` or `closed`. */
  state: string
  /** The stop's id. */
  stop: string
  /** It scrolls in so little height that its header and buttons scroll too. */
  tight: ''
  /** A finger holds it. */
  touch: ''
  /** The type of the canvas or fill, such as `HSV` or `linear`. */
  type: string
  /** The image is zoomed in. */
  zoomed: ''
}
