import { getCurrentInstance, onMounted, toValue, watch } from 'vue'
import { effectScope, type MaybeRefOrGetter } from 'vue'
import { tidy } from '../../primitives'
import type { ControlConfig } from '../schema/types'
import { useControlsWith, type UseControlsOptions } from '../schema/use-controls'
import { useControlsStore } from '../store/inject'
import { colorControl } from '../types/color/color'
import { numberControl } from '../types/number/number'
import { decimalsOf } from '../types/number/settings'
import { sliderControl } from '../types/slider/slider'
import { findVariables, resolveColor } from './discover'
import { CSS_NAME } from './text'
import { rangeFor, readDimension } from './units'

/** A variable's name, the start of one followed by `*`, or a pattern. */
export type VariablePattern = string | RegExp

/** The options of `useCssControls`. */
export interface CssControlsOptions extends UseControlsOptions {
  /** The element whose variables are edited. By default, `:root`. */
  scope?: MaybeRefOrGetter<HTMLElement | SVGElement | null | undefined>
  /** Takes only the variables that match. */
  include?: VariablePattern | VariablePattern[]
  /** Leaves out the variables that match. */
  exclude?: VariablePattern | VariablePattern[]
  /** Options by variable name. A plain number, or a variable of an unreadable sheet, needs an entry. */
  overrides?: Record<string, ControlConfig>
}

const isMatch = (name: string, patterns: VariablePattern | VariablePattern[]) =>
  [patterns].flat().some((pattern) => {
    if (typeof pattern !== 'string') return name.search(pattern) >= 0
    return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern
  })

function configFor(text: string, element: Element, override?: ControlConfig) {
  const color = resolveColor(text, element)
  if (color) return { value: color, type: colorControl, alpha: true }
  const [value, unit] = readDimension(text) ?? []
  if (value === undefined) return override?.type && text ? { value: text } : undefined
  const range = rangeFor(value, unit!)
  if (!range) return override && { value, unit }
  // The page's own value has to be one of the slider's stops.
  const isOnStep = Number.isInteger(tidy(value / range.step))
  const step = isOnStep ? range.step : +`1e-${Math.min(decimalsOf(value), 4)}`
  return { ...range, value, unit, step }
}

function schemaFor(element: HTMLElement | SVGElement, options: CssControlsOptions) {
  const { include, exclude, overrides = {} } = options
  const computed = getComputedStyle(element)
  const schema: Record<string, ControlConfig> = {}
  for (const name of new Set([...findVariables(element), ...Object.keys(overrides)])) {
    if ((include && !isMatch(name, include)) || (exclude && isMatch(name, exclude))) continue
    if (!CSS_NAME.test(name)) continue
    const override = overrides[name]
    const config = configFor(computed.getPropertyValue(name).trim(), element, override)
    const label = name.slice(2)
    if (config)
      schema[name] = {
        label,
        cssVar: name,
        target: element,
        writeOnChange: true,
        ...config,
        ...override,
      }
  }
  return schema
}

/**
 * Makes a control for each color and each dimension among an element's CSS variables, once the
 * component is mounted. Unmounting restores the page.
 */
export function useCssControls(options: CssControlsOptions = {}): void {
  const store = options.store ?? useControlsStore()
  const use = useControlsWith([colorControl, sliderControl, numberControl])

  const start = () =>
    watch(
      () => ('scope' in options ? toValue(options.scope) : document.documentElement),
      (element, _, onCleanup) => {
        if (!element) return
        const scope = effectScope(true)
        onCleanup(() => scope.stop())
        scope.run(() => use(schemaFor(element, options), { ...options, store }))
      },
      { immediate: true, flush: 'post' },
    )

  if (getCurrentInstance()) onMounted(start)
  else if (typeof document !== 'undefined') start()
}
