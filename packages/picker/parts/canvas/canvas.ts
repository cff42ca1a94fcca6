import { defineCanvas } from './define'

/** An area that edits two channels at once. */
export const ColorPickerCanvas = /* @__PURE__ */ defineCanvas(() =>
  import('./perceptual').then((module) => module.PerceptualCanvas),
)
