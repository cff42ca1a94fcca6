import { h, inject, shallowRef, useId, useModel } from 'vue'
import { renderIcon } from '../../picker'
import { createLoader, definePart } from '../../primitives'
import { RESIZED } from '../parts/context'
import { shownChildren } from '../parts/filter'
import { Rows, disclosure } from '../parts/folder'
import { messageOf } from '../data/same'
import { ICONS } from '../icons'
import { SHARED_PROPS, useControlsRoot, type SharedProps } from '../parts/root'
import { rootOf, type Controls, type Store } from '../app/store'
import { renderBox } from '../types/box'
import type * as Later from './later'
import { useMove } from './move'
import { renderBar, renderTool } from './tools'

/** Where a panel stands: in the page's flow, or fixed in a corner. */
export type PanelPosition = 'inline' | 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left'

/** One of the panel's tools. `more` is reset all, export, import and Copy CSS. */
export type PanelTool = 'undo' | 'filter' | 'presets' | 'more'

/** The props of `ControlsPanel`. */
export interface ControlsPanelProps extends SharedProps {
  /**
   * The text in the header.
   * @default 'Controls'
   */
  title?: string
  /**
   * In the page's flow, or fixed in a corner.
   * @default 'top-right'
   */
  position?: PanelPosition
  /**
   * Whether a panel in a corner can be moved by its title.
   * @default true
   */
  draggable?: boolean
  /**
   * Whether the user can change its width by its edge.
   * @default true
   */
  resizable?: boolean
  /**
   * Whether it is open. Without `v-model:open` the panel keeps its own state.
   * @default true
   */
  open?: boolean
  /** Hides tools, as in `{ presets: false }`. */
  tools?: Partial<Record<PanelTool, boolean>>
}

/** The events of `ControlsPanel`. */
export interface ControlsPanelEmits {
  /** The user opened or closed it. */
  'update:open': [open: boolean]
}

interface PanelSlots {
  /** Replaces the list of all controls. */
  default: { store: Controls }
  /** Buttons of your own, in the header. */
  actions: { store: Controls }
}

type Drawer = 'presets' | 'more'

const later = /* @__PURE__ */ createLoader(() => import('./later'))

/** A finished panel for a store, with a filter, presets and undo. */
export const ControlsPanel = /* @__PURE__ */ definePart<
  ControlsPanelProps,
  ControlsPanelEmits,
  PanelSlots
>({
  name: 'ControlsPanel',
  props: {
    ...SHARED_PROPS,
    title: String,
    position: { type: String, default: 'top-right' },
    draggable: { type: Boolean, default: true },
    resizable: { type: Boolean, default: true },
    open: { type: Boolean, default: true },
    tools: Object,
  },
  emits: ['update:open'],
  setup(props, { slots }) {
    const shows = (tool: PanelTool) => props.tools?.[tool] !== false
    const filter = shallowRef('')
    const { root, element, render } = useControlsRoot(props, () =>
      shows('filter') ? filter.value : '',
    )
    const { store, label, classes } = root
    const open = useModel(props, 'open')
    const drawer = shallowRef<Drawer>()
    const move = useMove(element, () => !props.draggable || props.position === 'inline')
    const width = inject(RESIZED, shallowRef<number>())
    // Another panel may have loaded the code before this one has an element to resize.
    const isVisited = shallowRef(false)
    function prefetch() {
      isVisited.value = true
      later.prefetch()
    }
    let loadProblem: string | undefined
    const id = useId()
    const title = () => props.title ?? label('controls', 'Controls')

    const renderHeader = () =>
      h('div', { class: classes('controlsPanel', 'header') }, [
        h(
          'button',
          {
            ...disclosure(!!open.value, id),
            ...move.handle(),
            class: classes('controlsPanel', 'title'),
            'data-part': 'title',
            onClick: (event: MouseEvent) => move.endsDrag(event) || (open.value = !open.value),
          },
          [renderIcon(ICONS.chevron), h('span', title())],
        ),
        slots.actions?.({ store }),
        shows('undo') && [
          renderTool(root, 'undo', label('undo', 'Undo'), store.undo, store.canUndo),
          renderTool(root, 'redo', label('redo', 'Redo'), store.redo, store.canRedo),
        ],
      ])

    const renderFilter = () =>
      renderBox(root, {
        type: 'search',
        value: filter.value,
        placeholder: label('filter', 'Filter'),
        'aria-label': label('filter', 'Filter'),
        onInput: (event: Event) => (filter.value = (event.target as HTMLInputElement).value),
      })

    function renderDrawerButton(name: Drawer, text: string) {
      const isOpen = drawer.value === name
      function toggle() {
        drawer.value = isOpen ? undefined : name
        isVisited.value = true
        if (store.problem === loadProblem) store.problem = undefined
        later.load().catch((error) => {
          drawer.value = undefined
          store.problem = loadProblem = messageOf(error)
        })
      }
      return (
        shows(name) &&
        renderTool(root, name, text, toggle, true, disclosure(isOpen, `${id}-drawer`))
      )
    }

    const renderTools = () => [
      (['filter', 'presets', 'more'] as const).some(shows) &&
        renderBar(root, [
          shows('filter') && renderFilter(),
          renderDrawerButton('presets', label('presets', 'Presets')),
          renderDrawerButton('more', label('more', 'More')),
        ]),
      drawer.value &&
        shows(drawer.value) &&
        h('div', { id: `${id}-drawer` }, [later.code() && h(later.code()![drawer.value])]),
    ]

    const renderProblem = () =>
      h('div', { class: classes('controlsPanel', 'message'), 'data-part': 'problem' }, [
        h('span', { role: 'alert' }, store.problem),
        renderTool(
          root,
          'close',
          label('dismiss', 'Dismiss'),
          () => (store.problem = undefined),
          true,
          { disabled: false },
        ),
      ])

    function renderBody() {
      const folder = rootOf(store)
      const isEmpty = !!root.filter() && !shownChildren(folder, root.filter()).length
      return h('div', { id, class: classes('controlsPanel', 'body'), 'data-part': 'body' }, [
        slots.default?.({ store }) ?? h(Rows, { folder }),
        isEmpty &&
          h(
            'div',
            { class: classes('controlsPanel', 'message'), role: 'status' },
            label('noMatch', 'Nothing matches'),
          ),
      ])
    }

    const renderResizer = ({ Resizer }: typeof Later) =>
      h(Resizer, {
        panel: element.value!,
        width: width.value,
        position: props.position,
        isMoved: !!move.style(),
        onResize: (next) => (width.value = next),
      })

    return () =>
      render(
        {
          class: classes('controlsPanel', 'root'),
          style: [move.style(width.value), width.value && { width: `${width.value}px` }],
          'aria-label': title(),
          // Early, so that Export still works once the server has gone.
          onPointerenter: prefetch,
          onFocusin: prefetch,
          'data-position': props.position,
          'data-state': open.value ? 'open' : 'closed',
        },
        [
          renderHeader(),
          open.value && [
            renderTools(),
            !!store.problem && renderProblem(),
            renderBody(),
            store.deferred && (store as Store).renderApply!(root),
            props.resizable && isVisited.value && later.code() && renderResizer(later.code()!),
          ],
        ],
      )
  },
})
