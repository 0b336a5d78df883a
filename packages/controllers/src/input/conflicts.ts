import { type BindingTable, expand, PARTS, slotOf } from './bindings.ts';
import type { InputController } from './input-controller.ts';

/** A control that sets off several bindings in the same way. */
export interface Conflict {
  readonly control: string;
  /** Such as 'jump' and 'move.left'. */
  readonly bindings: readonly string[];
}

/**
 * The controls that set off several bindings in the same way. A chord, a hold and a plain press of one control can be
 * told apart, and a reference to a binding is shared on purpose, so those are none.
 */
export function findConflicts({ bindings: table }: InputController): Conflict[] {
  const uses = new Map<string, { control: string; bindings: string[] }>();
  for (const [name, binding] of Object.entries(table)) {
    const manner = mannerOf(table, name);
    for (const part of PARTS.filter((each) => each !== 'with' && each !== 'after')) {
      for (const control of new Set(binding[part]?.filter((entry) => !slotOf(table, entry)))) {
        const key = `${control} ${manner}`;
        const use = uses.get(key) ?? { control, bindings: [] };
        use.bindings.push(part === 'press' ? name : `${name}.${part}`);
        uses.set(key, use);
      }
    }
  }
  return [...uses.values()].filter(({ bindings }) => bindings.length > 1);
}

function mannerOf(table: BindingTable, name: string): string {
  const { on = 'press', with: held, after = [] } = table[name];
  const controls = (entries?: readonly string[]): string[] => expand(table, entries, [name]).sort();
  return JSON.stringify([on, controls(held), after.map((step) => controls([step]))]);
}
