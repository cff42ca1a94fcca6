import type { GradientUi } from 'tintkit/gradient'

const BUTTON = 'inline-grid size-7 place-items-center border-2 border-current'

/** A look of our own for `styling="unstyled"`, in Tailwind utilities. */
export const SQUARE_UI: GradientUi = {
  picker: {
    root: 'flex w-72 max-w-full flex-col gap-3 border-2 border-current bg-white p-3 font-mono text-xs dark:bg-black',
  },
  shared: {
    thumb: 'h-6 w-3 border-2 border-black bg-white outline-offset-2 has-focus-visible:outline-2',
    button: BUTTON,
    select: 'h-7 border-2 border-current bg-white dark:bg-black',
  },
  canvas: { root: 'min-h-32 in-data-[part=content]:min-h-0', thumb: 'size-3!' },
  area: { root: 'min-h-32 in-data-[part=content]:min-h-0', thumb: 'size-3!' },
  slider: { root: 'h-6', gap: 'bg-white/70 dark:bg-black/70' },
  input: {
    group: 'flex min-w-0 grow gap-1',
    item: 'flex h-7 min-w-0 flex-1 items-center gap-1 border-2 border-current px-1',
    field: 'h-6 w-full min-w-0',
  },
  swatch: { root: 'size-6 data-selected:outline-2 data-selected:outline-offset-1' },
  swatchGroup: {
    root: 'flex flex-wrap gap-2',
    switcher: 'w-full',
    list: 'flex flex-1 flex-wrap gap-1.5',
    actions: 'flex gap-1',
  },
  swatchImport: {
    root: 'flex w-full min-w-0 flex-col gap-1',
    button: 'flex! w-full! justify-center gap-2',
    source: 'block truncate',
    problems: 'max-h-32 overflow-auto',
  },
  image: {
    root: 'flex flex-col gap-2',
    choose: 'flex! w-full! justify-center gap-2',
    thumb: 'size-3!',
    loupe: 'z-1 outline-2',
    swatches: 'flex flex-wrap gap-1.5',
  },
  recent: { root: 'flex gap-2', list: 'flex flex-1 flex-wrap gap-1.5' },
  wheel: { root: 'self-center' },
  contrast: { root: 'flex items-center gap-2', fix: 'ms-auto w-auto! px-2' },
  harmony: { root: 'flex gap-2' },
  scale: {
    root: 'flex gap-1',
    item: 'grid min-w-0 flex-1 content-start',
    color: 'h-8',
    mark: 'bg-white px-1 text-black',
    name: 'h-4',
  },
  gradient: { root: 'flex flex-col gap-3 font-mono text-xs' },
  gradientPreview: { root: 'h-24' },
  gradientStops: { root: 'h-6' },
  preview: { root: 'flex h-8 min-w-12', before: 'flex-1', current: 'flex-1' },
  gamutWarning: {
    root: 'flex items-center justify-between',
    action: 'flex! w-auto! gap-1 px-1',
    swatch: 'size-3',
  },
  popover: {
    trigger: `${BUTTON} place-items-stretch!`,
    content: 'w-72 border-2 border-current p-3',
  },
  panel: {
    root: 'flex flex-col gap-2',
    row: 'flex items-center gap-2',
    sliders: 'grid flex-1 gap-1',
    actions: 'ms-auto flex gap-1',
  },
}
