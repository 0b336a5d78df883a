import { checkRange } from '../data/error.ts';
import { checkPoint, LIMITS } from '../level/limits.ts';
import type { PlatformOptions } from '../level/platform-options.ts';
import { resolveSurface } from '../level/shape.ts';
import { copyPoint, type Vec2, Vector, vector, velocityOf } from '../math/vector.ts';
import { Edge } from './edge.ts';
import type { Scene } from './scene.ts';

const USUAL_SPEED = 2;

/** A rectangle that carries and pushes bodies. Nothing stops it. Make one with `physics.addPlatform`. */
export class Platform {
  readonly id: number;
  readonly options: PlatformOptions;
  /** Its bottom-left corner. */
  readonly position: Readonly<Vec2> = new Vector();
  /** Where it was before the last tick, to draw it between the two. */
  readonly previous: Readonly<Vec2> = new Vector();
  /** Set it to hold the platform where it is on its path. */
  isPaused = false;
  /** True once it has been taken out of the world. To read, not to set. */
  isRemoved = false;
  /** @internal */
  readonly isBody = false;
  /** @internal */
  readonly box = new Edge();
  /** @internal Where it will be after the next tick. */
  readonly target = new Vector();
  /** @internal The index in `route` that it is heading for, and the seconds that it has yet to wait. */
  leg = 1;
  /** @internal */
  wait = 0;
  private readonly route: readonly Vec2[];
  private readonly scene: Scene;

  /** @internal */
  constructor(scene: Scene, id: number, options: PlatformOptions) {
    const { path = [], repeat = 'ping-pong' } = options;
    this.scene = scene;
    this.id = id;
    this.options = options;
    this.route = [options, ...path, ...(repeat === 'ping-pong' ? path.slice(0, -1).reverse() : [])].map(({ x, y }) =>
      vector(x, y),
    );
    this.box.id = id;
    this.box.owner = this;
    this.box.isOneWay = options.oneWay === true;
    this.box.surface = resolveSurface('surface', options.surface);
    this.box.layers = scene.layers.claim(this.box.surface.layer);
    this.place(options, options);
  }

  /** Tiles a second, over the last tick. */
  get velocity(): Vec2 {
    return velocityOf(this, this.scene.tickRate);
  }

  /** @internal */
  get isMoving(): boolean {
    return this.position.x !== this.previous.x || this.position.y !== this.previous.y;
  }

  /** Goes there in the next tick, carrying and pushing on the way. A path carries on from there. */
  moveTo(point: Vec2): void {
    checkPoint('point', point);
    const step = Math.max(Math.abs(point.x - this.position.x), Math.abs(point.y - this.position.y));
    checkRange("The platform's speed", step * this.scene.tickRate, 0, LIMITS.speed);
    this.target.x = point.x;
    this.target.y = point.y;
  }

  /** Appears there at once. Riders stay behind, and bodies in the way step out. */
  teleport(point: Vec2): void {
    checkPoint('point', point);
    if (this.isRemoved) return;
    this.scene.dropRiders(this);
    this.place(point, point);
    this.scene.platformGrid.update(this.box);
    this.scene.disturb(this.box);
  }

  /** @internal */
  place(position: Vec2, previous: Vec2): void {
    const { box, target } = this;
    copyPoint(this.previous, previous);
    copyPoint(this.position, position);
    box.minX = target.x = position.x;
    box.minY = target.y = position.y;
    box.maxX = box.minX + this.options.width;
    box.maxY = box.minY + this.options.height;
  }

  /** @internal */
  step(): void {
    if (!this.isPaused && this.route.length > 1) this.followRoute();
    this.place(this.target, this.position);
    this.scene.platformGrid.update(this.box);
  }

  private followRoute(): void {
    const { route, target } = this;
    const { speed = USUAL_SPEED, pause = 0, repeat } = this.options;
    let seconds = this.scene.dt;
    // At most one lap a tick, so that a path of no length cannot hang.
    for (let legs = 0; legs <= route.length && this.leg < route.length && speed > 0; legs++) {
      const waited = Math.min(this.wait, seconds);
      this.wait -= waited;
      seconds -= waited;
      const goal = route[this.leg];
      const dx = goal.x - target.x;
      const dy = goal.y - target.y;
      const distance = Math.sqrt(dx * dx + dy * dy);
      if (distance > speed * seconds) {
        target.x += (dx / distance) * speed * seconds;
        target.y += (dy / distance) * speed * seconds;
        return;
      }
      target.x = goal.x;
      target.y = goal.y;
      seconds = Math.max(seconds - distance / speed, 0);
      this.wait = pause;
      this.leg = repeat === 'once' ? this.leg + 1 : (this.leg + 1) % route.length;
    }
  }
}
