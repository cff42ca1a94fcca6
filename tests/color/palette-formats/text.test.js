import { parsePalette } from 'tintkit/color'
import { describe, expect, test } from 'vitest'
import { explains, reads } from './support.js'

describe('tables', () => {
  reads([
    ['"name","hex"\n"Red","#E63946"', 'Red=#E63946'],
    ['"name";"r";"g";"b"\n"Red";"255";"0";"0"', 'Red=#FF0000'],
    ['name,h,s,l\nRed,0,100,50', 'Red=#FF0000'],
    ['Name,Hue (°),Saturation (%),Brightness (%)\nInk,0,0,1', 'Ink=#030303'],
    ['name,h,s,l\nLime,120,1,0.5', 'Lime=#00FF00'],
    ['name,L*,a*,b*\nPlum,50,20,-30', 'Plum=lab(50 20 -30)'],
    ['name,L,a,b,R,G,B\nRed,54,81,70,255,0,0', 'Red=#FF0000'],
    ['name,oklch_l,oklch_c,oklch_h\nA,0.5,0.1,20', 'A=oklch(0.5 0.1 20)'],
    ['name,c,m,y,k\nRed,0,100,100,0', 'Red=#FF0000'],
    ['name,hsl\nLime,"120, 100, 50"', 'Lime=#00FF00'],
    ['name,cmyk,hex\nRed,"0,90,90,0",E63946', 'Red=#E63946'],
    ['name,b,g,r\nRed,0,0,255', 'Red=#FF0000'],
    ['name,r,g,b\nOrange,1.0,0.5,0.0', 'Orange=#FF8000'],
    ['name,r,g,b\nWhite,1,1,1\nGray,0.5,0.5,0.5', 'White=#FFFFFF Gray=#808080'],
    ['name,r,g,b,a\nA,255,0,0,255\nB,0,0,0,128', 'A=#FF0000 B=#00000080'],
    ['name,hex,opacity\nA,#f00,50%\nB,#00f,1', 'A=#FF000080 B=#0000FF'],
    ['name,argb\nA,#80FF0000', 'A=#FF000080'],
    ['Title,255,0,0\nBody,0,0,0', 'Title=#FF0000 Body=#000000'],
    ['Label,tomato\nBody,black', 'Label=#FF6347 Body=#000000'],
    ['name,100,200\nred,#fee,#f88', 'red=#FFEEEE red 200=#FF8888'],
    ['name,hex\nfacade,#f00\nBeige,#eee', 'facade=#FF0000 Beige=#EEEEEE'],
    ['facade,#f00\ndecade,#00f', 'facade=#FF0000 decade=#0000FF'],
    ['facade,ff0000\ndecade,0000ff', 'facade=#FF0000 decade=#0000FF'],
    ['name,hex\nPale,facade', 'Pale=#FACADE'],
    ['sku,name,hex\n100234,Red,ff0000', 'Red=#FF0000'],
    ['Color,Hex\nRed,e63946', 'Red=#E63946'],
    ['name,h,s,l\n,deg,%,%\nRed,0,１００,50', 'Red=#FF0000 !2'],
    ['name,hex\n<b>A</b>,#f00', '<b>A</b>=#FF0000'],
    ['#,name,hex\n1,Red,#f00', 'Red=#FF0000'],
  ])
  explains([
    ['name,x,y,z\nA,41,21,2', /header "name, x, y, z" names no color column/],
    ['Farbe;Ton;Sättigung;Helligkeit\nRot;0;100;50', /names no color column/],
    ['name,l,c,h\nA,0.5,0.1,20', /could be lch\(\) or oklch\(\)/],
    ['name,h,s,l\nA,0.33,1,0.5', /degrees or turns/],
  ])

  test('CMYK is marked as approximate', () => {
    expect(parsePalette('c,m,y,k\n0,0,0,50').colors).toEqual([
      { name: '', color: '#808080', approximate: true },
    ])
  })
})

