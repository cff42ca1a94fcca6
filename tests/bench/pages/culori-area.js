import { exposePlane } from './culori-loop.js'

exposePlane((x, y, third) => ({ mode: 'lab', l: third * 100, a: x * 250 - 125, b: y * 250 - 125 }))
