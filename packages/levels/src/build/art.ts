import type { ArtLayer, ArtSprite, LevelArt } from '@surefoot/core';
import type { Cells, MapDocument, SourceLayer, Stamp } from '../document/map-document.ts';
import { compose, placeIn } from '../document/placement.ts';
import type { LayerPlan } from '../meaning/layer-plan.ts';
import { Atlas, findImages } from './atlas.ts';
import type { PlacedObjects } from './objects.ts';
import type { PixelSpace } from './pixel-space.ts';
import type { Site } from './site.ts';

/** Past this many copies, a repeated picture is stretched. */
const MOST_REPEATS = 1024;

export async function buildArt(
  document: MapDocument,
  plans: readonly LayerPlan[],
  placed: PlacedObjects,
  site: Site,
): Promise<LevelArt> {
  const { space } = site;
  const atlas = new Atlas();
  let hasTiles = false;
  const layers = plans.flatMap(({ layer, members }): ArtLayer[] => {
    if (!layer.visible) return [];
    const { name, opacity, parallax, tint, repeatX, repeatY } = layer;
    const common = { name, opacity, parallax, tint, repeatX, repeatY };
    const cells = layer.artCells ?? layer.cells;
    if (!cells) {
      const sprites = looseSprites(layer, placed, atlas, space);
      return sprites.length > 0 ? [{ ...common, sprites: () => sprites }] : [];
    }
    const pictures = new Set(members.map(({ tile }) => tile?.picture));
    layer.artCells?.forEach(({ tile }) => {
      pictures.add(tile.picture);
    });
    const frames = [...pictures].flatMap((picture) => (picture ? atlas.frameOf(picture) : []));
    hasTiles ||= frames.length > 0;
    return frames.length > 0 ? [{ ...common, sprites: () => cellSprites(cells, layer, atlas, space) }] : [];
  });
  return {
    pixelsPerTile: space.unit,
    backgroundColor: document.backgroundColor,
    parallaxOrigin: document.parallaxOrigin
      ? space.toUnits(document.parallaxOrigin)
      : { x: space.width / 2, y: space.height / 2 },
    lacksTerrain: !hasTiles && plans.some(({ layer }) => layer.kind === 'intgrid'),
    images: await findImages(atlas.images, site),
    frames: atlas.frames,
    layers,
  };
}

function* cellSprites(cells: Cells, { offset }: SourceLayer, atlas: Atlas, space: PixelSpace): Iterable<ArtSprite> {
  const placed: { stamp: Stamp; column: number; row: number }[] = [];
  cells.forEach((stamp, column, row) => {
    placed.push({ stamp, column, row });
  });
  const order = cells.drawOrder;
  if (order) placed.sort((a, b) => order.y * (a.row - b.row) || order.x * (a.column - b.column));
  for (const { stamp, column, row } of placed) {
    if (!stamp.tile.picture) continue;
    const at = space.place(stamp.placement, offset.x + column * cells.width, offset.y + row * cells.height);
    yield { frame: atlas.frameOf(stamp.tile.picture), ...at, ...opacityOf(stamp) };
  }
}

function opacityOf({ opacity = 1 }: Stamp): { opacity?: number } {
  return opacity === 1 ? {} : { opacity };
}

function looseSprites(layer: SourceLayer, placed: PlacedObjects, atlas: Atlas, space: PixelSpace): ArtSprite[] {
  const { backdrop, offset, objects = [] } = layer;
  if (backdrop)
    return [{ frame: atlas.frameOf(backdrop.picture), ...space.place(backdrop.placement, offset.x, offset.y) }];
  const ordered = layer.drawsTopDown ? objects.toSorted((a, b) => a.anchor.y - b.anchor.y) : objects;
  return ordered.flatMap((object) => {
    const { stamp } = object;
    if (!stamp?.tile.picture || !object.visible) return [];
    const { x: across, y: down } =
      stamp.repeat && Math.ceil(stamp.repeat.x) * Math.ceil(stamp.repeat.y) <= MOST_REPEATS
        ? stamp.repeat
        : { x: 1, y: 1 };
    const whole = stamp.tile.picture;
    const sprites: ArtSprite[] = [];
    for (let row = 0; row < down && across > 0; row++) {
      for (let column = 0; column < across; column++) {
        const [width, height] = [Math.min(1, across - column), Math.min(1, down - row)];
        const isWhole = width === 1 && height === 1;
        const picture = isWhole
          ? whole
          : { ...whole, width: (whole.width ?? 1) * width, height: (whole.height ?? 1) * height };
        const part = compose(stamp.placement, placeIn(column / across, row / down, width / across, height / down));
        sprites.push({
          frame: atlas.frameOf(picture),
          ...space.place(part, 0, 0),
          ...opacityOf(stamp),
          ...placed.links.get(object),
        });
      }
    }
    return sprites;
  });
}
