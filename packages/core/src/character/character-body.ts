import type { Vec2 } from '../math/vector.ts';

/** What a body offers in 2D and in 3D alike. An action that needs no more than this works in both. */
export interface CharacterBody {
  /** The middle of its feet; with a `z` in 3D. */
  readonly position: Readonly<Vec2>;
  readonly velocity: Vec2;
  readonly isOnFloor: boolean;
  readonly isOnWall: boolean;
  readonly isOnCeiling: boolean;
  readonly justLanded: boolean;
  readonly timeSinceFloor: number;
  readonly gravity: number;
  /** For the next move only. */
  gravityScale: number;
  /** For the next move only. */
  maxFall: number;
  riseSpeed: number;
  launch(speed: number): void;
  teleport(point: this['position']): void;
}
