import { colorsNamed } from 'culori'
import { describeColor } from 'tintkit/color'
import { expect, test } from 'vitest'

test.each([
  ['blue', 'dark vivid blue'],
  ['red', 'vivid red'],
  ['orange', 'light vivid orange'],
  ['yellow', 'very light vivid yellow'],
  ['saddlebrown', 'dark brown'],
  ['olive', 'olive'],
  ['teal', 'teal'],
  ['cyan', 'very light cyan'],
  ['#bc8f8f', 'grayish pink'],
  ['purple', 'dark vivid purple'],
  ['tan', 'light brown'],
  ['pink', 'light pink'],
  ['slategray', 'grayish blue'],
  ['#B63DDA', 'vivid purple'],
  ['#333', 'dark gray'],
  ['black', 'black'],
  ['white', 'white'],
])('calls %s "%s"', (color, name) => {
  expect(describeColor(color)).toBe(name)
})

test('hands the words to a translator', () => {
  expect(describeColor('blue', (words) => words.reverse().join('/'))).toBe('blue/vivid/dark')
})

test('a translator that does not know teal gets only the words that it has', () => {
  expect(describeColor('teal', (words) => words.join())).toBe('cyan')
  expect(describeColor('teal', (_, closerHue) => closerHue)).toBe('teal')
})

test('a CSS color whose name ends in a hue is called by that hue', () => {
  const HUE =
    /(black|white|gray|pink|red|orange|brown|yellow|olive|green|teal|cyan|blue|purple|magenta)$/
  const others = Object.keys(colorsNamed)
    .filter((name) => HUE.test(name) && !describeColor(name).includes(HUE.exec(name)[0]))
    .map((name) => [name, describeColor(name).split(' ').at(-1)])
  // These lie between two hues, or do not look as they are named.
  expect(Object.fromEntries(others)).toEqual({
    aliceblue: 'white',
    antiquewhite: 'orange',
    brown: 'red',
    cadetblue: 'teal',
    darkcyan: 'teal',
    darkmagenta: 'purple',
    darkolivegreen: 'olive',
    greenyellow: 'green',
    lightseagreen: 'teal',
    mediumvioletred: 'pink',
    navajowhite: 'orange',
    palevioletred: 'pink',
    rosybrown: 'pink',
    sandybrown: 'orange',
  })
})
