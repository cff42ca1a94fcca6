// Loads on demand, when a token is typed into a color's row.
export { resolveColor } from '../../../picker'
