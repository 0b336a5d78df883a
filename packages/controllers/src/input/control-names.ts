import { type Binding, checkBindings, PARTS } from './bindings.ts';
import type { Device } from './device.ts';
import { PAD_BUTTONS } from './pad-layout.ts';

const WAY = '(Left|Right|Up|Down)';

/** The kind of device that has a control, or undefined. A device of the game's own has those that its defaults name. */
export function kindOf(control: string, devices: readonly Device[]): string | undefined {
  const hasIt = ({ defaults }: Device): boolean =>
    Object.values(checkBindings(defaults)).flatMap(entriesOf).includes(control);
  return builtInKindOf(control) ?? devices.find(hasIt)?.kind;
}

/** Every control and reference that a binding names. */
export function entriesOf(binding: Binding): string[] {
  return PARTS.flatMap((part) => binding[part] ?? []);
}

function builtInKindOf(control: string): string | undefined {
  const patterns = {
    gamepad: [...PAD_BUTTONS, `(Left|Right)Stick${WAY}`, 'PadButton\\d+', 'PadAxis\\d+[+-]'],
    mouse: ['Mouse\\d', `MouseMove${WAY}`, 'Wheel(Up|Down)'],
    touch: ['Touch\\d+', `Touch(Drag)?${WAY}`],
    // The values of KeyboardEvent.code in UI Events.
    keyboard: [
      `Key[A-Z]|Digit\\d|F\\d\\d?|Arrow${WAY}|(Shift|Control|Alt|Meta|Bracket)(Left|Right)|Page(Up|Down)|Lang\\d`,
      'Space|Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Help|ContextMenu|PrintScreen|Pause|Fn',
      'Backquote|Backslash|Comma|Period|Equal|Minus|Quote|Semicolon|Slash|(Caps|Num|Scroll|Fn)Lock',
      '(Numpad|Intl|Browser|Launch|Media|AudioVolume)\\w+|(Non)?Convert|KanaMode|Hiragana|Katakana',
      'Eject|Power|Sleep|WakeUp|Hyper|Super|Turbo|Abort|Resume|Suspend|Again|Copy|Cut|Find|Open|Paste|Props|Select|Undo',
    ],
  };
  return Object.entries(patterns).find(([, names]) => new RegExp(`^(${names.join('|')})$`).test(control))?.[0];
}
