import { h, type VNode } from 'vue'
import type { PaletteProblem } from '../../../color'
import type { PartClasses, Picker } from '../../root/context'

/** How the last file fared. */
export interface Report {
  message: string
  problems: PaletteProblem[]
  isError?: boolean
}

const MAX_SHOWN = 100

const counted = (count: number, one: string, many: string) => `${count} ${count === 1 ? one : many}`

interface Counts {
  added: number
  leftOut: number
  approximate: number
}

export function describeImport(
  { label }: Picker,
  file: string,
  { added, leftOut, approximate }: Counts,
): string {
  return [
    label('imported', (count, name) => `Added ${counted(count, 'color', 'colors')} from ${name}.`)(
      added,
      file,
    ),
    leftOut && label('importLeftOut', (count) => `${count} more did not fit.`)(leftOut),
    approximate && label('importApproximate', 'Colors from CMYK are approximate.'),
  ]
    .filter(Boolean)
    .join(' ')
}

const summaryOf = ({ label }: Picker, { length }: PaletteProblem[]) =>
  label(
    'importProblems',
    (count) => `${counted(count, 'entry', 'entries')} could not be read`,
  )(length)

export const spokenReport = (picker: Picker, { message, problems }: Report): string =>
  problems.length ? `${message} ${summaryOf(picker, problems)}` : message

export function renderReport(
  picker: Picker,
  classes: PartClasses<'swatchImport'>,
  { message, problems, isError }: Report,
): VNode {
  const summary = summaryOf(picker, problems)
  const lineLabel = picker.label('importLine', (line) => `Line ${line}`)
  const renderProblem = ({ line, text, reason }: PaletteProblem) =>
    h('li', { class: classes('problem'), 'data-part': 'problem' }, [
      `${lineLabel(line)}: `,
      // The readers' reasons are not translated.
      h('bdi', { lang: 'en' }, reason),
      text && h('code', { class: classes('source'), dir: 'ltr', title: text }, text),
    ])

  return h(
    'div',
    { class: classes('report'), 'data-part': 'report', 'data-error': isError ? '' : undefined },
    [
      h('div', { class: classes('message'), 'data-part': 'message' }, message),
      problems.length > 0 &&
        h('details', { class: classes('details'), 'data-part': 'problems' }, [
          h('summary', { class: classes('summary') }, summary),
          // It scrolls, so the keyboard has to reach it.
          h('ul', { class: classes('problems'), tabindex: 0, 'aria-label': summary }, [
            problems.slice(0, MAX_SHOWN).map(renderProblem),
            problems.length > MAX_SHOWN && h('li', { class: classes('problem') }, '…'),
          ]),
        ]),
    ],
  )
}
