import { expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { nextTick } from 'vue'
import tailwind from './support/tailwind.css?inline'
import { addCss, mountTemplate } from './support/mount.js'

const PARTS = `<P-Canvas /><P-SliderHue /><P-InputHex /><P-Swatch value="red" /><P-Clear /><P-Recent />`
const PROPERTIES = ['height', 'color', 'backgroundColor', 'borderRadius', 'fontSize', 'colorScheme']

const looksIn = (id) =>
  [...document.querySelectorAll(`#${id} [data-part]`)].map((element) => {
    const style = getComputedStyle(element)
    return [element.dataset.part, ...PROPERTIES.map((name) => style[name])].join()
  })

/** The same parts inside the root, and teleported out of it. */
const mountTwice = (props, parts = PARTS) =>
  mountTemplate(
    `<div :class="state.around"><P-Root v-bind="root">
      <div id="home">${parts}</div>
      <Teleport v-if="state.open" to="body"><div id="away" style="width: 262px; font-size: 20px">${parts}</div></Teleport>
    </P-Root></div>`,
    { value: 'teal', props, data: { open: true }, global: { stubs: { teleport: false } } },
  )

async function expectSameLooks() {
  await nextTick()
  await expect.poll(() => looksIn('away')).toEqual(looksIn('home'))
}

test.each(['vanillacss', 'tailwindcss'])(
  'teleported parts follow their root’s theme under %s',
  async (styling) => {
    if (styling === 'tailwindcss') addCss(tailwind)
    addCss('.brand { --tintkit-radius: 1px; --tk-muted: green }')
    const sheets = document.adoptedStyleSheets.length
    const { state, part } = mountTwice({
      styling,
      class: 'brand',
      style: '--tintkit-canvas-height: 99px',
      'data-size': 'lg',
    })
    // The defaults are there before any code has come.
    await nextTick()
    expect(
      getComputedStyle(document.querySelector('#away [data-part=item]')).backgroundColor,
    ).not.toBe('rgba(0, 0, 0, 0)')
    await expectSameLooks()
    expect(looksIn('away')[0]).toMatch(/^canvas,99px,.*,1px,14px/)

    // The recent colors get their element only now.
    part('swatch').click()
    state.around = 'dark'
    await expectSameLooks()
    expect(looksIn('away').at(-1)).toMatch(/^clear-recent,.*dark$/)

    state.around = ''
    await commands.media({ colorScheme: 'dark' })
    await expectSameLooks()

    state.open = false
    await expect.poll(() => document.adoptedStyleSheets.length).toBe(sheets)
  },
)

test('a class on a teleported part beats the copied theme', async () => {
  addCss('.own { color: red; --tintkit-canvas-height: 50px }')
  mountTwice(
    { style: '--tintkit-canvas-height: 99px; --tintkit-radius: 1px' },
    '<P-Canvas class="own" />',
  )
  await expectSameLooks()
  expect(looksIn('away')[0]).toMatch(/^canvas,50px,rgb\(255, 0, 0\)/)
})
