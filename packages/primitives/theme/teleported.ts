import { getCurrentInstance, onMounted, onUpdated, type Ref } from 'vue'
import { createLoader } from '../load/loader'
import { classPrefix, type Theme } from './theme'

const copier = /* @__PURE__ */ createLoader(() => import('./copy-theme'))

/**
 * A part that is teleported out of its root inherits none of the root's variables. It gets the
 * default theme at once, and the root's own when the code for that has come.
 */
export function useThemeWhenTeleported(theme: Theme, root: Readonly<Ref<Element | undefined>>) {
  const instance = getCurrentInstance()!

  function check() {
    const part = instance.vnode.el as HTMLElement
    const prefix = classPrefix(theme)
    if (!prefix || !part?.dataset || part.closest(`.${prefix}shared-scope,[data-tk-theme]`)) return
    part.dataset.tkTheme = ''
    copier.load().then(
      (code) => code.copyTheme(root.value, part, instance),
      // The default theme stays, and the next such part asks again.
      () => {},
    )
  }

  onMounted(check)
  // Some parts have an element only at times.
  onUpdated(check)
}
