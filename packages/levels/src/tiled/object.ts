import type { Vec2 } from '@surefoot/core';
import type { SourceObject } from '../document/map-document.ts';
import { compose, cornersOf, placeIn, turn } from '../document/placement.ts';
import type { FullObject } from './linked-files.ts';
import { outlineOf } from './outline.ts';
import { marksOf } from './properties.ts';

export function readObject({ fields, tile: flipped }: FullObject, offset: Vec2): SourceObject {
  const given = {
    x: fields.number('x', 0),
    y: fields.number('y', 0),
    width: fields.number('width', 0) || (flipped?.tile.width ?? 0),
    height: fields.number('height', 0) || (flipped?.tile.height ?? 0),
  };
  const anchor = { x: given.x + offset.x, y: given.y + offset.y };
  const common = { ...marksOf(fields), id: fields.text('id'), given, anchor, visible: fields.flag('visible', true) };
  if (!flipped) {
    const outline = outlineOf(fields, anchor);
    if (outline.form !== 'text') return { ...common, ...outline };
    const { text } = fields.raw;
    const properties = { text: typeof text === 'string' ? text : fields.child('text').text('text') };
    return { ...common, ...outline, properties: { ...properties, ...common.properties } };
  }
  const { tile, flips } = flipped;
  let [scaleX, scaleY] = [given.width / tile.width, given.height / tile.height];
  if (tile.keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
  const [width, height] = tile.keepsAspect ? [tile.width * scaleX, tile.height * scaleY] : [given.width, given.height];
  const left = tile.offset.x * scaleX - tile.alignment.x * given.width + (given.width - width) / 2;
  const top = tile.offset.y * scaleY - tile.alignment.y * given.height + (given.height - height) / 2;
  const placement = compose(turn(fields.number('rotation', 0), anchor), placeIn(left, top, width, height, flips));
  return {
    ...common,
    type: common.type || tile.type,
    properties: { ...tile.properties, ...common.properties },
    form: 'box',
    open: false,
    points: cornersOf(placement),
    stamp: { tile, placement, opacity: fields.number('opacity', 1) },
  };
}
