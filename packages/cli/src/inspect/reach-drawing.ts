import { boxShape, type Vec2 } from '@surefoot/core';
import type { Drawing } from '../svg/draw-level.ts';
import type { Style } from '../svg/sheet.ts';
import type { Floor, ReachReport } from './reach.ts';

const REACHED: Style = { label: 'floor in reach', color: '#00c853', fill: 1 };
const UNREACHED: Style = { label: 'out of reach', color: '#ff1744', fill: 0.45 };
/** Tiles. A floor is drawn as a band this high, and an object as no smaller than this. */
const BAND = 0.3;

export function drawReach({ floors, objects }: ReachReport): Drawing {
  return (sheet) => {
    for (const floor of floors.reached) sheet.polygon(band(floor, BAND / 3), REACHED);
    for (const floor of floors.unreached) sheet.polygon(band(floor, BAND), UNREACHED);
    for (const { x, y, width, height } of objects.unreached)
      sheet.polygon(
        boxShape('', { x, y, width: Math.max(width, BAND), height: Math.max(height, BAND) }).points,
        UNREACHED,
      );
  };
}

function band(floor: Floor, height: number): Vec2[] {
  const [first, last] = [floor[0], floor[floor.length - 1]];
  const line = [{ x: first.x - 0.5, y: first.y }, ...floor, { x: last.x + 0.5, y: last.y }];
  return [...line, ...line.map(({ x, y }) => ({ x, y: y + height })).reverse()];
}
