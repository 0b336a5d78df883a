import type { Collider, World } from '@dimforge/rapier3d-deterministic-compat';
import { distanceBetween, type Vector } from '../math/vector.ts';
import type { Body3D } from './body.ts';
import * as Flag from './flags.ts';
import { dropRiders } from './membership.ts';
import { Ride } from './motion/carry.ts';
import { moveAndSlide } from './motion/move-and-slide.ts';
import type { Scene } from './scene.ts';

/** The two halves of a physics tick. */
export class Stepper {
  private readonly scene: Scene;
  private readonly stepRapier: ((world: World) => void) | undefined;
  /** One for each body that has a moving floor, in their order. */
  private readonly rides: Ride[] = [];

  constructor(scene: Scene, stepRapier?: (world: World) => void) {
    this.scene = scene;
    this.stepRapier = stepRapier;
  }

  /** Steps Rapier, which moves platforms and dynamic bodies, and lets them carry their riders. */
  movePlatforms(): void {
    const { scene, rides } = this;
    const { world, bodies, movers } = scene;
    if (scene.isBorrowed) dropRiders(scene);
    for (let i = 0, count = 0; i < bodies.length; i++) {
      if (!(bodies[i].flags & Flag.RIDING)) continue;
      rides[count] ??= new Ride();
      rides[count++].board(bodies[i].ground.collider as Collider);
    }
    for (let i = 0; i < movers.length; i++) movers[i].beforeStep();
    if (this.stepRapier) this.stepRapier(world);
    else if (scene.needsStep()) world.step();
    scene.hasRemovals = false;
    for (let i = 0; i < movers.length; i++) movers[i].afterStep();
    for (let i = 0, count = 0; i < bodies.length; i++) {
      const body = bodies[i];
      body.platformTurn = 0;
      if (body.flags & Flag.RIDING) rides[count++].carry(scene.mover, body);
      else (body.platformVelocity as Vector).set(0, 0, 0);
      if (isNearPlatform(body)) body.flags |= Flag.UNCHECKED;
    }
  }

  /** Moves every body that has not been moved by hand in this tick. */
  moveBodies(): void {
    const { bodies, outbox } = this.scene;
    for (let i = 0; i < bodies.length; i++) {
      const body = bodies[i];
      if (!(body.flags & Flag.MOVED)) moveAndSlide(body);
      body.flags &= ~(Flag.MOVED | Flag.BEGUN);
      outbox.announce(body);
    }
  }
}

function isNearPlatform({ scene: { movers }, feet, height }: Body3D): boolean {
  for (let i = 0; i < movers.length; i++)
    if (movers[i].kind === 'platform' && distanceBetween(movers[i].position, feet) < movers[i].reach + height)
      return true;
  return false;
}
