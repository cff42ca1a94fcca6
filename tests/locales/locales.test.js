import { join } from 'node:path'
import ts from 'typescript'
import { describeColor } from 'tintkit/color'
import { describe, expect, test } from 'vitest'
import { repo } from '../../scripts/repo.js'

const NAMES = 'ar de es fr he it ja ko nl pl pt-BR ru tr uk zh-CN zh-TW'.split(' ')
const load = async (name) => (await import(`../../packages/locales/languages/${name}.ts`)).default

/** Each key of every exported `…Labels` type, with its number of arguments if it is a function. */
function declaredLabels() {
  const files = ['picker', 'gradient', 'controls'].map((layer) =>
    join(repo, `packages/${layer}/public.ts`),
  )
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es5.d.ts'],
    types: [],
  }
  // Labels need no packages, whose declarations would take seconds to read.
  const fileExists = (file) => !file.includes('node_modules') && ts.sys.fileExists(file)
  const program = ts.createProgram(files, options, {
    ...ts.createCompilerHost(options),
    fileExists,
  })
  const checker = program.getTypeChecker()
  return new Map(
    files
      .flatMap((file) =>
        checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
      )
      .filter(({ name }) => name.endsWith('Labels'))
      .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
      .map((key) => [
        key.name,
        checker.getTypeOfSymbol(key).getCallSignatures()[0]?.parameters.length,
      ]),
  )
}

const declared = declaredLabels()

describe.each(NAMES)('%s', (name) => {
  test('has every label and no other, and each uses its arguments', async () => {
    const { colorName, ...labels } = await load(name)
    expect([...Object.keys(labels), 'colorName'].sort()).toEqual([...declared.keys()].sort())
    for (const [key, label] of Object.entries(labels)) {
      const count = declared.get(key)
      if (count === undefined) expect(label, key).toMatch(/\S/)
      const values = [...Array(count ?? 0).keys()].map((i) => `${1234 + i}`)
      for (const index of values.keys())
        expect(label(...values.with(index, '')), key).not.toBe(label(...values))
    }
  })

  test('tells apart all the colors that English does', async () => {
    const { colorName } = await load(name)
    const names = new Map()
    for (const lightness of [0.05, 0.2, 0.4, 0.55, 0.7, 0.8, 0.95, 1])
      for (const chroma of [0, 0.03, 0.1, 0.2])
        for (let hue = 5; hue < 360; hue += 15) {
          const color = `oklch(${lightness} ${chroma} ${hue})`
          names.set(describeColor(color), describeColor(color, colorName))
        }
    expect(names.size).toBeGreaterThan(100)
    expect(new Set(names.values()).size).toBe(names.size)
    expect([...names.values()].join('|')).not.toMatch(/undefined| {2}| \||\| |- /)
  })
})

test.each([
  ['ar', 'أزرق زاهٍ داكن', 'رمادي فاتح جدًا'],
  ['de', 'dunkles kräftiges Blau', 'sehr helles Grau'],
  ['fr', 'bleu vif foncé', 'gris très clair'],
  ['ja', '暗く鮮やかな青', 'とても明るい灰色'],
  ['ko', '어둡고 선명한 파란색', '매우 밝은 회색'],
  ['pl', 'intensywny ciemnoniebieski', 'bardzo jasny szary'],
  ['ru', 'насыщенный тёмно-синий', 'очень светлый серый'],
  ['zh-CN', '鲜艳的深蓝色', '极浅灰色'],
])('%s has its own word order and forms', async (name, ...expected) => {
  const { colorName } = await load(name)
  expect(['blue', '#EEE'].map((color) => describeColor(color, colorName))).toEqual(expected)
})

test.each([
  ['ru', 'голубой', 'светло-голубой', 'синий', 'сине-зелёный'],
  ['uk', 'блакитний', 'світло-блакитний', 'синій', 'синьо-зелений'],
])('%s has its own word for light blue', async (name, ...expected) => {
  const { colorName } = await load(name)
  const colors = ['skyblue', 'oklch(0.91 0.07 230)', 'steelblue', 'teal']
  expect(colors.map((color) => describeColor(color, colorName))).toEqual(expected)
})
