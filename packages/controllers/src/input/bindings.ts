import { parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';

/**
 * Any one of these will do. Each is a control, such as 'KeyZ', 'Mouse0' or 'PadSouth', or stands for the controls of
 * another binding, as 'jump' and 'move.down' do.
 */
export type Controls = readonly string[];

/** A button, which has `press`, or an axis, which has directions and sends them as the params `x` and `y`. */
export interface Binding {
  /** What it asks for; the binding's name by default. */
  readonly request?: string;
  /** Sent with the request, as in `{ slot: 2 }`. */
  readonly params?: Readonly<Record<string, unknown>>;
  readonly press?: Controls;
  /** A chord: one of these must be down already. */
  readonly with?: Controls;
  /** A sequence: these must have been pressed just before, in this order. */
  readonly after?: Controls;
  /** 'press' by default. A 'tap' fires on an early release, and a 'hold' once `time` is up. */
  readonly on?: 'press' | 'tap' | 'hold' | 'double-tap';
  /** Seconds that part a tap from a hold, and that each step of a sequence or double tap may take. 0.25 by default. */
  readonly time?: number;
  readonly left?: Controls;
  readonly right?: Controls;
  readonly down?: Controls;
  readonly up?: Controls;
  /** Multiplies an axis, as a sensitivity does. 1 by default. */
  readonly scale?: number;
  /** Left out for 3D characters, where down means backwards. */
  readonly only2d?: boolean;
}

/** Bindings by name. A plain list is short for `{ press: list }`, and an empty one binds nothing. */
export type Bindings = Readonly<Record<string, Binding | Controls>>;

/** Bindings that have been checked, all in their long form. */
export type BindingTable = Readonly<Record<string, Binding>>;

export const DIRECTIONS = ['left', 'right', 'down', 'up'] as const;
export const PARTS = ['press', 'left', 'right', 'down', 'up', 'with', 'after'] as const;
export type Part = (typeof PARTS)[number];

/** Controls begin with a capital, which catches the common slip of a key's letter for its code. */
const CONTROL = /^[A-Z]\w+[+-]?$/;
/** Values of `event.key` that look like codes, and that no key has as its code. */
const NOT_A_CODE = /^(Shift|Control|Ctrl|Alt|Meta|Left|Right|Up|Down|Spacebar|Esc|Return|Key[a-z])$/;

export function checkBindings(bindings: Bindings): BindingTable {
  if (typeof bindings !== 'object' || bindings === null || Array.isArray(bindings)) {
    throw new SurefootError('Bindings must be an object, such as { jump: ["Space"] }.');
  }
  const controls = z.optional(z.array(z.string()));
  const schema = z.strictObject({
    ...Object.fromEntries(PARTS.map((part) => [part, controls])),
    request: z.optional(z.string()),
    params: z.optional(z.looseObject({})),
    on: z.optional(z.enum(['press', 'tap', 'hold', 'double-tap'])),
    scale: z.optional(z.number().check(z.gte(-1e6), z.lte(1e6))),
    only2d: z.optional(z.boolean()),
    time: z.optional(z.number().check(z.gt(0), z.lte(10))),
  });
  return Object.fromEntries(
    Object.entries(bindings).map(([name, given]) => {
      const binding: Binding = parseOptions(subject(name), schema, Array.isArray(given) ? { press: given } : given);
      if (isAxis(binding) ? binding.press || binding.after || binding.on : !binding.press) {
        throw new SurefootError(`${subject(name)} needs either press, or directions without press, on and after.`);
      }
      return [name, binding];
    }),
  );
}

export function isAxis(binding: Binding): boolean {
  return DIRECTIONS.some((direction) => binding[direction]);
}

/** The list that a name such as 'jump' or 'move.down' stands for. */
export function slotOf(table: BindingTable, slot: string): [name: string, part: Part] | undefined {
  if (Object.hasOwn(table, slot)) return table[slot].press && [slot, 'press'];
  const name = slot.slice(0, slot.lastIndexOf('.'));
  const part = PARTS.find((known) => slot === `${name}.${known}`);
  return part && Object.hasOwn(table, name) ? [name, part] : undefined;
}

/** Follows references to other bindings, and gives plain controls. `path` starts with the binding that asks. */
export function expand(table: BindingTable, entries: Controls | undefined, path: readonly string[]): string[] {
  return (entries ?? []).flatMap((entry) => {
    const slot = slotOf(table, entry);
    if (!slot && CONTROL.test(entry) && !NOT_A_CODE.test(entry)) return entry;
    if (slot && !path.includes(entry, 1)) return expand(table, table[slot[0]][slot[1]], [...path, entry]);
    const fault = slot ? 'leads back to itself' : 'is neither a control, such as "KeyZ" or "ShiftLeft", nor a binding';
    throw new SurefootError(`${subject(path[0])}: ${JSON.stringify(entry)} ${fault}.`);
  });
}

/** Joins the controls of bindings that have the same name. */
export function joinBindings(tables: readonly BindingTable[]): BindingTable {
  const joined: Record<string, Binding> = {};
  for (const [name, binding] of tables.flatMap((table) => Object.entries(table))) {
    const old = joined[name];
    const lists = PARTS.filter((part) => old?.[part] && binding[part]).map((part) => [
      part,
      [...new Set([...(old[part] as Controls), ...(binding[part] as Controls)])],
    ]);
    joined[name] = { ...old, ...binding, ...Object.fromEntries(lists) };
  }
  return joined;
}

export function subject(name: string): string {
  return `Binding ${JSON.stringify(name)}`;
}

export function unknownBinding(table: BindingTable, name: string): SurefootError {
  return new SurefootError(`${subject(name)} does not exist. The bindings are: ${Object.keys(table).join(', ')}.`);
}
