import { SurefootError } from '@surefoot/core';
import { readStored, type Stored } from '../stored/read-stored.ts';
import { type Bindings, type BindingTable, checkBindings, PARTS, slotOf, subject } from './bindings.ts';
import { kindOf } from './control-names.ts';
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
  // A device of the game's own has controls that only its defaults name.
  const own = input.devices.flatMap(({ defaults }) => Object.values(checkBindings(defaults)).flatMap(entriesOf));
  const table = { ...input.bindings, ...loaded };
  for (const [name, binding] of Object.entries(loaded)) {
    const stray = entriesOf(binding).find((entry) => !kindOf(entry) && !slotOf(table, entry) && !own.includes(entry));
    if (stray !== undefined)
      throw new SurefootError(`${subject(name)}: no device has a control ${JSON.stringify(stray)}.`);
  }
  input.setBindings(loaded);
}

function entriesOf(binding: BindingTable[string]): string[] {
  return PARTS.flatMap((part) => binding[part] ?? []);
}
