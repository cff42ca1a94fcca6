<script setup lang="ts">
// Only public parts are used here: to start your own layout, copy this file and import from
// `tintkit` and `tintkit/primitives`.
// `aria-busy` keeps the panel in Chromium's accessibility tree. Without a plain box around both, Orca
// leaves the focused part for each select that appears, as they do when a popover opens.
import { computed } from 'vue'
import { useThemeSlots } from '../../../primitives'
import {
  ColorPickerCanvas,
  ColorPickerClear,
  ColorPickerCopy,
  ColorPickerEyeDropper,
  ColorPickerFormatSelect,
  ColorPickerGamutWarning,
  ColorPickerInputChannel,
  ColorPickerInputText,
  ColorPickerModeSelect,
  ColorPickerPaste,
  ColorPickerPreview,
  ColorPickerRecent,
  ColorPickerSlider,
  ColorPickerSwatchGroup,
  isSameChannel,
  useColorPickerPart,
} from './parts'
import type { CanvasType, ChannelId, Mode, SwatchColor, SwatchSet } from './parts'
import type { ColorPickerPanelProps, Section, SectionSlots } from './types'

interface Layout {
  canvas: CanvasType
  hue: ChannelId
  axes: ChannelId[]
  channels: ChannelId[]
}

const props = withDefaults(defineProps<ColorPickerPanelProps>(), { wheel: true })
const slots = defineSlots<{ [Name in Section]?: (scope: SectionSlots[Name]) => unknown }>()

const HSV = { canvas: 'HSV', hue: 'hsv.h', axes: ['hsv.s', 'hsv.v'] } satisfies Partial<Layout>
const LAYOUTS: Record<Mode, Layout> = {
  hsb: { ...HSV, channels: ['hsv.h', 'hsv.s', 'hsv.v'] },
  rgb: { ...HSV, channels: ['rgb.r', 'rgb.g', 'rgb.b'] },
  hsl: {
    canvas: 'HSL',
    hue: 'hsl.h',
    axes: ['hsl.s', 'hsl.l'],
    channels: ['hsl.h', 'hsl.s', 'hsl.l'],
  },
  oklch: {
    canvas: 'OKLCH',
    hue: 'oklch.h',
    axes: ['oklch.c', 'oklch.l'],
    channels: ['oklch.l', 'oklch.c', 'oklch.h'],
  },
}

const picker = useColorPickerPart()
const classes = useThemeSlots('panel', props)

const mode = computed(() => picker.mode(props.modes))
const layout = computed(() => LAYOUTS[mode.value])
const scope = computed(() => ({ color: picker.color, mode: mode.value }))

function shows(...sections: Section[]): boolean {
  const channels = props.sections?.channels ?? 'channels' in slots
  const defaults: ColorPickerPanelProps['sections'] = {
    channels,
    sliders: !channels,
    fields: !channels,
    modeSelect: props.modes?.length !== 1,
    paste: false,
    clear: false,
    presets: !!props.presets?.length,
    recent: !!props.recentKey,
  }
  return sections.some(
    (name) => props.sections?.[name] ?? (name in slots || (defaults[name] ?? true)),
  )
}

const isIn = (list: ChannelId[] | undefined, id: ChannelId) =>
  !!list?.some((each) => isSameChannel(each, id))
const isDisabled = (id: ChannelId) => isIn(props.disabledChannels, id)

const visible = (ids: ChannelId[]) =>
  [...ids, ...(picker.hasAlpha() ? (['alpha'] as const) : [])].filter(
    (id) => !isIn(props.hiddenChannels, id),
  )
const sliders = computed(() =>
  visible(shows('canvas') ? [layout.value.hue] : layout.value.channels),
)
const fields = computed(() => visible(layout.value.channels))

const presetProps = computed(() => {
  const [first] = props.presets ?? []
  return typeof first === 'object' && 'colors' in first
    ? { groups: props.presets as SwatchSet[] }
    : { colors: props.presets as SwatchColor[] }
})
</script>

<template>
  <div :class="classes('root')" aria-busy="false" data-part="panel">
    <slot v-if="shows('canvas')" name="canvas" v-bind="scope">
      <ColorPickerCanvas
        :type="layout.canvas"
        :disabled="layout.axes.some(isDisabled)"
        :wheel="wheel && !isDisabled(layout.hue) && !isIn(hiddenChannels, layout.hue)"
      />
    </slot>

    <div v-if="shows('sliders', 'preview')" :class="classes('row')">
      <slot v-if="shows('preview')" name="preview" v-bind="scope"
        ><ColorPickerPreview compare
      /></slot>
      <slot v-if="shows('sliders')" name="sliders" v-bind="scope">
        <div :class="classes('sliders')">
          <ColorPickerSlider
            v-for="id in sliders"
            :key="id"
            :channel="id"
            :disabled="isDisabled(id)"
          />
        </div>
      </slot>
    </div>

    <div v-if="shows('modeSelect', 'eyeDropper', 'copy', 'paste', 'clear')" :class="classes('row')">
      <slot v-if="shows('modeSelect')" name="modeSelect" v-bind="scope"
        ><ColorPickerModeSelect :modes="modes"
      /></slot>
      <div :class="classes('actions')">
        <slot v-if="shows('eyeDropper')" name="eyeDropper" v-bind="scope"
          ><ColorPickerEyeDropper
        /></slot>
        <slot v-if="shows('copy')" name="copy" v-bind="scope"><ColorPickerCopy /></slot>
        <slot v-if="shows('paste')" name="paste" v-bind="scope"><ColorPickerPaste /></slot>
        <slot v-if="shows('clear')" name="clear" v-bind="scope"><ColorPickerClear /></slot>
      </div>
    </div>

    <slot v-if="shows('channels')" name="channels" v-bind="scope">
      <div v-for="id in fields" :key="id" :class="classes('row')">
        <ColorPickerSlider :channel="id" :disabled="isDisabled(id)" />
        <ColorPickerInputChannel :channel="id" :disabled="isDisabled(id)" />
      </div>
    </slot>

    <slot v-if="shows('fields')" name="fields" v-bind="scope">
      <div :class="classes('row')">
        <ColorPickerInputChannel
          v-for="id in fields"
          :key="id"
          :channel="id"
          :disabled="isDisabled(id)"
        />
      </div>
    </slot>

    <div v-if="shows('formatSelect', 'text')" :class="classes('row')">
      <slot v-if="shows('formatSelect')" name="formatSelect" v-bind="scope"
        ><ColorPickerFormatSelect :formats="formats"
      /></slot>
      <slot v-if="shows('text')" name="text" v-bind="scope"><ColorPickerInputText /></slot>
    </div>

    <slot v-if="shows('presets')" name="presets" v-bind="scope"
      ><ColorPickerSwatchGroup v-bind="presetProps"
    /></slot>
    <slot v-if="shows('recent')" name="recent" v-bind="scope"
      ><ColorPickerRecent :storage-key="recentKey"
    /></slot>
    <slot v-if="shows('gamutWarning')" name="gamutWarning" v-bind="scope"
      ><ColorPickerGamutWarning
    /></slot>
  </div>
</template>
