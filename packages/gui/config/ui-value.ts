import type { Lazy, UiConfig } from './types'

export const resolve = <Value>(field: Lazy<Value>): Value =>
  typeof field === 'function' ? (field as () => Value)() : field

export const childrenOf = ({ children }: UiConfig): UiConfig[] =>
  (resolve(children) ?? []).flatMap((child) => resolve(child) ?? [])

export const propertyOf = (config: UiConfig) => resolve(config.property ?? config.binding)

/** The object and key that hold a config's value. */
function holderOf(config: UiConfig): [Record<string, unknown>, string] {
  const [target, path] = propertyOf(config) ?? [config, 'value']
  const keys = path in Object(target) ? [`${path}`] : `${path}`.split('.')
  if (keys.some((key) => key === '__proto__' || key === 'prototype'))
    throw new TypeError(`the property "${path}" reaches into a prototype`)
  const key = keys.pop()!
  const holder = keys.reduce((object, each) => Object(object)[each], target)
  if (!holder) throw new TypeError(`the property "${path}" is not there`)
  return [holder as Record<string, unknown>, key]
}

export function getValue(config: UiConfig): unknown {
  if (config.getValue) return config.getValue()
  const [holder, key] = holderOf(config)
  return holder[key]
}

export function setValue(config: UiConfig, value: unknown): void {
  if (config.setValue) return config.setValue(value)
  const [holder, key] = holderOf(config)
  if (holder[key] !== value) holder[key] = value
}

export function press(config: UiConfig): void {
  const action = getValue(config)
  if (typeof action === 'function') action.call(holderOf(config)[0])
  config.onClick?.()
}
