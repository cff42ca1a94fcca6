import { isObject, messageOf, type ControlConfig } from '../../controls'
import type { BaseGUI } from '../lil/gui'
import { checkDepth } from '../lil/target'
import type { UiConfig } from './types'
import { childrenOf, getValue, press, propertyOf, resolve, setValue } from './ui-value'

const TYPES: Record<string, string | undefined> = {
  slider: 'slider',
  number: 'number',
  checkbox: 'toggle',
  toggle: 'toggle',
  dropdown: 'select',
  button: 'button',
  color: 'color',
  vec: 'vector',
  vec2: 'vector',
  vec3: 'vector',
  vec4: 'vector',
  image: 'image',
  monitor: 'monitor',
}

const isContainer = (config: UiConfig) => /^(folder|panel)$/.test(resolve(config.type) ?? '')

const nameOf = (config: UiConfig) =>
  `${resolve(config.label) ?? propertyOf(config)?.[1] ?? resolve(config.type) ?? '?'}`

const stateOf = (config: UiConfig) => ({
  label: () => nameOf(config),
  hidden: () => resolve(config.hidden),
  disabled: () => resolve(config.disabled),
  readonly: () =>
    resolve(config.readOnly) || (!!config.getValue && !config.setValue && !config.onClick),
})

function optionsOf(config: UiConfig): ControlConfig {
  const given = resolve(config.type) ?? ''
  if (given !== 'input' && !Object.hasOwn(TYPES, given))
    throw new TypeError(`its type "${given}" is unknown`)
  const value = getValue(config)
  const type = TYPES[given] ?? (typeof value === 'string' ? 'text' : undefined)
  const bounds = () => resolve(config.bounds) ?? (type === 'slider' ? [0, 1] : [])
  const choices = () =>
    childrenOf(config).map((each) => ({
      label: nameOf(each),
      value: 'value' in each ? each.value : nameOf(each),
    }))
  return {
    ...stateOf(config),
    type,
    min: () => bounds()[0],
    max: () => bounds()[1],
    step: () => resolve(config.stepSize),
    options: type === 'select' ? choices : undefined,
    poll: type === 'monitor' && 200,
    scale: 1,
  }
}

/** `above` are the containers around it, outermost first. */
function addLeaf(gui: BaseGUI, config: UiConfig, above: UiConfig[]): void {
  const options = optionsOf(config)
  const name = nameOf(config)
  const click = () => press(config)
  const holder = Object.defineProperty({}, name, {
    get: () => (options.type === 'button' ? click : getValue(config)),
    set: (value) => setValue(config, value),
  })
  const controller = gui.addControl(holder, name, options)
  config.uiRefresh = () => controller.updateDisplay()

  let lastValue = controller.control?.value
  const tell = (last: boolean) => (value: unknown) => {
    // A change in place goes past the setter.
    if (!last && isObject(value) && /^(color|vector)$/.test(`${options.type}`))
      config.setValue?.(value)
    for (const each of [config, ...above.toReversed()])
      for (const listener of [each.onChange ?? []].flat())
        listener({ type: 'change', target: config, config: each, value, lastValue, last })
    if (last) lastValue = controller.control?.value
    // Another control's `hidden` or `bounds` may be a function of this value.
    gui.root.node?.refresh()
  }
  if (options.type === 'button') controller.onChange(() => gui.root.node?.refresh())
  else controller.onChange(tell(false)).onFinishChange(tell(true))
}

/** Makes a GUI show a container. */
function fillFolder(gui: BaseGUI, config: UiConfig, above: UiConfig[]): void {
  const inside = [...above, config]
  let children: UiConfig[] = []
  let added: BaseGUI['children'] = []

  config.uiRefresh = () => {
    const next = childrenOf(config)
    if (next.length !== children.length || next.some((each, i) => each !== children[i])) {
      for (const each of added) each.destroy()
      const start = gui.children.length
      for (const child of (children = next)) addNode(gui, child, inside)
      added = gui.children.slice(start)
    } else for (const child of children) child.uiRefresh?.()
    gui.title(nameOf(config)).configure(stateOf(config))
    gui.open(resolve(config.expanded) ?? !gui._closed)
  }
  config.uiRefresh()
  gui.onOpenClose((changed) => {
    if (changed !== gui) return
    if (typeof config.expanded !== 'function') config.expanded = !gui._closed
    config.onExpand?.(config)
  })
}

function addNode(gui: BaseGUI, config: UiConfig, above: UiConfig[]): void {
  const path = [...above.map(nameOf), isObject(config) ? nameOf(config) : '?']
  checkDepth(path)
  if (isObject(config) && isContainer(config))
    return fillFolder(gui.addFolder(nameOf(config)), config, above)
  try {
    if (!isObject(config)) throw new TypeError('it is not an object')
    addLeaf(gui, config, above)
  } catch (cause) {
    throw new TypeError(`Cannot read "${path.join('.')}": ${messageOf(cause)}`, { cause })
  }
}

/** A container at the top of a new GUI is the panel itself. */
export function readUiConfig(gui: BaseGUI, config: UiConfig, isNew: boolean): void {
  if (isNew && isContainer(config)) fillFolder(gui, config, [])
  else addNode(gui, config, [])
}
