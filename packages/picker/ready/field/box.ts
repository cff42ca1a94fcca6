import { getCurrentInstance, h, mergeProps, shallowRef, type Ref, type VNodeChild } from 'vue'
import {
  flag,
  isLocked,
  renderButton,
  themeSlots,
  useFallbackName,
  useFieldChild,
  useLateContent,
  usePopoverTrigger,
  usePropModel,
} from '../../../primitives'
import type { Attributes, FormProps, PartContext } from '../../../primitives'
import type { ModelEmits } from '../../model/model'
import { CLOSE_ICON, renderIcon } from '../../parts/button/icons'
import type { Picker } from '../../root/context'
import { useColorTrigger } from '../popover/trigger'
import type { PopoverEmits } from '../popover/types'
import type { History } from './history'
import { popoverCode } from './load'
import { useFieldName } from './name'
import { useFieldText } from './text'
import type { FieldOptions, FieldSlots } from './types'

/** `render` gives a field's input, its buttons and its popover. Its `attrs` go to the input. */
export function useFieldBox(
  picker: Picker,
  options: FieldOptions & FormProps,
  { emit, slots }: Pick<PartContext<PopoverEmits & ModelEmits, FieldSlots>, 'emit' | 'slots'>,
  history: History,
) {
  const classes = themeSlots(picker.theme, 'field', {})
  const open = usePropModel(options, 'open', emit) as Ref<boolean>
  const box = shallowRef<HTMLElement>()
  // Looked up, since the `input` slot may hold it inside a component.
  const input = () => box.value?.querySelector('input')
  const text = useFieldText(picker, options, input, history, (typo) => emit('invalid', typo))
  const label = useFieldName(picker, input, open)
  const named = useFallbackName()
  const renderChild = useFieldChild()

  const button = usePopoverTrigger(open)
  let wasOpenedByKey = false
  const trigger = {
    ...button,
    anchor: () => box.value,
    opener: () => (wasOpenedByKey ? input()! : button.opener()),
  }
  const popoverClasses = themeSlots(picker.theme, 'popover', {})
  const renderTrigger = useColorTrigger(picker, popoverClasses, trigger)
  const isWaiting = useLateContent(trigger, popoverCode, picker.reportFailedLoad)
  const preview = (value: unknown) => emit('preview', value)

  const wasApproached = shallowRef(false)
  const component = getCurrentInstance()!.type

  function onApproach() {
    wasApproached.value = true
    popoverCode.load().then(
      (code) => code.warmUp(component),
      // An opening asks again, and tells of a failure.
      () => {},
    )
    // The label may have changed without this field being rendered.
    label.read()
  }

  function onPress(event: PointerEvent) {
    // Without its code, nothing would hear the press end.
    if (popoverCode.code()) trigger.press.value = event
  }

  function openByKey(event: KeyboardEvent) {
    if (!event.altKey || event.key !== 'ArrowDown') return
    event.preventDefault()
    wasOpenedByKey = open.value = true
  }

  function renderInput(attrs: Attributes) {
    const message = text.message()
    const field = mergeProps(
      {
        ...text.attributes(),
        ...named(picker.label('text', 'Color value')),
        ...(label.isWrapped.value && { 'aria-label': label.name.value }),
        'aria-keyshortcuts': 'Alt+ArrowDown',
      },
      { onKeydown: openByKey },
      attrs,
      message ? { 'aria-invalid': true, 'aria-description': message } : {},
    )
    return slots.input
      ? renderChild(field, slots.input({ message: message || undefined }))
      : h('input', { ...field, type: 'text', class: classes('input') })
  }

  function clear() {
    // This button is about to go.
    input()!.focus()
    picker.apply(null)
  }

  function renderClear(name: (purpose: string) => string) {
    const title = picker.label('clear', 'Clear color')
    const attributes = {
      class: classes('clear', 'button'),
      'data-part': 'clear',
      title,
      'aria-label': name(title),
    }
    // It is no tab stop: the keyboard clears by deleting the text.
    return renderButton({}, { ...attributes, tabindex: -1, onClick: clear }, renderIcon(CLOSE_ICON))
  }

  function render(attrs: Attributes): VNodeChild {
    const fieldName = (!attrs['aria-labelledby'] && attrs['aria-label']) || label.name.value
    const name = (purpose: string) => (fieldName ? `${purpose}: ${fieldName}` : purpose)
    const content = (open.value || trigger.press.value) && popoverCode.code()?.PopoverContent
    return [
      h(
        'div',
        {
          ref: box,
          class: classes('box'),
          'data-part': 'box',
          'data-plain': flag(options.plain),
          'data-disabled': flag(picker.disabled()),
          onPointerenter: onApproach,
          onFocusin: onApproach,
          onClick: () => (wasOpenedByKey = false),
        },
        [
          renderInput(attrs),
          options.clearable && !picker.isEmpty.value && !isLocked(picker) && renderClear(name),
          renderTrigger(
            // The text beside it tells the color.
            {
              'aria-label': name(picker.label('trigger', 'Choose a color')),
              'aria-busy': isWaiting() || undefined,
              onPointerdown: onPress,
            },
            slots.trigger?.({ color: picker.color(), open: open.value }),
          ),
        ],
      ),
      content && h(content, { trigger, options, classes: popoverClasses, preview }, slots),
    ]
  }

  return { render, isAtRest: () => !wasApproached.value && !open.value }
}
