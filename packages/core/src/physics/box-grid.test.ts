import fc from 'fast-check';
import { expect, test } from 'vitest';
import { meets } from '../math/vector.ts';
import { BoxGrid } from './box-grid.ts';
import { Edge } from './edge.ts';

const place = fc.oneof(
  fc.integer({ min: -40, max: 40 }),
  fc.double({ min: -40, max: 40, noNaN: true }),
  fc.constant(1e6),
);
const size = fc.oneof(fc.constantFrom(0.75, 1.5, 4), fc.constantFrom(0.01, 0.75, 4.01, 16, 300, 65_536));
const area = fc
  .tuple(place, place, size, size)
  .map(([minX, minY, width, height]) => ({ minX, minY, maxX: minX + width, maxY: minY + height }));
const step = fc.record({ verb: fc.constantFrom('put', 'put', 'put', 'remove', 'search'), id: fc.nat(80), area });

test('a search finds exactly the boxes that meet its area, in order of id, however they have come, gone and moved', () => {
  let finds = 0;
  fc.assert(
    fc.property(fc.array(step, { minLength: 300, maxLength: 400 }), (steps) => {
      const grid = new BoxGrid();
      const boxes = Array.from({ length: 81 }, (_, id) => Object.assign(new Edge(), { id }));
      const present = new Set();
      for (const { verb, id, area } of steps) {
        if (verb === 'put') {
          grid.add(Object.assign(boxes[id], area));
          present.add(id);
        } else if (verb === 'remove') {
          grid.remove(boxes[id]);
          present.delete(id);
        } else {
          const { items, count } = grid.search(area);
          const expected = boxes.filter((box) => present.has(box.id) && meets(box, area));
          expect(items.slice(0, count).map((box) => box.id)).toEqual(expected.map((box) => box.id));
          finds += count;
        }
      }
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(finds).toBeGreaterThan(1000);
});
