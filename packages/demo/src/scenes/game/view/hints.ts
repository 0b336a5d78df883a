import { type InputController, type LabelOptions, labelOf } from '@surefoot/controllers';
import { element } from '../../../playground/index.ts';

const ARROWS: Readonly<Record<string, string>> = { Left: '←', Right: '→', Up: '↑', Down: '↓' };

/** What to press for a binding on the device in use, short enough for a key cap. */
export function capOf(input: InputController, binding: string, options?: LabelOptions): string {
  const label = labelOf(input, binding, options);
  return label.replace(/^(?:Left )?(.*Stick|D-pad) (Left|Right|Up|Down)$/, (_, stem, way) => `${stem} ${ARROWS[way]}`);
}

/** Text from the level, with a key cap in place of each `{binding}`. `{overlay}` is what opens the overlay. */
export function withHints(text: string, input: InputController): (Node | string)[] {
  const cap = (label: string): Node => element('kbd', {}, label);
  const overlay = [...(input.lastDevice?.kind === 'keyboard' ? [cap('`'), ' or '] : []), cap('Debug')];
  return text
    .split(/\{([\w.-]+)\}/)
    .flatMap((part, i) => (i % 2 === 0 ? part : part === 'overlay' ? overlay : cap(capOf(input, part))));
}

/** Lets a tap or a key in a menu choose the hints too, so that they are right before the first step is taken. */
export function noteDeviceInMenus(input: InputController): void {
  const use = (wanted: string): void => {
    input.lastDevice = input.devices.find(({ kind }) => kind === wanted);
  };
  addEventListener('pointerdown', ({ pointerType }) => pointerType === 'touch' && use('touch'), { capture: true });
  addEventListener('keydown', () => use('keyboard'), { capture: true });
}
