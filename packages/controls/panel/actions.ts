import { computed, shallowRef } from 'vue'
import { definePart, useAnnouncer } from '../../primitives'
import { useRoot } from '../parts/context'
import { textOfFile } from '../saved/text-of-file'
import { messageOf } from '../data/same'
import { byUser, rootOf } from '../app/store'
import { download, pickFile } from '../types/file/transfer'
import { renderAction } from './action'
import { act, renderBar } from './tools'

/** Reset all, export, import and Copy CSS. */
export const MoreTools = /* @__PURE__ */ definePart({
  name: 'ControlsActions',
  props: {},
  setup() {
    const root = useRoot('ControlsPanel')
    const { label, store } = root
    const hasVariables = computed(() =>
      rootOf(store).controls.some(({ options }) => options.cssVar),
    )
    const css = computed(() => store.changedCss())
    const copied = shallowRef<string>()
    const [announce, renderAnnouncer] = useAnnouncer()
    const report = (error: unknown) => (store.problem = messageOf(error))

    const exportFile = () =>
      download(new File([store.export()], 'controls.json', { type: 'application/json' }))

    function importFile(file: File) {
      store.problem = undefined
      textOfFile(file).then((text) => act(root, () => byUser(store).import(text)), report)
    }

    async function copyCss() {
      const text = css.value
      try {
        await navigator.clipboard.writeText(text)
        copied.value = text
        announce(label('copied', 'Copied'))
      } catch {
        report(label('clipboardDenied', 'The clipboard is not available'))
      }
    }

    return () =>
      renderBar(root, [
        renderAction(root, label('resetAll', 'Reset all'), byUser(store).reset),
        renderAction(root, label('export', 'Export'), exportFile),
        renderAction(root, label('import', 'Import'), () =>
          pickFile('.json,application/json', importFile),
        ),
        hasVariables.value &&
          renderAction(
            root,
            copied.value === css.value ? label('copied', 'Copied') : label('copyCss', 'Copy CSS'),
            copyCss,
            !!css.value,
          ),
        renderAnnouncer(),
      ])
  },
})
