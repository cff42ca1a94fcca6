import { fit, gamutNamed } from '../../color'
import { isLocked } from '../../primitives'
import { createColorRefs, type ColorRefs } from '../model/state/color-refs'
import type { ColorModel } from '../model/model'
import { previewOf } from '../model/emitted'
import { useToken } from './token/load'
import type { Picker } from './context'
import { valueText } from './form'
import { refuseTransparent } from './refusal'

type Surroundings = Omit<Picker, keyof ColorModel | 'color' | 'apply'>

/** What parts get for a color model. A model inside a root takes that root as its surroundings. */
export function createPicker(surroundings: Surroundings, model: ColorModel): Picker {
  const { props, label } = surroundings
  let color: ColorRefs | undefined
  const picker: Picker = {
    ...surroundings,
    ...model,
    color: () => (color ??= createColorRefs(model.state, model.write, model.refuse)),
    nameOf: (tint) => surroundings.nameOf(previewOf(model, tint)),
    set: (tint, intent) =>
      model.set(tint && props.gamut && !intent ? fit(tint, gamutNamed(props.gamut)) : tint, intent),
    apply(tint, intent) {
      if (isLocked(picker)) return
      // With its `content`, a value goes back to what it was, or is emitted as its own text.
      if (tint && !intent?.content && refuseTransparent(picker, tint, 'transparent')) return
      picker.set(tint, intent)
      model.commit()
      picker.announce(
        tint ? `${picker.nameOf(tint)}, ${valueText(picker)}` : label('empty', 'No color'),
      )
    },
  }
  useToken(picker)
  return picker
}
