import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { eventually } from './desktop.js'

const SETTINGS = 'orca-customizations.py'
const MINUTES = 60_000

/** Starts Orca on a desktop. Gives a list, to which each thing that it says is added. */
export async function startOrca({ home, start, run }) {
  const folder = join(home, 'orca')
  cpSync(join(import.meta.dirname, SETTINGS), join(folder, SETTINGS))

  const isRunning = () =>
    run('pgrep', '-u', `${process.getuid()}`, '-x', 'orca').then(Boolean, () => false)
  const spoken = []

  // Orca quits at once beside another of the same user, such as that of a second test run.
  await eventually(
    async () => {
      if (await isRunning()) throw new Error('Another Orca is running, and only one can')
      const transcript = start('orca', '--user-prefs', folder)
      await new Promise((resolve, reject) => {
        transcript.on('line', (line) => {
          const text = JSON.parse(line)?.replace(/\s+/g, ' ').trim()
          if (text) resolve(spoken.push(text))
        })
        transcript.on('close', () => reject(new Error('Orca quit without a word')))
      })
    },
    10 * MINUTES,
    1000,
  )
  return spoken
}
