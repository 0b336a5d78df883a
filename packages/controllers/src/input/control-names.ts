import { PAD_BUTTONS } from './pad-layout.ts';

const WAY = '(Left|Right|Up|Down)';

/** The kind of device that has a control, or undefined for a name that none has. */
export function kindOf(control: string): string | undefined {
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
