// The app that the manual's samples are set in: what they may use without declaring it.
import type { SwatchColor } from 'tintkit'
import type { ControlsStore } from 'tintkit/controls'
import type { App, Component, DefineComponent, Ref } from 'vue'

declare global {
  const app: App
  const controls: ControlsStore
  const cardRef: Ref<HTMLElement | undefined>
  const Stars: Component
  const button: HTMLButtonElement
  const context: CanvasRenderingContext2D
  const file: File
  const width: number
  const height: number
  const light: { intensity: number; on: boolean }
  const fog: { color: string }
  const MyEditor: DefineComponent
  function render(): void
  function startApp(): void
  function defineNuxtConfig(config: {
    modules: string[]
    tintkit?: import('tintkit/nuxt').ModuleOptions
  }): unknown
}

declare module 'vue' {
  /** For templates. */
  interface ComponentCustomProperties {
    color: string
    colors: string[]
    fill: string
    selected: number
    open: boolean
    shown: string | null
    swatches: SwatchColor[]
    $field: { value: string; props: { onChange(to: { value: string }): void; onBlur(): void } }
    layer: { color: string }
    history: Record<'beginGroup' | 'endGroup' | 'dropGroup', () => void>
  }

  /** Attributes that fall through to an element. */
  interface ComponentCustomProps {
    id?: string
  }

  interface GlobalComponents {
    MySwitch: DefineComponent<{ on: unknown; onChange(on: boolean): void }>
    ElInput: DefineComponent
    UInput: DefineComponent
  }
}
