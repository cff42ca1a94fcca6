// `llms.txt`, `llms-full.txt` and a Markdown copy of each page.
import { readFileSync } from 'node:fs'
import { extname, join, posix, relative, sep } from 'node:path'
import llmstxt from 'vitepress-plugin-llms'
import { repo } from '../../../scripts/repo.js'

const DOCS = join(repo, 'docs')

function fenced(_, path) {
  const source = readFileSync(join(DOCS, path), 'utf8')
  return `\n\`\`\`${extname(path).slice(1)}\n${source}\`\`\`\n`
}

/** A link from a page, as one to the other page's copy. A folder's index is copied as `folder.md`. */
function linkToCopy(page, path) {
  const target = posix.resolve('/', posix.dirname(page), path).replace(/\/index$/, '')
  return extname(target) ? target : `${target}.md`
}

/** The site shows demos, files and tables through components, which a copy cannot run. */
const plain = (markdown, page) =>
  markdown
    .replace(/\]\(([./][^)#]*)/g, (_, path) => `](${linkToCopy(page, path)}`)
    .replace(/^<Demo name="(\w+)" \/>$/gm, '<<< @/../playground/src/demos/$1.vue')
    .replace(/^<<< @\/(.+)$/gm, fenced)

export function markdownCopies(expandTables) {
  const [collect, write] = llmstxt({
    injectLLMHint: false,
    excludeIndexPage: false,
    ignoreFilesPerOutput: { llmsTxt: ['index.md'], llmsFullTxt: ['index.md'] },
    details: 'A form field, a fill picker, or your own layout from headless parts.',
  })
  return [
    {
      ...collect,
      apply: 'build',
      // It returns nothing, so the site's own pages stay as they are.
      async transform(markdown, file) {
        if (!file.endsWith('.md')) return
        const page = relative(DOCS, file).replaceAll(sep, '/')
        await collect.transform(plain(expandTables(markdown), page), file)
      },
    },
    { ...write, apply: 'build' },
  ]
}
