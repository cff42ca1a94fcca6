// A string is all that Orca may say for a key, so anything more, or said twice, fails.
// Orca keeps quiet about a step to the number that it spoke last, even on another slider. So no
// step here ends on the number of the step before it.
import { afterAll, beforeAll, test } from 'vitest'
import { createDesktop } from './desktop.js'
import { startListener } from './listener.js'
import { serveScenes } from './site.js'

let site

beforeAll(async () => {
  site = await serveScenes()
})

afterAll(() => site?.close())

/** A test on a scene. Each has a new Orca, as one that saw a scene replaced may misread the next. */
const walk = (name, scene, steps) =>
  test(name, async () => {
    const desktop = createDesktop()
    try {
      await steps(await startListener(desktop, site.url, scene))
    } finally {
      await desktop.close()
    }
  })

const FIELD = 'Brand entry #3366CC selected.'
const FIELD_BUTTON = 'Choose a color: Brand collapsed push button. opens dialog'
const CANVAS = 'Color area panel. Saturation horizontal slider 75%, vivid blue.'

/** When Orca finds the trigger by itself, as the dialog goes, it says only what changed. */
const backOn = (name) => new RegExp(`^(${name} collapsed push button\\. opens dialog|collapsed)$`)

walk('a field opens on its canvas, whose first arrows speak', 'field', async ({ press, hold }) => {
  await press('Tab', FIELD)
  await press('Tab', FIELD_BUTTON)
  await press('Return', `Color picker dialog ${CANVAS}`)
  await press('Right', '76%, vivid blue')
  await hold('Up', 'Brightness vertical slider 81%, vivid blue.')
  await press('Tab', 'Go back to: vivid blue push button.')
  await press('Tab', 'Hue horizontal slider 220°, vivid blue.')
  await press('Tab', 'Color mode combo box. HSB. opens menu')
  await press('Escape', backOn('Choose a color: Brand'))
  await press('shift+Tab', 'Brand entry #3266CF selected.')
})

walk('a field says that its text is no color', 'field', async ({ press, type }) => {
  await press('Tab', FIELD)
  await type('xyz')
  // The browser's own bubble may say it as well.
  await press('Return', /^Not a color( Not a color)?$/)
  await press('Tab', FIELD_BUTTON)
  await press('shift+Tab', 'Brand entry xyz selected. invalid entry. Not a color.')
})

walk('a required field is not invalid from the start', 'required field', async ({ press }) => {
  await press('Tab', 'Brand entry required.')
  await press('Tab', FIELD_BUTTON)
  await press('Tab', 'Save push button.')
  await press('Return', /^Brand entry required\./)
})

walk('a required popover says why the form stays', 'required popover', async ({ press }) => {
  const trigger = 'Choose a color: No color collapsed push button. opens dialog'
  await press('Tab', trigger)
  await press('Tab', 'Save push button.')
  await press('Return', `${trigger} Please fill out this field.`)
})

walk('a popover names its color, and opens on its canvas', 'popover', async ({ press }) => {
  await press('Tab', 'Choose a color: vivid blue collapsed push button. opens dialog')
  await press('Return', `Color picker dialog ${CANVAS}`)
  await press('Left', '74%, vivid blue')
  await press('Escape', backOn('Choose a color: vivid blue'))
})

walk(
  "a select in a layout of one's own stays quiet in a plain box",
  'own layout',
  async ({ press }) => {
    await press('Tab', 'Choose a color: vivid blue collapsed push button. opens dialog')
    await press('Return', `Color picker dialog ${CANVAS}`)
    await press('Home', '0%, light gray')
  },
)

walk('a sheet keeps the focus, and its announcements are heard', 'sheet', async (listener) => {
  const { press, type } = listener
  await press('Tab', FIELD)
  await press('Tab', FIELD_BUTTON)
  await press('Return', `Color picker dialog ${CANVAS}`)
  await press('Right', '76%, vivid blue')
  await press('ctrl+c', 'Copied')
  await press('shift+Tab', 'Close push button.')
  await press('shift+Tab', 'Color value entry #3165CC selected.')
  await type('x')
  await press('Return', /Not a color$/)
  await press('Tab', 'Close push button.')
  await press('Return', backOn('Choose a color: Brand'))
})

