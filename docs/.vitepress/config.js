import { join } from 'node:path'
import tailwindcss from '@tailwindcss/vite'
import { defineConfig } from 'vitepress'
import { aliases } from '../../scripts/aliases.js'
import { entryPoints } from '../../scripts/api.js'
import { buildRegistry } from '../../scripts/registry.js'
import { repo } from '../../scripts/repo.js'
import { markdownCopies } from './reference/copies.js'
import { writeReference } from './reference/write.js'

const expandTables = writeReference()

const pages = (folder, titles) =>
  Object.entries(titles).map(([page, text]) => ({
    text,
    link: `${folder}/${page.replace(/^index$/, '')}`,
  }))

const DEMO = /^<Demo name="(\w+)" \/>$/gm

/**
 * `<Demo name="X" />` runs the playground's demo X and shows the same file's source.
 * The page imports it, so that no page loads the demos of another.
 */
function expandDemos(markdown) {
  markdown.core.ruler.before('normalize', 'demos', (state) => {
    const names = new Set([...state.src.matchAll(DEMO)].map(([, name]) => name))
    if (!names.size) return
    const imports = [...names].map((name) => `import ${name} from '@demos/${name}.vue'`)
    state.src = [
      state.src.replace(
        DEMO,
        '<Demo name="$1" :demo="$1">\n\n<<< @/../playground/src/demos/$1.vue\n\n</Demo>',
      ),
      '<script setup>',
      ...imports,
      '</script>',
    ].join('\n')
  })
}

/** The `vue` grammar colors only the outer tag of a sample that is a bare template. */
function highlightTemplates(markdown) {
  markdown.core.ruler.push('templates', ({ tokens }) => {
    for (const token of tokens)
      if (token.info === 'vue' && token.content && !token.content.includes('<script'))
        token.info = 'vue-html'
  })
}

export default defineConfig({
  title: 'Tintkit',
  description: 'A headless color picker kit for Vue 3 that edits any CSS color without loss.',
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  buildEnd: ({ outDir }) => buildRegistry(join(outDir, 'registry')),
  markdown: {
    config(markdown) {
      markdown.core.ruler.before('normalize', 'tables', (state) => {
        state.src = expandTables(state.src)
      })
      expandDemos(markdown)
      highlightTemplates(markdown)
    },
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
  },
  vite: {
    plugins: [tailwindcss(), markdownCopies(expandTables)],
    resolve: {
      alias: [...aliases, { find: '@demos', replacement: join(repo, 'playground/src/demos') }],
    },
    ssr: { noExternal: ['@vueuse/core'] },
    // Reports attribute mismatches too, which the tests look for.
    define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    search: { provider: 'local' },
    nav: [
      { text: 'Guide', link: '/guide/getting-started' },
      { text: 'Controls', link: '/controls/' },
      { text: 'Gallery', link: '/gallery' },
      { text: 'Playground', link: '/playground' },
      { text: 'API', link: '/api/picker' },
    ],
    sidebar: [
      {
        text: 'Start',
        items: pages('/guide', {
          'getting-started': 'Getting started',
          migration: 'From another picker',
          upgrading: 'Upgrading',
        }),
      },
      {
        text: 'Bind a color',
        items: pages('/guide', {
          model: 'v-model and formats',
          edits: 'Edits and undo',
          forms: 'Forms',
          'template-ref': 'Template ref',
          'wide-gamut': 'Wide gamut',
          palettes: 'Palettes',
        }),
      },
      {
        text: 'Make it yours',
        items: pages('/guide', {
          styling: 'Styling',
          translation: 'Translation',
          'custom-parts': 'Writing your own part',
        }),
      },
      {
        text: 'Fit it into an app',
        items: pages('/guide', {
          recipes: 'Recipes',
          ssr: 'SSR and Nuxt',
          'no-bundler': 'Without a bundler',
          accessibility: 'Accessibility and keys',
        }),
      },
      {
        text: 'Parts',
        items: pages('/parts', {
          'ready-made': 'Ready-made pickers',
          root: 'Root',
          canvas: 'Canvas and wheel',
          area: 'Area',
          sliders: 'Sliders',
          inputs: 'Inputs and selects',
          swatches: 'Swatches',
          buttons: 'Buttons and preview',
          palette: 'Palette parts',
          image: 'Colors from an image',
          gradient: 'Fills and gradients',
        }),
      },
      {
        text: 'Controls',
        items: pages('/controls', {
          index: 'A panel of controls',
          types: 'Control types',
          saving: 'Undo, presets and saving',
          'css-variables': 'CSS variables',
          'existing-panels': 'From lil-gui or a config',
          comments: '@controls comments',
          'beyond-the-page': 'Other windows and disk',
        }),
      },
      {
        text: 'Reference',
        items: [
          ...entryPoints().map(({ name, page }) => ({ text: name, link: `/api/${page}` })),
          ...pages('', {
            'guide/translation#locales': 'tintkit/locales/*',
            'api/theme': 'Theme slots and variables',
            performance: 'Performance',
            'guide/limits': 'Limits',
          }),
        ],
      },
    ],
  },
})
