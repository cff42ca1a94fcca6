import * as full from 'tintkit/gui'
import * as shim from 'tintkit/gui/shim'
import ts from 'typescript'
import { expect, test } from 'vitest'

test('the shim has the same exports', () => {
  expect(Object.keys(shim).sort()).toEqual(Object.keys(full).sort())
})

test('the shim gives the values, with no DOM', () => {
  const { autoGUI, fromConfig, range, color, GUI } = shim
  expect(autoGUI({ a: range(1, 0, 2), b: { c: color('red') } })).toEqual({ a: 1, b: { c: 'red' } })
  expect(fromConfig({ a: { b: { value: 2 } } })).toEqual({ a: { b: 2 } })

  const state = { n: 0 }
  const gui = new GUI({
    load: { preset: 'Big', remembered: { Big: { 0: { n: 9 } }, Small: { 0: { n: 1 } } } },
  })
  gui.remember(state)
  gui.add(state, 'n')
  expect(state.n).toBe(9)
  gui.preset = 'Small'
  expect(state.n).toBe(1)
})

test('an object that holds itself is refused', () => {
  const loop = {}
  loop.again = loop
  const tree = { type: 'folder', children: () => [tree] }
  for (const read of [
    () => shim.autoGUI(loop),
    () => shim.fromConfig(loop),
    () => shim.fromConfig(tree),
  ])
    expect(read).toThrow('nests over 32 levels')
})

const DECORATED = `
  @uiFolderContainer('Fog') class Fog { @uiToggle() on = true }
  class Base { @uiSlider('Size', [0, 5], 0.5) size = 1 }
  @uiContainer('Scene') class Scene extends Base {
    uiConfig?: object
    @uiDropdown('Mode', ['a', 'b']) mode = 'a'
    @uiInput('Name', (scene) => ({ hidden: () => !scene.size })) name: string
    @uiConfig() fog = new Fog()
    constructor(name: string) { super(); this.name = name }
    @uiButton('Grow') grow() { this.size++ }
  }
  result.scene = new Scene('mine')`

test.each([true, false])(
  'decorators give a uiconfig tree (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    const { outputText } = ts.transpileModule(DECORATED, {
      compilerOptions: { target: 'ES2022', experimentalDecorators },
    })
    const result = {}
    const scope = { ...shim, result }
    delete scope.default
    new Function(...Object.keys(scope), outputText)(...Object.values(scope))
    const { scene } = result

    const byLabel = Object.fromEntries(scene.uiConfig.children.map((child) => [child.label, child]))
    expect([scene.constructor.name, scene.uiConfig.type, byLabel.Name.hidden()]).toEqual([
      'Scene',
      'panel',
      false,
    ])
    expect(byLabel.Size).toEqual({
      type: 'slider',
      label: 'Size',
      property: [scene, 'size'],
      bounds: [0, 5],
      stepSize: 0.5,
    })
    const gui = shim.fromConfig(scene)
    gui.controllers.find(({ _name }) => _name === 'Grow').getValue()()
    expect(gui.save()).toEqual({
      controllers: { Size: 2, Mode: 'a', Name: 'mine' },
      folders: { Fog: { controllers: { on: true }, folders: {} } },
    })
  },
)
