import { computed, shallowRef, type Ref } from 'vue'
import { useDrag, type Point } from '../gesture/drag'
import { isLocked, type Gesture } from '../gesture/gesture'
import { holdKeys, keyStep } from '../gesture/keys'
import { flag } from '../part/attributes'
import { cssText, useLiveStyle } from './live-style'
import { placeIn, pointerScale } from './place'
import { clamp, fractionOf, stepValue, tidy, type Range } from './range'

/** One direction in which a thumb moves. */
export interface Axis extends Range {
  value: number
  /** The accessible name. */
  label: string
  /** What a screen reader says for the value. */
  valueText?: string
  /** Grows upward, not to the right. */
  vertical?: boolean
  /** Grows the other way. */
  reversed?: boolean
}

/** The options of `useSlider`. `Located` is what `locate` gives. */
export interface SliderOptions<Located extends number | number[] = number> {
  /** One axis makes a slider. A horizontal and a vertical one make an area. */
  axes(): Axis[]
  /** Gets a value for each axis that moved, at that axis's index. */
  set(values: (number | undefined)[]): void
  /**
   * For a track that is not straight: turns a place on it (0–1, y down) into a fraction of the
   * range, or into a list with one for each axis. A drag past the edge gives places beyond 0–1.
   */
  locate?(x: number, y: number): Located
  /** The inverse of `locate`: turns each axis's fraction into the place of the thumb. */
  place?(...fractions: number[]): [x: number, y: number]
  /**
   * Gives the element under a press that stands for the thumb, such as a marker. The value then
   * does not jump to the pointer, but follows that element's center.
   */
  grip?(press: PointerEvent): Element | null | undefined
  /**
   * Whether a vertical swipe scrolls the page, while a tap or a swipe sideways edits. By default it
   * does with one horizontal axis and no `locate`.
   */
  swipeScrolls?: boolean
  /**
   * Styles of the thumb that follow the value, by their CSS names. With this, they and the thumb's
   * place are written to it directly, and `thumb()` causes no render when they change.
   */
  liveStyle?(): Record<string, string>
}

export type Attributes = Record<string, unknown>

/** Attributes to bind. The thumb moves within its parent, which must be positioned. `style` adds CSS text. */
export interface Slider {
  /** Whether a pointer holds the thumb. */
  dragging: Readonly<Ref<boolean>>
  /** For the element that takes the pointer and the keys. */
  root(style?: string): Attributes
  thumb(style?: string): Attributes
  /** For one native range input an axis, inside the thumb. Touch screen readers can adjust these. */
  inputs(): Attributes[]
}

/** An input covers its thumb unseen, so the browser need not style or lay out what is inside it. */
const INPUT_STYLE =
  'position:absolute;inset:0;margin:0;width:100%;height:100%;opacity:0;pointer-events:none;appearance:none;content-visibility:hidden'

/** Converts between a fraction of the range and one of the screen, in either direction. */
const flip = (fraction: number, { vertical, reversed }: Axis) =>
  !vertical === !reversed ? fraction : 1 - fraction

