// A member's name and comment are a row of the manual. Its type lists the presses that the row
// stands for, as `event.key` with `Alt+` or `Ctrl+` before it.

type Vertical = 'ArrowUp' | 'ArrowDown'
type Arrows = 'ArrowLeft' | 'ArrowRight' | Vertical
type Pages = 'PageUp' | 'PageDown'
type Ends = 'Home' | 'End'
type Letters = 'w' | 'a' | 's' | 'd'

export interface RootKeys {
  /** Copy and paste the value, while focus is not in a text field. */
  'Ctrl or Cmd + C, V': 'Ctrl+c' | 'Ctrl+v'
}

export interface SliderKeys {
  /** One step, or ten with Shift. A held key commits once, on release. */
  Arrows: Arrows
  /** As the arrows, by their place on the keyboard. */
  'W, A, S, D': Letters
  /** Ten steps. With two axes, on the vertical one. */
  'Page Up, Page Down': Pages
  /** The lowest and the highest value. With two axes, of the horizontal one. */
  'Home, End': Ends
  /** To that end. */
  'Alt + arrow': `Alt+${Arrows}`
  /** Undoes the drag under way. */
  Escape: 'Escape'
}

export interface StopKeys extends SliderKeys {
  /** Remove the selected stop, while there are more than two. */
  'Delete, Backspace': 'Delete' | 'Backspace'
}

export interface ImageKeys extends SliderKeys {
  /** One pixel. With Shift, ten pixels or about 5% of the image, whichever is more. */
  Arrows: Arrows
  /** As Shift with Up and Down. */
  'Page Up, Page Down': Pages
  /** Pick the pixel under the thumb. */
  'Enter, Space': 'Enter' | ' '
  /** Zoom in and out around the thumb, and show the whole image. */
  '+, -, 0': '+' | '=' | '-' | '0'
  /** Pans a zoomed image. The view also follows the thumb. */
  'Ctrl or Cmd + arrow': `Ctrl+${Arrows}`
  /** Opens an image from the clipboard, while focus is in the picker. */
  'Ctrl or Cmd + V': 'Ctrl+v'
}

export interface TextKeys {
  /** Apply the text. Enter does not submit the form. */
  'Enter, Tab': 'Enter' | 'Tab'
  /** Drops what was typed. */
  Escape: 'Escape'
}

export interface NumberKeys extends TextKeys {
  /** One step of a number, or ten with Shift. */
  'Up, Down': Vertical
  /** Ten steps. */
  'Page Up, Page Down': Pages
  /** To that end of its range. */
  'Alt + Up, Down': `Alt+${Vertical}`
}

export interface ButtonKeys {
  /** Press the focused button or swatch. */
  'Enter, Space': 'Enter' | ' '
}

export interface ListKeys extends ButtonKeys {
  /** Move the focus by one item, or by one row. With Shift, by ten. */
  Arrows: Arrows
  /** Move it by ten rows, or in a single row by ten items. */
  'Page Up, Page Down': Pages
  /** Move it to the first or the last item. */
  'Home, End, Alt + arrow': Ends | `Alt+${Arrows}`
}

export interface SwatchGroupKeys extends ListKeys {
  /** With `removable`, remove the focused swatch. */
  'Delete, Backspace': 'Delete' | 'Backspace'
}

export interface WedgeKeys {
  /** Choose the next wedge round the ring. */
  'Left, Right': 'ArrowLeft' | 'ArrowRight'
  /** Choose a wedge further out or in. With one ring, they go round it. */
  'Up, Down, Page Up, Page Down': Vertical | Pages | `Alt+${Vertical}`
  /** Choose the ring's first or last wedge. */
  'Home, End, Alt + Left, Right': Ends | 'Alt+ArrowLeft' | 'Alt+ArrowRight'
  /** Chooses the focused wedge. */
  Space: ' '
}

export interface PopoverKeys {
  /** On the trigger, open the picker and move the focus into it. */
  'Enter, Space': 'Enter' | ' '
  /** Ends a drag, a draft or an open list first. Then closes the picker, and returns the focus. */
  Escape: 'Escape'
  /** Past the last part, closes a popover. */
  Tab: 'Tab'
}

export interface FieldKeys {
  /** Applies the text. With nothing to apply, it submits the form. */
  Enter: 'Enter'
  /** Applies the text, and goes to the swatch. The clear button is no tab stop. */
  Tab: 'Tab'
  /** Drops what was typed, or was refused. */
  Escape: 'Escape'
  /** Opens the picker, and moves the focus into it. */
  'Alt + Down': 'Alt+ArrowDown'
  /** Undoes the last edit. With Shift it redoes, as Ctrl + Y does. */
  'Ctrl or Cmd + Z': 'Ctrl+z' | 'Ctrl+y'
}

export interface FillKeys {
  /** Switch between the tabs, move between the presets, or move a handle of the preview. */
  'Arrows, Home, End, Page Up, Page Down': Arrows | Ends | Pages | `Alt+${Arrows}`
  /** On a handle, as the arrows. */
  'W, A, S, D': Letters
  /** Outside a text field, pastes a gradient or a color. */
  'Ctrl or Cmd + V': 'Ctrl+v'
}
