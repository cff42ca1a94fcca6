/// <reference types="vite/client" />
import { Tintkit } from 'tintkit'
import de from 'tintkit/locales/de'
import 'tintkit/style.css'
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).use(Tintkit, { styling: 'vanillacss', labels: de }).mount('#app')
