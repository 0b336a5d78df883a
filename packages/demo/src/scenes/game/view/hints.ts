import { type Device, type InputController, type LabelOptions, labelOf } from '@surefoot/controllers';
import { element } from '../../../playground/index.ts';

const ARROWS: Readonly<Record<string, string>> = { Left: '←', Right: '→', Up: '↑', Down: '↓' };

type Layout = LabelOptions['layout'];

/** What is printed on the player's keys. Only some browsers tell, and not inside a frame. */
export async function keyboardLayout(): Promise<Layout> {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap?(): Promise<Layout> } };
  return keyboard?.getLayoutMap?.().catch(() => undefined);
}

/** Key caps that name what to press on the device in use. */
export class Hints {
  readonly input: InputController;
  private readonly layout: Layout;

  constructor(input: InputController, layout: Layout) {
    this.input = input;
    this.layout = layout;
    // A key in a menu counts too, so that the hints are right before the first step is taken.
    const useKeyboard = (): void => {
      input.lastDevice = input.devices.find(({ kind }) => kind === 'keyboard');
    };
    addEventListener('keydown', useKeyboard, { capture: true });
  }

  capFor(binding: string, device: Device | undefined = this.input.lastDevice): Node {
    const label = labelOf(this.input, binding, { device, layout: this.layout });
    return cap(
      label.replace(/^(?:Left )?(.*Stick|D-pad) (Left|Right|Up|Down)$/, (_, stem, way) => `${stem} ${ARROWS[way]}`),
    );
  }

  /** Text from the level, with a cap in place of each `{binding}`. `{overlay}` is what opens the overlay. */
  fill(text: string): (Node | string)[] {
    const key = this.input.lastDevice?.kind === 'keyboard' ? [cap(this.layout?.get('Backquote') ?? '`'), ' or '] : [];
    return text
      .split(/\{([\w.-]+)\}/)
      .flatMap((part, i) => (i % 2 === 0 ? part : part === 'overlay' ? [...key, cap('Debug')] : this.capFor(part)));
  }
}

function cap(label: string): Node {
  return element('kbd', {}, label);
}
