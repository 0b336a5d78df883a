import type { SourceLayer, SourceObject, SourceTile, Stamp } from '../document/map-document.ts';
import type { Verdict } from './verdict.ts';

/** One object, or all the cells of a layer that hold one stamp. */
export interface Member {
  readonly item: Stamp | SourceObject;
  readonly tile?: SourceTile;
  readonly count: number;
  /** What its own marks say. */
  readonly own?: Verdict;
  verdict: Verdict;
}

export interface LayerPlan {
  readonly layer: SourceLayer;
  readonly members: readonly Member[];
  /** What the layer's own marks say. */
  readonly own?: Verdict;
}

export function total(members: readonly Member[]): number {
  return members.reduce((sum, { count }) => sum + count, 0);
}

/** A layer that covers more of the map than this is a backdrop. */
const FULLEST_GROUND = 0.9;

export function isFull({ layer, members }: Pick<LayerPlan, 'layer' | 'members'>): boolean {
  return total(members) > FULLEST_GROUND * (layer.cells?.area ?? Infinity);
}
