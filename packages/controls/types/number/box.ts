import { h, type VNode, type VNodeChild } from 'vue'
import { useNumberField, type Attributes } from '../../../primitives'
import type { RootContext, Widget } from '../../parts/context'
import { decimalsFor, type NumberSettings } from './settings'

/** The frame of the picker's inputs, around one field. */
export const renderBox = (
  { classes }: Pick<RootContext, 'classes'>,
  field: Attributes,
  before?: VNodeChild,
  after?: VNodeChild,
): VNode =>
  h('div', { class: classes('input', 'item') }, [
    before,
    h('input', { ...field, class: classes('input', 'field') }),
    after,
  ])

interface BoxOptions {
  range(): NumberSettings
  value(): number
  set(value: number): void
  /** Names one of several numbers in a control. */
  part?: string
  /** What stands before the number, to be dragged. An empty one is a grip. */
  handle?: string
  /** Whether the row's label leads here. */
  isMain?: boolean
}

/** A number field with its unit. Returns what renders it. */
export function useNumberBox(widget: Widget, options: BoxOptions): () => VNode {
  const { part, handle, isMain = !part, value } = options
  const range = () => ({ ...options.range(), decimals: decimalsFor(value(), options.range()) })
  const { field, label } = useNumberField(widget, { ...options, range, rtl: widget.rtl })
  const renderLabel = (name: string, text: string) =>
    h(
      'span',
      {
        ...label(),
        class: widget.classes('input', 'label'),
        'data-part': name,
        'aria-hidden': true,
      },
      text,
    )

  return () => {
    const { unit } = range()
    const attributes = field()
    return renderBox(
      widget,
      {
        ...attributes,
        ...(isMain ? widget.attributes() : widget.described()),
        'aria-label': part ? widget.nameOf(part) : widget.control.label,
        'aria-valuetext': unit ? `${attributes['aria-valuenow']}${unit}` : undefined,
      },
      handle !== undefined && renderLabel(handle ? 'axis' : 'grip', handle),
      !!unit && !handle && renderLabel('unit', unit),
    )
  }
}

/** The field for a control that is one number. */
export const useOwnBox = (widget: Widget<number, NumberSettings>, handle?: string): (() => VNode) =>
  useNumberBox(widget, { range: widget.settings, value: widget.value, set: widget.set, handle })
