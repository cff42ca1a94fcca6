import { inject, type InjectionKey, type Ref, type VNode, type VNodeChild } from 'vue'
import type { Attributes, Label } from '../../primitives'
import type { Controls } from '../app/store'
import type { AnyNode } from '../store/folder'
import type { ControlsLabels, SlotClass } from './theme'

export interface RootContext {
  store: Controls
  classes: SlotClass
  label: Label<ControlsLabels>
  /** In lower case, and empty when there is none. */
  filter(): string
  disabled(): boolean
  readonly(): boolean
  rtl(): boolean
  frame: Frame
}

export const ROOT: InjectionKey<RootContext> = /* @__PURE__ */ Symbol.for('tintkit.controls.root')

export function useRoot(part: string): RootContext {
  const root = inject(ROOT, null)
  if (!root) throw new Error(`${part} must be inside a ControlsRoot or a ControlsPanel`)
  return root
}

/** Renders the outer element of a row or a folder. */
export type Frame = (node: AnyNode, attributes: Attributes, content: VNodeChild[]) => VNode

/** For a host whose users hold on to those elements. */
export const FRAME: InjectionKey<Frame> = /* @__PURE__ */ Symbol.for('tintkit.controls.frame')

/** The width that the user has dragged a panel to, for a host that also sets the width. */
export const RESIZED: InjectionKey<Ref<number | undefined>> = /* @__PURE__ */ Symbol.for(
  'tintkit.controls.resized',
)
