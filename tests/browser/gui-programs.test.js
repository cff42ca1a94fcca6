// Programs written for lil-gui, dat.gui and uiconfig.js, beside the real packages.
import * as dat from 'dat.gui'
import LilGUI from 'lil-gui'
import { Color, MeshStandardMaterial, Texture, Vector3 } from 'three'
import GUI, { autoGUI, color, fromConfig } from 'tintkit/gui'
import ShimGUI from 'tintkit/gui/shim'
import * as ui from 'uiconfig.js'
import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { create, find, keep, rows } from './support/gui.js'
import { at, click, drag, enter, frame, keys, moveTo, shifted } from './support/input.js'
import { takeWarnings } from './support/warnings.js'

describe('lil-gui', () => {
  /** Gives what `use` makes of a controller's field, in lil-gui and in ours. */
  async function inBoth(value, range, use) {
    const results = []
    for (const Class of [LilGUI, GUI]) {
      const gui = new Class({ container: document.body, width: 400 })
      const log = []
      const controller = gui.add({ value }, 'value', ...range).onChange((next) => log.push(next))
      controller.onFinishChange(() => log.at(-1) === 'finished' || log.push('finished'))
      await frame()
      const input = controller.domElement.querySelector('input:not([type=range])')
      await use(input, controller.domElement)
      input.blur()
      await frame()
      results.push({
        steps: log.filter((each) => each !== 'finished'),
        last: log.at(-1),
        text: input.value,
      })
      gui.destroy()
    }
    return results
  }

  const wheel = (dy) => commands.mouse('wheel', 0, dy).then(frame).then(frame)
  const RANGES = [[[]], [[0, 50]], [[1, 51, 2]]]

  test.each(RANGES)(
    'arrows, the wheel and a vertical drag step a number in %j alike',
    async (range) => {
      const [theirs, ours] = await inBoth(21, range, async (input) => {
        await click(input)
        await keys('ArrowUp', 'Alt+ArrowUp', 'Shift+ArrowDown', 'Alt+ArrowDown')
        await wheel(-3)
        await drag(
          at(input),
          shifted(at(input), 0, -8),
          shifted(at(input), 30, -40),
          shifted(at(input), 0, 2),
        )
      })
      expect(theirs.steps.length).toBeGreaterThan(4)
      expect(ours).toEqual(theirs)
    },
  )

  test('the wheel moves a slider, and leaves a field without focus alone', async () => {
    const [theirs, ours] = await inBoth(5, [0, 10], async (input, row) => {
      await moveTo(at(input))
      await wheel(-20)
      await moveTo(at(row.querySelector('.lil-slider, [data-part=slider]')))
      await wheel(-20)
      await new Promise((resolve) => setTimeout(resolve, 450))
    })
    expect([ours, ours.steps]).toEqual([theirs, [5.2]])
  })

  test.each([['a'], [1]])('typing over %j fires onChange with each key', async (value) => {
    const [theirs, ours] = await inBoth(value, [], async (input) => {
      await click(input)
      await keys('Control+a', '4', '2', ...(value === 1 ? ['ArrowUp'] : []))
    })
    expect([ours, ours.steps.length > 1]).toEqual([theirs, true])
  })

  test.each([['a'], [1]])(
    'Enter leaves the field of %j, and the next key is the app’s',
    async (value) => {
      const [theirs, ours] = await inBoth(value, [], async (input) => {
        const heard = []
        const hear = ({ key }) => heard.push(key)
        await click(input)
        await keys('Control+a')
        addEventListener('keydown', hear)
        await keys('4', 'Enter', '7')
        removeEventListener('keydown', hear)
        expect(heard).toEqual(['7'])
      })
      expect([ours, ours.text]).toEqual([theirs, '4'])
    },
  )

  test('Enter leaves a color’s or a vector’s field, but not a text area or the picker', async () => {
    const [gui, state] = [create(), { tint: '#ff0000', at: { x: 1, y: 2 }, note: 'a\nb' }]
    for (const key of Object.keys(state)) gui.addControl(state, key)
    await frame()
    async function keepsFocus(field, text) {
      await enter(field, text)
      return document.activeElement === field
    }
    const kept = [await keepsFocus(find('tint'), 'blue'), await keepsFocus(find('at'), '5')]
    await click(find('note'))
    await keys('Enter')
    kept.push(document.activeElement === find('note'))
    await click(find('tint', '[data-part=trigger]'))
    const inPicker = () => document.querySelector('[role=dialog] input[data-part=field]')
    await expect.poll(inPicker).toBeTruthy()
    await click(inPicker())
    await keys('Enter')
    kept.push(document.activeElement !== document.body)
    expect([kept, state.tint, state.at.x]).toEqual([[false, false, true, true], '#0000ff', 5])
  })

  test('an animated value can be typed over, and Escape takes typing back', async () => {
    const [gui, state] = [create(), { angle: 1, name: 'a' }]
    const finished = []
    gui.onFinishChange(({ value }) => finished.push(value))
    gui.add(state, 'angle').listen()
    gui.add(state, 'name')
    await frame()
    await click(find('angle'))
    await keys('Control+a')
    state.angle = 1.385
    await frame()
    await keys('5', '0', 'Enter', 'Tab', 'b', 'Escape', 'Tab')
    expect([state, finished]).toEqual([{ angle: 50, name: 'a' }, [50]])
  })

  test('what is done to domElement right after add holds', async () => {
    const gui = create()
    const folder = gui.addFolder('f')
    const controller = folder.add({ n: 1 }, 'n')
    for (const { domElement } of [folder, controller]) {
      domElement.style.opacity = '0.5'
      domElement.classList.add('mine')
    }
    controller.domElement.append('note')
    for (const change of [
      () => {},
      () => controller.min(0).max(2),
      () => gui.close(),
      () => gui.open(),
    ]) {
      change()
      await frame()
    }
    const found = [...gui.domElement.querySelectorAll('.mine[data-path]')]
    expect(found.map((each) => getComputedStyle(each).opacity)).toEqual(['0.5', '0.5'])
    expect([found, rows(), found[1].querySelectorAll('label').length]).toEqual([
      [folder.domElement, controller.domElement],
      ['f.n slider'],
      1,
    ])
    expect(found[1].textContent).toContain('note')
  })
})

