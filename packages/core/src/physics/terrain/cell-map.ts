import { TOLERANCE } from '../../level/limits.ts';
import type { Bounds } from '../../math/vector.ts';
import type { Edge } from '../edge.ts';
import type { Terrain } from './terrain.ts';
import { UNSENSED } from './tile-parts.ts';

/** A word holds 29 cells of one column. Bands start every 16 rows and overlap, so that a box lies within one word. */
const BAND = 16;
const ROWS = 29;
const KNOWN = 1 << ROWS;
/** A column has a word for each kind of cell. */
const WORDS = 4;

/**
 * One bit for each cell, which settles most moves without looking at an edge. A clear bit only means "look closer".
 * Like the blocks it follows from the tiles alone, and is filled in where bodies go.
 */
export class CellMap {
  private readonly terrain: Terrain;
  private readonly width: number;
  private readonly height: number;
  private readonly bands: (Int32Array | null)[];

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    this.width = Math.ceil(terrain.level.width) | 0;
    this.height = Math.ceil(terrain.level.height) | 0;
    this.bands = new Array(Math.ceil(this.height / BAND)).fill(null);
  }

  /** Whether every cell that an area meets is OPEN or UNSENSED; and, unless `floor` is -1, every cell under it is that. */
  isAll(area: Bounds, word: number, floor: number): boolean {
    const left = area.minX | 0;
    const right = area.maxX | 0;
    const bottom = area.minY | 0;
    if (!(area.minX >= 0 && area.minY >= 0 && right < this.width && bottom < this.height)) return false;
    // Bit 0 is the row under the band.
    const first = (bottom & (BAND - 1)) + 1;
    const last = first + ((area.maxY | 0) - bottom);
    if (last >= ROWS) return false;
    const words = this.bands[bottom >> 4] ?? this.addBand(bottom >> 4);
    // Most boxes meet one column or two, and reading both ends saves a branch on which.
    if (!(words[left * WORDS] & words[right * WORDS] & KNOWN) || right - left > 1) {
      return this.isAllOfColumns(left, right, bottom, last - first, word, floor);
    }
    const rows = (2 << last) - (1 << first);
    if ((words[left * WORDS + word] & words[right * WORDS + word] & rows) !== rows) return false;
    return floor < 0 || (words[left * WORDS + floor] & words[right * WORDS + floor] & (1 << (first - 1))) !== 0;
  }

  forget(x: number, y: number): void {
    for (let band = Math.max((y >> 4) - 1, 0); band <= (y + 1) >> 4; band++)
      this.bands[band]?.fill(0, x * WORDS, (x + 1) * WORDS);
  }

  private isAllOfColumns(
    left: number,
    right: number,
    bottom: number,
    above: number,
    word: number,
    floor: number,
  ): boolean {
    const words = this.bands[bottom >> 4] as Int32Array;
    const first = (bottom & (BAND - 1)) + 1;
    const rows = (2 << (first + above)) - (1 << first);
    for (let x = left; x <= right; x++) {
      if (!(words[x * WORDS] & KNOWN)) this.survey(words, x, bottom - first);
      if ((words[x * WORDS + word] & rows) !== rows) return false;
      if (floor >= 0 && !(words[x * WORDS + floor] & (1 << (first - 1)))) return false;
    }
    return true;
  }

  private addBand(band: number): Int32Array {
    this.bands[band] = new Int32Array(this.width * WORDS);
    return this.bands[band];
  }

  private survey(words: Int32Array, x: number, lowest: number): void {
    const { free } = this.terrain;
    const column = { minX: x, maxX: x + 1, minY: lowest, maxY: lowest + ROWS };
    const edges = free.edges.find(column);
    const zones = free.zones.find(column);
    words[x * WORDS] = KNOWN;
    for (let row = 0, y = lowest; row < ROWS; row++, y++) {
      let { kinds } = this.terrain.partsAt(x, y);
      for (const edge of edges) if (crossesCell(edge, x, y)) kinds &= 1 << UNSENSED;
      for (const { minY, maxY } of zones) if (minY <= y + 1 && maxY >= y) kinds &= ~(1 << UNSENSED);
      for (let kind = 0; kind < WORDS; kind++) words[x * WORDS + kind] |= ((kinds >> kind) & 1) << row;
    }
  }
}

function crossesCell(edge: Edge, x: number, y: number): boolean {
  const distance = edge.normalX * (x + 0.5) + edge.normalY * (y + 0.5) - edge.offset;
  const reach = (Math.abs(edge.normalX) + edge.normalY) / 2 + TOLERANCE;
  return edge.minY <= y + 1 && edge.maxY >= y && Math.abs(distance) <= reach;
}
