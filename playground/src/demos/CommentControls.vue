<script setup lang="ts">
import { ControlsPanel, createControls, useControls } from 'tintkit/controls'
import { commentsToCss, commentsToSchema, parseControlComments } from 'tintkit/gui'
import { setCommentDefault, type CommentValue } from 'tintkit/gui'
import { onMounted, ref, shallowRef, useTemplateRef, watchEffect } from 'vue'

const source = ref(`/** @controls {
  radius: { type: "slider",
    label: "Radius", unit: "px",
    min: 0, max: 50, default: 12 },
  tint: { type: "color",
    label: "Tint", default: "#7c3aed" },
  text: { type: "text",
    label: "Text", default: "Hello" },
} */
.card {
  padding: 24px 40px;
  border-radius: var(--radius);
  background: var(--tint);
  color: white;
}
.card::after { content: var(--text) }`)

const store = createControls()
const controls = shallowRef(parseControlComments(source.value, 'css'))
const error = ref('')

function show() {
  for (const child of [...store.root.children]) child.remove()
  useControls(commentsToSchema(controls.value), { store })
}
show()

function onInput() {
  try {
    controls.value = parseControlComments(source.value, 'css')
    error.value = ''
    show()
  } catch (cause) {
    error.value = (cause as Error).message
  }
}

store.root.on('change', ({ control, value }) => {
  source.value = setCommentDefault(source.value, 'css', control.key, value as CommentValue)
  controls.value = parseControlComments(source.value, 'css')
})

// A shadow root keeps the source's rules from the page.
const preview = useTemplateRef('preview')
onMounted(() => {
  const shadow = preview.value!.attachShadow({ mode: 'open' })
  const sheet = new CSSStyleSheet()
  shadow.adoptedStyleSheets = [sheet]
  shadow.append(Object.assign(document.createElement('div'), { className: 'card' }))
  watchEffect(() => sheet.replaceSync(commentsToCss(controls.value, {}, ':host') + source.value))
})
</script>

<template>
  <div class="editor">
    <textarea v-model="source" aria-label="Source" rows="17" spellcheck="false" @input="onInput" />
    <div class="side">
      <ControlsPanel
        :store="store"
        :disabled="!!error"
        :tools="{ filter: false, presets: false, more: false }"
        title="Card"
        position="inline"
        styling="vanillacss"
      />
      <p v-if="error" role="alert">{{ error }}</p>
      <div ref="preview" class="preview" />
    </div>
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  flex-wrap: wrap;
  gap: 16px;
  width: 640px;
  min-width: 0;
  max-width: 100%;
}

textarea,
.side {
  flex: 1 1 290px;
  min-width: 0;
}

textarea,
.preview {
  padding: 10px;
  border: 1px solid #8884;
  border-radius: 10px;
  background: none;
}

textarea {
  font:
    12px/1.5 ui-monospace,
    monospace;
}

.side {
  --tintkit-panel-width: 100%;
  display: flex;
  flex-direction: column;
  gap: 16px;
}

.preview {
  display: grid;
  flex: 1;
  place-items: center;
  contain: paint;
}
</style>
