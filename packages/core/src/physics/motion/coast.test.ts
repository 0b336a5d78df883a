import { expect, test } from 'vitest';
import { boxShape, Level, Physics, TILES, TileGrid } from '../../index.ts';
import { Random } from '../../math/random.ts';
import * as Flag from '../flags.ts';
import { coast } from './coast.ts';

const KINDS = ['square', 'ledge', 'ledge', 'slope-up', 'slope-down-low', 'ladder'];

const SLOPES = Object.keys(TILES).filter((name) => name.startsWith('slope'));

function scattered(random) {
  const hilliness = random.range(-0.3, 1);
  const tiles = new TileGrid();
  for (let y = 0; y < 40; y++) {
    for (let x = 0; x < 40; x++) {
      if (y === 0 || y === 39 || x === 0 || x === 39) tiles.set(x, y, 'square');
      else if (y % 5 === 0 && x % 10 < 7) tiles.set(x, y, y % 10 ? 'ledge' : 'square');
      else if (y % 5 === 1 && x % 10 < 7 && random.next() < hilliness)
        tiles.set(x, y, SLOPES[Math.floor(random.range(0, SLOPES.length))]);
      else if (random.next() < 0.04) tiles.set(x, y, KINDS[Math.floor(random.range(0, KINDS.length))]);
    }
  }
  const shapes = Array.from({ length: random.next() < 0.3 ? 12 : 0 }, () =>
    boxShape('solid', {
      x: random.range(1, 38),
      y: 5 * Math.floor(random.range(1, 7)) + 1,
      width: 0.2,
      height: random.range(0.1, 1),
    }),
  );
  return new Level({ width: 40, height: 40, tiles, shapes });
}

test('a move that coasts ends where the full sweep would have put it', () => {
  const coasted = { air: 0, level: 0, ramp: 0 };
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const physics = new Physics({ level: scattered(random) });
    const options = { width: random.range(0.3, 2.5), height: random.range(0.3, 2.5) };
    const [body, twin] = [0, 1].map(() => physics.addBody(options, { x: 20, y: 31 }));
    for (let tick = 0; tick < 600; tick++) {
      if (tick % 20 === 0) body.runSpeed = random.range(-12, 12);
      if (body.isOnFloor && random.next() < 0.05) body.launch(random.range(5, 30));
      if (random.next() < 0.02) body.dropThrough();
      // The twin takes the body's whole state, and is kept from coasting.
      for (const vector of ['position', 'previous', 'velocity']) Object.assign(twin[vector], body[vector]);
      for (const key of ['flags', 'floorX', 'floorY', 'surface']) twin[key] = body[key];
      twin.flags |= Flag.DISTURBED;
      twin.moveAndSlide();
      if (!(body.flags & Flag.UNCHECKED) && coast(body)) {
        coasted[body.isOnFloor ? (body.floorX === 0 ? 'level' : 'ramp') : 'air']++;
        expect(twin.collisions).toEqual([]);
        expect([twin.isOnFloor, twin.isOnLedge, twin.floorX]).toEqual([body.isOnFloor, body.isOnLedge, body.floorX]);
        expect(Math.abs(body.position.x - twin.position.x) + Math.abs(body.position.y - twin.position.y)).toBeLessThan(
          1e-9,
        );
        expect(body.velocity).toEqual(twin.velocity);
      } else body.moveAndSlide();
    }
  }
  for (const [kind, count] of Object.entries(coasted)) expect(count, kind).toBeGreaterThan(1000);
});
