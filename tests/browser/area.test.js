import { ColorPickerRoot } from 'tintkit'
import { convertColor, inGamut } from 'tintkit/color'
import { describe, expect, test, vi } from 'vitest'
import { nextTick } from 'vue'
import { oracle } from '../support/oracle.js'
import { at, distance, drag, frame, keys, moveTo, press, release } from './support/input.js'
import { screenOf, shifted, touch } from './support/input.js'
import { inputOf, mountParts, mountTemplate, thumbOf } from './support/mount.js'

const SQUARE = 'style="width: 200px; height: 200px"'
const colorOf = ({ oklcha }) => {
  const { l, c, h, a } = oklcha.value
  return { space: 'oklch', coords: [l, c, h], alpha: a }
}
const bytesOf = (color) =>
  oracle(color)
    .to('srgb')
    .coords.map((level) => Math.min(Math.max(level, 0), 1) * 255)
const largestGap = (one, other) => Math.max(...one.map((each, i) => Math.abs(each - other[i])))

/** A press made by script, for tests that need hundreds. It goes to what is on show there. */
async function tap(area, x, y) {
  const { left, top, width, height } = area.getBoundingClientRect()
  const init = { clientX: left + x * width, clientY: top + y * height, bubbles: true }
  const target = document.elementFromPoint(init.clientX, init.clientY)
  for (const type of ['pointerdown', 'pointerup'])
    target.dispatchEvent(new PointerEvent(type, init))
  await nextTick()
  return target.dataset.part === 'surface'
}

describe('the pixel under the pointer is the color that a press gives', () => {
  const SIZE = 128
  const OUT_OF_REACH = 'rgb(201,7,113)'
  const PIXELS = [3, 21, 40, 66, 101, 124].flatMap((x, _, all) =>
    all.map((y) => [(x + 0.5) / SIZE, (y + 0.5) / SIZE]),
  )

  test.each([
    ['rgb', 'rgb'],
    ['hsv', 'hsv'],
    ['hsv', 'hsv', 'rtl'],
    ['hsl', 'hsl'],
    ['hwb', 'hwb'],
    ['okhsl', 'hsl'],
    ['okhsv', 'hsv'],
    ['lab', 'lab'],
    ['oklab', 'lab', 'rtl'],
    ['lch', 'hcl'],
    ['oklch', 'hcl'],
    ['display-p3', 'rgb'],
    ['prophoto-rgb-linear', 'rgb'],
    ['xyz', 'xyz'],
  ])('in %s, case %#', async (space, [a, b, c], dir) => {
    const cases = [a + b, b + c, c + a].flatMap((pair) =>
      ['rect', 'disc', ...(pair === 'sv' ? ['triangle'] : [])].map((shape) => ({
        x: `${space}.${pair[0]}`,
        y: `${space}.${pair[1]}`,
        shape,
      })),
    )
    const { wrapper, all } = mountTemplate(
      `<div style="display: grid; grid-template-columns: repeat(3, ${SIZE}px); width: fit-content">
        <P-Root v-for="area in state.cases" v-bind="state.props" default-value="#4f9a78" format="hex"
          style="padding: 0; border: 0; box-shadow: none; --tintkit-radius: 0px;
            --tintkit-field: ${OUT_OF_REACH}; --tintkit-border: ${OUT_OF_REACH}">
          <P-Area v-bind="area" style="height: ${SIZE}px" />
        </P-Root>
      </div>`,
      { data: { cases }, props: { dir } },
    )
    for (const thumb of all('thumb')) thumb.style.display = 'none'
    const isShown = (surface) => surface.style.background || surface.querySelector('canvas[width]')
    await expect.poll(() => all('surface').every(isShown)).toBe(true)
    const grid = wrapper.element.firstChild
    const colorAt = await screenOf(grid)
    const roots = wrapper.findAllComponents(ColorPickerRoot)

    for (const [i, area] of all('area').entries()) {
      const thumb = thumbOf(area)
      let compared = 0
      for (const [x, y] of PIXELS) {
        thumb.style.display = 'none'
        if (!(await tap(area, x, y))) continue
        const where = `${JSON.stringify(cases[i])} at ${x}, ${y}`
        const pixel = colorAt(
          ((i % 3) + x) / 3,
          ((Math.floor(i / 3) + y) * SIZE) / grid.offsetHeight,
        )
        const picked = colorOf(roots[i].vm.$.exposed.color)
        expect(inGamut(picked), where).toBe(true)
        const [left, top] = [thumb.style.left, thumb.style.top].map(parseFloat)
        const miss = Math.hypot(left / 100 - x, top / 100 - y) * SIZE
        if (pixel === OUT_OF_REACH) expect(miss, where).toBeGreaterThan(0.001)
        // The shape's own edge is smoothed.
        else if (!isNearEdge(cases[i].shape, dir ? 1 - x : x, y)) {
          compared++
          expect(miss, where).toBeLessThan(0.5)
          expect(largestGap(pixel.match(/\d+/g), bytesOf(picked)), where).toBeLessThan(3)
        }
      }
      expect(compared, JSON.stringify(cases[i])).toBeGreaterThan(0)
    }
  })

  function isNearEdge(shape, x, y) {
    const margin = 2 / SIZE
    if (shape === 'disc') return Math.hypot(x - 0.5, y - 0.5) > 0.5 - margin
    return (
      shape === 'triangle' &&
      (x < 0.25 + margin || Math.abs(y - 0.5) > (1 - x) / Math.sqrt(3) - margin)
    )
  }

  test.each([
    ['lab', 'srgb', 'lab(60 0 0)', (x, y) => [60, x * 250 - 125, y * 250 - 125], 'lab.a', 'lab.b'],
    [
      'oklch',
      'display-p3',
      'oklch(0.7 0.12 0)',
      (x, y) => [y, 0.12, x * 360],
      'oklch.h',
      'oklch.l',
    ],
  ])('also on a large %s area, as far as %s reaches', async (space, gamut, value, coords, x, y) => {
    const { part, canvasLoaded } = mountParts(
      `<P-Area x="${x}" y="${y}" style="width: 530px; height: 515px" />`,
      { value, props: { gamut } },
    )
    await canvasLoaded()
    const { data } = part('area')
      .querySelector('canvas')
      .getContext('2d')
      .getImageData(0, 0, 530, 515)
    let worst = 0
    for (let pixel = 0; pixel < 530 * 515; pixel += 97) {
      const place = [((pixel % 530) + 0.5) / 530, 1 - (Math.floor(pixel / 530) + 0.5) / 515]
      const color = { space, coords: coords(...place), alpha: 1 }
      const light = oracle(color).to(gamut === 'srgb' ? 'srgb-linear' : 'p3-linear').coords
      const margin = Math.min(...light, ...light.map((each) => 1 - each))
      const [red, green, blue, alpha] = data.slice(pixel * 4, pixel * 4 + 4)
      if (Math.abs(margin) > 0.002) expect(alpha, `${place}`).toBe(margin > 0 ? 255 : 0)
      if (alpha) worst = Math.max(worst, largestGap([red, green, blue], bytesOf(color)))
    }
    expect(worst).toBeLessThan(2.5)
  })
})

