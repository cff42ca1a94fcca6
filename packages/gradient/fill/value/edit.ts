import { readColor } from '../../../color'
import { readShape } from '../../../picker'
import { showsEmpty, type Holder } from '../../../primitives'
import type { GradientType } from '../../model/types'
import { withGradientType, type EditorState } from '../../model/use-gradient'
import type { FillType } from '../types'
import { stopColor, type Fill } from './fill'

const TYPES: FillType[] = ['solid', 'linear', 'radial', 'conic']

export const offeredTypes = ({ types }: { types?: FillType[] }): FillType[] =>
  types?.filter((type) => TYPES.includes(type)) ?? TYPES

/** A color in the spelling of another. Nothing for a token, which has no spelling to follow. */
function spelledLike(model: string, color: string, changes?: { alpha: number }) {
  const [like, tint] = [readShape(model), readColor(color)]
  if (typeof like === 'string' || typeof tint === 'string') return undefined
  return like.spell({ ...tint, ...changes }) as string
}

/** The fill's gradient. A solid that has never been one fades out. */
export function editorOf({ solid, editor }: Fill): EditorState {
  if (editor) return editor
  const color = stopColor(solid!)
  const stops = [
    { id: 0, color, position: 0 },
    { id: 1, color: spelledLike(color, color, { alpha: 0 }) ?? 'transparent', position: 100 },
  ]
  return { gradient: { type: 'linear', repeating: false, angle: 90, stops }, selectedId: 0 }
}

export function withStopColor(editor: EditorState, id: number, color: string): EditorState {
  const stops = editor.gradient.stops.map((stop) =>
    stop.id === id ? { ...stop, color: stopColor(color) } : stop,
  )
  return { ...editor, gradient: { ...editor.gradient, stops } }
}

export const selectedStop = ({ gradient: { stops }, selectedId }: EditorState) =>
  stops.find(({ id }) => id === selectedId) ?? stops[0]

function isVisible({ color }: { color: string }) {
  const tint = readColor(color)
  return typeof tint === 'string' || tint.alpha > 0
}

/** The solid is the selected stop, unless that would paint nothing. */
function asSolid(fill: Fill): Fill {
  if (fill.solid) return fill
  const editor = fill.editor!
  const selected = selectedStop(editor)
  const { id, color } = [selected, ...editor.gradient.stops].find(isVisible) ?? selected
  return { ...fill, solid: color, editor: { ...editor, selectedId: id } }
}

function asGradient({ solid, ...fill }: Fill, type: GradientType): Fill {
  let editor = editorOf({ ...fill, solid })
  if (solid) editor = withStopColor(editor, selectedStop(editor).id, solid)
  return { ...fill, editor: withGradientType(editor, type) }
}

export const withType = (fill: Fill, type: FillType): Fill =>
  type === 'solid' ? asSolid(fill) : asGradient(fill, type)

/** A preset takes the place of what is edited. Other layers stay, unless it brings its own. */
export function withPreset(fill: Fill & Holder, preset: Fill): Fill {
  if (preset.around) return preset
  if (!preset.solid) return { ...preset, around: fill.around }
  const solid =
    (fill.solid && !showsEmpty(fill) && spelledLike(fill.solid, preset.solid)) || preset.solid
  return { ...fill, solid }
}