walk('a canvas names the axis that moves, and says each step once', 'canvas', async (listener) => {
  const { press, hold } = listener
  await press('Tab', `Color picker panel. ${CANVAS}`)
  await hold('Up', 'Brightness vertical slider 81%, vivid blue.')
  await press('Up', '82%, vivid blue')
  await hold('Left', 'Saturation horizontal slider 74%, vivid blue.')
  await press('Home', '0%, light gray')
  await press('Tab', 'Hue horizontal slider 220°, vivid blue.')
})

for (const [shape, first, key, step, second] of [
  ['rect', 'Hue horizontal slider 220°', 'Right', '221°', 'Lightness vertical slider 51%'],
  ['disc', 'Hue horizontal slider 220°', 'Left', '219°', 'Saturation vertical slider 76%'],
  ['triangle', 'Saturation horizontal slider 75%', 'Left', '74%', 'Brightness vertical slider 81%'],
])
  walk(`an area speaks both axes as a ${shape}`, shape, async ({ press, hold }) => {
    await press('Tab', `Color picker panel. Color area panel. ${first}, vivid blue.`)
    await press(key, `${step}, vivid blue`)
    await hold('Up', `${second}, vivid blue.`)
  })

walk('a swatch is announced in the words it was read with', 'swatches', async ({ press }) => {
  await press('Tab', 'Color picker panel. grayish pink, #BC8F8F toggle button not pressed.')
  await press('Return', 'pressed grayish pink, #BC8F8F')
  await press('Tab', 'Swatches List with 3 items vivid red, #FF0000. not selected.')
  await press('Right', 'Ocean. not selected.')
  await press('Return', 'Ocean')
  await press('Right', 'vivid green, #00800080. not selected.')
  await press('space', 'selected vivid green, #00800080')
})

walk('a fill picker speaks its stops, and what its buttons did', 'fill', async ({ press }) => {
  await press('Tab', 'Linear page tab.')
  await press('Tab', 'Gradient panel. Angle horizontal slider 90°')
  await press('Right', '91°')
  await press('Tab', 'Angle 91 spin button.')
  await press('Tab', 'Stops panel. Stop 1 horizontal slider 0%, vivid red.')
  await press('Right', '1%, vivid red')
  await press('Tab', 'Stop 2 horizontal slider 100%, dark vivid blue.')
  await press('Tab', 'Stop position 100 spin button.')
  await press('Tab', 'Add a stop push button.')
  await press('Return', 'Stop 2, 50.5%, dark vivid purple')
  await press('Tab', 'Remove the stop push button.')
  await press('Return', 'Stop 1, 1%, vivid red')
  await press('Tab', 'Reverse push button.')
  await press('Return', 'Stop 2, 99%, vivid red')
})

walk('a fill popover names its fill, and opens on its tabs', 'fill popover', async (listener) => {
  const { press, hold } = listener
  await press(
    'Tab',
    'Choose a fill: Linear, vivid red, dark vivid blue collapsed push button. opens dialog',
  )
  await press('Return', 'Linear page tab.')
  await press('Right', 'Radial page tab.')
  await press('Tab', 'Gradient panel. Center, from the left horizontal slider 50%')
  await hold('Up', 'Center, from the top vertical slider 49%')
  await press('Escape', backOn('Choose a fill: Radial, vivid red, dark vivid blue'))
})

walk("a panel's rows have their names, values and descriptions", 'panel', async ({ press }) => {
  await press('Tab', 'Controls panel. Controls expanded push button.')
  await press('Tab', 'Undo push button grayed.')
  await press('Tab', 'Redo push button grayed.')
  await press('Tab', 'Filter entry.')
  await press('Tab', 'Presets collapsed push button.')
  await press('Tab', 'More collapsed push button.')
  await press('Tab', 'Scene expanded push button.')
  await press('Tab', 'Scene panel. speed horizontal slider 4. Turns a minute.')
  await press('Right', '5')
  await press('Tab', 'speed 5 spin button. Turns a minute.')
  await press('Tab', 'loop switch on.')
  await press('space', 'off')
  await press('Tab', 'shape combo box. cube. opens menu')
  await press('Down', 'ball.')
  await press('Tab', 'tint: vivid blue collapsed push button. opens dialog')
  await press('Return', `tint dialog ${CANVAS}`)
  await press('Left', '74%, vivid blue')
  await press('Escape', backOn('tint: vivid blue'))
})
