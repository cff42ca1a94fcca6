import js from '@eslint/js'
import importX, { createNodeResolver } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** What each layer may import: other layers, by their index, and packages. */
const LAYERS = {
  color: { layers: [], packages: ['@texel/color'] },
  primitives: { layers: [], packages: ['vue', '@vueuse/core', '@floating-ui/dom'] },
  picker: { layers: ['color', 'primitives'], packages: ['vue', '@vueuse/core'] },
  gradient: { layers: ['color', 'primitives', 'picker'], packages: ['vue'] },
  controls: { layers: ['color', 'primitives', 'picker'], packages: ['vue'] },
  gui: { layers: ['primitives', 'controls'], packages: ['vue', 'acorn'] },
  locales: { layers: [], packages: [] },
  integrations: { layers: [], packages: ['node:.+'] },
}

function layerRules([name, { layers, packages }], folder = name, more = []) {
  const others = Object.keys(LAYERS).filter((layer) => layer !== name)
  const closed = others.filter((layer) => !layers.includes(layer))
  const allowTypeImports = ['locales', 'integrations'].includes(name)
  const patterns = [
    {
      regex: `^(\\.\\./)+(${others.join('|')})/`,
      message: 'Reach another layer through its index.',
    },
    {
      regex: `^(\\.\\./)+(${closed.join('|')})$`,
      message: `${name} may not import that layer.`,
      allowTypeImports,
    },
    {
      regex: `^(?!\\.|(${packages.join('|')})$)`,
      message: `${name} may not import that package.`,
      allowTypeImports,
    },
  ]
  return {
    files: [`packages/${folder}/**/*.{ts,vue}`],
    rules: { 'no-restricted-imports': ['error', { patterns: [...patterns, ...more] }] },
  }
}

const insideControls = (folder, closed, message) =>
  layerRules(['controls', LAYERS.controls], `controls/${folder}`, [
    { regex: `^(\\.\\./)+(${closed.join('|')})/`, message },
  ])

/** Each folder of a flow may import only those before it. `outer` are closed to all of them. */
const pickerFlow = (parent, folders, outer = []) =>
  folders.map((folder, index) =>
    layerRules(['picker', LAYERS.picker], `${parent}/${folder}`, [
      {
        regex: `^(\\.\\./)+(${[...folders.slice(index + 1), ...outer, 'public'].join('|')})(/|$)`,
        message: `Imports run one way: ${folders.join(', ')}.`,
      },
    ]),
  )

const PICKER_FLOW = ['model', 'root', 'channel', 'parts', 'ready']
/** The files that tie a model's state and format to `v-model`. */
const MODEL_LINK = ['codec', 'echo', 'emitted', 'model', 'use-color']

export default [
  {
    ignores: [
      '**/dist',
      '**/.vitepress/cache',
      '**/.vitepress/.temp',
      'tests/.scratch',
      'tests/.kit',
      '**/*.generated.ts',
    ],
  },
  js.configs.recommended,
  ...typescript.configs.recommended,
  ...vue.configs['flat/essential'],
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { parser: typescript.parser },
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'vue/multi-word-component-names': 'off',
    },
  },
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js', '.vue'],
      'import-x/parsers': { 'vue-eslint-parser': ['.vue'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js', '.vue'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  ...Object.entries(LAYERS).map((layer) => layerRules(layer)),
  ...pickerFlow('picker', PICKER_FLOW),
  ...pickerFlow('picker/model', ['token', 'state', 'format'], [...MODEL_LINK, ...PICKER_FLOW]),
  insideControls(
    'store',
    ['types', 'css', 'saved', 'schema', 'parts', 'panel', 'app'],
    'The store knows no type, and none of its readers and listeners.',
  ),
  insideControls(
    'types',
    ['store', 'css', 'saved', 'schema', 'parts', 'panel', 'app'],
    'A built-in type reaches its control through the plugin API, like any other.',
  ),
  {
    files: ['packages/gui/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(MemberExpression > .property, ObjectPattern > Property > .key)[name=core]',
          message: 'Reach the store through hostOf().',
        },
      ],
    },
  },
]
