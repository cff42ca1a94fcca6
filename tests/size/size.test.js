import { expect, test } from 'vitest'
import { repo } from '../../scripts/repo.js'
import { ALL_CONTROLS, FEW_CONTROLS, controlsCssSize } from './bundle.js'
import { FIVE_PARTS, bundle, fivePartsCss, gzipSize, importing } from './bundle.js'

// All sizes are bytes, minified and gzipped, with every dependency but Vue. Each budget was set
// 3% above the size, so that a small change need not be bent to fit.

test('the five-part picker is within its budget', async () => {
  expect((await bundle(FIVE_PARTS)).size).toBeLessThanOrEqual(22_785)
  expect(gzipSize(fivePartsCss())).toBeLessThanOrEqual(1787)
})

test('ColorPicker is within its budget, with what it loads on demand', async () => {
  const { size, lazy } = await bundle(importing('ColorPicker'))
  expect(size + lazy.size).toBeLessThanOrEqual(36_536)
})

test('an import that nothing uses costs nothing', async () => {
  const { code } = await bundle(
    "import 'tintkit'; import 'tintkit/color'; import 'tintkit/primitives'; import 'tintkit/gradient'; import 'tintkit/controls'; import 'tintkit/gui'; import 'tintkit/gui/shim'; import 'tintkit/locales/de'",
  )
  expect(code.trim()).toBe('')
})

test('the picker pays nothing for palettes, gradients, wedges or controls', async () => {
  const { modules } = await bundle(importing('ColorPicker, ColorPickerPopover'))
  expect(modules.length).toBeGreaterThan(50)
  expect(
    modules.filter((id) =>
      /\/(palette|extract|image|import|file|adjust|contrast|schema|harmony|scale|gradient|wedge|controls|gui)\//.test(
        id.replace(repo, ''),
      ),
    ),
  ).toEqual([])
})

test('the palette readers load on demand', async () => {
  const { modules, lazy } = await bundle(importing('ColorPicker, ColorPickerSwatchImport'))
  const hasReaders = (ids) => ids.some((id) => id.includes('color/palette/'))
  expect([hasReaders(modules), hasReaders(lazy.modules)]).toEqual([false, true])
})

test('a color scale holds the list reader, and loads the others on demand', async () => {
  const { modules, lazy } = await bundle(importing('ColorScale'))
  const hasReaders = (ids) => ids.some((id) => /palette\/(json|stylesheet|script)\//.test(id))
  expect([hasReaders(modules), hasReaders(lazy.modules)]).toEqual([false, true])
})

test('a gradient picker holds no fill picker, and a locale only itself', async () => {
  const gradient = await bundle(importing('GradientPickerRoot', 'tintkit/gradient'))
  expect(gradient.modules.filter((id) => /gradient\/fill\/|\/locales\//.test(id))).toEqual([])
  const { modules } = await bundle(importing('default', 'tintkit/locales/de'))
  expect(modules.filter((id) => /dist\/(?!locales\/(define|phrases))/.test(id))).toEqual([
    expect.stringMatching(/languages\/de\.js$/),
  ])
})

test('the controls are within their budget, and hold only the types in use', async () => {
  const all = await bundle(ALL_CONTROLS)
  const picker = await bundle(importing('ColorPicker'))
  expect(all.size - picker.size + controlsCssSize()).toBeLessThanOrEqual(7842)

  const few = await bundle(FEW_CONTROLS)
  expect(few.size).toBeLessThanOrEqual(20_962)
  expect(
    few.modules.filter((id) =>
      /dist\/color\/|floating-ui|types\/(color|vector|bezier|monitor)/.test(id),
    ),
  ).toEqual([])
})

test('the shim holds no panel and no Vue, and GUI no JavaScript parser', async () => {
  const shim = await bundle(importing('GUI, fromConfig, detachControls', 'tintkit/gui/shim'))
  expect(shim.size).toBeLessThanOrEqual(12_134)
  expect(shim.code).not.toMatch(/from\s*["`']vue|data-part|BroadcastChannel/)
  const { modules } = await bundle(importing('GUI', 'tintkit/gui'))
  expect(modules.filter((id) => /acorn|gui\/(link|comments)/.test(id))).toEqual([])
})

const COMPOSED = ['ColorPicker', 'ColorPickerField', 'ColorPickerPanel', 'ColorPickerPopover']
const parts = Object.keys(await import('../../dist/picker/public.js')).filter(
  (name) => name.startsWith('Color') && !COMPOSED.includes(name),
)

/** The parts in a bundle. A preset gives only the end of its name to its factory. */
const partsIn = (code) =>
  parts.filter((name) =>
    new RegExp(
      `(name:\`${name}\`|\\(\`${name.replace(/^ColorPicker(Slider|Input)\B/, '')}\`,[\\w$[\\]]+[,)])`,
    ).test(code),
  )

test.each(parts)('%s pulls in no other part, and no popover or painter', async (name) => {
  const { code, modules, lazy } = await bundle(importing(name))
  expect(partsIn(code)).toEqual([name])
  expect(modules.filter((id) => /floating-ui|popover\/|paint\//.test(id))).toEqual([])
  expect(lazy.modules.some((id) => id.includes('paint/oklch'))).toBe(name === 'ColorPickerCanvas')
})