test.each([
  [{ h: 350, s: 0.9, v: 0.3 }, '#4d0813', { h: 120, s: 1, v: 1 }],
  [0.3 * 0xffffff, '#4ccccc', 0x00ff00],
  [0xff336699, '#336699', 0xff00ff00],
  [NaN, '#000000', 0x00ff00],
  [{ r: NaN, g: 0, b: 1 }, '#0000ff', { r: 0, g: 1, b: 0 }],
  [new Color(4, 0, 0), '#ff0000', new Color(0, 1, 0)],
  [[0, 128, 255, 0.3], '#0080ff4d', [0, 255, 0, 0.3]],
])('addColor shows %j as %s, and edits it in its shape', async (color, text, lime) => {
  const [gui, state] = [create(), { color }]
  const before = JSON.stringify(state)
  gui.addColor(state, 'color')
  await frame()
  expect([find('color').value, JSON.stringify(state)]).toEqual([text, before])
  await enter(find('color'), 'lime')
  const saved = JSON.parse(JSON.stringify(gui.save()))
  gui.reset()
  await frame()
  expect(find('color').value).toBe(text)
  gui.load(saved)
  expect(state.color).toEqual(lime)
})

test.each([[null], [undefined], ['nope'], [{}], [[1]], [true]])(
  'addColor of %j is reported, and the program goes on',
  async (color) => {
    const gui = create()
    gui.addColor({ color }, 'color').name('Tint').listen()
    gui.save()
    await frame()
    expect([takeWarnings().length, rows()]).toEqual([1, ['Tint monitor']])
  },
)

test('a dat.gui program gives the same values and saved object', () => {
  function run(Class) {
    const state = {
      message: 'hi',
      speed: 0.8,
      outline: false,
      size: 3,
      tint: '#ffae23',
      list: [0, 128, 255],
    }
    const remembered = {
      Default: { 0: { speed: 0.8 } },
      Fast: { 0: { speed: 4, tint: '#00ff00', list: [1, 2, 3] } },
    }
    const gui = new Class({ autoPlace: false, load: { preset: 'Fast', remembered } })
    const log = []
    gui.remember(state)
    gui.add(state, 'message')
    const speed = gui
      .add(state, 'speed', -5, 5)
      .name('Speed')
      .onChange((value) => log.push(value))
    const folder = gui.addFolder('Look')
    folder.addColor(state, 'tint')
    folder.addColor(state, 'list')
    const extra = gui.addFolder('Extra')
    extra.add({ n: 1 }, 'n')
    gui.remove(gui.add({ n: 1 }, 'n'))
    folder.add({ n: 1 }, 'n').remove()
    gui.removeFolder(extra)
    log.push(state.speed, state.tint, [...state.list])
    speed.setValue(2)
    gui.updateDisplay()
    gui.closed = true
    log.push(
      gui.closed,
      gui.__controllers.length,
      Object.keys(gui.__folders),
      folder.__controllers.length,
    )
    log.push(gui.getSaveObject().remembered.Fast)
    gui.destroy()
    return log
  }
  expect(run(GUI)).toEqual(run(dat.GUI))
})

test('rgbScale is that of every color that has none of its own', async () => {
  const gui = create({ rgbScale: 255 })
  const black = () => [0, 0, 0]
  const state = { a: black(), b: { r: 0, g: 0, b: 0 }, c: black(), d: { h: 0, s: 0, v: 0 } }
  gui.addFolder('f').addColor(state, 'a')
  gui.addControl(state, 'b')
  gui.addColor(state, 'c', 1)
  gui.addColor(state, 'd')
  const auto = [
    autoGUI({ e: color(black()) }, gui),
    autoGUI({ g: color(black()) }, create({ container: document.body })),
  ]
  await frame()
  for (const path of ['f.a', 'b', 'c', 'd', 'e', 'g']) await enter(find(path), 'red')
  expect({ ...state, ...auto[0], ...auto[1] }).toEqual({
    a: [255, 0, 0],
    b: { r: 255, g: 0, b: 0 },
    c: [1, 0, 0],
    d: { h: 0, s: 1, v: 1 },
    e: [255, 0, 0],
    g: [1, 0, 0],
  })
  expect(() => new GUI({ rgbScale: 0 })).toThrow('rgbScale must be a number above 0')
})

