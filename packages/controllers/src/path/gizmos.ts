import type { Vec2 } from '@surefoot/core';
import type { Launch } from './flight.ts';
import type { Mirror } from './mirror.ts';
import { paidPatches } from './planner.ts';
import type { Leg } from './route.ts';
import type { Place } from './steering.ts';
import { PATCH, type Survey } from './survey.ts';

/** A line to draw over the level. */
export interface Gizmo {
  /** In tiles. */
  readonly points: readonly Vec2[];
  /** As in CSS. */
  readonly color: string;
  /** What it is, so that each kind can be switched off. */
  readonly kind: string;
}

/** Tiles. Lines are lifted off the floor by this much, where they would be hard to see. */
const LIFT = 0.15;

/** The links of the patches that are built. */
export function graphGizmos(mirror: Mirror, paid: Record<number, number>): Gizmo[] {
  const { survey } = mirror;
  const key = mirror.stamp + JSON.stringify(paid);
  if (mirror.drawing?.key === key) return mirror.drawing.gizmos;
  const gizmos: Gizmo[] = [];
  for (const { x, y } of paidPatches(paid)) {
    const [minX, minY] = [x * PATCH, y * PATCH];
    for (const spot of survey.spots.within({ minX, minY, maxX: minX + PATCH - 1, maxY: minY + PATCH - 1 })) {
      for (const { to } of survey.steps(spot).links)
        gizmos.push({ kind: 'graph', color: '#5fd3a0', points: [spot, to].map(lifted) });
      for (const { to, launch } of survey.leaps(spot).links)
        gizmos.push({ kind: 'graph jumps', color: '#7fb2ff55', points: arcOf(survey, spot, to, launch as Launch) });
    }
  }
  mirror.drawing = { key, gizmos };
  return gizmos;
}

export function routeGizmos(survey: Survey, legs: readonly Leg[]): Gizmo[] {
  return legs.length === 0 ? [] : [{ kind: 'path', color: '#ffd23f', points: lineOf(survey, legs) }];
}

/** A route as one line, with the real arc of each launch. */
function lineOf(survey: Survey, legs: readonly Leg[]): Vec2[] {
  return legs.flatMap(({ from, to, launch }) => (launch ? arcOf(survey, from, to, launch) : [from, to].map(lifted)));
}

function arcOf(survey: Survey, from: Place, to: Place, launch: Launch): Vec2[] {
  const { scratch, arcs } = survey;
  const known = arcs.get(launch);
  if (known) return known;
  const points = [lifted(from)];
  const note = (position: Vec2): void => {
    if (scratch.ticks % 3 === 0) points.push(lifted(position));
  };
  scratch.watch(note, () => survey.tryLaunch(from, launch));
  points.push(lifted(to));
  arcs.set(launch, points);
  return points;
}

function lifted({ x, y }: Vec2): Vec2 {
  return { x, y: y + LIFT };
}
