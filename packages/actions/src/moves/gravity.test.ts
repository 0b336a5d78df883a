import { boxShape, Level } from '@surefoot/core';
import { expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { scene } from './testing/scene.ts';

/** From a body's own axes into a 40 by 40 level. */
const TURNS = {
  up: (x, y) => ({ x, y }),
  down: (x, y) => ({ x, y: 40 - y }),
  right: (x, y) => ({ x: y, y: x }),
  left: (x, y) => ({ x: 40 - y, y: x }),
};

function tour(up) {
  const turn = TURNS[up];
  const box = (kind, x, y, width, height) => ({
    kind,
    points: boxShape(kind, { x, y, width, height }).points.map((point) => turn(point.x, point.y)),
  });
  const shapes = [
    box('solid', 0, 0, 40, 1),
    box('solid', 4, 1, 3, 4),
    box('solid', 14, 1, 1, 20),
    box('water', 7, 1, 7, 3),
  ];
  const rig = platformerRig({ body: { up }, ledgeGrab: {}, wallSlide: {}, wallJump: {}, dash: {}, swim: {} });
  const { actions, run, log, pressJump } = scene(new Level({ width: 40, height: 40, shapes }), rig, { at: turn(3, 1) });
  const steps = [
    () => actions.play('move', { x: 1 }) && pressJump(),
    () => actions.play('move', { y: 1 }),
    () => actions.play('move', { x: 1 }) && pressJump(),
    () => actions.play('dash', { x: 1, y: 1 }),
    pressJump,
    () => actions.stop('move'),
    () => {},
  ];
  return { path: steps.flatMap((step) => [step(), run(45)][1]), log };
}

test.each(['down', 'left', 'right'])('the moves are the same when up is %s', (up) => {
  const upright = tour('up');
  const turned = tour(up);
  expect(upright.log).toEqual(expect.arrayContaining(['+ledge-grab', '+dash', '+wall-slide', '+wall-jump', '+swim']));
  expect(turned.log).toEqual(upright.log);
  const expected = upright.path.map(({ x, y }) => TURNS[up](x, y));
  expect(turned.path).toEqual(expected.map(({ x, y }) => ({ x: expect.closeTo(x, 5), y: expect.closeTo(y, 5) })));
});
