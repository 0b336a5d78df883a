import type { ActionNode, Open } from '../action/action-node.ts';
import { unchanged } from '../action/saving.ts';
import type { AnyCharacter } from '../character/character.ts';
import type { Rig } from '../character/rig.ts';
import type { SavedCharacter } from '../character/saving.ts';
import { SurefootError, show } from '../data/error.ts';
import { hashData } from '../data/hash.ts';
import { copyData, fromJsonSafe, toJsonSafe } from '../data/plain-data.ts';
import { applyCheckpoint, type Cast, type Checkpoint, type SavedWorld, takeCheckpoint } from './checkpoint.ts';
import type { Controller } from './controller.ts';
import type { Simulation } from './simulation.ts';

const FORMAT = 'surefoot-snapshot';
const VERSION = 1;

/** A whole world as data that survives `JSON.stringify`. */
export interface Snapshot {
  readonly format: typeof FORMAT;
  readonly version: number;
  /** '2d' or '3d'. */
  readonly space: string;
  readonly tickRate: number;
  /** What `world.hash()` gave. A snapshot that no longer matches it is refused as damaged. */
  readonly hash: string;
  /** To read, not to edit. Lists hold entries with an `id` or a `name`. */
  readonly world: { readonly tick: number; readonly [part: string]: unknown };
}

export function hashWorld(world: Simulation, withControllers: boolean): string {
  const { data } = withControllers ? takeNamed(world) : takeCheckpoint(world, () => '');
  return hashData(withControllers ? data : { ...data, controllers: null, nextController: null });
}

export function takeSnapshot(world: Simulation): Snapshot {
  const checkpoint = takeNamed(world);
  remember(checkpoint);
  const data = toJsonSafe(checkpoint.data) as Snapshot['world'];
  return {
    format: FORMAT,
    version: VERSION,
    space: world.space.kind,
    tickRate: world.tickRate,
    hash: hashData(data),
    world: data,
  };
}

export function restoreSnapshot(world: Simulation, snapshot: Snapshot, withControllers: boolean): void {
  checkEnvelope(world, snapshot);
  const data = fromJsonSafe(snapshot.world) as SavedWorld;
  if (!withControllers) data.controllers = [];
  const before = takeCheckpoint(world, unchanged);
  remember(before);
  try {
    applyCheckpoint(world, data, castFor(world, data), () => {
      if (!withControllers) return unchanged;
      const callers = world.connections.callers();
      return (key) => callers.get(key as string) ?? key;
    });
  } catch (error) {
    applyCheckpoint(world, before.data, before.cast, () => unchanged);
    if (error instanceof SurefootError) throw error;
    throw new SurefootError('The snapshot is damaged: its parts do not fit together.', { cause: error });
  }
}

/** Notes the things in a world now, so that a snapshot of this moment can find them after they have left. */
function remember(checkpoint: Checkpoint): void {
  const { world, data, cast } = checkpoint;
  const { catalogue, connections } = world;
  for (const [id, character] of catalogue.characters) if (!character.deref()) catalogue.characters.delete(id);
  cast.characters.forEach((character, i) => {
    catalogue.rigs.set(cast.rigs[i].id, cast.rigs[i]);
    if (catalogue.characters.get(character.id)?.deref() !== character)
      catalogue.characters.set(character.id, new WeakRef(character));
    if (data.characters[i].actions.attached) for (const node of cast.nodes[i]) catalogue.nodes.set(node.name, node);
  });
  for (const { key, controller } of connections.simulated.values()) connections.known.set(key, controller);
}

function takeNamed(world: Simulation): Checkpoint {
  return takeCheckpoint(world, (caller) => world.connections.keyOf(caller));
}

function checkEnvelope(world: Simulation, snapshot: Snapshot): void {
  if (snapshot?.format !== FORMAT) {
    const hint = typeof snapshot === 'string' ? ' Pass it through JSON.parse first.' : '';
    throw new SurefootError(`This is not a snapshot: ${show(snapshot)}.${hint}`);
  }
  const { version, space, tickRate } = snapshot;
  if (version > VERSION) {
    throw new SurefootError(
      `The snapshot has version ${show(version)}, and this release reads up to ${VERSION}. Update Surefoot.`,
    );
  }
  if (version !== VERSION || !snapshot.world || snapshot.hash !== hashData(snapshot.world)) {
    throw new SurefootError('The snapshot is damaged: it does not match its own version and hash.');
  }
  if (space !== world.space.kind)
    throw otherSetUp(`it is of a ${show(space)} world, and this one is "${world.space.kind}"`);
  if (tickRate !== world.tickRate)
    throw otherSetUp(`its tickRate is ${show(tickRate)}, and this world's is ${world.tickRate}`);
}

function castFor(world: Simulation, data: SavedWorld): Cast {
  const { catalogue, connections } = world;
  const space = world.space.castFor(data.space);
  const known = data.characters.map(({ id }) => catalogue.characters.get(id)?.deref());
  const rigs = data.characters.map(({ rig }, i) =>
    known[i]?.rig.id === rig
      ? known[i].rig
      : need(catalogue.rig(rig), `rig ${show(rig)} (its name, and a digest of its settings)`),
  );
  const nodes = data.characters.map((saved, i) => nodesOf(world, saved, rigs[i]));
  const controllers = data.controllers.map(({ name }) =>
    need<Controller>(
      connections.known.get(name),
      `controller ${show(name)}`,
      'connect one in its turn, to no character if need be',
    ),
  );
  const systems = data.systems.map(({ name }) => {
    const system = need(catalogue.systems.get(name), `system ${show(name)}`);
    return (
      world.systems.find((running) => running.system.name === name) ?? { system, state: copyData(system.state, name) }
    );
  });
  const characters = data.characters.map((saved, i) => {
    // An id may have gone to another kind of character on another timeline.
    const isSame = known[i]?.rig.name === rigs[i].name && (known[i].body as Open).id === (saved.body as Open).id;
    return isSame
      ? (known[i] as AnyCharacter)
      : world.build(saved.id, rigs[i], (owner) => world.space.blankBody(saved.body, owner));
  });
  return { space, characters, rigs, nodes, systems, controllers };
}

function nodesOf({ catalogue }: Simulation, saved: SavedCharacter, { set }: Rig<Open, Open>): readonly ActionNode[] {
  const own = [...set.nodes, ...set.spares];
  const find = (name: string): ActionNode =>
    own.find((node) => node.name === name) ?? need(catalogue.nodes.get(name), `action ${show(name)}`);
  return saved.actions.attached?.map(find) ?? set.nodes;
}

function need<T>(found: T | undefined, what: string, remedy = 'pass it to world.register'): T {
  if (found !== undefined) return found;
  throw otherSetUp(`it uses ${what}, which this world does not have. Set the world up the same way, or ${remedy}`);
}

export function otherSetUp(reason: string): SurefootError {
  return new SurefootError(`The snapshot is from another set-up: ${reason}.`);
}
