import type { Bounds, Rectangle, Vec2 } from '@surefoot/core';
import { covers, DEEPEST } from './abilities.ts';
import type { Launch } from './flight.ts';
import type { Reach } from './path-graph.ts';
import { grown, meets, pointArea, type Spot } from './spots.ts';
import type { Survey } from './survey.ts';

/** Joins spots into floors. One that is reached only in part, as behind a fast conveyor, is cut there. */
export function floorsOf(survey: Survey, spots: readonly Spot[], reached: ReadonlySet<Spot>): Reach['floors'] {
  const left = new Set(spots.filter(({ support }) => support === 'floor').sort((a, b) => a.x - b.x));
  const floors: Reach['floors'][number][] = [];
  for (const first of left) {
    const isReached = reached.has(first);
    const points: Vec2[] = [];
    for (
      let spot: Spot | undefined = first;
      spot && reached.has(spot) === isReached && left.delete(spot);
      spot = survey.next(spot, 1)
    )
      points.push({ x: spot.x, y: spot.y });
    floors.push({ points, isReached });
  }
  return floors;
}

/** Looks from the spots themselves, then along their links, and last tries every move straight at the rectangle. */
export function canTouch(survey: Survey, reached: ReadonlySet<Spot>, { x, y, width, height }: Rectangle): boolean {
  const { scratch, abilities } = survey;
  const body = scratch.character.body.settings;
  const feet: Bounds = {
    minX: x - body.width / 2,
    maxX: x + width + body.width / 2,
    minY: y - body.height,
    maxY: y + height,
  };
  const far = Math.max(...abilities.moves.map(({ across }) => across[0]), 0) + 1;
  const rise = Math.max(...abilities.moves.map((move) => move.rise), 0);
  const distance = (spot: Spot): number => Math.abs(spot.x - x) + Math.abs(spot.y - y);
  const near = survey.spots
    .within({ minX: feet.minX - far, maxX: feet.maxX + far, minY: feet.minY - rise, maxY: feet.maxY + DEEPEST })
    .filter((spot) => reached.has(spot))
    .sort((a, b) => distance(a) - distance(b));
  const strideOf = (spot: Spot): Bounds => {
    const [left, right] = [-1, 1].map((side) => survey.next(spot, side)?.x ?? spot.x);
    return { ...pointArea(spot), minX: left, maxX: right };
  };
  if (near.some((spot) => meets(spot.support === 'water' ? grown(pointArea(spot), 0.5, 0.5) : strideOf(spot), feet)))
    return true;

  const launchesFrom = (spot: Spot): Launch[] => {
    const aim = { x: x + width / 2, y: Math.max(feet.minY + 0.5, Math.min(spot.y, y)), support: 'floor' as const };
    const across = Math.max(feet.minX - spot.x, spot.x - feet.maxX, 0);
    const direction = Math.sign(aim.x - spot.x) || 1;
    const moves = abilities.moves.filter(
      (move) => covers(move, across, feet.minY - spot.y) && (move.needs !== 'edge' || !survey.next(spot, direction)),
    );
    return [
      ...survey.leaps(spot).links.map(({ launch }) => launch as Launch),
      ...moves.map(({ name, steps }) => ({ name, steps, direction, aim })),
    ];
  };
  return near.some((spot) =>
    launchesFrom(spot).some((launch) => {
      let isTouched = false;
      const note = (position: Vec2): void => {
        isTouched ||= meets(pointArea(position), feet);
      };
      scratch.watch(note, () => survey.tryLaunch(spot, launch));
      return isTouched;
    }),
  );
}
