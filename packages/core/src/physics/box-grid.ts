import type { Bounds } from '../math/vector.ts';
import { type Edge, Pool, SHALLOW } from './edge.ts';

/** Tiles across a cell of the finest tier: a few bodies wide. Each further tier's cells are four times as wide. */
const CELL = 4;
/** The golden section of 32 bits, so that rows interleave evenly in a level of any shape. */
const ROW_STRIDE = 0x9e3779b1;
/** Lists for each box that there is room for. Cells share them, which only costs a comparison now and then. */
const LISTS_EACH = 8;
const NONE = -1;

/**
 * The broad phase for boxes that move. Each is filed once, by its bottom-left corner, in the finest tier whose cells
 * are as large as it is. The numbers lie in flat arrays, so a search visits no box that it does not find.
 * Results come in order of id, so history never shows in them.
 */
export class BoxGrid {
  private readonly found = new Pool<Edge>();
  /** A box's `slot` is its place in here and in the arrays below. */
  private readonly boxes: Edge[] = [];
  /** minX, minY, maxX, maxY. */
  private bounds = new Float64Array(0);
  /** The list that each box is in, and the next box in that list. */
  private lists = new Int32Array(0);
  private next = new Int32Array(0);
  private firsts = new Int32Array(0);
  private readonly tiers: Tier[] = [];

  get size(): number {
    return this.boxes.length;
  }

  add(box: Edge): void {
    if (box.slot === NONE) {
      if (this.size === this.next.length) this.grow();
      box.slot = this.boxes.push(box) - 1;
      this.lists[box.slot] = NONE;
    }
    this.update(box);
  }

  remove(box: Edge): void {
    if (box.slot === NONE) return;
    const last = this.boxes.pop() as Edge;
    this.unlink(box.slot);
    if (last !== box) {
      this.unlink(last.slot);
      last.slot = box.slot;
      this.boxes[last.slot] = last;
      this.update(last);
    }
    box.slot = NONE;
  }

  /** Call after a box has moved or changed size. */
  update(box: Edge): void {
    const { slot, minX, minY, maxX, maxY } = box;
    const { bounds, tiers } = this;
    bounds[4 * slot] = minX;
    bounds[4 * slot + 1] = minY;
    bounds[4 * slot + 2] = maxX;
    bounds[4 * slot + 3] = maxY;
    let rank = 0;
    while (Math.max(maxX - minX, maxY - minY) > CELL << (2 * rank)) rank++;
    while (tiers.length <= rank) tiers.push(new Tier(tiers.length));
    const tier = tiers[rank];
    tier.width = Math.max(tier.width, maxX - minX + SHALLOW);
    tier.height = Math.max(tier.height, maxY - minY + SHALLOW);
    const list = this.listAt(Math.floor(minX * tier.scale) | 0, Math.floor(minY * tier.scale) | 0, rank);
    if (list === this.lists[slot]) return;
    this.unlink(slot);
    this.lists[slot] = list;
    this.next[slot] = this.firsts[list];
    this.firsts[list] = slot;
  }

  /** The boxes that meet an area, in a list that the next search refills. */
  search(area: Bounds): Pool<Edge> {
    const { found, tiers, firsts, next, size } = this;
    found.count = 0;
    for (let rank = 0; rank < tiers.length; rank++) {
      const { scale, width, height } = tiers[rank];
      if (width === 0) continue;
      const left = Math.floor((area.minX - width) * scale);
      const bottom = Math.floor((area.minY - height) * scale);
      const right = Math.floor(area.maxX * scale);
      const top = Math.floor(area.maxY * scale);
      // With more cells than boxes, looking at every box is the shorter way.
      if (!((right - left + 1) * (top - bottom + 1) < size)) {
        for (let slot = 0; slot < size; slot++) this.consider(slot, area);
        break;
      }
      for (let y = bottom; y <= top; y++) {
        for (let x = left; x <= right; x++) {
          const list = this.listAt(x | 0, y | 0, rank);
          for (let slot = firsts[list]; slot !== NONE; slot = next[slot]) this.consider(slot, area);
        }
      }
    }
    return found;
  }

  private consider(slot: number, area: Bounds): void {
    const { bounds } = this;
    const at = 4 * slot;
    if (bounds[at] <= area.maxX && bounds[at + 2] >= area.minX) {
      if (bounds[at + 1] <= area.maxY && bounds[at + 3] >= area.minY) this.take(this.boxes[slot]);
    }
  }

  private take(box: Edge): void {
    const { found } = this;
    let at = found.count;
    while (at > 0 && found.items[at - 1].id > box.id) at--;
    if (at > 0 && found.items[at - 1] === box) return;
    found.add(box);
    for (let i = found.count - 1; i > at; i--) found.items[i] = found.items[i - 1];
    found.items[at] = box;
  }

  private listAt(column: number, row: number, rank: number): number {
    const { length } = this.firsts;
    return (column + (Math.imul(row + (rank << 20), ROW_STRIDE) >>> (Math.clz32(length) + 1))) & (length - 1);
  }

  private unlink(slot: number): void {
    const { firsts, next } = this;
    const list = this.lists[slot];
    if (list === NONE) return;
    this.lists[slot] = NONE;
    if (firsts[list] === slot) firsts[list] = next[slot];
    else {
      let before = firsts[list];
      while (next[before] !== slot) before = next[before];
      next[before] = next[slot];
    }
  }

  private grow(): void {
    const room = Math.max(2 * this.size, 8);
    this.bounds = new Float64Array(4 * room);
    this.lists = new Int32Array(room).fill(NONE);
    this.next = new Int32Array(room);
    this.firsts = new Int32Array(LISTS_EACH * room).fill(NONE);
    for (const box of this.boxes) this.update(box);
  }
}

class Tier {
  /** Cells to a tile. */
  readonly scale: number;
  /** The largest box that it has held, which is how far down and left a search has to look. */
  width = 0;
  height = 0;

  constructor(rank: number) {
    this.scale = 1 / (CELL << (2 * rank));
  }
}
