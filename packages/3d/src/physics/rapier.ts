import type * as Module from '@dimforge/rapier3d-deterministic-compat';
import { SurefootError } from '@surefoot/core';

export type Rapier = typeof Module;

/** A Rapier 3D module of any build. Only loosely typed, as each build declares classes of its own. */
export interface RapierModule {
  readonly World: unknown;
  init?(): Promise<unknown>;
}

const PACKAGE = '@dimforge/rapier3d-deterministic-compat';

/** The given module or else the peer dependency, ready for use. */
export async function loadRapier(given: RapierModule | undefined): Promise<Rapier> {
  const rapier = (given ?? (await importRapier())) as Rapier;
  if (typeof rapier.World !== 'function' || typeof rapier.ColliderDesc?.cylinder !== 'function') {
    throw new SurefootError(`rapier must be a Rapier 3D module, as from: import * as RAPIER from '${PACKAGE}'.`);
  }
  await start(rapier);
  return rapier;
}

async function importRapier(): Promise<Rapier> {
  try {
    return await import('@dimforge/rapier3d-deterministic-compat');
  } catch (cause) {
    throw new SurefootError(
      `3D worlds need Rapier, which could not be loaded. Run "npm install ${PACKAGE}", or pass a module as the rapier option.`,
      { cause },
    );
  }
}

/** Starts under way. Two at once would make two instances, and the second would take the memory from under the first. */
const starts = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

async function start(rapier: Rapier): Promise<void> {
  if (!starts.has(rapier.World)) starts.set(rapier.World, isRunning(rapier) ? Promise.resolve() : rapier.init());
  await starts.get(rapier.World);
}

function isRunning(rapier: Rapier): boolean {
  try {
    return typeof rapier.version() === 'string';
  } catch {
    return false;
  }
}
