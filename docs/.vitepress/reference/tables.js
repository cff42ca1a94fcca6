export const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|')

export const code = (text) => {
  if (!text) return ''
  return text.includes('`') ? `\`\` ${cell(text)} \`\`` : `\`${cell(text)}\``
}

export const markdownTable = (titles, rows) =>
  rows.length &&
  [titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

/** The type and the default go under the description: as columns, long types would squeeze it. */
function details(row) {
  const facts = [
    row.type && `Type: ${code(row.type)}`,
    row.default && `Default: ${code(row.default)}`,
    row.required && 'Required',
    row.note,
  ].filter(Boolean)
  const spans = facts.map((fact) => `<span>${fact}.</span>`).join(' ')
  return `${cell(row.description)} <span class="facts">${spans}</span>`
}

/** A table of props, events or the like. */
export const table = (title, rows = [], name = code) =>
  markdownTable(
    [title, 'Description'],
    rows.map((row) => [name(row.name), details(row)]),
  )

export const joinBlocks = (blocks) => blocks.filter(Boolean).join('\n\n')