/** A thumb on one or two axes, moved by pointer, keyboard and assistive technology. */
export function useSlider(
  gesture: Gesture,
  { axes, set, locate, place, grip, swipeScrolls, liveStyle }: SliderOptions<number | number[]>,
): Slider {
  const thumb = shallowRef<HTMLElement>()
  /** The axis whose input is the tab stop. */
  const active = shallowRef(0)
  /** The axis that a held key moves, until the focus has followed it. */
  let moved: number | undefined
  const keys = holdKeys(gesture)

  const setAxis = (index: number, value: number) => set(index ? [undefined, value] : [value])

  function focus(index: number, options?: FocusOptions & { focusVisible?: boolean }) {
    active.value = index
    moved = undefined
    thumb.value!.querySelectorAll('input')[index].focus({ preventScroll: true, ...options })
  }

  const scrolls = computed(() => swipeScrolls ?? (!locate && !axes()[1] && !axes()[0]?.vertical))
  const touchAction = () => (isLocked(gesture) ? 'auto' : scrolls.value ? 'pan-y' : 'none')

  function beginDrag(press: PointerEvent) {
    const element = thumb.value!
    const track = element.parentElement!
    const scale = pointerScale(track)
    const grabbed = element.contains(press.target as Node) ? element : grip?.(press)
    // A thumb grabbed off-center keeps that distance from the pointer.
    const { left, top, width, height } = (grabbed ?? element).getBoundingClientRect()
    const offsetX = grabbed ? press.clientX / scale - left - width / 2 : 0
    const offsetY = grabbed ? press.clientY / scale - top - height / 2 : 0

    function move({ clientX, clientY }: Point) {
      const point = { clientX: clientX / scale - offsetX, clientY: clientY / scale - offsetY }
      const [x, y] = placeIn(track, point)
      const located = locate?.(x, y)
      set(
        axes().map((axis, index) => {
          const fraction = Array.isArray(located)
            ? located[index]
            : (located ?? flip(axis.vertical ? y : x, axis))
          return tidy(axis.min + clamp(fraction || 0, 0, 1) * (axis.max - axis.min))
        }),
      )
    }

    // Focus comes first: a key that is held elsewhere commits as its control loses focus.
    focus(active.value, { focusVisible: false })
    if (!grabbed) move(press)
    return move
  }

  const { dragging, onPointerdown: drag } = useDrag(gesture, beginDrag, {
    swipeScrolls: () => scrolls.value,
  })

  let isTouch = false
  function onPointerdown(press: PointerEvent) {
    if (!dragging.value) isTouch = press.pointerType === 'touch'
    drag(press)
  }

  function onKeydown(event: KeyboardEvent) {
    const key = keyStep(event)
    if (!key) return
    event.preventDefault()
    if (isLocked(gesture) || dragging.value) return
    const all = axes()
    const index = all[1] && key.vertical ? 1 : 0
    const axis = all[index]
    const isAgainst = key.isArrow && axis.reversed && key.vertical === !!axis.vertical
    // A screen reader speaks the focused input, so focus follows the axis that moves. It waits for
    // the release or a repeat: an input that gets focus and a new value at once is spoken twice.
    focus(event.repeat ? index : active.value)
    moved = index
    keys.hold(event)
    setAxis(index, stepValue(axis.value, isAgainst ? -key.steps : key.steps, axis))
  }

  function onKeyup(event: KeyboardEvent) {
    if (moved !== undefined) focus(moved)
    keys.onKeyup(event)
  }

  function onInput(input: HTMLInputElement, index: number) {
    if (!isLocked(gesture)) {
      setAxis(index, +input.value)
      gesture.commit()
    }
    input.value = `${axes()[index].value}`
  }

  function onBlur(event: FocusEvent) {
    if (thumb.value?.contains(event.relatedTarget as Node | null)) return
    moved = undefined
    keys.release()
  }

  function placement() {
    const straight = [0.5, 0.5]
    const fractions = axes().map((axis) => {
      const fraction = fractionOf(axis.value, axis)
      straight[axis.vertical ? 1 : 0] = flip(fraction, axis)
      return fraction
    })
    const [left, top] = (place?.(...fractions) ?? straight).map((at) => `${tidy(at * 100)}%`)
    return { left, top, ...liveStyle?.() }
  }

  const placed = liveStyle ? useLiveStyle(placement) : () => ({ style: cssText(placement()) })

  const state = () => ({
    'data-disabled': flag(gesture.disabled()),
    'data-dragging': flag(dragging.value),
    'data-touch': flag(dragging.value && isTouch),
  })

  return {
    dragging,
    // Styles are strings: Vue skips one that is unchanged, but writes every key of an object again.
    root: (style = '') => ({
      ...state(),
      role: 'group',
      // The colors are the content, so forced-colors mode must leave them.
      style: `forced-color-adjust:none;touch-action:${touchAction()};${style}`,
      onPointerdown,
      onKeydown,
      onKeyup,
    }),
    thumb(style = '') {
      const position = placed()
      return {
        ...state(),
        ...position,
        ref: thumb,
        'data-part': 'thumb',
        style: `position:absolute;translate:-50% -50%;${position.style};${style}`,
      }
    },
    inputs: () =>
      axes().map(({ min, max, step, value, label, valueText, vertical }, index) => ({
        min,
        max,
        step,
        // After the limits, or each of them would fit the value anew.
        type: 'range',
        value,
        disabled: gesture.disabled(),
        tabindex: index === active.value ? undefined : -1,
        'aria-label': label,
        'aria-valuetext': valueText,
        'aria-orientation': vertical ? 'vertical' : 'horizontal',
        'aria-readonly': gesture.readonly() || undefined,
        // Chromium tells a screen reader the way an input is laid out, whatever ARIA says.
        style: INPUT_STYLE + (vertical ? ';writing-mode:vertical-lr;direction:rtl' : ''),
        onInput: (event: Event) => onInput(event.target as HTMLInputElement, index),
        onBlur,
      })),
  }
}
