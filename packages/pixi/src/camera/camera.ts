import { type Bounds, SurefootError, type Vec2 } from '@surefoot/core';
import { Axis } from './axis.ts';
import { type CameraOptions, cameraSettings } from './camera-settings.ts';

/** The shift toward the facing side takes this many times the smoothing, so that a turn does not whip the view. */
const TURN_SLOWNESS = 3;
/** Radians a second. Unrelated, so that a shake does not trace a line. */
const SHAKE_RATE = { x: 71, y: 53 };

interface Settable {
  set(x: number, y: number): void;
}

/** A following camera as plain maths, for any renderer. The screen is in pixels, y down; the level in tiles, y up. */
export class Camera {
  /** The area in tiles that it never looks past, such as from (0, 0) to the level's size. Null sets it free. */
  bounds: Bounds | null = null;
  readonly #settings: Required<CameraOptions>;
  readonly #x = new Axis();
  readonly #y = new Axis();
  readonly #screen = { width: 1, height: 1, resolution: 1 };
  /** Where the level's (0, 0) is on screen. */
  readonly #origin = { x: 0, y: 0 };
  readonly #shake = { size: 0, seconds: 1, age: 0 };
  #zoom: number;
  #lead = 0;
  #hasTarget = false;

  constructor(options?: CameraOptions) {
    this.#settings = cameraSettings(options);
    this.#zoom = this.#settings.zoom;
  }

  /** Screen pixels for one tile. */
  get zoom(): number {
    return this.#zoom;
  }

  set zoom(zoom: number) {
    this.#zoom = checkPositive('zoom', zoom);
    this.#place();
  }

  /** The part of the level that is on screen. */
  get view(): Bounds {
    const topLeft = this.toLevel({ x: 0, y: 0 });
    const bottomRight = this.toLevel({ x: this.#screen.width, y: this.#screen.height });
    return { minX: topLeft.x, minY: bottomRight.y, maxX: bottomRight.x, maxY: topLeft.y };
  }

  /** Gives it the screen's size. `resolution` is the renderer's: the device pixels in one screen pixel. */
  resize(width: number, height: number, resolution = 1): void {
    Object.assign(this.#screen, {
      width: checkPositive('width', width),
      height: checkPositive('height', height),
      resolution: checkPositive('resolution', resolution),
    });
    this.#place();
  }

  /** Call it once a frame, with the point where the target is drawn. The first call goes straight there. */
  follow(target: Vec2, seconds: number, facing = 0): void {
    checkFinite({ 'target.x': target?.x, 'target.y': target?.y, seconds, facing });
    if (!this.#hasTarget) this.jumpTo(target, facing);
    const { smoothing, lookAhead, deadZone } = this.#settings;
    const elapsed = Math.max(seconds, 0);
    const halfLives = smoothing > 0 ? elapsed / smoothing : Infinity;
    this.#lead += (facing * lookAhead - this.#lead) * (1 - 0.5 ** (halfLives / TURN_SLOWNESS));
    this.#shake.age += elapsed;
    this.#confine();
    this.#x.follow(target.x, this.#lead, deadZone.width / 2, halfLives);
    this.#y.follow(target.y, 0, deadZone.height / 2, halfLives);
    this.#place();
  }

  /** Cuts to a point with no travel, as after a respawn. */
  jumpTo(target: Vec2, facing = 0): void {
    checkFinite({ 'target.x': target?.x, 'target.y': target?.y, facing });
    this.#hasTarget = true;
    this.#lead = facing * this.#settings.lookAhead;
    this.#confine();
    this.#x.jump(target.x, this.#lead);
    this.#y.jump(target.y, 0);
    this.#place();
  }

  /** Shakes by up to `size` tiles, fading out over `seconds`. A weaker shake does not cut a stronger one short. */
  shake(size = 0.25, seconds = 0.3): void {
    checkFinite({ size });
    checkPositive('seconds', seconds);
    if (size >= this.#shaking()) Object.assign(this.#shake, { size, seconds, age: 0 });
  }

  /** A point of the level in screen pixels. */
  toScreen({ x, y }: Vec2): Vec2 {
    return { x: this.#origin.x + x * this.#zoom, y: this.#origin.y - y * this.#zoom };
  }

  /** A point of the screen, such as the pointer's, in tiles. */
  toLevel({ x, y }: Vec2): Vec2 {
    return { x: (x - this.#origin.x) / this.#zoom, y: (this.#origin.y - y) / this.#zoom };
  }

  /** The nearest coordinate that lies on a pixel. Draw moving things there, and they keep step with the camera. */
  snap(coordinate: number): number {
    const scale = this.#zoom * this.#screen.resolution;
    return this.#settings.snapToPixels ? Math.round(coordinate * scale) / scale : coordinate;
  }

  /** Moves and scales a container, such as one of pixi.js, so that its children are placed in tiles, y up. */
  applyTo(stage: { readonly position: Settable; readonly scale: Settable }): void {
    stage.position.set(this.#origin.x, this.#origin.y);
    stage.scale.set(this.#zoom, -this.#zoom);
  }

  #shaking(): number {
    const { size, seconds, age } = this.#shake;
    return size * Math.max(1 - age / seconds, 0) ** 2;
  }

  #confine(): void {
    const { minX = -Infinity, minY = -Infinity, maxX = Infinity, maxY = Infinity } = this.bounds ?? {};
    this.#x.confine(minX, maxX, this.#screen.width / this.#zoom);
    this.#y.confine(minY, maxY, this.#screen.height / this.#zoom);
  }

  #place(): void {
    this.#confine();
    const { width, height, resolution } = this.#screen;
    const { snapToPixels } = this.#settings;
    const scale = this.#zoom * resolution;
    const whole = (pixels: number): number => (snapToPixels ? Math.round(pixels) : pixels);
    const centre = (axis: Axis, rate: number): number =>
      (snapToPixels ? axis.snapped(scale) : axis.position * scale) +
      whole(this.#shaking() * Math.sin(this.#shake.age * rate) * scale);
    this.#origin.x = (whole((width * resolution) / 2) - centre(this.#x, SHAKE_RATE.x)) / resolution;
    this.#origin.y = (whole((height * resolution) / 2) + centre(this.#y, SHAKE_RATE.y)) / resolution;
  }
}

function checkFinite(values: Readonly<Record<string, number>>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!Number.isFinite(value)) throw new SurefootError(`Camera: ${name} must be a finite number, but is ${value}.`);
  }
}

function checkPositive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new SurefootError(`Camera: ${name} must be a number above 0, but is ${value}.`);
}
