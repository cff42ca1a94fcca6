import { execSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { repo } from '../../scripts/repo.js'
import { productionEnv, scratch } from './shell.js'

/** Packing runs the build, so this leaves both `dist/` and the tarball. */
export default function buildPackage({ provide }) {
  rmSync(scratch, { recursive: true, force: true })
  mkdirSync(scratch)
  execSync(`npm pack --pack-destination "${scratch}"`, {
    cwd: repo,
    env: productionEnv,
    stdio: 'pipe',
  })
  const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'))
  provide('tarball', join(scratch, tarball))
}
