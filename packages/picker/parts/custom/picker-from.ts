import { getCurrentInstance } from 'vue'
import { usePicker, type Picker } from '../../root/context'

/** The root above the app's component. Without one, the error names that component and the composable. */
export function usePickerFrom(composable: string): Picker {
  const { name, __name: fileName } = getCurrentInstance()?.type ?? {}
  return usePicker(`${name ?? fileName ?? 'A component'}, which calls ${composable}(),`)
}
