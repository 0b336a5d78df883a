import type { ActionNode, Open } from '../action/action-node.ts';
import type { AnyCharacter } from '../character/character.ts';
import type { Rig } from '../character/rig.ts';
import type { System } from './system.ts';

/** What snapshots name but cannot hold, because it is code. */
export class Catalogue {
  readonly rigs = new Map<string, Rig<Open, Open>>();
  readonly nodes = new Map<string, ActionNode>();
  readonly systems = new Map<string, System>();
  /** So that a despawned character comes back as the object that the game still holds. */
  readonly characters = new Map<number, WeakRef<AnyCharacter>>();
  private readonly passing = new Map<string, WeakRef<Rig<Open, Open>>>();

  rig(id: string): Rig<Open, Open> | undefined {
    return this.rigs.get(id) ?? this.passing.get(id)?.deref();
  }

  /** Knows a rig for as long as the game holds it. Tuning makes a new one at each step of a slider. */
  passThrough(rig: Rig<Open, Open>): void {
    for (const [id, known] of this.passing) if (!known.deref()) this.passing.delete(id);
    this.passing.set(rig.id, new WeakRef(rig));
  }
}
