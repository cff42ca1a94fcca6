import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { formatColor, parsePalette } from 'tintkit/color'
import { describe, expect, test } from 'vitest'
import { explains, reads } from './support.js'

describe('var() and themes', () => {
  reads([
    [':root{--a:#fff;--b:var(--a)} .dark{--a:#000}', 'a=#FFFFFF b=#FFFFFF a=#000000[.dark]'],
    ['.dark{--a:#000;--b:var(--a)} :root{--a:#fff}', 'a=#000000[.dark] b=#000000[.dark] a=#FFFFFF'],
    [':root{--a:red;--b:var(--a)} :root{--a:blue}', 'b=#0000FF a=#0000FF'],
    [':root{--a:red!important;--a:blue}', 'a=#FF0000'],
    [':root{--a:red} html{--a:blue;--b:var(--a)}', 'a=#FF0000 b=#FF0000'],
    [':root{--a:red} @layer x{:root{--a:blue}}', 'a=#FF0000'],
    [
      ':root{--a:red} @media (x){:root{--a:blue} .b{--b:var(--a)}} .c{--c:var(--a)}',
      'a=#FF0000 a=#0000FF[@media (x)] b=#0000FF[@media (x) .b] c=#FF0000[.c]',
    ],
    [
      ':root{--a:red} .dark{--a:blue; .card{--b:var(--a)} &.dim{--c:var(--a)}}',
      'a=#FF0000 a=#0000FF[.dark] b=#0000FF[.dark .card] c=#0000FF[.dark.dim]',
    ],
    [
      '[m="x"]{--a:red} [m=y]{--a:blue} [m=x] a{--b:var(--a)}',
      'a=#FF0000[[m="x"]] a=#0000FF[[m=y]] b=#FF0000[[m=x] a]',
    ],
    [
      ':root:not(.dark){--a:red} .dark{--a:blue} a{--b:var(--a)}',
      'a=#FF0000[:root:not(.dark)] a=#0000FF[.dark] b=#FF0000[a]',
    ],
    // An element inherits what the root computed, and not the text.
    [
      ':root{--a:red;--b:var(--a)} a{--a:blue;--c:var(--b)}',
      'a=#FF0000 b=#FF0000 a=#0000FF[a] c=#FF0000[a]',
    ],
    [':root{--a:red} body{--a:blue;--b:var(--a)}', 'a=#FF0000 a=#0000FF[body] b=#0000FF[body]'],
    ['.x{--a:red} .y{--b:var(--a, blue)}', 'a=#FF0000[.x] b=#0000FF[.y]'],
    ['--a:var(--no,var(--nor,red));--b:initial;--c:var(--b,blue)', 'a=#FF0000 c=#0000FF'],
    ['--a:var(--b,red);\n--b:var(--a,blue)', '!1 !2'],
    [
      '@property --a{syntax:"<color>";initial-value:red} :root{--b:var(--a)}',
      'a=#FF0000 b=#FF0000',
    ],
    [
      '--a:light-dark(red,blue);--b:var(--a)',
      'a=#FF0000[light] a=#0000FF[dark] b=#FF0000[light] b=#0000FF[dark]',
    ],
    ['--a:red;--b:color-mix(in srgb,var(--a) calc(2*10%),blue)', 'a=#FF0000 b=#3300CC'],
    ['--i:url(data:a;b//c);--s:"};";--shadow:#000 0 0 1px;--w:none;--a:red', 'a=#FF0000'],
    ['<style>\n:root{--a:red}\n</style>', 'a=#FF0000'],
  ])
  explains([
    ['.x{--a:red} .y{--b:var(--a)}', /"--a", which is not set for this rule/],
    ['--b:var(--a)', /"--a", which is not in the file/],
    ['--a:rgb(from red r g b)', /relative colors/],
    ['--a:currentColor', /depends on the page/],
    ['a { color: red; }', /stylesheet without variables/],
  ])
})

describe('bare channels', () => {
  reads([
    [
      ':root{--background:0 0% 100%;--primary:222.2 47.4% 11.2%;--radius:.5rem}',
      'background=#FFFFFF primary=#0F172A',
    ],
    [
      ':root{--blue-rgb:13, 110, 253;--veil:rgba(var(--blue-rgb), .5)}',
      'blue-rgb=#0D6EFD veil=#0D6EFD80',
    ],
    ['--x:0 100% 50%;--y:hsl(var(--x) / 50%)', 'x=#FF0000 y=#FF000080'],
    ['--x:120 100 50;--y:var(--x);a{color:hsl(var(--y))}', 'x=#00FF00 y=#00FF00'],
    [
      '--p:50% 0.1 270;--s:60% 0.1 20;a{color:oklch(var(--p))}',
      'p=oklch(0.5 0.1 270) s=oklch(0.6 0.1 20)',
    ],
    ['--p:50% 0.1 270', '!1'],
    ['--a-rgb:300 0 0', '!1'],
    ['--move:0.4, 0, 0.2, 1;--margin:0 0 0;--ink:0 0 0', 'ink=#000000'],
  ])
})

