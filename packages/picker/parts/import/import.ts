import { h, inject, onScopeDispose, shallowRef } from 'vue'
import type { Palette } from '../../../color'
import { createLoader, definePart, flag, isLocked, renderButton } from '../../../primitives'
import { renderIcon } from '../button/icon-button'
import { useFileIntake } from '../file/intake'
import { usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { SWATCH_GROUP } from '../swatch/group-context'
import { describeImport, renderReport, spokenReport, type Report } from './report'

/** The props of `ColorPickerSwatchImport`. */
export interface ColorPickerSwatchImportProps extends UiProps<'swatchImport'> {
  /**
   * The most colors that one file adds. The report says how many more it has.
   * @default 1000
   */
  max?: number
  /** Limits the file dialog, as on a file input. By default it shows every file. */
  accept?: string
}

/** The events of `ColorPickerSwatchImport`. */
export interface ColorPickerSwatchImportEmits {
  /** A file has been read. It carries all of the file's colors and problems. */
  import: [palette: Palette, file: File]
  /** A file was refused, or the readers could not be loaded. Nothing has changed. */
  error: [error: Error]
}

interface ImportSlots {
  /** Replaces the button's icon and text. */
  default: Record<never, never>
}

const readers = /* @__PURE__ */ createLoader(() => import('./add-palette'))

const ICON = 'M8 2.5v7M5 7l3 3 3-3M3 11v1.5a1 1 0 0 0 1 1h8a1 1 0 0 0 1-1V11'

/** In a swatch group's slot: adds the colors of a palette file that is chosen, or dropped on the group. */
export const ColorPickerSwatchImport = /* @__PURE__ */ definePart<
  ColorPickerSwatchImportProps,
  ColorPickerSwatchImportEmits,
  ImportSlots
>({
  name: 'ColorPickerSwatchImport',
  props: { max: Number, accept: String, ui: Object },
  emits: ['import', 'error'],
  setup(props, { emit, slots }) {
    const [picker, classes] = usePart('swatchImport', props)
    const group = inject(SWATCH_GROUP, null)
    const element = shallowRef<HTMLElement>()
    const report = shallowRef<Report>()
    const reading = shallowRef<File>()
    onScopeDispose(() => (reading.value = undefined))

    function show(next: Report) {
      report.value = next
      picker.announce(spokenReport(picker, next))
    }

    async function take(file: File) {
      reading.value = file
      const result = await readers
        .load()
        .then(async ({ readPaletteFile, addColors }) => ({
          addColors,
          palette: await readPaletteFile(file),
        }))
        .catch((error: Error) => ({ error }))
      // A later file has taken over, or the part is gone.
      if (reading.value !== file) return
      reading.value = undefined
      if (isLocked(picker)) return
      if ('error' in result) {
        const failed = picker.label('importFailed', (name) => `Could not import ${name}.`)
        show({
          message: `${failed(file.name)} ${result.error.message}`,
          problems: [],
          isError: true,
        })
        return emit('error', result.error)
      }

      const { colors, problems } = result.palette
      const taken = colors.slice(0, props.max ?? 1000)
      const message = describeImport(picker, file.name, {
        added: group ? result.addColors(taken, file.name, group) : taken.length,
        leftOut: colors.length - taken.length,
        approximate: taken.filter(({ approximate }) => approximate).length,
      })
      show({ message, problems })
      emit('import', result.palette, file)
    }

    const intake = useFileIntake({
      zone: () => (group ? element.value?.parentElement : element.value),
      isLocked: () => isLocked(picker),
      take,
    })

    return () =>
      h(
        'div',
        {
          ref: element,
          class: classes('root'),
          'aria-busy': reading.value && true,
          'data-part': 'swatch-import',
          'data-dropping': flag(intake.isDropping.value),
        },
        [
          renderButton(
            {},
            {
              class: classes('button', 'button'),
              'data-part': 'choose',
              disabled: isLocked(picker),
              onClick: intake.choose,
            },
            slots.default?.({}) ?? [
              renderIcon(ICON),
              picker.label('importSwatches', 'Choose or drop a palette file'),
            ],
          ),
          intake.renderInput(props.accept),
          report.value && renderReport(picker, classes, report.value),
        ],
      )
  },
})
