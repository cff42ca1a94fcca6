// Only type-checked: controllers as programs for 0.1.0 and for 0.2.0 use them.
import GUI, { type Controller, type NumberController } from 'tintkit/gui'

const settings = { count: 1, mode: 'a', on: true }
const gui = new GUI({ rgbScale: 255 })

// In 0.1.0 all controllers had one type.
let current = gui.add(settings, 'count')
current.hide()
current = gui.add(settings, 'mode')
current.hide()
current = gui.add(settings, 'on').name('On')
current.hide()
current = gui.addColor({ tint: [0, 0, 0] }, 'tint')
current.onChange((value: string) => value.trim())

const grown = [gui.add(settings, 'count')]
grown.push(gui.add(settings, 'mode').options(['a', 'b']), current)

const mixed = [gui.add(settings, 'count'), gui.add(settings, 'mode'), gui.add(settings, 'on')]
for (const each of mixed) each.onChange((value) => String(value)).setValue(each.getValue())
new Map([['count', gui.add(settings, 'count')]]).set('mode', gui.add(settings, 'mode'))

export class Panel extends GUI {
  name = 'Mine'
  width = 1
  override add(object: object, property: PropertyKey): Controller {
    return super.add(object, property)
  }
}

// In 0.2.0 a controller knows the type of its property.
const count = gui.add(settings, 'count').onChange((value) => value.toFixed())
export const numbers: number[] = [count.getValue(), count.initialValue]
export const typed: NumberController = count
export const firstOf = <Value>(controller: Controller<Value>): Value => controller.initialValue
firstOf(count).toFixed()
// @ts-expect-error: it is a number
count.initialValue.trim()
// @ts-expect-error: it is a number
count.onChange((value) => value.trim())

gui.width = 400
gui.addFolder('a').name = 'b'
