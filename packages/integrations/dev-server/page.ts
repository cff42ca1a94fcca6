import type { DevServer } from './types'

const PAGE = '__tintkit/'
export const PANEL_MODULE = '/@tintkit/panel.js'
export const PANEL_CODE = `import { mountRelayedPanel } from 'tintkit/gui'
mountRelayedPanel(import.meta.hot)
`

const htmlFor = (base: string) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Controls</title>
<link rel="icon" href="data:,">
<script type="module" src="${encodeURI(base + PANEL_MODULE.slice(1))}"></script>
`

/** Serves the page with the panel, and prints its links after Vite's own. */
export function servePanel(server: DevServer, token: string): void {
  const { base, logger } = server.config
  server.middlewares.use((request, response, next) => {
    if (request.url?.split('?')[0] !== base + PAGE) return next()
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(htmlFor(base))
  })

  const printUrls = server.printUrls.bind(server)
  server.printUrls = () => {
    printUrls()
    const { local = [], network = [] } = server.resolvedUrls ?? {}
    for (const url of [...local, ...network])
      logger.info(`  ➜  Controls: ${url}${PAGE}#tintkit-token=${token}`)
  }
}
