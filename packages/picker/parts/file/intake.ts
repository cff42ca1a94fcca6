import { h, shallowRef, watchPostEffect, type VNode } from 'vue'
import { listen } from '../../../primitives'

interface IntakeOptions {
  /** The element that takes drops. */
  zone(): HTMLElement | null | undefined
  isLocked(): boolean
  take(file: File): unknown
}

/** Takes one file from a drop or from the system's file dialog. */
export function useFileIntake({ zone, isLocked, take }: IntakeOptions) {
  const input = shallowRef<HTMLInputElement>()
  const isDropping = shallowRef(false)
  /** Entering a child comes before leaving its parent, and Safari does not say what was entered. */
  let depth = 0

  function onDrag(event: DragEvent) {
    const data = event.dataTransfer
    if (!data?.types.includes('Files')) return
    // Also while locked, or the browser would leave the page to show the file.
    event.preventDefault()
    if (event.type === 'dragover') data.dropEffect = isLocked() ? 'none' : 'copy'
    else if (event.type === 'drop') depth = 0
    else depth = Math.max(depth + (event.type === 'dragenter' ? 1 : -1), 0)
    isDropping.value = depth > 0 && !isLocked()
    if (event.type === 'drop' && data.files[0] && !isLocked()) take(data.files[0])
  }

  // VueUse's `useDropZone` would keep dragged text from the fields inside, and has no locked state.
  watchPostEffect((onCleanup) => {
    const element = zone()
    if (!element) return
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'])
      onCleanup(listen(element, type, onDrag))
  })

  function onChange() {
    const file = input.value!.files?.[0]
    // Or the same file could not be chosen twice in a row.
    input.value!.value = ''
    if (file && !isLocked()) take(file)
  }

  // A dialog around the picker would take this `cancel` for its own.
  const keepToItself = (event: Event) => event.stopPropagation()

  return {
    isDropping,
    choose: () => input.value!.click(),
    renderInput: (accept?: string): VNode =>
      h('input', {
        ref: input,
        type: 'file',
        accept,
        disabled: isLocked(),
        tabindex: -1,
        style: 'display:none',
        onChange,
        onClick: keepToItself,
        onCancel: keepToItself,
      }),
  }
}
