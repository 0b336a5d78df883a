import * as Flag from './flags.ts';
import { meetPlatforms } from './motion/carry.ts';
import { recover } from './motion/escape.ts';
import { moveAndSlide } from './motion/move-and-slide.ts';
import type { Scene } from './scene.ts';

/** Moves every platform, then lets them carry and push the bodies. */
export function movePlatforms(scene: Scene): void {
  scene.alertBodies();
  const platforms = scene.platforms.members;
  if (platforms.length === 0) return;
  const bodies = scene.bodies.members;
  // Pushing assumes that a body starts outside every platform.
  for (let i = 0; i < bodies.length; i++) if (bodies[i].flags & Flag.UNCHECKED) recover(bodies[i]);
  scene.platformStep = 0;
  for (let i = 0; i < platforms.length; i++) {
    const { position, previous } = platforms[i];
    platforms[i].step();
    scene.platformStep = Math.max(
      scene.platformStep,
      Math.abs(position.x - previous.x),
      Math.abs(position.y - previous.y),
    );
  }
  for (let i = 0; i < bodies.length; i++) {
    if (scene.platformStep > 0 || bodies[i].flags & Flag.CRUSHED) meetPlatforms(bodies[i]);
  }
}

/** Moves every body that has not been moved by hand in this tick, and lets the sensors see where each has been. */
export function moveBodies(scene: Scene): void {
  scene.alertBodies();
  const bodies = scene.bodies.members;
  const { tick, hasSensors, outbox, sensing } = scene;
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    if (body.movedAt !== tick) moveAndSlide(body);
    if ((body.flags & (Flag.ANNOUNCED | Flag.LANDED)) !== body.announced) outbox.announce(body);
    if (hasSensors) sensing.settle(body);
  }
  // Wraps while it is still a small integer.
  scene.tick = (tick + 1) & 0x3fffffff;
}
