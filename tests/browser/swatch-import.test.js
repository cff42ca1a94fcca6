import axe from 'axe-core'
import { formatPalette } from 'tintkit/color'
import { expect, test } from 'vitest'
import { chooseFile, dragFile } from './support/files.js'
import { click, keys } from './support/input.js'
import { mountParts } from './support/mount.js'

function mountGroup(model, data, { attributes = '', props } = {}) {
  const picker = mountParts(
    `<P-SwatchGroup v-model:${model}="state.list">
      <P-SwatchImport ${attributes} @import="(...all) => state.imports.push(all)" @error="state.errors.push($event)" />
    </P-SwatchGroup>`,
    { value: '#000000FF', props, data: { list: data, imports: [], errors: [] } },
  )
  const settled = () => picker.state.imports.length + picker.state.errors.length
  async function after(action) {
    const before = settled()
    await action()
    await expect.poll(settled).toBe(before + 1)
  }
  const drop = (content, name) =>
    after(() => dragFile(picker.part('swatch-group'), new File([content], name)))
  return { ...picker, after, drop }
}

test('a file chosen by keyboard adds its colors, and its problems open by keyboard', async () => {
  const { state, part, all, after, announcement, updates, wrapper } = mountGroup('colors', [
    '#FF0000',
  ])
  await keys('Tab')
  part('choose').focus()
  const file = new File(['#f00\nSky: #00f\nOdd: <b>x</b>'], 'brand.txt', { type: 'text/plain' })
  await after(() => chooseFile(file))
  expect(state.list).toEqual(['#FF0000', { name: 'Sky', color: '#0000FF' }])
  expect([state.imports[0][0].colors.length, state.imports[0][1].name, updates]).toEqual([
    2,
    'brand.txt',
    [],
  ])
  await expect
    .poll(announcement)
    .toContain('Added 1 color from brand.txt. 1 entry could not be read')

  await keys('Tab', 'Enter')
  expect(part('problem').checkVisibility()).toBe(true)
  expect(part('problem').textContent).toMatch(/^Line 3: .*<b>x<\/b>$/)
  expect((await axe.run(wrapper.element)).violations.map(({ id }) => id)).toEqual([])

  await click(all('swatch')[1])
  expect(state.value).toBe('#0000FFFF')
  part('choose').focus()
  await after(() => chooseFile(file))
  expect(state.list).toHaveLength(2)
})

test('with groups, a dropped file adds a set for each theme, and replaces them the next time', async () => {
  const { state, part, drop } = mountGroup('groups', [{ name: 'Own', colors: ['red'] }])
  await drop(':root{--a:red}.dark{--a:blue}', 'site.css')
  await drop(':root{--a:white}.dark{--a:black}', 'site.css')
  expect(state.list).toEqual([
    { name: 'Own', colors: ['red'] },
    { name: 'site', colors: [{ name: 'a', color: '#FFFFFF' }] },
    { name: 'site (.dark)', colors: [{ name: 'a', color: '#000000' }] },
  ])
  expect(part('switcher').value).toBe('site')

  await drop(formatPalette([{ name: 'b', color: 'lime', group: 'Greens' }], 'ase'), 'print.ase')
  expect(state.list.at(-1)).toEqual({
    name: 'print (Greens)',
    colors: [{ name: 'b', color: '#00FF00' }],
  })
})

test('says what was left out or approximated, in the labels’ words', async () => {
  const labels = { imported: (count, file) => `${file}: ${count}.` }
  const { state, part, drop } = mountGroup('colors', [], {
    attributes: ':max="1"',
    props: { labels },
  })
  await drop('c,m,y,k\n0,0,0,50\n100,0,0,0', 'inks.csv')
  expect(state.list).toEqual(['#808080'])
  expect(part('message').textContent).toBe(
    'inks.csv: 1. 1 more did not fit. Colors from CMYK are approximate.',
  )
})

test.each([
  ['%PDF-1.7', /it is a PDF/],
  [new Uint8Array(6_000_000), /over 5 MB/],
])('a refused file shows the cause, and changes nothing (%#)', async (content, cause) => {
  const { state, part, drop } = mountGroup('colors', ['red'])
  await drop(content, 'big')
  expect([state.list, state.errors[0].message]).toEqual([['red'], expect.stringMatching(cause)])
  expect(part('message').textContent).toMatch(cause)
})

test('marks a file that is over the group, and takes none while read-only', async () => {
  const { state, part, drop } = mountGroup('colors', ['red'])
  const file = new File(['blue'], 'a.txt')
  await dragFile(part('swatch-group'), file, ['dragenter'])
  await dragFile(part('swatch'), file, ['dragenter', 'dragleave'])
  expect(part('swatch-import').dataset.dropping).toBe('')
  await dragFile(part('swatch-group'), file, ['dragleave'])
  expect(part('swatch-import').dataset.dropping).toBeUndefined()

  state.props.readonly = true
  await expect.poll(() => part('choose').disabled).toBe(true)
  expect(await dragFile(part('swatch-group'), file)).toBe(true)
  state.props.readonly = false
  await expect.poll(() => part('choose').disabled).toBe(false)
  await drop('lime', 'b.txt')
  expect(state.list).toEqual(['red', '#00FF00'])
})

test('a group without the part leaves drops alone', async () => {
  const { part } = mountParts('<P-SwatchGroup :colors="[`red`]" />')
  expect(await dragFile(part('swatch-group'), new File(['blue'], 'a.txt'))).toBe(false)
})
