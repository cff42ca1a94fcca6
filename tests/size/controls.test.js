import { expect, test } from 'vitest'
import { FEW_CONTROLS, bundle, importing } from './bundle.js'

const few = await bundle(FEW_CONTROLS)
const gui = await bundle(importing('GUI', 'tintkit/gui'))

const everything = await bundle("export * from 'tintkit/controls'; export * from 'tintkit/gui'")

const has = ({ modules }, module) => modules.some((id) => module.test(id))

test.each([
  /panel\/presets/,
  /panel\/actions/,
  /panel\/resizer/,
  /parts\/view/,
  /file\/transfer/,
  /saved\/sync/,
])('a panel loads %s on demand', (module) => {
  expect([has(few, module), has(few.lazy, module)]).toEqual([false, true])
})

test.each([/store\/deferral/, /panel\/apply/, /panel\/names/, /css\/start/, /slider\/thumbs/])(
  'a panel of sliders and toggles leaves out %s',
  (module) => {
    expect([has(few, module), has(everything, module)]).toEqual([false, true])
  },
)

test.each(['createControls', 'useControlsStore'])('%s brings the code that saves', async (name) => {
  expect(has(await bundle(importing(name, 'tintkit/controls')), /saved\/sync/)).toBe(true)
})

test('GUI is within its budget up front, and loads the picker’s root on demand', () => {
  expect(gui.size).toBeLessThanOrEqual(56_054)
  expect([has(gui, /root\/use-root/), has(gui.lazy, /root\/use-root/)]).toEqual([false, true])
})
