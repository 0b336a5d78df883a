import { type Bounds, meets } from '../math/vector.ts';
import { type Edge, Pool } from './edge.ts';

/** Tiles across a cell: a few bodies wide. */
const CELL = 4;
/** Cells share this many lists, which only costs an extra comparison for things that are far apart. */
const LISTS = 0x10000;
/** The golden section of LISTS, so that rows interleave evenly in a level of any shape. */
const ROW_STRIDE = 40503;
/** Cells across, past which a box is looked at by every search. */
const WIDEST = 15;
/** Up to this many boxes, looking at all is cheaper than looking up cells. */
const FEW = 6;
const EVERYWHERE = LISTS;

/** The broad phase for boxes that move. Results come in order of id, so history never shows in them. */
export class BoxGrid {
  readonly found = new Pool<Edge>();
  private readonly all = new Set<Edge>();
  private few: Edge[] | null = [];
  private cells: (Pool<Edge> | undefined)[] = [];

  get size(): number {
    return this.all.size;
  }

  add(box: Edge): void {
    if (this.all.size === 0 && this.cells.length === 0) this.cells = new Array(EVERYWHERE + 1).fill(undefined);
    this.all.add(box);
    this.few = this.all.size <= FEW ? [...this.all] : null;
    this.update(box);
  }

  remove(box: Edge): void {
    if (!this.all.delete(box)) return;
    this.few = this.all.size <= FEW ? [...this.all] : null;
    this.file(box, false);
    box.cells = -1;
  }

  /** Call after a box has moved or changed size. */
  update(box: Edge): void {
    const left = Math.floor(box.minX / CELL);
    const bottom = Math.floor(box.minY / CELL);
    const across = Math.floor(box.maxX / CELL) - left;
    const up = Math.floor(box.maxY / CELL) - bottom;
    const isHuge = across > WIDEST || up > WIDEST;
    const cells = isHuge ? EVERYWHERE : cellAt(left, bottom);
    const span = isHuge ? 0 : (across << 4) | up;
    if (cells === box.cells && span === box.span) return;
    this.file(box, false);
    box.cells = cells;
    box.span = span;
    this.file(box, true);
  }

  /** Fills `found` with the boxes that meet an area. */
  search(area: Bounds): Pool<Edge> {
    const { found, few } = this;
    found.count = 0;
    if (few) {
      for (let i = 0; i < few.length; i++) if (meets(few[i], area)) this.take(few[i]);
      return found;
    }
    const left = Math.floor(area.minX / CELL);
    const bottom = Math.floor(area.minY / CELL);
    const right = Math.floor(area.maxX / CELL);
    const top = Math.floor(area.maxY / CELL);
    if ((right - left + 1) * (top - bottom + 1) > LISTS) {
      for (const box of this.all) if (meets(box, area)) this.take(box);
      return found;
    }
    for (let y = bottom; y <= top; y++) for (let x = left; x <= right; x++) this.look(cellAt(x, y), area);
    this.look(EVERYWHERE, area);
    return found;
  }

  private look(index: number, area: Bounds): void {
    const cell = this.cells[index];
    for (let i = 0; cell && i < cell.count; i++) if (meets(cell.items[i], area)) this.take(cell.items[i]);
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

  private file(box: Edge, isAdding: boolean): void {
    for (let up = 0; box.cells >= 0 && up <= (box.span & 15); up++) {
      for (let across = 0; across <= box.span >> 4; across++) {
        const index = box.cells === EVERYWHERE ? EVERYWHERE : cellAt(box.cells + across, up);
        this.cells[index] ??= new Pool();
        const cell = this.cells[index];
        if (isAdding) cell.add(box);
        else cell.items[cell.items.indexOf(box)] = cell.items[--cell.count];
      }
    }
  }
}

function cellAt(x: number, y: number): number {
  return (x + Math.imul(y, ROW_STRIDE)) & (LISTS - 1);
}
