import { SurefootError } from '@surefoot/core';
import { readStored, type Stored } from '../stored/read-stored.ts';
import { type Bindings, checkBindings, slotOf, subject } from './bindings.ts';
import { entriesOf, kindOf } from './control-names.ts';
import type { InputController } from './input-controller.ts';

const VERSION = 1;

/** A controller's bindings as versioned JSON, a binding to a line. */
export function saveBindings({ bindings }: InputController): string {
  const lines = Object.entries(bindings).map(
    ([name, binding]) => `    ${JSON.stringify(name)}: ${JSON.stringify(binding)}`,
  );
  return `{\n  "format": "surefoot-bindings",\n  "version": ${VERSION},\n  "bindings": {\n${lines.join(',\n')}\n  }\n}\n`;
}

/** Loads what `saveBindings` gave. A damaged file is an error that names the binding, and nothing changes. */
export function loadBindings(input: InputController, file: Stored): void {
  const { bindings } = readStored(file, 'bindings', VERSION);
  if (bindings === undefined) throw new SurefootError('The bindings file is damaged: it has no "bindings".');
  const loaded = checkBindings(bindings as Bindings);
  const current = input.bindings;
  const inUse = Object.values(current)
    .flatMap(entriesOf)
    .filter((entry) => !slotOf(current, entry));
  const table = { ...current, ...loaded };
  const isKnown = (entry: string): boolean =>
    inUse.includes(entry) || !!(slotOf(table, entry) ?? kindOf(entry, input.devices));
  for (const [name, binding] of Object.entries(loaded)) {
    const stray = entriesOf(binding).find((entry) => !isKnown(entry));
    if (stray !== undefined)
      throw new SurefootError(`${subject(name)}: no device has a control ${JSON.stringify(stray)}.`);
  }
  input.setBindings(loaded);
}
