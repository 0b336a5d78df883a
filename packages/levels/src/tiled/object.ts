import type { Vec2 } from '@surefoot/core';
import type { Fields } from '../document/fields.ts';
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
  const { name, type, properties } = marksOf(fields);
  const [id, visible] = [fields.text('id'), fields.flag('visible', true)];
  // The fields are written out, since spreading them took a fifth of the time to load many objects.
  if (!flipped) {
    const { points, open, form } = outlineOf(fields, anchor);
    const all = form === 'text' ? { text: textOf(fields), ...properties } : properties;
    return { id, name, type, properties: all, given, anchor, visible, form, open, points };
  }
  const { tile, flips } = flipped;
  let [scaleX, scaleY] = [given.width / tile.width, given.height / tile.height];
  if (tile.keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
  const [width, height] = tile.keepsAspect ? [tile.width * scaleX, tile.height * scaleY] : [given.width, given.height];
  const left = tile.offset.x * scaleX - tile.alignment.x * given.width + (given.width - width) / 2;
  const top = tile.offset.y * scaleY - tile.alignment.y * given.height + (given.height - height) / 2;
  const placement = compose(turn(fields.number('rotation', 0), anchor), placeIn(left, top, width, height, flips));
  return {
    id,
    name,
    type: type || tile.type,
    properties: { ...tile.properties, ...properties },
    given,
    anchor,
    visible,
    form: 'box',
    open: false,
    points: cornersOf(placement),
    stamp: { tile, placement, opacity: fields.number('opacity', 1) },
  };
}

function textOf(object: Fields): string {
  const { text } = object.raw;
  return typeof text === 'string' ? text : object.child('text').text('text');
}
