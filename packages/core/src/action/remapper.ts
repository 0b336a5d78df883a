import type { ActionMap } from './action-set.ts';
import { call } from './calls.ts';
import type { Stage } from './stage.ts';
import { SET_MAP } from './switching.ts';

/** A character's named maps, as `character.actions.remapper`. The stored maps never change. */
export class ActionMapRemapper {
  readonly #stage: Stage;

  /** @internal */
  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get names(): string[] {
    return [...this.#stage.set.maps.keys()];
  }

  /** The name of the map that the live one came from; null when there is none. */
  get activeMap(): string | null {
    return this.#stage.mapName;
  }

  /** A copy of a stored map. */
  getMap(name: string): ActionMap {
    this.#stage.set.check('Map', name);
    return Object.fromEntries(this.#stage.set.maps.get(name) ?? []);
  }

  /** Makes a stored map the live one. With null, every public type is its own request. */
  setActiveMap(name: string | null): void {
    const { set } = this.#stage;
    set.check('Map', name);
    call(this.#stage, SET_MAP, `${name}`, () => [name, name === null ? null : set.maps.get(name)], '');
  }
}
