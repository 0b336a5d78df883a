import type { Vec2 } from '@surefoot/core';
import { Fields, isRecord } from '../document/fields.ts';
import type { Marks, Properties, SourceObject, Stamp } from '../document/map-document.ts';
import { cornersOf, placeIn } from '../document/placement.ts';
import { type Definitions, pictureOf } from './definitions.ts';

export function fieldsOf(holder: Fields): Properties {
  const fields = holder.children('fieldInstances', 'field');
  return Object.fromEntries(fields.map((field) => [field.text('__identifier'), field.raw.__value]));
}

export function entityMarks(entity: Fields): Marks {
  const properties = fieldsOf(entity);
  const name = properties.name ?? properties.Name;
  return {
    name: typeof name === 'string' ? name : '',
    type: entity.text('__identifier'),
    properties,
    tags: entity.list('__tags').filter((tag) => typeof tag === 'string'),
  };
}

export function readEntity(entity: Fields, offset: Vec2, gridSize: number, definitions: Definitions): SourceObject {
  const definition = definitions.entities.get(entity.number('defUid', -1)) ?? new Fields({}, entity.where);
  const [x, y] = entity.numbers('px', 2);
  const fallbackPivot = [definition.number('pivotX', 0), definition.number('pivotY', 0)];
  const [pivotX, pivotY] = entity.numbers('__pivot', 2, fallbackPivot);
  const width = entity.number('width', definition.number('width', gridSize));
  const height = entity.number('height', definition.number('height', gridSize));
  const anchor = { x: x + offset.x, y: y + offset.y };
  const marks = entityMarks(entity);
  const [column, row] = entity.numbers('__grid', 2, [Math.floor(x / gridSize), Math.floor(y / gridSize)]);

  function stamp(): Stamp | undefined {
    const tile = entity.child('__tile');
    if (!tile.has('tilesetUid')) return undefined;
    const area = tile.has('srcRect') ? tile.numbers('srcRect', 4) : ['x', 'y', 'w', 'h'].map((key) => tile.number(key));
    const picture = pictureOf(definitions.tilesets.get(tile.number('tilesetUid')), area);
    if (!picture || !(area[2] > 0 && area[3] > 0)) return undefined;
    const mode = definition.text('tileRenderMode');
    const scale = mode.startsWith('FullSize') ? 1 : Math.min(width / area[2], height / area[3]);
    const keepsAspect = mode === 'FitInside' || mode.startsWith('FullSize');
    const [across, down] = keepsAspect ? [area[2] * scale, area[3] * scale] : [width, height];
    return {
      tile: { name: '', type: '', properties: {}, id: -1, outlines: [], picture },
      placement: placeIn(anchor.x - pivotX * across, anchor.y - pivotY * down, across, down),
      opacity: definition.number('tileOpacity', 1),
      repeat: mode === 'Repeat' ? { x: width / area[2], y: height / area[3] } : undefined,
    };
  }

  const routes = Object.entries(marks.properties).flatMap(([name, value]): [string, Vec2[]][] => {
    const cells = [value].flat().filter((cell) => isRecord(cell) && 'cx' in cell);
    const steps = cells
      .map((cell) => new Fields(cell, entity.where))
      .map((cell) => ({ x: (cell.number('cx') - column) * gridSize, y: (cell.number('cy') - row) * gridSize }));
    return steps.length > 0 ? [[name, steps]] : [];
  });
  return {
    id: entity.text('iid'),
    ...marks,
    given: { x, y, width, height },
    anchor,
    form: 'box',
    open: false,
    visible: true,
    points: cornersOf(placeIn(anchor.x - pivotX * width, anchor.y - pivotY * height, width, height)),
    stamp: stamp(),
    routes: Object.fromEntries(routes),
  };
}
