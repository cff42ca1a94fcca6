const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

/** `mount` makes a panel with a slider from 0 to 100 for each key, and returns what sets them all. */
export function exposePanel(mount) {
  let keys, update
  window.mountPanel = async (count) => {
    keys = Array.from({ length: count }, (_, i) => `value${i}`)
    update = mount(keys)
    for (let i = 0; i < 3; i++) await frame()
  }
  window.animate = async (from, to) => {
    for (let step = from; step < to; step++) {
      update((index) => (step + index) % 100)
      await frame()
    }
  }
}
