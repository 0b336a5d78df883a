import { parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import { type Binding, type Controls, expand, isAxis, slotOf, unknownBinding } from './bindings.ts';
import { kindOf } from './control-names.ts';
import type { Device } from './device.ts';
import type { GamepadDevice } from './gamepad.ts';
import type { InputController } from './input-controller.ts';
import { PAD_BUTTONS } from './pad-layout.ts';
import type { TouchDevice } from './touch.ts';

/** What `labelOf` takes. */
export interface LabelOptions {
  /** The device that was used last, by default. A keyboard and a mouse stand in for each other. */
  readonly device?: Device;
  /** What is printed on each key, from `navigator.keyboard.getLayoutMap()`. Without it, a US layout is assumed. */
  readonly layout?: { get(code: string): string | undefined };
}

const SIGNS: Readonly<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Backquote: '`',
  Backslash: '\\',
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Period: '.',
  Equal: '=',
  Minus: '-',
  Quote: "'",
  Semicolon: ';',
  Slash: '/',
  Escape: 'Esc',
  Mouse0: 'Left Click',
  Mouse1: 'Middle Click',
  Mouse2: 'Right Click',
  Mouse3: 'Mouse Back',
  Mouse4: 'Mouse Forward',
};

/** What is printed on the first twelve buttons. A pad's id holds its maker's name or USB vendor number. */
const PRINTS = [
  [/xbox|xinput/i, 'A B X Y LB RB LT RT View Menu LS RS'],
  [/054c|playstation|dualshock|dualsense/i, '✕ ○ □ △ L1 R1 L2 R2 Share Options L3 R3'],
  [/057e|nintendo|joy-con/i, 'B A Y X L R ZL ZR − + LS RS'],
] as const;

/**
 * Text for a prompt: 'Z', '↓ + Z' or 'Left Stick'. `name` is a binding, or a part of one such as 'move.left'.
 * It is empty when the device has no control for it.
 */
export function labelOf(input: InputController, name: string, options: LabelOptions = {}): string {
  const anything = z.optional(z.unknown());
  parseOptions('labelOf', z.strictObject({ device: anything, layout: anything }), options);
  const { device = input.lastDevice, layout } = options;
  const table = input.bindings;
  const kinds = [device?.kind, ...(/keyboard|mouse/.test(device?.kind ?? '') ? ['keyboard', 'mouse'] : [])];
  const first = (entries?: Controls): string => {
    const controls = expand(table, entries, [name]);
    const control = kinds.map((kind) => controls.find((each) => kindOf(each, input.devices) === kind)).find(Boolean);
    return control ? layout?.get(control)?.trim().toUpperCase() || printOn(control, device) : '';
  };
  if (Object.hasOwn(table, name)) return describe(table[name], first);
  if (slotOf(table, name)) return first([name]);
  throw unknownBinding(table, name);
}

function describe(binding: Binding, first: (entries?: Controls) => string): string {
  const main = isAxis(binding)
    ? axisLabel([binding.up, binding.left, binding.down, binding.right].map(first))
    : first(binding.press);
  const chord = binding.with ? [first(binding.with), main] : [main];
  const steps = (binding.after ?? []).map((step) => first([step]));
  if ([...steps, ...chord].includes('')) return '';
  const verb = { press: '', tap: 'Tap ', hold: 'Hold ', 'double-tap': 'Double-tap ' }[binding.on ?? 'press'];
  return [...steps, verb + chord.join(' + ')].join(', ');
}

/** The four halves of one stick go by the stick's name. */
function axisLabel(labels: readonly string[]): string {
  const bound = labels.filter(Boolean);
  const stems = new Set(bound.map((label) => label.replace(/ (Left|Right|Up|Down)$/, '')));
  return stems.size === 1 && bound.length > 1 ? [...stems][0] : bound.join(' ');
}

function printOn(control: string, device: Device | undefined): string {
  if (Object.hasOwn(SIGNS, control)) return SIGNS[control];
  const touched = /^Touch(\d+)$/.exec(control);
  if (touched) return (device as TouchDevice).labels?.[Number(touched[1])] ?? '';
  const index = (PAD_BUTTONS as readonly string[]).indexOf(control);
  if (index >= 0 && index < 12) {
    const pad = (device as GamepadDevice).pad;
    if (pad && pad.mapping !== 'standard') return `Button ${index + 1}`;
    return (PRINTS.find(([maker]) => maker.test(pad?.id ?? '')) ?? PRINTS[0])[1].split(' ')[index];
  }
  return control
    .replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$2$1')
    .replace(/^Pad(?=Up|Down|Left|Right)/, 'D-pad')
    .replace(/^PadButton(\d+)/, (_, number) => `Button${Number(number) + 1}`)
    .replace(/^TouchDrag/, 'Drag')
    .replace(/^Touch/, 'Stick')
    .replace(/^MouseMove/, 'Mouse')
    .replace(/^(Key|Digit|Pad)/, '')
    .replace(/([a-z])([A-Z\d])/g, '$1 $2');
}
