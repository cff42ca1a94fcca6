// Loaded on demand: few scales are given a whole palette file, and its readers outweigh the scale.
export { parsePalette } from '../../../color'
