import { type Bounds, meets } from '../math/vector.ts';

interface Branch<T> extends Bounds {
  readonly items?: readonly T[];
  readonly halves?: readonly [Branch<T>, Branch<T>];
}

const LEAF_SIZE = 8;

/** A tree of bounding boxes over things that never move. Its size follows their number, however long each is. */
export class StaticIndex<T extends Bounds> {
  private readonly root: Branch<T>;

  constructor(items: readonly T[]) {
    this.root = grow([...items]);
  }

  find(area: Bounds, found: T[] = [], branch = this.root): T[] {
    if (!meets(branch, area)) return found;
    for (const item of branch.items ?? []) if (meets(item, area)) found.push(item);
    for (const half of branch.halves ?? []) this.find(area, found, half);
    return found;
  }
}

function grow<T extends Bounds>(items: T[]): Branch<T> {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const item of items) {
    minX = Math.min(minX, item.minX);
    minY = Math.min(minY, item.minY);
    maxX = Math.max(maxX, item.maxX);
    maxY = Math.max(maxY, item.maxY);
  }
  if (items.length <= LEAF_SIZE) return { minX, minY, maxX, maxY, items };
  const isWide = maxX - minX > maxY - minY;
  items.sort((a, b) => (isWide ? a.minX + a.maxX - b.minX - b.maxX : a.minY + a.maxY - b.minY - b.maxY));
  const middle = items.length >> 1;
  return { minX, minY, maxX, maxY, halves: [grow(items.slice(0, middle)), grow(items.slice(middle))] };
}
