import { OKHSL_CHANNELS, OKHSV_CHANNELS } from '../../channel/okhs'
import type { Channel } from '../../channel/channel'
import type { Plane } from './use-canvas'
import { OKLCH_TYPE } from './oklch'
import { MAX_OKHS_ROWS, paintOkhs } from './paint/okhs'
import { definePaintedCanvas, type PaintedType } from './painted'

const okhsType = (channels: Channel[]): PaintedType => ({
  plane: () => channels as Plane,
  painting: ({ plane, hue }) => ({
    paint: (image, output) => paintOkhs(image, plane[1].space!, hue, output),
    maxRows: MAX_OKHS_ROWS,
  }),
})

const OKHSL_TYPE = /* @__PURE__ */ okhsType(OKHSL_CHANNELS)
const OKHSV_TYPE = /* @__PURE__ */ okhsType(OKHSV_CHANNELS)

/** The `OK` types. `ColorPickerCanvas` loads this on demand. */
export const PerceptualCanvas = /* @__PURE__ */ definePaintedCanvas((name) =>
  name === 'OKLCH' ? OKLCH_TYPE : name === 'OKHSL' ? OKHSL_TYPE : OKHSV_TYPE,
)
