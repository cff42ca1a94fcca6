import type { Entry } from '../types'
import { readList } from './list'

/** What a scheme says of itself, with any indented lines that go on with it, and YAML's own marks. */
const ABOUT =
  /^(?:scheme|system|name|slug|author|description|variant) *:.*(?:\n +(?!base[\da-f]{2} *:).*)*|^(?:palette *:|---)[ \t]*(?:#.*)?$/gim

/** A base16 or base24 scheme in YAML, which is a named list under a few lines about it. */
export const readBase16 = (yaml: string): Iterable<Entry> =>
  readList(yaml.replace(ABOUT, (about) => about.replace(/.+/g, '')))
