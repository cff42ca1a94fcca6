const MAX_LENGTH = 64

/**
 * Reads a number as people type it: with a decimal comma, full-width or Arabic digits, or its unit.
 * Gives NaN for anything else. An exponent has at most two digits, which keeps the number finite.
 */
export function parseNumber(text: string, unit = ''): number {
  if (text.length > MAX_LENGTH) return NaN
  const plain = text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/[,٫]/, '.')
    .replace('−', '-')
    .replace(/deg/i, '°')
  const [, number, suffix] = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d\d?)?)(.*)$/.exec(plain) ?? []
  return ['', unit.trim()].includes(suffix?.trim()) ? +number : NaN
}
