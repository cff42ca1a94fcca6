/** Opens the browser's file dialog. */
export function pickFile(accept: string, use: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept })
  input.onchange = () => input.files![0] && use(input.files![0])
  input.click()
}

/** Safari starts a download some time after the click. */
const DOWNLOAD_TIME = 30_000

export function download(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  setTimeout(URL.revokeObjectURL, DOWNLOAD_TIME, href)
}