describe('lists', () => {
  reads([
    ['255 250 250\tsnow', 'snow=#FFFAFA'],
    ['255 250 250\t\tsnow\n248 248 255\t\tghost white', 'snow=#FFFAFA ghost white=#F8F8FF'],
    ['255 250 250 snow\nsky blue 0 0 255', 'snow=#FFFAFA sky blue=#0000FF'],
    ['a: 222.2 47.4% 11.2%', 'a=#0F172A'],
    ['a: 1 0.5 0\nb: 1 1 1', 'a=#FF8000 b=#FFFFFF'],
    ['a: 300 0 0', '!1'],
    ['Facade\n#f00', '=#FF0000'],
    ['#f00\nfacade', '=#FF0000 !2'],
  ])
})

describe('alpha first', () => {
  reads([
    [';paint.net Palette File\nFF0000FF\nFF000000', '=#0000FF =#000000'],
    [
      ';paint.net Palette File\n;Downloaded from Lospec.com/palette-list\n;Colors: 2\n80ff0000 ; half\nnope',
      '=#FF000080 !5',
    ],
    ['FF0000FF\nFF000000\nFF00FF00', '=#0000FF =#000000 =#00FF00'],
    ['FF0000FF\n0000FFFF', '=#FF0000 =#0000FF'],
    ['FF0000FF', '!1'],
    ['brand: 0xFF2196F3', 'brand=#2196F3'],
    ['brand 0x802196F3\n0x2196F3', 'brand=#2196F380 =#2196F3'],
    [
      'val Purple = Color(0xFF6200EE)\nstatic const Color sky = Color(0xFF2196F3);',
      'Purple=#6200EE sky=#2196F3',
    ],
    ['<resources>\n<color name="brand">#FF6200EE</color>\n</resources>', 'brand=#6200EE'],
    [
      `<?xml version="1.0"?>\n<resources><!-- <color name="old">#000</color> -->\n<color name='b'>@color/a</color><item type="color" name="a">#8F00</item><string name="s">#123</string>\n<color name="w">@android:color/white</color><color name="x">?attr/tint</color></resources>`,
      'b=#FF000088 a=#FF000088 w=#FFFFFF !4',
    ],
  ])
  explains([['<svg><rect fill="#ff000080"/></svg>', /not Android's colors.xml/]])
})

describe('JASC and Coolors', () => {
  reads([
    ['JASC-PAL\n0100\n2\n255 0 0\n0 0 255', '=#FF0000 =#0000FF'],
    ['JASC-PAL\n0100\n1\n255 0 0 128', '=#FF000080'],
    ['https://coolors.co/264653-2a9d8f-e9c46a', '=#264653 =#2A9D8F =#E9C46A'],
    ['coolors.co/palette/264653-facade-nope/?ref=x', '=#264653 =#FACADE !1'],
  ])
  explains([
    ['JASC-PAL\n0100\n3\n255 0 0', /says 3 colors, but has 1/],
    ['https://coolors.co/palettes/trending', /does not spell out/],
    ['https://example.com/264653', /not fetched/],
  ])
})

describe('comments', () => {
  reads([
    ['brand: "#3380cc" # main', 'brand=#3380CC'],
    ['brand: "#3380cc" #main', 'brand=#3380CC'],
    ['#3380cc // main', '=#3380CC'],
    ['a: red // was: #00f, then #0f0\nb: nope # or: blue', 'a=#FF0000 !2'],
    ['#f00 /* #00f */ #0f0', '=#FF0000 =#00FF00'],
    ['// old: #00f\n# older: red\n# fade\n# ff6900', '=#FF6900'],
    [
      'name,hex\nA,#f00 # main\nRed // Dark,#800\nItem # 1,#00f',
      'A=#FF0000 Red // Dark=#880000 Item # 1=#0000FF',
    ],
    ['brand: #38c\nanimation: fade', 'brand=#3388CC !2'],
    [
      'scheme: "Red"\nauthor: "A, B (http://example.com)"\nbase00: "181818" # bg, dark\nbase0A: "f7ca88"',
      'base00=#181818 base0A=#F7CA88',
    ],
    [
      '---\nsystem: "base16"\nname: "Tan"\nvariant: "dark"\npalette:\n  base00: "#181818"\n  base0A: "oops"',
      'base00=#181818 !7',
    ],
  ])
})
