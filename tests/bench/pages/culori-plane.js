import { exposePlane } from './culori-loop.js'

exposePlane((x, y, third) => ({ mode: 'oklch', l: y, c: x * 0.4, h: third * 360 }))
