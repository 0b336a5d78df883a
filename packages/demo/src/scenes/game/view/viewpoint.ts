import { approach, type Character, clamp, type Vec2 } from '@surefoot/core';
import { prefersStillness } from '../../../playground/motion.ts';
import { progress } from '../rules/progress.ts';

/** Tiles that it looks ahead of the hero, and tiles a second at which it swings round after a turn. */
const LEAD = { distance: 3, speed: 7 };
/** Tiles above the ground at which it rests. At the goal it sinks, to leave room for the results. */
const EYE = { playing: 1.5, finished: -2.5 };
/** Tiles that the hero may rise before it follows: more than a jump, so that the landing stays in view. */
const HEADROOM = 4;
const TILES_IN_VIEW = 17;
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
    const { actions, body, facing, world } = this.hero;
    // It stays at the brink, and does not follow a fall to the bottom of the level.
    if (actions.isPlaying('die')) return;
    const { x, y } = body.interpolate(alpha);
    const hasFoothold = body.isOnFloor || FOOTHOLDS.some((name) => actions.isPlaying(name));
    this.ground = hasFoothold ? y : clamp(this.ground, y - HEADROOM, y);
    const isFinished = world.stateOf(progress).finishedAt !== null;
    const lead = isFinished || prefersStillness() ? 0 : facing * LEAD.distance;
    this.lead = approach(this.lead, lead, LEAD.speed * seconds);
    this.point.x = x + this.lead;
    this.point.y = this.ground + (isFinished ? EYE.finished : EYE.playing);
  }
}

/** Fills the screen's shorter side with the same stretch, so that the widest gap shows on an upright phone too. */
export function tilesHighFor({ clientWidth, clientHeight }: HTMLElement): number {
  return TILES_IN_VIEW * Math.max(clientHeight / Math.max(clientWidth, 1), 1);
}
