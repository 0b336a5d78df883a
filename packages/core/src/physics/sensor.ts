import { checkPoint } from '../level/limits.ts';
import type { Rectangle } from '../level/shape.ts';
import type { Bounds, Vec2 } from '../math/vector.ts';
import { Edge } from './edge.ts';
import type { Scene } from './scene.ts';

/** A rectangle, by its bottom-left corner, that notices bodies and blocks nothing. */
export interface SensorOptions extends Rectangle {
  /** 'water', 'ladder', 'hazard', or any kind of yours, such as 'coin'. */
  readonly kind: string;
  /** The layers of the bodies that it notices; all by default. */
  readonly mask?: readonly string[];
  /** Plain data of yours. It is kept in snapshots. */
  readonly data?: Readonly<Record<string, unknown>>;
}

/** Raises 'entered' and 'exited' on the bodies that cross it, however fast. Make one with `physics.addSensor`. */
export class Sensor {
  readonly id: number;
  readonly kind: string;
  readonly options: SensorOptions;
  /** True once it has been taken out of the world. To read, not to set. */
  isRemoved = false;
  /** @internal */
  readonly box = new Edge();
  /** @internal */
  readonly bit: number;
  private readonly scene: Scene;

  /** @internal */
  constructor(scene: Scene, id: number, options: SensorOptions) {
    this.scene = scene;
    this.id = id;
    this.kind = options.kind;
    this.options = options;
    this.bit = scene.kinds.claim(options.kind);
    this.box.id = id;
    this.box.layers = options.mask ? scene.layers.claimAll(options.mask) : -1;
    this.place(options);
  }

  get bounds(): Bounds {
    const { minX, minY, maxX, maxY } = this.box;
    return { minX, minY, maxX, maxY };
  }

  /** Puts its bottom-left corner at a point. */
  moveTo(point: Vec2): void {
    checkPoint('point', point);
    this.place(point);
    if (!this.isRemoved) this.scene.sensorGrid.update(this.box);
  }

  private place({ x, y }: Vec2): void {
    this.box.minX = x;
    this.box.minY = y;
    this.box.maxX = x + this.options.width;
    this.box.maxY = y + this.options.height;
  }
}
