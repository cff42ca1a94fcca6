import { computed, h, inject } from 'vue'
import { fit, toTint, type ColorInput, type Coords } from '../../../color'
import { definePart, fractionOf, type Attributes, type None } from '../../../primitives'
import { setChannels } from '../../channel/channel'
import { gamutOf } from '../../channel/gamut'
import { viewIn } from '../../model/state/color-state'
import { disabledWhen, usePart } from '../../root/context'
import { alphaOfPick } from '../../root/entry'
import { usePlane } from '../canvas/plane'
import { SQUARE_INSET, WHEEL } from '../wheel/context'
import { percent } from './background'
import { useMarkers } from './markers'
import { nearestInReach } from './reach'
import { RECT, SQUARE_DISC, mirrored, polarDisc, triangle, type Pair, type Shape } from './shapes'
import { areaChannels, coordsAt, thirdIndex, type Slice } from './slice'
import { useSurface } from './surface'
import type { AreaSlots, ColorPickerAreaProps } from './types'

/** Between a disc and the ring around it, in diameters of the ring's hole. */
const RING_GAP = 0.03

type Listener = (event: Event) => void

/** Edits any two channels of one space, on a rectangle, a disc or a triangle. */
export const ColorPickerArea = /* @__PURE__ */ definePart<ColorPickerAreaProps, None, AreaSlots>({
  name: 'ColorPickerArea',
  props: { x: String, y: String, shape: String, disabled: Boolean, ui: Object },
  setup(props, { slots }) {
    const [picker, classes] = usePart('area', props)
    const wheel = inject(WHEEL, null)
    // Throws from the setup, where the error is not buried under those of each reader.
    areaChannels(picker, props)
    const channels = computed(() => areaChannels(picker, props))
    const space = () => channels.value[0].space!
    // By itself, so that a drag, which keeps it, paints nothing.
    const fixed = computed(() => picker.state.coordsIn(space())[thirdIndex(channels.value)])
    const gamut = computed(() => (space().narrow ? undefined : gamutOf(picker)))
    const slice = computed((): Slice => ({
      space: space(),
      channels: channels.value,
      fixed: fixed.value,
      gamut: gamut.value,
    }))

    const isPolar = () => props.shape === 'disc' && channels.value[0].name === 'hue'
    const isBent = () => props.shape === 'disc' && !isPolar()
    const shape = computed((): Shape => {
      // What turns with a hue runs clockwise on any page, as the wheel does.
      if (isPolar()) return polarDisc(wheel?.start() ?? 0)
      if (wheel && props.shape === 'triangle') return triangle(wheel.start() + fixed.value)
      const still = props.shape === 'triangle' ? triangle(90) : isBent() ? SQUARE_DISC : RECT
      return picker.rtl() ? mirrored(still) : still
    })

    const fractionsOf = (coords: Coords) =>
      channels.value.map((each) => fractionOf(coords[each.index] * each.scale, each)) as Pair

    function set(values: (number | undefined)[]) {
      // A key moves one channel, and meets the gamut as that channel's slider does.
      if (!gamut.value || values[0] === undefined || values[1] === undefined)
        return setChannels(picker, channels.value, values)
      const wanted = channels.value.map((each, i) => fractionOf(values[i]!, each)) as Pair
      const current = fractionsOf(picker.state.coordsIn(space()))
      const coords = nearestInReach(slice.value, shape.value, wanted, current)
      const tint = {
        space: space(),
        coords: coordsAt(slice.value, wanted),
        alpha: alphaOfPick(picker),
      }
      // With nothing in reach, the third channel has to give way.
      if (coords) picker.set({ ...tint, coords }, { wanted: coords })
      else picker.set(fit(tint, gamut.value))
    }

    function place(color: ColorInput) {
      const coords = viewIn({ tint: toTint(color) }, space())
      const [left, top] = shape.value.place(...fractionsOf(coords)).map(percent)
      return { position: 'absolute' as const, left, top, translate: '-50% -50%' }
    }

    const markers = useMarkers()
    const gesture = disabledWhen(picker, () => props.disabled)
    const { root, renderThumb } = usePlane(picker, gesture, classes, {
      channels: () => channels.value,
      course: () => ({ reversed: shape.value.isMirrored, wrap: isPolar() }),
      locate: (x, y) => shape.value.locate(x, y),
      place: (across, up) => shape.value.place(across, up),
      grip: markers.grip,
      set,
      slots,
    })
    const renderSurface = useSurface(picker, classes, slice, shape, isBent)

    function boxStyle() {
      if ((props.shape ?? 'rect') === 'rect') return ''
      const round = 'aspect-ratio:1;border-radius:50%'
      if (!wheel) return round
      // Reaches out of the wheel's square, to the ring.
      const gap = props.shape === 'disc' ? RING_GAP : 0
      const inset = percent((gap - SQUARE_INSET) / (1 - 2 * SQUARE_INSET))
      return `${round};position:absolute;inset:${inset};width:auto`
    }

    return () => {
      const attributes: Attributes = root(boxStyle())
      const { onPointerdown, onKeydown } = attributes as Record<string, Listener>
      const isBesideTriangle = (press: Event) =>
        props.shape === 'triangle' && press.target === press.currentTarget
      return h(
        'div',
        {
          ...attributes,
          'data-part': 'area',
          'data-shape': props.shape ?? 'rect',
          onPointerdown: (press: Event) => isBesideTriangle(press) || onPointerdown(press),
          onKeydown: (event: Event) => markers.isOnMarker(event) || onKeydown(event),
          onClickCapture: markers.onClickCapture,
        },
        [renderSurface(), slots.default?.({ place }), renderThumb()],
      )
    }
  },
})
