import { platformerRig } from '@surefoot/actions';
import { describe, expect, test } from 'vitest';
import { ChaseController, FleeController } from './pursuit.ts';
import { scene } from './testing/scene.ts';

const HALL = `
  #..................#
  #..................#
  #.........@........#
  ####################`;

function withTarget(drawing: string, x: number, y = 1) {
  const setUp = scene(drawing);
  return { ...setUp, target: setUp.world.spawn(platformerRig(), { x, y }) };
}

describe('chasing', () => {
  test('runs to a target in range, and stands still beside it', () => {
    const { world, npc, target, run } = withTarget(HALL, 4);
    const chase = new ChaseController({ target });
    world.connect(chase, npc);
    run(90);
    expect(chase.isAlert(npc)).toBe(true);
    expect(Math.abs(npc.body.position.x - 4)).toBeLessThan(0.5);
    expect(npc.body.velocity.x).toBe(0);
  });

  test('takes no notice of one out of range, and picks the nearer of two', () => {
    const { world, npc, target, run } = withTarget(HALL, 4);
    const chase = new ChaseController({ target, range: 5 });
    world.connect(chase, npc);
    run(30);
    expect([chase.isAlert(npc), npc.body.position.x]).toEqual([false, 10.5]);
    chase.setTarget([world.spawn(npc.rig, { x: 6, y: 1 }), world.spawn(npc.rig, { x: 14, y: 1 })]);
    run(60);
    expect(npc.body.position.x).toBeGreaterThan(13);
  });

  test.each([
    ['around', false],
    ['through-walls', true],
  ] as const)("with sight '%s', seeing through a wall is %s", (sight, sees) => {
    const drawing = `
      ....#....
      ....#.@..
      #########`;
    const { world, npc, target, run } = withTarget(drawing, 2);
    const chase = new ChaseController({ target, sight });
    world.connect(chase, npc);
    run(1);
    expect(chase.isAlert(npc)).toBe(sees);
  });

  test('sees down through a ledge', () => {
    const drawing = `
      .@.....
      =====..
      .......
      #######`;
    const { world, npc, target, run } = withTarget(drawing, 3);
    const chase = new ChaseController({ target });
    world.connect(chase, npc);
    run(1);
    expect(chase.isAlert(npc)).toBe(true);
  });

  test('one that looks ahead can be crept up on', () => {
    const { world, npc, target, run } = withTarget(HALL, 9);
    const chase = new ChaseController({ target, sight: 'ahead' });
    world.connect(chase, npc);
    run(10);
    expect(chase.isAlert(npc)).toBe(false);
    npc.facing = -1;
    run(1);
    expect(chase.isAlert(npc)).toBe(true);
  });

  test('goes to where it last saw its target, then forgets and patrols', () => {
    const { world, npc, target, run } = withTarget(HALL, 5);
    const chase = new ChaseController({ target, persistence: 1.5, patrol: { speed: 0.5 } });
    world.connect(chase, npc);
    run(1);
    world.despawn(target);
    run(85);
    expect(Math.abs(npc.body.position.x - 5)).toBeLessThan(0.5);
    run(20);
    expect(chase.isAlert(npc)).toBe(false);
    expect(Math.abs(npc.body.velocity.x)).toBe(4);
  });

  test('jumps a crate, and stops for good at the edge of a pit', () => {
    const drawing = `
      ..............
      .@.#..........
      #########...##`;
    const { world, npc, target, run } = withTarget(drawing, 13);
    world.connect(new ChaseController({ target, range: 20 }), npc);
    run(400);
    expect(npc.body.position.y).toBe(1);
    expect(npc.body.position.x).toBeGreaterThan(8);
    expect(npc.body.position.x).toBeLessThan(9.3);
  });
});

test('flees until the target is out of range and forgotten', () => {
  const { world, npc, target, run } = withTarget(HALL, 9);
  world.connect(new FleeController({ target, range: 4, persistence: 0.25 }), npc);
  run(120);
  expect(npc.body.position.x).toBeGreaterThan(14.5);
  expect(npc.body.position.x).toBeLessThan(16);
  expect(npc.actions.isHeld('move')).toBe(false);
});

test('says what a target must be', () => {
  expect(() => new ChaseController({ target: 'hero' as never })).toThrow(
    'ChaseController: target must be a character or a list of characters, but is "hero".',
  );
});
