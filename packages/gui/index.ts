export * from './public'
export type { Welcome } from './link/dev-server'
