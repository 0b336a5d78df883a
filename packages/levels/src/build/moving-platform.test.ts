import { expect, test } from 'vitest';
import { objects, open, props, tmx } from '../testing/maps.ts';

async function lift(values, others = '', type = 'MovingPlatform') {
  const platform = `<object id="1" type="${type}" x="16" y="48" width="32" height="16">${props(values)}</object>`;
  const level = await open(tmx(8, 8, objects('o', platform + others)));
  return { ...level.platforms[0], warnings: level.warnings.filter((text) => text.startsWith('Moving')).join() };
}

test('its anchor travels to a point, at a speed in pixels a second', async () => {
  expect(
    await lift({ path: 2, speed: 48, wait: 1, oneway: true }, '<object id="2" x="16" y="16"><point/></object>'),
  ).toEqual({
    name: 'MovingPlatform',
    x: 1,
    y: 4,
    width: 2,
    height: 1,
    path: [{ x: 1, y: 6 }],
    repeat: 'ping-pong',
    speed: 3,
    pause: 1,
    oneWay: true,
    warnings: '',
  });
});

test('a polyline is followed there and back, and a polygon in a loop', async () => {
  const route = (tag) =>
    lift(
      { route: 'rail' },
      `<object name="rail" x="32" y="56"><${tag} points="0,0 32,0 32,-16"/></object>`,
      'Platform',
    );
  expect(await route('polyline')).toMatchObject({
    path: [
      { x: 3, y: 4 },
      { x: 3, y: 5 },
    ],
    repeat: 'ping-pong',
  });
  expect((await route('polygon')).repeat).toBe('loop');
});

test('it can be given a distance, or boundaries with y up', async () => {
  expect((await lift({ dx: 32, dy: 16 })).path).toEqual([{ x: 3, y: 3 }]);
  expect(await lift({ change_y: 2, boundary_top: 112, boundary_bottom: 16 })).toMatchObject({
    path: [
      { x: 1, y: 6 },
      { x: 1, y: 1 },
    ],
    speed: 7.5,
    warnings: expect.stringContaining('y up'),
  });
});

test('without a path it stands still, and a senseless speed is dropped, each with a warning', async () => {
  expect((await lift({ path: 99 })).warnings).toContain('stands still');
  const slow = await lift({ dx: 16, speed: 0.5 });
  expect([slow.speed, slow.warnings]).toEqual([undefined, expect.stringContaining('default speed')]);
});
