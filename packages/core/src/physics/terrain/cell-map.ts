import type { Bounds } from '../../math/vector.ts';
import { crosses } from './outline.ts';
import type { Terrain } from './terrain.ts';
import { LEDGE, PASSABLE, SQUARE, UNSENSED } from './tile-parts.ts';

/** A word holds 29 cells of one column. Bands start every 16 rows and overlap, so that a box lies within one word. */
const BAND = 16;
const ROWS = 29;
const KNOWN = 1 << ROWS;
/** A column has a word for each kind of cell. */
const WORDS = 4;
/** Columns that are filled in at once. */
const STRETCH = 16;

/**
 * One bit for each cell, which settles most moves without looking at an edge. A clear bit only means "look closer".
 * Like the patterns it follows from the tiles alone, and is filled in where bodies go.
 */
export class CellMap {
  /** Set by `read`. Each holds a bit for each row: bit 0 for the one under the area, and from bit 1 those that it meets. */
  rows = 0;
  /** The rows in which every cell that was read is of this kind. */
  passable = 0;
  unsensed = 0;
  square = 0;
  ledge = 0;
  /** The rows in which any is a ledge. */
  anyLedge = 0;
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

  /** Reads the columns that an area meets. False for one that is very tall, or not within the level. */
  read(area: Bounds): boolean {
    const left = area.minX | 0;
    const right = area.maxX | 0;
    const bottom = area.minY | 0;
    if (!(area.minX >= 0 && area.minY >= 0 && right < this.width && bottom < this.height)) return false;
    // Bit 0 of a word is the row under its band.
    const under = bottom & (BAND - 1);
    const count = (area.maxY | 0) - bottom + 1;
    if (under + count >= ROWS) return false;
    const words = this.bands[bottom >> 4] ?? this.addBand(bottom >> 4);
    // Most boxes meet one column or two, and reading both ends saves a branch on which.
    const a = left * WORDS;
    const b = right * WORDS;
    if (!(words[a] & KNOWN)) this.survey(words, left, bottom - under - 1);
    if (!(words[b] & KNOWN)) this.survey(words, right, bottom - under - 1);
    this.rows = (2 << count) - 2;
    this.passable = (words[a + PASSABLE] & words[b + PASSABLE]) >> under;
    this.unsensed = (words[a + UNSENSED] & words[b + UNSENSED]) >> under;
    this.square = (words[a + SQUARE] & words[b + SQUARE]) >> under;
    this.ledge = (words[a + LEDGE] & words[b + LEDGE]) >> under;
    this.anyLedge = (words[a + LEDGE] | words[b + LEDGE]) >> under;
    if (right - left > 1) this.readBetween(words, left, right, bottom);
    return true;
  }

  /** Whether it is sure that no zone meets an area. */
  isUnsensed(area: Bounds): boolean {
    return this.read(area) && (this.unsensed & this.rows) === this.rows;
  }

  forget(x: number, y: number): void {
    for (let band = Math.max((y >> 4) - 1, 0); band <= (y + 1) >> 4; band++)
      this.bands[band]?.fill(0, x * WORDS, (x + 1) * WORDS);
  }

  private readBetween(words: Int32Array, left: number, right: number, bottom: number): void {
    const under = bottom & (BAND - 1);
    for (let x = left + 1; x < right; x++) {
      const at = x * WORDS;
      if (!(words[at] & KNOWN)) this.survey(words, x, bottom - under - 1);
      this.passable &= words[at + PASSABLE] >> under;
      this.unsensed &= words[at + UNSENSED] >> under;
      this.square &= words[at + SQUARE] >> under;
      this.ledge &= words[at + LEDGE] >> under;
      this.anyLedge |= words[at + LEDGE] >> under;
    }
  }

  private addBand(band: number): Int32Array {
    this.bands[band] = new Int32Array(this.width * WORDS);
    return this.bands[band];
  }

  /** Takes in the neighbours too, while their tiles are in the processor's cache. */
  private survey(words: Int32Array, around: number, lowest: number): void {
    const first = around - (around % STRETCH);
    for (let x = first; x < Math.min(first + STRETCH, this.width); x++) {
      if (!(words[x * WORDS] & KNOWN)) this.surveyColumn(words, x, lowest);
    }
  }

  private surveyColumn(words: Int32Array, x: number, lowest: number): void {
    let passable = KNOWN;
    let unsensed = 0;
    let square = 0;
    let ledge = 0;
    for (let row = 0; row < ROWS; row++) {
      const { kinds } = this.terrain.partsAt(x, lowest + row);
      passable |= ((kinds >> PASSABLE) & 1) << row;
      unsensed |= ((kinds >> UNSENSED) & 1) << row;
      square |= ((kinds >> SQUARE) & 1) << row;
      ledge |= ((kinds >> LEDGE) & 1) << row;
    }
    words[x * WORDS + PASSABLE] = passable;
    words[x * WORDS + UNSENSED] = unsensed;
    words[x * WORDS + SQUARE] = square;
    words[x * WORDS + LEDGE] = ledge;
    if (this.terrain.level.shapes.length > 0) this.noteFreeShapes(words, x, lowest);
  }

  private noteFreeShapes(words: Int32Array, x: number, lowest: number): void {
    const { free } = this.terrain;
    const column = { minX: x, maxX: x + 1, minY: lowest, maxY: lowest + ROWS };
    const edges = free.edges.find(column);
    const zones = free.zones.find(column);
    for (let row = 0; row < ROWS; row++) {
      const y = lowest + row;
      if (zones.some(({ minY, maxY }) => minY <= y + 1 && maxY >= y)) words[x * WORDS + UNSENSED] &= ~(1 << row);
      if (!edges.some((edge) => crosses(edge, x, y, 1))) continue;
      for (const kind of [PASSABLE, SQUARE, LEDGE]) words[x * WORDS + kind] &= ~(1 << row);
    }
  }
}
