// A desktop of the tests' own, with a display, a message bus and a home folder that nothing shares.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { vi } from 'vitest'
import { writeFiles } from '../support/shell.js'

export const eventually = (check, timeout = 60_000, interval = 20) =>
  vi.waitFor(check, { timeout, interval })

const BUS_LAUNCHER = '/usr/libexec/at-spi-bus-launcher'
const ACCESSIBILITY_BUS = ['--dest=org.a11y.Bus', '/org/a11y/bus', 'org.a11y.Bus.GetAddress']

/** Unlike the usual one, this bus starts no services: a browser would call up a desktop's worth. */
const busConfig = (folder) => `<busconfig>
  <type>session</type>
  <listen>unix:dir=${folder}</listen>
  <policy context="default">
    <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
  </policy>
</busconfig>`

function killGroup({ pid }) {
  try {
    process.kill(-pid, 'SIGKILL')
  } catch {
    // It has ended by itself.
  }
}

export function createDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'tintkit-desktop-'))
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    // What makes Chromium talk to a screen reader.
    ACCESSIBILITY_ENABLED: '1',
  }
  const programs = []

  /** Starts a program, and gives the lines that it writes to descriptor 3. */
  function start(command, ...args) {
    // It ends with this process, also in a run that is cut off. The launcher has a bus to stop first.
    const signal = command === BUS_LAUNCHER ? 'TERM' : 'KILL'
    const program = spawn('setpriv', ['--pdeathsig', signal, command, ...args], {
      env,
      detached: true,
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    })
    programs.push(program)
    return createInterface(program.stdio[3])
  }

  const firstLine = async (lines) => (await once(lines, 'line'))[0]
  const run = (command, ...args) => promisify(execFile)(command, args, { env })

  return {
    home,
    start,
    run,
    async boot() {
      // `-r` keeps a held key from repeating.
      const screen = ['-screen', '0', '1000x900x24', '-nolisten', 'tcp', '-noreset', '-r']
      env.DISPLAY = `:${await firstLine(start('Xvfb', '-displayfd', '3', ...screen))}`
      writeFiles(home, { 'bus.conf': busConfig(home) })
      env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
        start('dbus-daemon', `--config-file=${home}/bus.conf`, '--print-address=3'),
      )
      start(BUS_LAUNCHER, '--launch-immediately')
      await eventually(() => run('dbus-send', '--print-reply', ...ACCESSIBILITY_BUS))
      // Without a window manager no window is the active one, and Orca reads only that.
      start('openbox')
      await eventually(() => run('xdotool', 'get_num_desktops'))
    },
    async close() {
      const running = programs.filter(
        ({ exitCode, signalCode }) => !signalCode && exitCode === null,
      )
      programs.forEach(killGroup)
      await Promise.all(running.map((program) => once(program, 'exit')))
      rmSync(home, { recursive: true, force: true, maxRetries: 10 })
    },
  }
}
