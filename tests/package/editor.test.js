// What an editor shows for the built types.
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { repo } from '../../scripts/repo.js'
import { scratch, shell, writeFiles } from '../support/shell.js'

const ROOTS = {
  ColorPickerRoot: 'tintkit',
  ColorPicker: 'tintkit',
  ColorPickerPopover: 'tintkit',
  ColorPickerField: 'tintkit',
  GradientPickerRoot: 'tintkit/gradient',
  FillPicker: 'tintkit/gradient',
  FillPickerPopover: 'tintkit/gradient',
}

/** Each tag, and the whole of its error. */
const MISTAKES = {
  '<ColorPickerRoot v-model="flag" />':
    "Type 'boolean' is not assignable to type 'ModelValue | undefined'.",
  '<ColorPicker v-model="count" />':
    "Type 'number' is not assignable to type 'ModelValue | undefined'.",
  '<ColorPickerPopover v-model="count" format="hex" />':
    "Type 'number' is not assignable to type 'ModelValue | undefined'.",
  '<ColorPickerField v-model="count" :format="byId" />':
    "Type 'number' is not assignable to type 'string | { id: number; } | null | undefined'.",
  '<ColorPickerField v-model="flag" />':
    "Type 'boolean' is not assignable to type 'string | number | object | null | undefined'.",
  '<GradientPickerRoot v-model="count" />': "Type 'number' is not assignable to type 'string'.",
  '<FillPicker v-model="count" />': "Type 'number' is not assignable to type 'string'.",
}

const imports = Object.entries(ROOTS)
  .map(([name, entry]) => `import { ${name} } from '${entry}'\n`)
  .join('')
const uses = Object.entries(ROOTS)
  .map(([name, entry]) => `export const a${name}: import('${entry}').${name}Component = ${name}\n`)
  .join('')
const compilerOptions = {
  strict: true,
  noEmit: true,
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'bundler',
  skipLibCheck: true,
  types: [],
  paths: {
    tintkit: [join(repo, 'dist/picker/public.d.ts')],
    'tintkit/*': [join(repo, 'dist/*/public.d.ts')],
  },
}
const app = writeFiles(join(scratch, 'editor'), {
  'tsconfig.json': { compilerOptions, files: ['Mistakes.vue'] },
  'hover.ts': imports + uses,
  'Mistakes.vue': `<script setup lang="ts">
    import { ref } from 'vue'
    ${imports}
    declare const byId: import('tintkit').ColorFormat<{ id: number }>
    const flag = ref(true)
    const count = ref(1)
    </script>
    <template>${Object.keys(MISTAKES).join('\n')}</template>`,
})

const file = join(app, 'hover.ts')
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ts.convertCompilerOptionsFromJson(compilerOptions, app).options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
  getScriptVersion: () => '',
})

test.each(Object.keys(ROOTS))('hovering %s shows one name and its description', (name) => {
  const info = service.getQuickInfoAtPosition(file, imports.indexOf(` ${name} `) + 1)
  expect(ts.displayPartsToString(info.displayParts)).toBe(
    `(alias) const ${name}: ${name}Component\nimport ${name}`,
  )
  expect(info.documentation).not.toEqual([])
})

test('those names are exported', () => {
  expect(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([])
})

test('a wrong `v-model` gets one line, which names the types that fit', async () => {
  const vueTsc = join(repo, 'node_modules/vue-tsc/bin/vue-tsc.js')
  const output = await shell(`node "${vueTsc}"`, app).catch((error) => error.message)
  const errors = output.trim().split('\n').slice(1)
  expect(errors.map((line) => line.replace(/.*error TS\d+: /, ''))).toEqual(Object.values(MISTAKES))
})
