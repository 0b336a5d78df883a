import type { Level, Vec2 } from '@surefoot/core';
import type { PlacedObjects } from '../build/objects.ts';
import { isInRange } from '../build/shapes.ts';
import type { Site } from '../build/site.ts';
import type { Terrain } from '../build/terrain.ts';
import type { SourceObject } from '../document/map-document.ts';
import { quote, quoteAll } from '../document/wording.ts';
import type { LevelReport } from '../loaded-level.ts';
import type { LayerPlan, Member } from '../meaning/layer-plan.ts';
import type { LoadOptions } from '../options.ts';
import { clearanceIn } from './clearance.ts';
import { RANKS, rankSpawn } from './rank-spawn.ts';
import { standingPlace } from './standing-place.ts';

interface Candidate {
  readonly point: Vec2;
  readonly rank: number;
  readonly report: LevelReport['spawn'];
  readonly member?: Member;
  readonly level?: string;
}

interface Scene {
  /** The level so far, without its spawn. */
  readonly draft: Level;
  readonly plans: readonly LayerPlan[];
  readonly terrain: Terrain;
  readonly placed: PlacedObjects;
  /** The LDtk level whose spawn is preferred. */
  readonly home?: string;
}

type Spawn = Pick<Candidate, 'point' | 'report'>;

/** Units. Markers are often drawn a pixel or two into the floor; the physics frees a body from that much. */
const SHALLOW = 0.25;

export function chooseSpawn(scene: Scene, wanted: LoadOptions['spawn'], site: Site): Spawn {
  if (typeof wanted === 'object') return { point: wanted, report: { rule: 'option spawn' } };
  const { draft, placed, home } = scene;
  const all = candidatesOf(scene, site).sort((a, b) => b.rank - a.rank);
  if (wanted !== undefined && all[0]?.report.rule !== 'option spawn') {
    const names = quoteAll(placed.objects.flatMap(({ name, type }) => [name, type]).filter(Boolean));
    throw site.error(`the option spawn names ${quote(wanted)}, but no object is called so. Its objects are: ${names}.`);
  }
  const equals = all.filter(({ rank }) => rank === all[0].rank);
  const local = equals.filter(({ level }) => level === home);
  const [best, ...rivals] = local.length > 0 ? local : equals;
  if (!best) {
    const point = standingPlace(draft, { x: 0, y: 0 }) ?? draft.spawn;
    site.warn(
      `No spawn is marked, so ${pointText(point)} was chosen. Add an object named "Player", or use the option spawn.`,
    );
    return { point, report: { rule: 'a free place, as none is marked' } };
  }
  if (best.member) best.member.verdict = { meaning: 'spawn', rule: best.report.rule, basis: 'name' };
  if (rivals.length > 0) {
    site.warn(`${rivals.length + 1} spawns are marked, and the first was taken. Pick another with the option spawn.`);
  }
  if (best.rank < RANKS.start) {
    site.warn(`The spawn is a guess, by ${best.report.rule}. Name an object "Player", or use the option spawn.`);
  }
  const point = freed(best.point, draft, site);
  if (!isOverGround(point, scene)) {
    const seen = quoteAll(scene.plans.map(({ layer }) => layer.name));
    site.warn(
      `There is nothing to land on below the spawn. Layers seen: ${seen}. Mark the ground with the option layers.`,
    );
  }
  return { point, report: best.report };
}

function candidatesOf({ plans, terrain, placed }: Scene, site: Site): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { layer, members } of plans) {
    for (const member of layer.objects ? members : []) {
      const source = member.item as SourceObject;
      const { verdict } = member;
      let { rank, rule } = rankSpawn(source, site.judge, layer);
      if (verdict.basis === 'option' && rank < RANKS.objectOption) {
        [rank, rule] = [verdict.meaning === 'spawn' ? RANKS.layerOption : 0, verdict.rule];
      }
      if (rank === 0) continue;
      const object = placed.links.get(source)?.object as number;
      const { x, y, width } = placed.objects[object];
      const report = { rule, object, given: source.given };
      candidates.push({ point: { x: x + width / 2, y }, rank, report, member, level: layer.level });
    }
  }
  for (const { point, verdict, level } of terrain.spawns) {
    const rank = verdict.basis === 'option' ? RANKS.layerOption : RANKS.start;
    candidates.push({ point, rank, report: { rule: verdict.rule }, level });
  }
  return candidates.filter(({ point }) => isInRange(point));
}

function isOverGround({ x, y }: Vec2, { draft, placed }: Scene): boolean {
  if (placed.platforms.some((box) => box.x < x && x < box.x + box.width && box.y < y)) return true;
  const fits = clearanceIn(draft);
  for (let feet = Math.min(y, draft.height); feet > -2; feet--) {
    if (!fits({ x, y: feet }, ['solid', 'ledge', 'ladder', 'water'])) return true;
  }
  return false;
}

/** The marked point, unless the hero would be stuck there. */
function freed(point: Vec2, draft: Level, site: Site): Vec2 {
  const fits = clearanceIn(draft);
  const nudges = [0, SHALLOW, -SHALLOW, -2 * SHALLOW].flatMap((y) => [0, SHALLOW, -SHALLOW].map((x) => ({ x, y })));
  if (nudges.some(({ x, y }) => fits({ x: point.x + x, y: point.y + y }))) return point;
  const place = standingPlace(draft, point);
  site.warn(
    `The default hero does not fit at the spawn, ${pointText(point)}${place ? `, so it was moved to ${pointText(place)}` : ''}. ` +
      'If the level is made for a smaller hero, lower the option pixelsPerUnit.',
  );
  return place ?? point;
}

function pointText({ x, y }: Vec2): string {
  return `(${Number(x.toFixed(2))}, ${Number(y.toFixed(2))})`;
}
