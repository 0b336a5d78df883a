import { type Binding, type InputController, rebind } from '@surefoot/controllers';
import { PAUSE_CONTROLS } from './menu-input.ts';

/** The bindings that the game uses, with their names in the menu. */
export const REBINDABLE = {
  'move.left': 'Left',
  'move.right': 'Right',
  'move.up': 'Up',
  'move.down': 'Down',
  jump: 'Jump',
  dash: 'Dash',
};

export type Rebindable = keyof typeof REBINDABLE;
type Table = Record<string, Binding>;

const RESERVED = [...PAUSE_CONTROLS, 'Backquote', 'Tab'];

/** Gives the next press to a binding. One that had that control gets the old one in return, so none is left without. */
export async function rebindOrSwap(
  input: InputController,
  name: Rebindable,
  signal?: AbortSignal,
): Promise<'bound' | 'cancelled' | 'reserved'> {
  const before = input.bindings;
  const { control } = (await rebind(input, name, { signal })) ?? {};
  if (!control) return 'cancelled';
  if (RESERVED.includes(control)) {
    input.setBindings(before);
    return 'reserved';
  }
  let table = input.bindings;
  const freed = controlsOf(before, name).filter((old) => !controlsOf(table, name).includes(old));
  for (const other of Object.keys(REBINDABLE).filter((each) => each !== name)) {
    const [binding, part = 'press'] = other.split('.');
    const swapped = controlsOf(table, other).flatMap((each) => (each === control ? freed.slice(0, 1) : each));
    table = { ...table, [binding]: { ...table[binding], [part]: swapped } };
  }
  input.setBindings(table);
  return 'bound';
}

function controlsOf(table: Table, name: string): readonly string[] {
  const [binding, part = 'press'] = name.split('.');
  return table[binding][part as 'press' | 'left' | 'right' | 'up' | 'down'] ?? [];
}
