import type { World } from '@dimforge/rapier3d-deterministic-compat';
import {
  type Character,
  type Open,
  parseOptions,
  Simulation,
  type SimulationOptions,
  SurefootError,
} from '@surefoot/core';
import * as z from 'zod/mini';
import { between, range, vectorSchema } from '../math/schemas.ts';
import type { Vec3 } from '../math/vector.ts';
import type { Body3D } from '../physics/body.ts';
import type { BodyOptions3D } from '../physics/body-settings.ts';
import { addSolids } from '../physics/membership.ts';
import { Physics3D } from '../physics/physics.ts';
import { loadRapier, type RapierModule } from '../physics/rapier.ts';
import { Scene } from '../physics/scene.ts';
import { Stepper } from '../physics/step.ts';
import { type SolidOptions, solidChecker } from '../solids/solid-options.ts';
import { RapierSpace } from './rapier-space.ts';

/** A character of a 3D world. */
export type Character3D<Requests = Open> = Character<Requests, Body3D, World3D>;

/** What `createWorld3D` takes. */
export interface World3DOptions extends SimulationOptions {
  readonly solids?: readonly SolidOptions[];
  /** For dynamic solids: 0, -9.81, 0 by default. Each character has a gravity of its own. */
  readonly gravity?: Vec3;
  /** A Rapier module of yours, in place of the peer dependency. */
  readonly rapier?: RapierModule;
  /** A Rapier world of yours, made with that module. Each tick steps it, so do not step it yourself. */
  readonly rapierWorld?: object;
  /** Called once a tick in place of Rapier's `step()`, for an event queue or hooks. It must step the world once. */
  readonly stepRapier?: (world: World) => void;
}

/** Solids with characters among them. It has the methods of a 2D World. Make one with `createWorld3D`. */
export class World3D extends Simulation<Body3D, BodyOptions3D> {
  /** Solids, queries, and Rapier's own world. */
  readonly physics: Physics3D;
  private readonly scene: Scene;

  /** @internal */
  constructor(scene: Scene, options: World3DOptions) {
    const stepper = new Stepper(scene, options.stepRapier);
    super(new RapierSpace(scene, stepper), options);
    this.scene = scene;
    this.physics = new Physics3D(scene);
  }

  /** The character that a body belongs to, as found in a hit or an event. */
  characterOf(body: Body3D | null): Character3D | undefined {
    return body?.owner as Character3D | undefined;
  }

  /** Despawns everyone and frees Rapier's memory. A Rapier world of yours only loses what this one put into it. */
  dispose(): void {
    try {
      for (const character of [...this.characters]) this.despawn(character);
    } finally {
      this.scene.dispose();
    }
  }
}

/** Loads Rapier and makes a world of these solids. Metres and seconds, y up. */
export async function createWorld3D(options: World3DOptions = {}): Promise<World3D> {
  const schema = z.strictObject({
    solids: z._default(z.array(z.custom<SolidOptions>()), []),
    gravity: z.optional(vectorSchema()),
    tickRate: between(10, 1000, 60),
    seed: z.optional(range(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER).check(z.multipleOf(1))),
    rapier: z.optional(z.unknown()),
    rapierWorld: z.optional(z.unknown()),
    stepRapier: z.optional(z.custom((value) => typeof value === 'function', 'must be a function')),
  });
  const { solids, gravity, tickRate } = parseOptions('createWorld3D', schema, options);
  const check = solidChecker();
  const checked = solids.map((solid, i) => check(`solids[${i}]`, solid));
  const rapier = await loadRapier(options.rapier);
  const world = options.rapierWorld ?? new rapier.World({ x: 0, y: -9.81, z: 0 });
  if (!(world instanceof rapier.World)) {
    throw new SurefootError('rapierWorld must be a World of the Rapier in use. Pass its module as the rapier option.');
  }
  if (gravity) world.gravity = gravity;
  const scene = new Scene(rapier, world, options.rapierWorld !== undefined, tickRate);
  try {
    addSolids(scene, checked);
    return new World3D(scene, options);
  } catch (error) {
    scene.dispose();
    throw error;
  }
}
