import { approach, type Character, clamp, type Vec2 } from '@surefoot/core';
import { prefersCalm } from './calm.ts';

/** Tiles that it looks ahead of the hero, and tiles a second at which it swings round after a turn. */
const LEAD = { distance: 3, speed: 7 };
/** Tiles above the ground at which it rests. */
const EYE = 1.5;
/** Tiles that the hero may rise before it follows: more than a jump, so that the landing stays in view. */
const HEADROOM = 4;
const FOOTHOLDS = ['climb', 'swim', 'wall-jump'];

/** The point for the camera to follow. It goes by the last foothold, so a jump does not bob the screen. */
export class Viewpoint {
  readonly point: Vec2;
  private readonly hero: Character;
  private ground: number;
  private lead = 0;

  constructor(hero: Character) {
    this.hero = hero;
    this.point = { ...hero.body.position };
    this.ground = this.point.y;
  }

  update(alpha: number, seconds: number): void {
    const { actions, body, facing } = this.hero;
    // It stays at the brink, and does not follow a fall to the bottom of the level.
    if (actions.isPlaying('die')) return;
    const { x, y } = body.interpolate(alpha);
    const hasFoothold = body.isOnFloor || FOOTHOLDS.some((name) => actions.isPlaying(name));
    this.ground = hasFoothold ? y : clamp(this.ground, y - HEADROOM, y);
    this.lead = prefersCalm() ? 0 : approach(this.lead, facing * LEAD.distance, LEAD.speed * seconds);
    this.point.x = x + this.lead;
    this.point.y = this.ground + EYE;
  }
}
