import { expect, test } from 'vitest';
import { ROOMS, Tour } from './tour.ts';

function visit(title: string) {
  const tour = new Tour();
  const { world } = tour;
  tour.enter(ROOMS.find((room) => room.title.startsWith(title)));
  const body = (group: string) => world.physics.group(group)[0];
  /** What `read` gives after each tick of so many seconds. */
  const watch = (seconds: number, read: () => unknown = () => 0) =>
    Array.from({ length: seconds * 60 }, () => {
      world.step();
      return read();
    });
  return { tour, world, body, watch, hero: tour.hero };
}

test('a hero that runs and jumps passes through every room and comes back to the first', () => {
  const { tour, hero, world, watch } = visit('Slopes');
  const rooms = watch(60, () => {
    hero.actions.play('move', { x: 1 });
    if (world.tick % 45 === 0) hero.actions.play('jump');
    return ROOMS.indexOf(tour.room);
  });
  expect(rooms.filter((room, i) => room !== rooms[i - 1]).slice(0, 10)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 0]);
});

test.each(ROOMS.map(({ title }) => title))('no exhibit of "%s" wanders out of the room', (title) => {
  const { world, watch } = visit(title);
  expect(watch(60, () => world.physics.bodies.some((body) => body.isOutsideLevel))).not.toContain(true);
});

test('one crate stays on its slope while the other slides down', () => {
  const { body, watch } = visit('Slopes');
  watch(1);
  expect(body('Stays put').position.x).toBe(4);
  expect(body('stopOnSlope: false').position.x).toBeLessThan(22);
});

test('only the crate with corner correction gets past the corner', () => {
  const { body, watch } = visit('Kerbs');
  const heights = watch(1, () => [body('cornerCorrection').position.y, body('None').position.y]);
  expect(Math.max(...heights.map(([nudged]) => nudged))).toBeGreaterThan(6.5);
  expect(Math.max(...heights.map(([, bumped]) => bumped))).toBeCloseTo(5.25);
});

test('the growing crate is tall in the open and short in the gap', () => {
  const { body, watch } = visit('Kerbs');
  const seen = watch(12, () => ({ x: body('resize').position.x, height: body('resize').height }));
  expect(new Set(seen.filter(({ x }) => x > 22 && x < 24).map(({ height }) => height))).toEqual(new Set([0.75]));
  expect(seen.some(({ height }) => height === 1.75)).toBe(true);
});

test.each([
  ['blockOnWall', 'y', 'Blocked', 'Rides up'],
  ['slideOnCeiling', 'x', 'Drops', 'Glances'],
  ['maxSlides', 'x', '1', '6'],
  ['minWallSlideAngle', 'x', '45°', '15°'],
])('%s lets one crate of its pair go further in %s than the other', (_, axis, stopped, sliding) => {
  const { body, watch } = visit('Sliding');
  const seen = watch(4, () => [stopped, sliding].map((name) => body(name).position[axis]));
  const span = (i: number) => Math.max(...seen.map((pair) => pair[i])) - Math.min(...seen.map((pair) => pair[i]));
  expect(span(0)).toBeLessThan(1);
  expect(span(1)).toBeGreaterThan(span(0) + 0.5);
});

test('the press crushes, and only the crate that takes no speed along jumps straight up', () => {
  const { body, watch } = visit('Moving');
  const seen = watch(6, () => ({
    isCrushed: body('Under a press').isCrushed,
    all: body('all').velocity.x,
    none: body('none').velocity.x,
  }));
  expect(seen.some(({ isCrushed }) => isCrushed)).toBe(true);
  expect(seen.some(({ all }) => all !== 0)).toBe(true);
  expect(seen.every(({ none }) => none === 0)).toBe(true);
});

test('one buried crate steps out and the other is stuck, and the belt carries a third', () => {
  const { body, watch } = visit('Surfaces');
  watch(1);
  expect(body('Starts inside').position.x).toBeCloseTo(24 - 0.375);
  expect(body('No way out').isStuck).toBe(true);
  expect(body('Carried').position.x).toBeGreaterThan(11);
});

test('the gate stops one walker, and the crate rides on', () => {
  const { body, watch } = visit('Layers');
  const seen = watch(20, () => [body("mask has 'gate'").position.x, body('Passes').position.x]);
  expect(seen.every(([stopped]) => stopped < 7.75)).toBe(true);
  expect(seen.some(([, passing]) => passing < 7)).toBe(true);
  expect(body('Rider').position.y).toBeCloseTo(3.75);
});

test('every shot trips the wire', () => {
  const { world, watch } = visit('Sensors');
  let trips = 0;
  world.physics.events.on('entered', ({ kind }) => {
    trips += Number(kind === 'wire');
  });
  watch(10);
  expect(trips).toBe(5);
});

test('the ball keeps its speed as it bounces', () => {
  const { body, watch } = visit('Casts');
  const speeds = watch(30, () => Math.hypot(body('moveAndCollide').velocity.x, body('moveAndCollide').velocity.y));
  expect(Math.min(...speeds)).toBeCloseTo(5);
});

test('the hero falls up to the ceiling, walks along it and falls down again', () => {
  const { hero, watch } = visit('Gravity');
  hero.actions.play('move', { x: 0.4 });
  const floors = watch(4, () => (hero.body.isOnFloor ? hero.body.up : null)).filter(Boolean);
  expect(floors.filter((up, i) => up !== floors[i - 1])).toEqual(['up', 'down', 'up']);
});
