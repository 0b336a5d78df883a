import {
  type Bounds,
  checkRange,
  parseOptions,
  type Rectangle,
  type Rig,
  SurefootError,
  type Vec2,
  type World,
} from '@surefoot/core';
import * as z from 'zod/mini';
import { checkFlatWorld } from '../ai/flat-world.ts';
import { mirrorOf } from './mirror.ts';
import { readPoint } from './point.ts';
import { canTouch, floorsOf } from './reach.ts';
import { goalSpot, legsOf } from './route.ts';
import { type PathScript, scriptsSchema } from './script.ts';
import { flood, search } from './search.ts';
import type { Spot } from './spots.ts';
import { PATCH, type Survey } from './survey.ts';

/** A way from one place to another. */
export interface Path {
  /** About how long it takes. */
  readonly seconds: number;
  /** Each with the way that it is covered: 'floor', 'ladder', 'water', or the name of a script, such as 'jump'. */
  readonly legs: readonly { readonly from: Vec2; readonly to: Vec2; readonly by: string }[];
}

/** What a rig can get to from one place. */
export interface Reach {
  /** Every stretch that can be walked, as the places of the feet from left to right. */
  readonly floors: readonly { readonly points: readonly Vec2[]; readonly isReached: boolean }[];
  /** Whether the body can be brought to overlap a rectangle, also in mid-jump. */
  touches(area: Rectangle): boolean;
}

/** Where a rig can go in a world. It is a view of the graph that the world's PathControllers share, and follows changed tiles. */
export class PathGraph {
  readonly #world: World;
  readonly #rig: Rig;
  readonly #scripts: readonly PathScript[];
  #built = { key: '', patches: 0 };

  constructor(world: World, rig: Rig, options?: { readonly scripts?: readonly PathScript[] }) {
    checkFlatWorld('PathGraph', world);
    if (typeof rig?.id !== 'string')
      throw new SurefootError('PathGraph needs a rig, such as platformerRig() or hero.rig.');
    this.#world = world;
    this.#rig = rig;
    this.#scripts = parseOptions('PathGraph', z.strictObject({ scripts: scriptsSchema() }), options).scripts;
  }

  /**
   * Builds ahead of need, as on a loading screen, for about `work` ticks of trials. True once all is built.
   * It saves time later, and changes nothing else.
   */
  build(work = Infinity): boolean {
    checkRange('work', work, 1, Infinity);
    const { survey, stamp, level } = mirrorOf(this.#world, this.#rig, this.#scripts);
    if (this.#built.key !== stamp) this.#built = { key: stamp, patches: 0 };
    const across = Math.ceil(level.width / PATCH);
    const total = across * (Math.floor(level.height / PATCH) + 1);
    const built = this.#built;
    for (let spent = 0; built.patches < total && spent < work; built.patches++) {
      const before = survey.scratch.work;
      survey.build(built.patches % across, Math.floor(built.patches / across));
      spent += survey.scratch.work - before + 1;
    }
    return built.patches === total;
  }

  /** The quickest way between two points, which are read as `goTo` reads its own. Null if there is none. */
  findPath(from: Vec2, to: Vec2): Path | null {
    const survey = this.#survey();
    const [start, end] = [from, to].map((point) => goalSpot(survey, readPoint('findPath', point)));
    const hops = start && end && search(survey, start, end);
    if (!Array.isArray(hops)) return null;
    const point = ({ x, y }: Vec2): Vec2 => ({ x, y });
    return {
      seconds: hops.reduce((sum, { seconds }) => sum + seconds, 0),
      legs: legsOf(hops).map((leg) => ({ from: point(leg.from), to: point(leg.to), by: leg.launch?.name ?? leg.by })),
    };
  }

  /** What can be got to by a character that is spawned at a point, and falls from there if it is in the air. */
  reachFrom(point: Vec2): Reach {
    const survey = this.#survey();
    const start = survey.settle(readPoint('reachFrom', point));
    const reached = start ? flood(survey, start) : new Set<Spot>();
    const { width, height } = this.#world.level;
    const all: Bounds = { minX: 0, minY: 0, maxX: width, maxY: height };
    return {
      floors: floorsOf(survey, survey.spots.within(all), reached),
      touches: (area) => canTouch(survey, reached, area),
    };
  }

  #survey(): Survey {
    return mirrorOf(this.#world, this.#rig, this.#scripts).survey;
  }
}
