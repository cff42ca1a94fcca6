import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, inject, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import manifest from '../../package.json'
import { repo } from '../../scripts/repo.js'
import { scratch, shell } from '../support/shell.js'

const ENTRIES = ['.', './gradient', './controls', './primitives']
const READY_MADE = ['ColorPicker', 'ColorPickerField', 'ColorPickerPopover']

const packed = join(scratch, 'package', manifest['web-types'])
await shell(`tar -xzf "${inject('tarball')}" package/${manifest['web-types'].slice(2)}`, scratch)
const { default: webTypes } = await import(packed)
const components = webTypes.contributions.html['vue-components']
const find = (list, name) => list.find((each) => each.name === name)
const importBuilt = (path) => import(pathToFileURL(join(repo, manifest.exports[path].default)))
const namesOf = (list) => list.map(({ name }) => name).sort()

test('the package holds the web types of its own version', () => {
  expect(webTypes).toMatchObject({ framework: 'vue', name: 'tintkit', version: manifest.version })
})

test.each(ENTRIES)(
  'they list the components of %s, with the props that those take',
  async (path) => {
    const exports = await importBuilt(path)
    const real = Object.entries(exports).filter(([, value]) => value.setup)
    const listed = components.filter(({ source }) => source.module === path.replace('.', 'tintkit'))
    expect(real.length).toBeGreaterThan(0)
    expect(namesOf(listed)).toEqual(real.map(([name]) => name).sort())
    for (const { name, props } of listed) {
      // The ready-made pickers hand the root's props on as attributes.
      const declared = {
        ...(READY_MADE.includes(name) && exports.ColorPickerRoot.props),
        ...exports[name].props,
      }
      expect(namesOf(props), name).toEqual(Object.keys(declared).sort())
    }
  },
)

test('they give types, defaults and descriptions', () => {
  const root = find(components, 'ColorPickerRoot')
  expect(find(root.props, 'defaultValue')).toMatchObject({
    default: "'#B63DDAFF'",
    required: false,
  })
  expect(find(root.props, 'disabled').type).toBe('boolean')
  expect(find(root.js.events, 'valueCommit').description).toMatch(/\w/)
  expect(find(root.slots, 'default').description).toContain('The parts.')
  expect(find(find(components, 'ColorPickerSlider').props, 'channel').required).toBe(true)
})

test.each([
  ['ColorPickerField', 'format', 'ColorFormat | Format', 'asWritten'],
  ['ColorPickerRoot', 'format', 'ColorFormat | Format', "'hexa'"],
  ['FillPicker', 'modelValue', 'string | null', undefined],
])('%s’s %s has the type %s', (component, name, type, value) => {
  const prop = find(find(components, component).props, name)
  expect([prop.type.split(' | ').sort(), prop.default]).toEqual([type.split(' | ').sort(), value])
})

const kit = Object.assign({}, ...(await Promise.all(ENTRIES.map(importBuilt))))

/** A default is code: a literal, or the name of an export. */
const valueOf = (code) => kit[code] ?? new Function(`return ${code}`)()

test('a default that a component declares to Vue is the one that they give', () => {
  const declared = components.flatMap(({ name, props }) =>
    props
      .map((prop) => [`${name}.${prop.name}`, prop.default, kit[name].props?.[prop.name]?.default])
      .filter(([, , real]) => real !== undefined),
  )
  expect(declared.length).toBeGreaterThan(5)
  for (const [path, listed, real] of declared) expect.soft(valueOf(listed), path).toEqual(real)
})

/** What a component needs to render, and to show its defaults. */
const NEEDED = {
  ColorPickerContrast: { background: 'white' },
  ColorPickerContrastLine: { background: 'white' },
  ColorPickerField: { modelValue: 'rgb(255 0 0)', name: 'color' },
  ColorPickerInputChannel: { channel: 'lab.a' },
  ColorPickerSlider: { channel: 'oklch.h' },
  ColorPickerSwatch: { value: 'red' },
  ColorPickerSwatchGroup: { colors: ['red', 'blue'] },
  ColorScale: { colors: ['red', 'blue'] },
  WedgePicker: { label: 'Key', rings: [[{ value: 'C' }, { value: 'G' }]] },
}

function parentsOf(name) {
  if (name === 'ColorPickerPopover') return []
  if (name === 'ColorPickerContrastLine') return [kit.ColorPickerCanvas, kit.ColorPickerRoot]
  return [name.startsWith('Gradient') ? kit.GradientPickerRoot : kit.ColorPickerRoot]
}

async function render(name, props) {
  const view = parentsOf(name).reduce(
    (inside, parent) => () => h(parent, inside),
    () => h(kit[name], { ...NEEDED[name], ...props }),
  )
  // These two only pass on to the stylesheet, which holds their defaults.
  return (await renderToString(createSSRApp(view))).replace(/ data-(size|density)="\w+"/g, '')
}

// Most defaults are applied where the prop is read, so they show only in what is rendered.
test.each(components.filter(({ props }) => props.some((prop) => prop.default)))(
  '$name renders the same with each default passed',
  async ({ name, props }) => {
    const bare = await render(name)
    for (const prop of props.filter((each) => each.default))
      expect.soft(await render(name, { [prop.name]: valueOf(prop.default) }), prop.name).toBe(bare)
  },
)
