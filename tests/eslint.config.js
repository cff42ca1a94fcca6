import js from '@eslint/js'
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
  gui: { layers: ['controls'], packages: ['vue', 'acorn'] },
  integrations: { layers: [], packages: ['node:.+'] },
}

function layerRules([name, { layers, packages }]) {
  const others = Object.keys(LAYERS).filter((layer) => layer !== name)
  const closed = others.filter((layer) => !layers.includes(layer))
  const allowTypeImports = name === 'integrations'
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
    files: [`packages/${name}/**/*.{ts,vue}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
}

export default [
  {
    ignores: [
      '**/dist',
      '**/.vitepress/cache',
      '**/.vitepress/.temp',
      'tests/.scratch',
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
  ...Object.entries(LAYERS).map(layerRules),
]
