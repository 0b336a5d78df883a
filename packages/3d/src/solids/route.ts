import { distanceBetween, type Vec3, type Vector } from '../math/vector.ts';
import type { SolidOptions } from './solid-options.ts';

/** A platform's progress along its path. */
export class Route {
  /** The index of the point that it is heading for, and the seconds that it has yet to wait. */
  leg = 1;
  wait = 0;
  private readonly points: readonly Vec3[];
  private readonly options: SolidOptions;

  constructor(options: SolidOptions) {
    const { at = { x: 0, y: 0, z: 0 }, path = [], repeat = 'ping-pong' } = options;
    this.options = options;
    this.points = [at, ...path, ...(repeat === 'ping-pong' ? path.slice(0, -1).reverse() : [])];
  }

  /** Moves `place` on by this much time. */
  advance(place: Vector, time: number): void {
    const { points } = this;
    const { speed = 2, pause = 0, repeat } = this.options;
    let seconds = time;
    // At most one lap a tick, so that a path of no length cannot hang.
    for (let legs = 0; legs <= points.length && this.leg < points.length && speed > 0; legs++) {
      const waited = Math.min(this.wait, seconds);
      this.wait -= waited;
      seconds -= waited;
      const goal = points[this.leg];
      const distance = distanceBetween(place, goal);
      if (distance > speed * seconds) {
        const part = (speed * seconds) / distance;
        place.set(
          place.x + (goal.x - place.x) * part,
          place.y + (goal.y - place.y) * part,
          place.z + (goal.z - place.z) * part,
        );
        return;
      }
      place.copy(goal);
      seconds = Math.max(seconds - distance / speed, 0);
      this.wait = pause;
      this.leg = repeat === 'once' ? this.leg + 1 : (this.leg + 1) % points.length;
    }
  }
}
