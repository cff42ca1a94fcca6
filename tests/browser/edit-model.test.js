// Random use of a root, against each kind of parent. Events are made by script and time is faked,
// so that the runs take seconds; edits.test.js has the same cases with real input.
import fc from 'fast-check'
import { asWritten } from 'tintkit'
import { formatColor, parseColor } from 'tintkit/color'
import { describe, expect, test, vi } from 'vitest'
import { nextTick } from 'vue'
import { mountTemplate } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

const PARTS = '<template v-if="state.shown"><P-Canvas /><P-SliderAlpha /><P-InputHex /></template>'

const halfOpaque = (css) => {
  const color = parseColor(css)
  return color.alpha < 0.5 ? formatColor({ ...color, alpha: 0.5 }, 'hexa') : css
}

const COLOR_ROOT = `<P-Root v-bind="root" @value-commit="state.onCommit">${PARTS}<P-Swatch value="#0008" /></P-Root>`

const ROOTS = {
  color: {
    template: COLOR_ROOT,
    values: ['#3380CCFF', '#FF6900CC', '#808080FF', '#00FF00AA'],
    clamp: halfOpaque,
  },
  shaped: {
    template: COLOR_ROOT,
    format: asWritten,
    values: ['junk', '210 60% 50%', 'var(--unset, teal)', 'FF6900'],
    clamp: (text) => (text.includes('7') ? 'junk' : text),
  },
  gamma: {
    template: '<P-SliderGamma v-bind="root" style="width: 200px" @value-commit="state.onCommit" />',
    values: [1, 0.5, 1.8],
    input: 'input',
    clamp: (gamma) => Math.min(gamma, 2),
  },
  gradient: {
    template: `<G-Root v-bind="root" @value-commit="state.onCommit"><G-Stops /><G-Color>${PARTS}<P-Swatch value="#0008" /></G-Color></G-Root>`,
    values: ['gold, blue', 'red 10%, teal', 'gray, #123, white'].map(
      (stops) => `linear-gradient(${stops})`,
    ),
    clamp: (css) => css.replace(/#\w{8}/g, halfOpaque),
  },
  fill: {
    template: `<FillPicker v-bind="root" @value-commit="state.onCommit"><template #color>${PARTS}<P-Swatch value="#0008" /></template></FillPicker>`,
    values: ['#3380CCFF', 'conic-gradient(gold,blue)', 'teal', 'none, linear-gradient(red, #123)'],
    clamp: (css) => css.replace(/#\w{8}/g, halfOpaque),
  },
}

/** How each answers an update and a commit. One that may never have answered says `controlled`. */
const PARENTS = {
  'echoes at once': () => ({ update: (write, value) => write(value) }),
  'echoes late': () => ({ update: (write, value) => setTimeout(write, 150, value) }),
  clamps: ({ clamp }) => ({ update: (write, value) => write(clamp(value)), controlled: true }),
  'stores commits': () => ({ commit: (write, value) => write(value) }),
  rejects: () => ({ controlled: true }),
}

const fraction = fc.integer({ min: -1, max: 9 }).map((eighths) => eighths / 8)
const surface = fc.constantFrom('canvas', 'slider', 'stops', 'dial')
const step = fc.oneof(
  { weight: 2, arbitrary: fc.tuple(fc.constant('press'), surface, fraction, fraction) },
  { weight: 2, arbitrary: fc.constant(['escape']) },
  fc.tuple(fc.constant('move'), fraction, fraction),
  fc.tuple(fc.constant('key'), surface, fc.constantFrom('ArrowLeft', 'ArrowUp', 'Home')),
  fc.tuple(fc.constant('type'), fc.constantFrom('00ff00', 'gold', 'nonsense')),
  fc.tuple(fc.constantFrom('write', 'tab'), fc.nat(3)),
  fc.tuple(fc.constant('wait'), fc.constantFrom(20, 250, 1500)),
  fc.tuple(fc.constantFrom('release', 'keyup', 'enter', 'wheel', 'swatch')),
  fc.tuple(fc.constantFrom('toggleParts', 'toggleDisabled', 'reset')),
)

/** A rejected edit, and then one that changes nothing. */
const EXAMPLES = [
  [
    [
      ['key', 'slider', 'Home'],
      ['key', 'slider', 'Home'],
    ],
  ],
]

function userOf({ all, part, field, state }, values) {
  let [pressed, keyed] = []
  const send = (target, Type, type, init) =>
    target?.dispatchEvent(new Type(type, { bubbles: true, cancelable: true, ...init }))
  function point(target, type, x = 0, y = 0) {
    const { left, top, width, height } = pressed?.getBoundingClientRect() ?? new DOMRect()
    send(target, PointerEvent, type, { clientX: left + x * width, clientY: top + y * height })
  }
  const key = (target, type, name) => send(target, KeyboardEvent, type, { key: name, code: name })
  const user = {
    press(name, x, y) {
      user.release()
      point((pressed = part(name)), 'pointerdown', x, y)
    },
    move: (x, y) => point(document.body, 'pointermove', x, y),
    release: () => point(document.body, 'pointerup'),
    escape: () => key(document.activeElement, 'keydown', 'Escape'),
    key(name, code) {
      user.keyup()
      keyed = [part(name)?.querySelector('input'), code]
      key(keyed[0], 'keydown', code)
    },
    keyup: () => keyed && key(keyed[0], 'keyup', keyed[1]),
    type(text) {
      if (!field('hex')) return
      field('hex').focus()
      field('hex').value = text
      send(field('hex'), Event, 'input')
    },
    enter: () => key(field('hex'), 'keydown', 'Enter'),
    wheel() {
      send(part('canvas'), PointerEvent, 'pointermove', { pointerId: 9, movementX: 1 })
      send(part('canvas'), WheelEvent, 'wheel', { deltaY: 300 })
    },
    swatch: () => part('swatch')?.click(),
    reset: () => document.querySelector('form').reset(),
    tab: (index) => all('tab')[index]?.click(),
    write: (index) => (state.value = values[index % values.length]),
    wait: (time) => vi.advanceTimersByTimeAsync(time),
    toggleParts: () => (state.shown = !state.shown),
    toggleDisabled: () => (state.props.disabled = !state.props.disabled),
  }
  return user
}

describe.each(Object.keys(ROOTS))('a %s root', (kind) => {
  const { template, values, format, input = '[name=value]' } = ROOTS[kind]
  const canonical = (value) => `${value}`.toLowerCase()

  test.each(Object.keys(PARENTS))('rests on the model of a parent that %s', async (name) => {
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] })
    const parent = PARENTS[name](ROOTS[kind])
    const ends = { commit: 0, cancel: 0 }

    async function run(steps) {
      const write = (value) => (root.state.value = value)
      const root = mountTemplate(`<form @reset="state.onReset">${template}</form>`, {
        value: values[0],
        props: { name: 'value', controlled: parent.controlled, format },
        data: {
          shown: true,
          onCommit: (value) => parent.commit?.(write, value),
          // As with a native input, no commit tells of a reset.
          onReset: () => parent.commit?.(write, values[0]),
        },
        echo: (value) => parent.update?.(write, value),
      })
      try {
        const user = userOf(root, values)
        // A reset is an update, but no edit.
        let byReset = 0
        for (const [action, ...details] of [...steps, ['release'], ['keyup'], ['wait', 7000]]) {
          const before = root.updates.length
          await user[action](...details)
          if (action === 'reset' && !root.edits.length) byReset += root.updates.length - before
          await nextTick()
        }
        const shown = root.wrapper.element.querySelector(input).value
        expect(canonical(shown)).toBe(canonical(root.state.value))
        const events = root.edits.map(([event]) => event)
        expect(events.join(' ')).toMatch(/^(start (commit|cancel) ?)*$/)
        expect(events.length > 0).toBe(root.updates.length > byReset)
        for (const event of events) ends[event]++
      } finally {
        root.wrapper.unmount()
        vi.clearAllTimers()
        if (values.includes('junk')) expect(takeWarnings().join('')).not.toContain('Vue warn')
      }
    }

    const steps = fc.array(step, { minLength: 1, maxLength: 25, size: 'max' })
    await fc.assert(fc.asyncProperty(steps, run), {
      examples: EXAMPLES,
      seed: 20261219,
      numRuns: 25,
    })
    expect(Math.min(ends.commit, ends.cancel)).toBeGreaterThan(0)
  })
})
