import type { ControlContext } from '../../plugin/context'

/** Says in a color's row that code which loads on demand did not come. */
export const reportFailedLoad = ({ control, label }: Pick<ControlContext, 'control' | 'label'>) =>
  control.refuse(label('loadFailed', 'The color picker could not be loaded'))
