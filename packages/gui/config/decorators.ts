import type { Lazy, UiConfig } from './types'

/** Works as a standard decorator and under `experimentalDecorators`. */
export type UiDecorator = (target: unknown, context: unknown, descriptor?: unknown) => void

/** More fields for the config, or a function that gives them for an instance. */
export type UiParams = UiConfig | ((instance: never) => UiConfig)

type Entry = (instance: object) => UiConfig | undefined

/** By prototype under `experimentalDecorators`, and otherwise by instance. */
const entries = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Entry>>()

const paramsFor = (params: UiParams | undefined, instance: object) =>
  typeof params === 'function' ? params(instance as never) : params

function decorate(make: (instance: object, key: string) => UiConfig | undefined): UiDecorator {
  const enter = (owner: object, key: string) =>
    entries.set(
      owner,
      new Map(entries.get(owner)).set(key, (instance) => make(instance, key)),
    )
  return (target, context) => {
    if (typeof context !== 'object') return void enter(target as object, context as string)
    const member = context as ClassFieldDecoratorContext<object>
    member.addInitializer(function () {
      enter(this, member.name as string)
    })
  }
}

const field = (type: string, label: string | undefined, more: UiConfig, params?: UiParams) =>
  decorate((instance, key) => ({
    type,
    label: label ?? key,
    property: [instance, key],
    ...more,
    ...paramsFor(params, instance),
  }))

function configsOf(instance: object): UiConfig[] {
  const owners: object[] = []
  for (let owner = instance; owner; owner = Object.getPrototypeOf(owner)) owners.unshift(owner)
  const all = new Map(owners.flatMap((owner) => [...(entries.get(owner) ?? [])]))
  return [...all.values()].flatMap((entry) => entry(instance) ?? [])
}

/** Gives each instance a `uiConfig`, made of its decorated members. `fromConfig` takes the instance. */
export const uiContainer =
  (label: string, params?: UiParams, type = 'panel') =>
  <Target extends new (...values: never[]) => object>(target: Target): Target => {
    class Container extends (target as unknown as new () => object) {
      uiConfig: UiConfig = { type, label, children: configsOf(this), ...paramsFor(params, this) }
    }
    return Object.defineProperty(Container, 'name', { value: target.name }) as unknown as Target
  }

/** `uiContainer`, as a panel. */
export const uiPanelContainer = (
  label: string,
  params?: UiParams,
): ReturnType<typeof uiContainer> => uiContainer(label, params, 'panel')

/** `uiContainer`, as a folder. */
export const uiFolderContainer = (
  label: string,
  params?: UiParams,
): ReturnType<typeof uiContainer> => uiContainer(label, params, 'folder')

/** Shows a member that has a `uiConfig` of its own, as a folder. */
export const uiConfig = (): UiDecorator =>
  decorate((instance, key) => Reflect.get(instance, key)?.uiConfig)

/** A slider. */
export const uiSlider = (
  label?: string,
  bounds?: number[],
  stepSize?: number,
  params?: UiParams,
): UiDecorator => field('slider', label, { bounds, stepSize }, params)

/** A vector. */
export const uiVector = (
  label?: string,
  bounds?: number[],
  stepSize?: number,
  params?: UiParams,
): UiDecorator => field('vec', label, { bounds, stepSize }, params)

/** A select, from strings or from `{ label, value }`. */
export const uiDropdown = (
  label?: string,
  choices: (string | Lazy<UiConfig>)[] = [],
  params?: UiParams,
): UiDecorator =>
  field(
    'dropdown',
    label,
    { children: choices.map((each) => (typeof each === 'string' ? { label: each } : each)) },
    params,
  )

/** A control whose type follows from the value. */
export const uiInput = (label?: string, params?: UiParams): UiDecorator =>
  field('input', label, {}, params)

/** A number field. */
export const uiNumber = (label?: string, params?: UiParams): UiDecorator =>
  field('number', label, {}, params)

/** A switch. */
export const uiToggle = (label?: string, params?: UiParams): UiDecorator =>
  field('checkbox', label, {}, params)

/** A color. */
export const uiColor = (label?: string, params?: UiParams): UiDecorator =>
  field('color', label, {}, params)

/** An image. */
export const uiImage = (label?: string, params?: UiParams): UiDecorator =>
  field('image', label, {}, params)

/** A button that calls the method. */
export const uiButton = (label?: string, params?: UiParams): UiDecorator =>
  field('button', label, {}, params)

/** A read-only value. */
export const uiMonitor = (label?: string, params?: UiParams): UiDecorator =>
  field('monitor', label, {}, params)
