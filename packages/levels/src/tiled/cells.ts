import type { Fields } from '../document/fields.ts';
import type { Cells, Stamp } from '../document/map-document.ts';
import { placeIn } from '../document/placement.ts';
import type { Reading } from '../document/reading.ts';
import { type FlippedTile, ID_BITS, type TileLookup } from './linked-files.ts';
import { readChunks } from './tile-data.ts';

/** Distinct tiles in one layer, flips counted. Real tilesets stay far below it; noise does not. */
const MOST_STAMPS = 262_144;

export function readCells(layer: Fields, map: Fields, lookup: TileLookup, reading: Reading): Cells {
  const [width, height] = [map.number('tilewidth'), map.number('tileheight')];
  const chunks = readChunks(layer, map, reading);
  const stamps = new Map<number, Stamp>();
  const stampFor = (gid: number): Stamp => {
    let stamp = stamps.get(gid);
    if (!stamp) {
      if (stamps.size === MOST_STAMPS)
        throw layer.error(`it has more than the limit of ${MOST_STAMPS} distinct tiles.`);
      stamp = stampOf(lookup(gid, layer), width, height);
      stamps.set(gid, stamp);
    }
    return stamp;
  };
  const order = map.text('renderorder');
  return {
    width,
    height,
    area: chunks.reduce((sum, { gids }) => sum + gids.length, 0),
    drawOrder: { x: order.startsWith('left') ? -1 : 1, y: order.endsWith('up') ? -1 : 1 },
    forEach(visit) {
      for (const { column, row, width: across, gids } of chunks) {
        for (let i = 0; i < gids.length; i++) {
          if (gids[i] & ID_BITS) visit(stampFor(gids[i] | 0), column + (i % across), row + Math.floor(i / across));
        }
      }
    },
  };
}

/** A tile of another size than the grid keeps its bottom-left corner in the cell's. */
function stampOf({ tile, flips }: FlippedTile, cellWidth: number, cellHeight: number): Stamp {
  let [scaleX, scaleY] = tile.isDrawnAtGridSize ? [cellWidth / tile.width, cellHeight / tile.height] : [1, 1];
  if (tile.keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
  const size = [tile.width * scaleX, tile.height * scaleY];
  const [width, height] = flips.diagonal ? size.toReversed() : size;
  const [spareX, spareY] = tile.isDrawnAtGridSize ? [cellWidth - size[0], cellHeight - size[1]] : [0, 0];
  const left = tile.offset.x * scaleX + spareX / 2;
  const top = tile.offset.y * scaleY - spareY / 2 + cellHeight - height;
  const isFlipped = flips.horizontal || flips.vertical || flips.diagonal;
  return { tile, placement: placeIn(left, top, width, height, flips), isFlipped };
}