describe('Sass', () => {
  reads([
    [
      '$blue: #00f !default; // was #f00\n$primary: $blue !default;\n:root{--x:#0f0}',
      'blue=#0000FF primary=#0000FF x=#00FF00',
    ],
    ['$a: red; $a: blue !default; $b: null; $b: lime !default;', 'a=#FF0000 b=#00FF00'],
    ['$a: red; $b: $a; $a: blue;', 'b=#FF0000 a=#0000FF'],
    ['$a_b: red\n// $a-b: blue\n$c: $a-b', 'a_b=#FF0000 c=#FF0000'],
    [
      '$r: red;\n$m: (\n"a": $r, // note\n b: (100: #00f), gap: 4px\n);\n$x: map.get($m, b, 100);',
      'r=#FF0000 m-a=#FF0000 m-b-100=#0000FF x=#0000FF',
    ],
    ['$m: () !default; $m: map-merge((a: red, b: red), (b: blue));', 'm-a=#FF0000 m-b=#0000FF'],
    ['$l: #f00, #00f; $x: nth($l, 2);', 'l-0=#FF0000 l-1=#0000FF x=#0000FF'],
    ['$p: x-; $a: red; :root{--#{$p}a: #{$a}; --b: var(--x-a)}', 'a=#FF0000 x-a=#FF0000 b=#FF0000'],
    [
      '$a: red; .dark{$a: blue; --x: #{$a}} $b: $a;',
      'a=#FF0000 a=#0000FF[.dark] x=#0000FF[.dark] b=#FF0000',
    ],
    ['$a: red; .x{$a: blue !global} @mixin m{$a: lime !global}', 'a=#0000FF'],
    [
      '$a: rgba(#f00, .5); $b: darken(#f00, 10%); $c: mix(#f00, #00f, 20%);',
      'a=#FF000080 b=#CC0000 c=#3300CC',
    ],
  ])
  explains([
    ['$a: $gone;', /"\$gone", which is not in the file/],
    ['$a: red; @if $dark { $a: blue; }', /depends on "@if \$dark"/],
    ['$a: fancy(red, 2);', /unknown function fancy\(\)/],
    ['@function tint($c, $n) { @return $c; } $a: tint(red, 2);', /file's own function/],
    ['$a: red; :root { --a: $a }', /Sass needs #\{\$a\}/],
  ])
})

describe('Less', () => {
  reads([
    ['@b: @a; // later\n@a: red;\n@a: blue;\n:root{--c:@a}', 'b=#0000FF a=#0000FF c=#0000FF'],
    ['@import "x"; @a: fade(red, 50%); @b: spin(red, 120);', 'a=#FF000080 b=#00FF00'],
    ['@m: { one: red; two: blue; }\n@x: @m[two];', 'm-one=#FF0000 m-two=#0000FF x=#0000FF'],
    ['@a: @b;\n@b: @a;', '!1 !2'],
  ])
})

test('Bootstrap’s Sass gives the colors of Bootstrap’s compiled CSS', () => {
  const read = (file) =>
    parsePalette(readFileSync(createRequire(import.meta.url).resolve(`bootstrap/${file}`))).colors
  const sass = new Map(read('scss/_variables.scss').map(({ name, color }) => [`bs-${name}`, color]))
  const compiled = read('dist/css/bootstrap.css').filter(
    ({ name, theme }) => !theme && sass.has(name),
  )
  expect(compiled.length).toBeGreaterThan(60)
  for (const { name, color } of compiled)
    expect([name, formatColor(sass.get(name), 'hexa')]).toEqual([name, formatColor(color, 'hexa')])
})

test('references that multiply are cut short', () => {
  const doubling = (line) => Array.from({ length: 30 }, (_, i) => line(i + 1, i)).join('\n')
  const css = doubling(
    (i, last) => `--color-${i}: rgb(var(--color-${last}, 0) var(--color-${last}, 0));`,
  )
  expect(parsePalette(css).problems).toHaveLength(30)
  expect(() =>
    parsePalette(`$m0: 1px;${doubling((i, last) => `$m${i}: (a: $m${last}, b: $m${last});`)}`),
  ).toThrow(/steps to follow/)
})

describe('what Sass and Less compute', () => {
  reads([
    ['$a: $missing; $b: darken($a, 2%);', '!1 !1'],
    ['$a: mix($x, $y); $b: map-get($gone, a); $c: #f00 + #111; $gap: $x * 2;', '!1 !1 !1'],
    ['@a: ~"#3380cc"; @q: ~"(min-width: 1px)";', 'a=#3380CC'],
    ['@r: 255; @a: ~"rgb(@{r}, 0, 0)"; @b: fade(e("#00f"), 50%);', 'a=#FF0000 b=#0000FF80'],
    ['$a: unquote("#f00");', 'a=#FF0000'],
    ['@use "library" with ($primary: #f00, $gap: 4px);', 'primary=#FF0000'],
    [
      '$a: mix(#f00, #00f, $weight: 20%); $b: rgba($alpha: .5, $color: red);',
      'a=#3300CC b=#FF000080',
    ],
    // The values of Dart Sass.
    ['$a: #3380cc; $b: color.adjust($a, $lightness: -10%);', 'a=#3380CC b=#2966A3'],
    ['$a: color.scale(#3380cc, $red: 50%, $alpha: -50%);', 'a=#9980CC80'],
    ['$a: change-color($color: red, $hue: 120deg);', 'a=#00FF00'],
  ])
  explains([
    ['$a: color.adjust(red, $chroma: 0.1, $space: oklch);', /color.adjust\(\) with \$chroma/],
    ['$a: color.invert(red, $weight: 50%);', /color.invert\(\) is not computed/],
    ['$a: color.adjust($gone, $lightness: 1%);', /"\$gone", which is not in the file/],
  ])
})