test('width and name can be set as in dat.gui, also after the user has resized', async () => {
  function run(gui) {
    const folder = gui.addFolder('f')
    const [width, name] = [gui.width, folder.name]
    gui.width += 120
    folder.name = 'X'
    return [gui.width - width, name, folder.name]
  }
  const [theirs, gui] = [new dat.GUI({ width: 280, autoPlace: false }), create({ width: 280 })]
  const expected = run(theirs)
  theirs.destroy()
  expect([run(gui), run(new ShimGUI({ width: 280 }))]).toEqual([expected, expected])
  await frame()
  expect([gui.domElement.offsetWidth, find('f', 'button').textContent]).toEqual([400, 'X'])

  find('f', 'button').focus()
  const resizer = () => gui.domElement.querySelector('[data-part=resizer]')
  await expect.poll(resizer).toBeTruthy()
  resizer().focus()
  await keys('ArrowLeft')
  expect(gui.width).toBe(416)
  gui.width = 250
  await frame()
  expect(gui.domElement.offsetWidth).toBe(250)
})

describe('uiconfig.js', () => {
  test('a material’s tree shows what it can, and names the rest once', async () => {
    const material = new MeshStandardMaterial({ map: new Texture() })
    const heard = []
    const on = (key, more) => ({ property: [material, key], ...more })
    const config = {
      type: 'folder',
      label: 'Material',
      onChange: ({ config }) => heard.push(ui.UiConfigMethods.GetLabel(config)),
      children: [
        on('name'),
        on('color'),
        on('roughness', { bounds: [0, 1] }),
        on('normalScale'),
        { type: 'divider' },
        on('wireframe', { hidden: (own) => own.property[0] !== material }),
        on('side', { children: ['Front', 'Back'].map((label, value) => ({ label, value })) }),
        on('clearcoat', { type: 'slider' }),
        on('map', { type: 'image' }),
        on('userData', { type: 'slider', path: 'fog.density', label: 'Fog' }),
        { type: 'divider' },
        { type: 'tree', label: 'Nodes' },
        (parent) => [{ label: `Reset ${parent.label}`, onClick: () => (material.roughness = 1) }],
      ],
    }
    const gui = keep(fromConfig(config))
    config.uiRefresh()
    await frame()
    expect(rows()).toEqual([
      'name text',
      'color color',
      'roughness slider',
      'normalScale vector',
      'divider divider',
      'wireframe toggle',
      'side select',
      'divider 2 divider',
      'Reset Material button',
    ])
    expect(takeWarnings().map((text) => /"(.*?)"/.exec(text)[1])).toEqual([
      'Material.clearcoat',
      'Material.map',
      'Material.Fog',
      'Material.Nodes',
    ])

    await enter(find('color'), 'red')
    await click(find('Reset Material', 'button'))
    expect([material.color.getHex(), heard, Object.keys(gui.save().controllers).length]).toEqual([
      0xff0000,
      ['color', 'color', 'Reset Material'],
      6,
    ])

    material.userData.fog = { density: 0.5 }
    config.uiRefresh()
    await frame()
    await enter(find('Fog'), '0.25')
    expect(material.userData.fog.density).toBe(0.25)
  })

  test('its own generators and decorators make trees that bind as they do there', async () => {
    class Light {
      power = 1
      inner = { at: new Vector3(1, 2, 3), tint: new Color('blue'), list: [4, 5] }
    }
    ui.uiSlider('Power', [0, 5], 0.5)(Light.prototype, 'power')
    ui.uiConfig()(Light.prototype, 'inner')
    const light = new (ui.uiPanelContainer('Light')(Light))()
    const byPath = { type: 'number', property: [light, 'inner'], path: () => 'at.y', label: 'Y' }
    const inherited = {
      type: 'folder',
      label: 'At',
      property: [light.inner, 'at'],
      children: [{ path: 'z' }],
    }
    light.uiConfig.children.push(byPath, inherited)
    keep(fromConfig(light))
    await frame()
    expect(rows()).toEqual([
      'Power slider',
      'inner.at vector',
      'inner.tint color',
      'inner.list.0 number',
      'inner.list.1 number',
      'Y number',
      'At.z number',
    ])
    await enter(find('Y'), '7')
    await enter(find('At.z'), '8')
    await enter(find('inner.list.0'), '9')
    expect([ui.UiConfigMethods.GetRawValue(byPath), light.inner.at.z, light.inner.list[0]]).toEqual(
      [7, 8, 9],
    )
  })
})