test.each([
  ['shape="rect"', [1.3, 0.25], [1, 0.25]],
  ['shape="disc"', [1.1, 1.3], [0.8, 0.9]],
  ['shape="disc" x="hsv.h" y="hsv.s"', [1.1, 1.3], [0.8, 0.9]],
  ['shape="triangle"', [0, 0.4], [0.25, 0.4]],
  ['shape="triangle"', [1.2, 0.55], [1, 0.5]],
])('a drag past the edge of %s follows the nearest edge', async (attributes, to, expected) => {
  const { part, commits } = mountParts(`<P-Area ${attributes} ${SQUARE} />`, { value: '#FFFFFF' })
  await drag(at(part('area')), at(part('area'), ...to))
  expect(distance(at(part('thumb')), at(part('area'), ...expected))).toBeLessThan(1)
  expect(commits).toHaveLength(1)
})

describe('out of reach', () => {
  const mountLab = (value, props) =>
    mountParts(`<P-Area x="lab.a" y="lab.b" ${SQUARE} />`, {
      value,
      props: { format: 'lab', ...props },
    })

  test.each(['srgb', 'display-p3'])('a press gives the nearest color of %s', async (gamut) => {
    const { part, color } = mountLab('lab(60 0 0 / 0.5)', { gamut })
    part('thumb').style.display = 'none'
    for (const [a, b] of [
      [-100, -100],
      [-110, 20],
      [20, 115],
      [115, 0],
    ]) {
      await tap(part('area'), 0.5 + a / 250, 0.5 - b / 250)
      const { coords, alpha } = convertColor(colorOf(color), 'lab')
      expect([coords[0], alpha, inGamut(colorOf(color), gamut)]).toEqual([
        expect.closeTo(60, 5),
        0.5,
        true,
      ])
      const nearer = Math.hypot(coords[1] - a, coords[2] - b) - 0.5
      const ring = Array.from({ length: 180 }, (_, i) => ({
        space: 'lab',
        coords: [60, a + nearer * Math.cos(i / 28.6), b + nearer * Math.sin(i / 28.6)],
        alpha: 1,
      }))
      expect(ring.filter((each) => inGamut(each, gamut))).toEqual([])
    }
  })

  test('a key stops at the edge', async () => {
    const { part, color } = mountLab('lab(60 0 0)', { gamut: 'srgb' })
    inputOf(part('area')).focus()
    await keys('End')
    expect(bytesOf(colorOf(color))[0]).toBeCloseTo(255, 1)
    expect(inGamut(colorOf(color))).toBe(true)
  })

  test('where nothing is in reach, a press still gives a color of the gamut', async () => {
    const { part, color } = mountParts('<P-Area x="oklch.h" y="oklch.l" />', {
      value: 'oklch(0.7 0.39 150)',
      props: { format: 'oklch', gamut: 'srgb' },
    })
    await drag(at(part('area'), 0.1, 0.5))
    expect(inGamut(colorOf(color))).toBe(true)
  })
})

