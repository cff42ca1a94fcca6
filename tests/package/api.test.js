import { createHash } from 'node:crypto'
import { cpSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repo } from '../../scripts/repo.js'
import { scratch } from '../support/shell.js'
import { RELEASED_REPORT, findBreaks, parseReport, readReport } from './api/report.js'

const released = parseReport(readFileSync(RELEASED_REPORT, 'utf8'))

test('all of the released API is still there', async () => {
  expect(findBreaks(released, await readReport(repo))).toEqual([])
})

test('the check finds each kind of break in a damaged build, and lets growth pass', async () => {
  const copy = join(scratch, 'damaged')
  for (const name of ['dist', 'package.json'])
    cpSync(join(repo, name), join(copy, name), { recursive: true })
  const dist = join(copy, 'dist')
  const replace = (ending, from, to) => {
    for (const file of readdirSync(copy, { recursive: true }).filter((f) => f.endsWith(ending)))
      writeFileSync(join(copy, file), readFileSync(join(copy, file), 'utf8').replace(from, to))
  }
  rmSync(join(dist, 'styles/wheel.css'))
  replace('package.json', '"./resolver"', '"./finder"')
  replace('.css', /--tintkit-gap/g, '--tintkit-space')
  replace('.js', /\bdarken(?=,)/g, 'darken as dim')
  replace('.d.ts', /\bprecision\?:/g, 'decimals?:')
  replace('.d.ts', /\bwheel\?:/g, 'wheel:')
  replace('.d.ts', /\bvalueCommit:/g, 'commit:')
  replace('.d.ts', /\bgamutWarning: SectionScope/g, '')
  replace('.d.ts', /\| 'boundary'/g, '')
  replace('.d.ts', /'shorter' \| 'longer'/g, "'shorter' | 'widest'")
  replace('.d.ts', /(?<=interface ColorPickerClearProps[^{]*\{)/g, 'needed: string; extra?: 1;')

  const breaks = findBreaks(released, await readReport(copy))
  expect(breaks).toEqual(
    expect.arrayContaining([
      'file styles/wheel.css is gone',
      'entry tintkit/resolver is gone',
      'variable --tintkit-gap is gone',
      'tintkit/color at run time lost darken',
      'tintkit ColorPickerRoot prop precision is gone',
      'tintkit ColorPickerCanvas prop wheel lost undefined',
      'tintkit ColorPickerRoot event valueCommit is gone',
      'tintkit ColorPicker slot gamutWarning is gone',
      'tintkit ThemeSlots type.canvas.boundary is gone',
      'tintkit/color HueMethod type lost "longer"',
      'tintkit ColorPickerClear prop needed is new and required',
    ]),
  )
  expect(breaks.join()).not.toMatch(/finder|--tintkit-space|decimals|widest|prop extra/)
})

test.each([
  ['app', '6404776c347745b26058a4935c6ecfc3b4c806be'],
  ['app-0.2', '92c7158cd90910166989faad2c91dd0f3f579b65'],
])('the released %s is as it was released', (name, checksum) => {
  const app = join(import.meta.dirname, 'released', name)
  const sources = readdirSync(app, { recursive: true })
    .map((file) => join(app, file))
    .filter((file) => statSync(file).isFile())
    .map((file) => readFileSync(file, 'utf8').replaceAll('\r', ''))
  // It stands for users' programs. When it fails, mend the package; new checks go in `type-checks`.
  expect(createHash('sha1').update(sources.sort().join()).digest('hex')).toBe(checksum)
})
