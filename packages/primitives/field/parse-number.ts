const MAX_LENGTH = 64

/**
 * Reads a number as people type it: with a decimal comma, its unit, or the digits and signs of an
 * Arabic, Indian, Thai or East Asian keyboard.
 * Gives NaN for anything else. An exponent has at most two digits, which keeps the number finite.
 */
export function parseNumber(text: string, unit = ''): number {
  if (text.length > MAX_LENGTH) return NaN
  const plain = text
    .replace(/deg|[º˚]/i, '°')
    .normalize('NFKC')
    // Marks of direction come along when a number is copied from right-to-left text.
    .replace(/\p{Cf}/gu, '')
    .replace(/[٠-٩۰-۹๐-๙]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/[०-९০-৯]/g, (digit) => `${(digit.charCodeAt(0) % 16) - 6}`)
    .replace(/[,٫،。、]/, '.')
    .replace(/[−–ー]/, '-')
    .replace('٪', '%')
    // Turkish and Persian put the percent sign first.
    .replace(/^\s*%(.+)/, '$1%')
  const [, number, suffix] = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d\d?)?)(.*)$/.exec(plain) ?? []
  return ['', unit.trim()].includes(suffix?.trim()) ? +number : NaN
}
