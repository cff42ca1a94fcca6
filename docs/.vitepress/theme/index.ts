import 'tintkit/style.css'
import 'tintkit/controls.css'
import type { Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import Demo from './Demo.vue'
import DemoGrid from './DemoGrid.vue'
import Layout from './Layout.vue'
import './site.css'

export default {
  extends: DefaultTheme,
  Layout,
  enhanceApp: ({ app }) => void app.component('Demo', Demo).component('DemoGrid', DemoGrid),
} satisfies Theme
