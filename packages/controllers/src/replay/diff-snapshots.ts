import { type Snapshot, SurefootError, showValue } from '@surefoot/core';

/** One field that is not the same in two snapshots. */
export interface SnapshotDifference {
  /** The character's id, or null for a field of the world. */
  readonly character: number | null;
  /** Such as 'body.x' or 'actions.nodes.dash.state.charges'. Empty when only one snapshot has the character. */
  readonly field: string;
  /** The value in the first snapshot, and in the second. Undefined where that one has no such field. */
  readonly a: unknown;
  readonly b: unknown;
  /** One line for a person to read. */
  readonly message: string;
}

type Fields = Record<string, unknown>;
type Report = (path: readonly string[], a: unknown, b: unknown) => void;

/** Every field in which two snapshots differ, characters first. It is empty when they are the same. */
export function diffSnapshots(a: Snapshot, b: Snapshot): SnapshotDifference[] {
  const found: SnapshotDifference[] = [];
  compare([], contentOf(a, 'first'), contentOf(b, 'second'), (path, first, second) => {
    const character = path[0] === 'characters' && path.length > 1 ? Number(path[1]) : null;
    const field = path.slice(character === null ? 0 : 2).join('.');
    const subject = [character === null ? 'world' : `character ${character}`, showValue(field).slice(1, -1)];
    const message = `${subject.filter(Boolean).join(': ')} is ${text(first)} in the first and ${text(second)} in the second`;
    found.push({ character, field, a: first, b: second, message });
  });
  return found.sort((one, other) => Number(one.character === null) - Number(other.character === null));
}

function contentOf(snapshot: Snapshot, which: string): Fields {
  if (snapshot?.format !== 'surefoot-snapshot' || !isObject(snapshot.world)) {
    throw new SurefootError(`The ${which} argument is not a snapshot: ${showValue(snapshot)}.`);
  }
  return { kind: snapshot.space, tickRate: snapshot.tickRate, ...snapshot.world };
}

function compare(path: readonly string[], a: unknown, b: unknown, report: Report): void {
  if (a === b) return;
  if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b) || '$js' in a || '$js' in b) {
    if (JSON.stringify(a) !== JSON.stringify(b)) report(path, a, b);
    return;
  }
  const keyed = Array.isArray(a) && Array.isArray(b) ? byLabel(a, b) : null;
  const [first, second] = keyed ?? [new Map(Object.entries(a)), new Map(Object.entries(b))];
  for (const key of new Set([...first.keys(), ...second.keys()]))
    compare([...path, key], first.get(key), second.get(key), report);
  if (!keyed) return;
  const [order, otherOrder] = [first, second].map((list) =>
    [...list.keys()].filter((key) => first.has(key) && second.has(key)),
  );
  if (order.some((key, i) => key !== otherOrder[i])) report(path, order, otherOrder);
}

/** Pairs entries by id or name, so that one which is missing does not make all that follow it differ. */
function byLabel(a: readonly unknown[], b: readonly unknown[]): Map<string, unknown>[] | null {
  for (const label of ['id', 'name']) {
    const maps = [a, b].map(
      (list) => new Map(list.map((entry) => [`${isObject(entry) ? entry[label] : undefined}`, entry])),
    );
    if (maps.every((map, i) => map.size === [a, b][i].length && !map.has('undefined'))) return maps;
  }
  return null;
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function text(value: unknown): string {
  return value === undefined ? 'absent' : showValue(value);
}