test.each([
  ['x="hsl.h" y="hsl.l"', 'ltr', 'hsl(360, 50%, 51%)'],
  ['x="hsl.h" y="hsl.l"', 'rtl', 'hsl(358, 50%, 51%)'],
  ['x="hsl.h" y="hsl.l" shape="disc"', 'rtl', 'hsl(0, 50%, 51%)'],
])('keys move %s in %s, and the values are spoken', async (attributes, dir, expected) => {
  const { part, color, commits } = mountParts(`<P-Area ${attributes} />`, {
    value: 'hsl(359, 50%, 50%)',
    props: { dir, format: 'hsl' },
  })
  inputOf(part('area')).focus()
  await keys('ArrowRight', 'ArrowUp')
  const [h, s, l] = expected.match(/\d+/g).map(Number)
  expect(color.hsl.value).toEqual({ h, s: s / 100, l: l / 100 })
  expect(commits).toHaveLength(2)
  expect(document.activeElement.ariaLabel).toBe('Lightness')
  expect(document.activeElement.ariaValueText).toMatch(/^51%, .*red/)
})

test('its channels can change, and a drag paints nothing anew', async () => {
  const { part, state, color, updates, canvasLoaded } = mountParts(
    '<P-Area v-bind="state.area" />',
    {
      value: '#336699',
      data: { area: { x: 'rgb.b', y: 'rgb.g' } },
    },
  )
  await drag(at(part('area'), 0.2, 0.2))
  expect(color.rgb.value).toMatchObject({ r: 51, b: 51 })
  state.area = { x: 'lab.a', y: 'lab.b' }
  await canvasLoaded()
  expect(updates).toHaveLength(1)
  const paint = vi.spyOn(CanvasRenderingContext2D.prototype, 'putImageData')
  await drag(at(part('area')), at(part('area'), 0.45, 0.45), at(part('area'), 0, 0))
  expect(paint).not.toHaveBeenCalled()
  state.area = { x: 'hsb.h', y: 'hsb.b' }
  await frame()
  expect([part('area').querySelector('canvas'), inputOf(part('area')).max]).toEqual([null, '360'])
})

test('a triangle fills its wheel, turns with the hue, and takes only its own presses', async () => {
  const { part, color, updates } = mountParts(
    '<P-Wheel :start-angle="30"><P-Area shape="triangle" /></P-Wheel>',
    { value: 'hsv(60, 100%, 100%)' },
  )
  const [wheel, area] = [part('wheel'), part('area')]
  expect(distance(at(thumbOf(area)), at(wheel, 0.9, 0.5))).toBeLessThan(1)
  await drag(at(wheel, 0.15, 0.5))
  expect(updates).toEqual([])
  // The ring, where the area's box has its corner.
  await drag(at(wheel, 0.18, 0.82))
  expect(color.hsv.value.h).toBeCloseTo(195, 0)
  expect(distance(at(thumbOf(area)), at(wheel, 0.217, 0.783))).toBeLessThan(1)
  const pixel = (await screenOf(wheel))(0.45, 0.55)
  await drag(at(wheel, 0.45, 0.55))
  expect(largestGap(pixel.match(/\d+/g), bytesOf(colorOf(color)))).toBeLessThan(3)
})

describe('a marker', () => {
  function mountMarkers() {
    const colors = ['hsl(0, 50%, 50%)', 'hsl(90, 50%, 50%)']
    return mountTemplate(
      `<P-Root v-model="state.colors[state.index]" format="hsl" styling="vanillacss">
        <P-Area x="hsl.h" y="hsl.s" shape="disc" ${SQUARE} v-slot="{ place }">
          <button v-for="(color, i) in state.colors" :style="[place(color), 'padding: 10px']"
            @click="state.index = i; state.clicks++" />
        </P-Area>
      </P-Root>`,
      { data: { colors, index: 0, clicks: 0 } },
    )
  }
  const second = (area) => area.querySelectorAll('button')[1]
  const coordsOf = (text) => text.match(/[\d.]+/g).map((each) => Math.round(each))

  test.each([
    ['mouse', press, moveTo, release],
    [
      'finger',
      ...['Start', 'Move'].map((type) => (to) => touch(`touch${type}`, to)),
      () => touch('touchEnd'),
    ],
  ])('is selected by a %s with no change, and then dragged', async (_, down, move, up) => {
    const { part, state } = mountMarkers()
    const before = [...state.colors]
    expect(distance(at(second(part('area'))), at(part('area'), 0.75, 0.5))).toBeLessThan(1)
    const grip = shifted(at(second(part('area'))), 5, 4)
    await down(grip)
    expect([state.index, state.colors]).toEqual([1, before])
    await move(shifted(grip, -50, 80))
    await up()
    expect([state.colors[0], coordsOf(state.colors[1])]).toEqual([before[0], [180, 80, 50]])
    expect(state.clicks).toBe(1)
  })

  test('keeps its own keys', async () => {
    const { part, state } = mountMarkers()
    const before = [...state.colors]
    second(part('area')).focus()
    await keys('ArrowUp', 'Enter')
    expect([state.index, state.colors]).toEqual([1, before])
  })
})
