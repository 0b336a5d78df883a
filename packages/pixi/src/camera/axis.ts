import { clamp } from '@surefoot/core';

/** One direction of a camera's movement. */
export class Axis {
  /** Where the target was at the last frame. */
  target = 0;
  /** The middle of the dead zone, which the target drags along. */
  private anchor = 0;
  private goal = 0;
  private centre = 0;
  private pixel = 0;
  private exactPixel = Number.NaN;

  /** The least and the most that the centre may be. */
  low = -Infinity;
  high = Infinity;

  get position(): number {
    return clamp(this.centre, this.low, this.high);
  }

  /** Keeps a view of this size inside a range, or in its middle where the range is the smaller. */
  confine(min: number, max: number, size: number): void {
    const fits = max - min >= size;
    this.low = fits ? min + size / 2 : (min + max) / 2;
    this.high = fits ? max - size / 2 : this.low;
  }

  jump(target: number, lead: number): void {
    this.target = this.anchor = target;
    this.centre = this.goal = clamp(target + lead, this.low, this.high);
    this.exactPixel = Number.NaN;
  }

  /** `halfLives` is the frame's length over the smoothing. */
  follow(target: number, lead: number, slack: number, halfLives: number): void {
    this.target = target;
    this.anchor = clamp(this.anchor, target - slack, target + slack);
    const goal = clamp(this.anchor + lead, this.low, this.high);
    // Solved exactly for a goal that moves evenly through the frame. Easing toward its last place would trail by
    // a distance that depends on the frame's length, and so shudder when frames are uneven.
    const decay = halfLives * Math.LN2;
    const trail = (goal - this.goal) * (decay > 0 ? -Math.expm1(-decay) / decay : 1);
    this.centre = goal - trail + (this.centre - this.goal) * Math.exp(-decay);
    this.goal = goal;
  }

  /** The centre as a whole number of pixels, at `scale` pixels a tile. */
  snapped(scale: number): number {
    const exact = this.position * scale;
    // Rounding the distance to the target keeps the target still on screen while the two move together.
    const wanted = Math.round(this.target * scale) - Math.round(this.target * scale - exact);
    // And it steps only the way that the camera goes, so that the level does not tremble either.
    if (exact > this.exactPixel) this.pixel = Math.max(this.pixel, wanted);
    else if (exact < this.exactPixel) this.pixel = Math.min(this.pixel, wanted);
    else if (exact !== this.exactPixel) this.pixel = Math.round(exact);
    this.exactPixel = exact;
    return clamp(
      this.pixel,
      Math.min(Math.ceil(this.low * scale), Math.floor(this.high * scale)),
      Math.floor(this.high * scale),
    );
  }
}
