import { describe, expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { FLOOR, scene } from './testing/scene.ts';

const SKY = { x: 40, y: 30 };
const STOPS_DEAD = { endSpeed: 0, buffer: 0 };

/** How far a dash from mid-air has gone in its last tick. */
function travel(dash, params, stick = {}, tickRate = 60) {
  const { actions, body, until } = scene(FLOOR, platformerRig({ dash }), { at: SKY, tickRate });
  actions.play('move', stick);
  actions.play('dash', params);
  until(() => !actions.isPlaying('dash'));
  return { x: body.previous.x - SKY.x, y: body.previous.y - SKY.y };
}

const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

describe('direction', () => {
  test.each([24, 60, 144])('covers the same distance all eight ways at %i ticks a second', (tickRate) => {
    for (let eighth = 0; eighth < 8; eighth++) {
      const angle = (eighth * Math.PI) / 4;
      const rough = { x: Math.cos(angle + 0.3), y: Math.sin(angle + 0.3) };
      expect(travel({}, rough, {}, tickRate)).toEqual(near(3.6 * Math.cos(angle), 3.6 * Math.sin(angle)));
    }
  });

  test('follows its params, or else the stick, or else the facing', () => {
    expect(travel({}, { y: 1 }, { x: -1 })).toEqual(near(0, 3.6));
    expect(travel({}, {}, { x: -1 })).toEqual(near(-3.6, 0));
    expect(travel({}, {})).toEqual(near(3.6, 0));
  });

  test('can be kept to four ways, or two', () => {
    expect(travel({ directions: 4 }, { x: 0.6, y: 0.8 })).toEqual(near(0, 3.6));
    expect(travel({ directions: 4 }, { x: -1, y: 1 })).toEqual(near(-3.6, 0));
    expect(travel({ directions: 2 }, { y: 1 })).toEqual(near(3.6, 0));
  });

  test('follows a hill without leaving it', () => {
    const { actions, body, run } = scene('...ab#####\n##########', platformerRig({ dash: {} }), { at: { x: 2, y: 1 } });
    actions.play('dash');
    run(20, () => expect(body.isOnFloor).toBe(true));
    expect(body.position.y).toBe(2);
  });
});

describe('limits', () => {
  test('has its charges in the air, and gets them back on the floor', () => {
    const { actions, body, run, until } = scene(FLOOR, platformerRig({ dash: { ...STOPS_DEAD, charges: 2 } }), {
      at: SKY,
    });
    expect([0, 25, 25].map((ticks) => run(ticks) && actions.play('dash'))).toEqual(['played', 'played', 'cannot-play']);
    expect(actions.explain('dash').message).toContain('no charges left');
    until(() => body.isOnFloor);
    run(1);
    expect(actions.play('dash')).toBe('played');
  });

  test('waits out its cooldown, and keeps a press that is a little early', () => {
    const { actions, run, until } = scene(FLOOR, platformerRig({ dash: {} }));
    actions.play('dash');
    until(() => !actions.isPlaying('dash'));
    run(9);
    expect(actions.explain('dash').message).toContain('cooling down');
    expect(actions.play('dash')).toBe('buffered');
    expect(until(() => actions.isPlaying('dash'))).toBe(4);
  });

  test('a jump cuts it short, and carries its end speed', () => {
    const { actions, body, run, log } = scene(FLOOR, platformerRig({ dash: {} }));
    actions.play('dash');
    run(3);
    actions.play('jump');
    expect(log).toEqual(['+dash', '-dash', '+jump']);
    expect(body.velocity).toEqual(near(12, 6 / 0.35));
  });
});

describe('corner correction', () => {
  const BLOCK = `${'...#...\n'.repeat(2)}${'.......\n'.repeat(4)}#######`;

  test.each([
    ['over a top corner', { x: 1.5, y: 6.7 }, { x: 1 }, true],
    ['under a bottom corner', { x: 1.5, y: 3.8 }, { x: 1 }, true],
    ['round a corner overhead', { x: 3, y: 2.5 }, { y: 1 }, true],
    ['round a corner below', { x: 4, y: 8 }, { y: -1 }, true],
    ['not past a wall', { x: 1.5, y: 6.5 }, { x: 1 }, false],
  ])('%s', (_, at, way, passes) => {
    const [helped, plain] = [0.4, 0].map((cornerCorrection) => {
      const { actions, run } = scene(BLOCK, platformerRig({ dash: { cornerCorrection } }), { at });
      actions.play('dash', way);
      const end = run(9)[8];
      return Math.abs('x' in way ? end.x - at.x : end.y - at.y) > 3.59;
    });
    expect([helped, plain]).toEqual([passes, false]);
  });
});
