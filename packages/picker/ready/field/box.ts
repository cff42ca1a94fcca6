import { h, onMounted, shallowRef, useModel, watch, type Ref, type VNodeChild } from 'vue'
import {
  flag,
  isLocked,
  renderButton,
  themeSlots,
  unreadableText,
  useFallbackName,
  usePopoverTrigger,
} from '../../../primitives'
import type { Attributes, FormProps, PartContext } from '../../../primitives'
import { CLOSE_ICON, renderIcon } from '../../parts/button/icons'
import { useColorText } from '../../parts/input/color-text'
import { useColorTrigger } from '../popover/trigger'
import type { PopoverEmits, PopoverSlots } from '../popover/types'
import type { Picker } from '../../root/context'
import { popoverCode } from './load'
import type { FieldOptions } from './types'

/** Returns what renders a field's input, its buttons and its popover. `attrs` go to the input. */
export function useFieldBox(
  picker: Picker,
  options: FieldOptions & FormProps,
  { emit, slots }: Pick<PartContext<PopoverEmits, PopoverSlots>, 'emit' | 'slots'>,
): (attrs: Attributes) => VNodeChild {
  const classes = themeSlots(picker.theme, 'field', {})
  const open = useModel(options, 'open') as Ref<boolean>
  const box = shallowRef<HTMLElement>()
  const input = shallowRef<HTMLInputElement>()
  const named = useFallbackName()
  const button = usePopoverTrigger(open)
  let wasOpenedByKey = false
  const trigger = {
    ...button,
    anchor: () => box.value,
    opener: () => (wasOpenedByKey ? input.value : button.opener()),
  }
  const popoverClasses = themeSlots(picker.theme, 'popover', {})
  const renderTrigger = useColorTrigger(picker, popoverClasses, trigger)
  const { text, field } = useColorText(picker, picker, {
    // What a form gets is what the field shows.
    write: () => unreadableText(picker.state.snapshot.value) ?? picker.text(),
    isClearable: () => options.clearable,
  })

  const preview = (value: unknown) => emit('preview', value)
  const content = () => popoverCode.code()?.PopoverContent

  function loadIfOpen() {
    if (!open.value) return
    popoverCode.load().catch((error: Error) => {
      open.value = false
      picker.reportFailedLoad(error)
    })
  }
  onMounted(loadIfOpen)
  watch(open, loadIfOpen)

  function onKeydown(event: KeyboardEvent, onDraftKey: (event: KeyboardEvent) => void) {
    if (event.altKey && event.key === 'ArrowDown') {
      event.preventDefault()
      wasOpenedByKey = open.value = true
    }
    // With nothing to apply, Enter submits the form, as in any text input.
    else if (event.key !== 'Enter' || input.value!.value !== text.value) onDraftKey(event)
  }

  function renderInput(attrs: Attributes) {
    const draft = field()
    return h('input', {
      ...draft,
      ...named(picker.label('text', 'Color value')),
      ref: input,
      type: 'text',
      class: classes('input'),
      placeholder: options.placeholder,
      'aria-required': options.required || undefined,
      'aria-keyshortcuts': 'Alt+ArrowDown',
      onKeydown: (event: KeyboardEvent) => onKeydown(event, draft.onKeydown),
      ...attrs,
    })
  }

  function clear() {
    // This button is about to go.
    input.value!.focus()
    picker.apply(null)
  }

  function renderClear() {
    const label = picker.label('clear', 'Clear color')
    const attributes = {
      class: classes('clear', 'button'),
      'data-part': 'clear',
      title: label,
      'aria-label': label,
    }
    // It is no tab stop: the keyboard clears by deleting the text.
    return renderButton({}, { ...attributes, tabindex: -1, onClick: clear }, renderIcon(CLOSE_ICON))
  }

  return (attrs) => [
    h(
      'div',
      {
        ref: box,
        class: classes('box'),
        'data-part': 'box',
        'data-disabled': flag(picker.disabled()),
        onPointerenter: popoverCode.prefetch,
        onFocusin: popoverCode.prefetch,
        onClick: () => (wasOpenedByKey = false),
      },
      [
        renderInput(attrs),
        options.clearable && !picker.isEmpty.value && !isLocked(picker) && renderClear(),
        renderTrigger(
          // The text beside it tells the color.
          {
            'aria-label': picker.label('trigger', 'Choose a color'),
            'aria-busy': (open.value && !content()) || undefined,
          },
          slots.trigger?.({ color: picker.color(), open: open.value }),
        ),
      ],
    ),
    open.value &&
      content() &&
      h(content()!, { trigger, options, classes: popoverClasses, preview }, slots),
  ]
}
