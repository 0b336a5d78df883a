import { LIMITS, type Shape, type Tile, TileGrid, type Vec2 } from '@surefoot/core';
import type { Cells, SourceLayer, Stamp } from '../document/map-document.ts';
import { boundsOf } from '../document/placement.ts';
import { quote } from '../document/wording.ts';
import type { LayerPlan } from '../meaning/layer-plan.ts';
import type { Verdict } from '../meaning/verdict.ts';
import { stampShapes, tidy } from './shapes.ts';
import type { Site } from './site.ts';
import { slopeFinder } from './slope-directions.ts';
import { TilePalette } from './tile-palette.ts';

/** What one stamp adds to the level, in units from its cell's bottom-left corner. */
interface Piece {
  readonly shapes: readonly Shape[];
  /** The same shapes, where they keep within one unit. */
  readonly tile?: Tile;
  /** One rectangle as wide as its cell, which can be joined to the next. */
  readonly isBar: boolean;
}

/** The level's fixed collision: tiles where they keep to the grid, and free shapes where they do not. */
export class Terrain {
  readonly tiles = new TileGrid();
  readonly shapes: Shape[] = [];
  /** Cells that are marked as the spawn. */
  readonly spawns: { point: Vec2; verdict: Verdict; level?: string }[] = [];
  private readonly site: Site;
  private readonly palette = new TilePalette();

  constructor(site: Site) {
    this.site = site;
  }

  addShape(shape: Shape, layer: SourceLayer): void {
    this.site.reading.spend('points', shape.points.length, this.site);
    this.shapes.push(...tidy(shape, layer.name, this.site));
  }

  addCells(plan: LayerPlan, cells: Cells, all: readonly LayerPlan[]): void {
    const { layer, members } = plan;
    const verdicts = new Map(members.filter((it) => it.verdict.meaning !== 'none').map((it) => [it.item, it.verdict]));
    if (verdicts.size === 0) return;
    const { space, warn } = this.site;
    if ([...verdicts.values()].some(({ meaning }) => meaning === 'moving-platform')) {
      warn(`Layer ${quote(layer.name)} has tiles marked as moving platforms. They stand still: only objects can move.`);
    }
    const slopeAt = slopeFinder(plan, cells, all, this.site);
    const origin = space.toUnits({ x: layer.offset.x, y: layer.offset.y + cells.height });
    const [stepX, stepY] = [cells.width / space.unit, cells.height / space.unit];
    const isOnGrid = stepX === 1 && stepY === 1 && Number.isInteger(origin.x) && Number.isInteger(origin.y);
    const pieces = new Map<Stamp, Piece>();
    let run: { piece: Piece; column: number; row: number; length: number } | undefined;
    const endRun = (): void => {
      if (run) this.addRun(run.piece, origin.x + run.column * stepX, origin.y - run.row * stepY, run.length, layer);
    };
    cells.forEach((placed, column, row) => {
      const verdict = verdicts.get(placed);
      if (!verdict) return;
      const [x, y] = [origin.x + column * stepX, origin.y - row * stepY];
      if (verdict.meaning === 'spawn') {
        // A marker two cells tall is one spawn, at its foot.
        const above = this.spawns.at(-1);
        if (above?.point.x === x + stepX / 2 && above.point.y === y + stepY) this.spawns.pop();
        this.spawns.push({ point: { x: x + stepX / 2, y }, verdict, level: layer.level });
        return;
      }
      const slope = slopeAt?.(placed, column, row);
      const stamp = slope?.stamp ?? placed;
      let piece = pieces.get(stamp);
      if (!piece) {
        piece = this.pieceOf(stamp, { ...verdict, meaning: slope?.meaning ?? verdict.meaning }, layer, cells);
        pieces.set(stamp, piece);
      }
      if (isOnGrid && piece.tile && x >= 0 && y >= 0 && x < LIMITS.levelSize && y < LIMITS.levelSize) {
        const under = this.tiles.get(x, y);
        this.tiles.set(x, y, under ? this.palette.merge(under, piece.tile) : piece.tile);
      } else if (
        piece.isBar &&
        run?.piece.shapes === piece.shapes &&
        run.row === row &&
        run.column + run.length === column
      ) {
        run.length++;
      } else {
        endRun();
        run = { piece, column, row, length: 1 };
      }
    });
    endRun();
  }

  private addRun({ shapes, isBar }: Piece, x: number, y: number, length: number, layer: SourceLayer): void {
    for (const shape of shapes) {
      const points = shape.points.map((point) => ({ x: x + point.x * (isBar ? length : 1), y: y + point.y }));
      this.addShape({ ...shape, points }, layer);
    }
  }

  private pieceOf(stamp: Stamp, verdict: Verdict, layer: SourceLayer, cells: Cells): Piece {
    const { unit } = this.site.space;
    const drawn = stampShapes(stamp, verdict, [...layer.groups, layer, stamp.tile], this.site).flatMap((shape) => {
      const points = shape.points.map(({ x, y }) => ({ x: x / unit + 0, y: (cells.height - y) / unit }));
      return tidy({ ...shape, points }, layer.name, this.site);
    });
    const tile = this.palette.tileOf(drawn);
    const { minX, minY, maxX, maxY } = boundsOf(drawn.flatMap(({ points }) => points));
    const fits = drawn.length > 0 && minX >= 0 && minY >= 0 && maxX <= 1 && maxY <= 1;
    return { shapes: tile.shapes, tile: fits ? tile : undefined, isBar: isBar(tile.shapes, cells.width / unit) };
  }
}

/** Whether the shapes are one rectangle or level line that runs the whole width of its cell. */
function isBar(shapes: readonly Shape[], width: number): boolean {
  if (shapes.length !== 1) return false;
  const [{ points, open }] = shapes;
  const { minY, maxY } = boundsOf(points);
  const hasCorner = (x: number, y: number): boolean => points.some((point) => point.x === x && point.y === y);
  if (open ? points.length !== 2 || minY !== maxY : points.length !== 4) return false;
  return [0, width].every((x) => hasCorner(x, minY) && hasCorner(x, maxY));
}
