import { expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { FLOOR, scene } from './testing/scene.ts';

const LEDGE = `
  ===#
  ....
  .@..
  ####`;

test.each([
  [2.5, 1],
  [2.9, 1],
  [3.1, 4],
])('a jump of %d under a ledge 3 up ends at y = %d', (height, end) => {
  const [path, open] = [LEDGE, FLOOR].map((drawing) => {
    const { actions, run } = scene(drawing, platformerRig({ jump: { height } }));
    actions.play('jump');
    return run(90).map(({ y }) => y);
  });
  expect(path.at(-1)).toBe(end);
  expect(path.slice(0, end === 1 ? 90 : 21)).toEqual(open.slice(0, end === 1 ? 90 : 21));
});

test.each([1, 1.7])('a ledge is no wall to one who meets its end with feet at y = %d', (y) => {
  const { actions, body, run } = scene('....===.......\n##############', platformerRig(), { at: { x: 3.5, y } });
  body.velocity.x = 8;
  actions.play('move', { x: 1 });
  run(40, () => {
    expect([body.isOnWall, body.velocity.x]).toEqual([false, 8]);
    expect(body.position.y).toBeLessThanOrEqual(y);
  });
});

test('down without a drop leaves nothing behind for the next jump', () => {
  const { actions, body, run } = scene(LEDGE, platformerRig(), { at: { x: 1.5, y: 4 } });
  actions.play('move', { y: -1 });
  run(1);
  actions.stop('move');
  run(2);
  actions.play('jump');
  run(120, () => expect(body.position.y).toBeGreaterThanOrEqual(4));
  expect([body.position.y, body.isOnFloor]).toEqual([4, true]);
});

test('drops through one ledge only, however long the request is held', () => {
  const { actions, body, run } = scene('.@.\n===\n===\n...\n###', platformerRig());
  expect(actions.play('ledge-drop')).toBe('played');
  run(60);
  expect(body.position.y).toBe(3);
});

test('a drop that was refused in the air does not fire on landing', () => {
  const { actions, body, run } = scene(LEDGE, platformerRig(), { at: { x: 1.5, y: 4.05 } });
  expect(actions.play('ledge-drop')).toBe('cannot-play');
  run(60);
  expect(body.position.y).toBe(4);
});

test.each([
  [{ x: 1.5, y: 1 }, 'not on a ledge'],
  [{ x: 2.8, y: 4 }, 'partly on solid ground'],
])('at %o it is refused: %s', (at, reason) => {
  const { actions } = scene(LEDGE, platformerRig(), { at });
  expect(actions.play('ledge-drop')).toBe('cannot-play');
  expect(actions.explain('ledge-drop').message).toContain(reason);
});
