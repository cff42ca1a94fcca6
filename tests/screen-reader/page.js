// Shows the scene that the tests ask for, between two buttons.
import 'tintkit/style.css'
import 'tintkit/controls.css'
import { createApp, h } from 'vue'
import { SCENES } from './scenes.js'

document.title = 'Scenes'
document.documentElement.lang = 'en'
const start = Object.assign(document.createElement('button'), { textContent: 'Start' })
document.body.prepend(start)
const marks = document.body.appendChild(document.createElement('div'))
marks.ariaLive = 'polite'

let error = null
addEventListener('error', ({ message }) => (error = message))
addEventListener('unhandledrejection', ({ reason }) => (error = `${reason}`))

const frame = () => new Promise(requestAnimationFrame)

const commands = {
  async focusStart() {
    start.focus()
  },
  async show(name) {
    const app = createApp(() =>
      h('form', { onSubmit: (event) => event.preventDefault() }, [
        h(SCENES[name]),
        h('button', 'Save'),
      ]),
    )
    app.config.errorHandler = (thrown) => (error = `${thrown}`)
    app.mount('#app')
  },
  async expectText(text) {
    const { value } = document.activeElement
    if (value !== text) throw new Error(`The field holds "${value}"`)
  },
  async mark(text) {
    await frame()
    await frame()
    marks.replaceChildren(Object.assign(document.createElement('p'), { textContent: text }))
  },
}

const socket = new WebSocket(`ws://127.0.0.1:${new URLSearchParams(location.search).get('port')}`)
socket.onmessage = async ({ data }) => {
  const [command, argument] = JSON.parse(data)
  await commands[command](argument).catch((thrown) => (error = `${thrown}`))
  socket.send(JSON.stringify(error))
  error = null
}
