import { animation, combat, platformerRig, rigCodec, weapons } from '@surefoot/actions';
import {
  checkRollback,
  KeyboardController,
  ReplayPlayer,
  ReplayRecorder,
  RoutineController,
} from '@surefoot/controllers';
import { expect, test } from 'vitest';
import { firstPersonRig, geometry3D, rigParts3D, thirdPersonRig } from '../index.ts';
import { at, FLOOR, scene, worldOf } from '../testing/scene.ts';
import { play, YARD } from '../testing/yard.ts';

const routine = () =>
  new RoutineController({
    idle: [0.1, 0.4],
    routines: [
      { steps: [{ play: 'move', params: { x: 1, y: 0.2 }, wait: [0.5, 1] }] },
      { steps: [{ play: 'sprint' }, { play: 'move', params: { y: -1 } }, { play: 'jump', wait: 0.4 }] },
    ],
  });

test('the keyboard walks with W, and jumps also while backing away', async () => {
  const { world, hero, body, run } = await scene([FLOOR]);
  const target = new EventTarget();
  const key = (type: string, code: string) => target.dispatchEvent(Object.assign(new Event(type), { code }));
  world.connect(new KeyboardController(target), hero);
  key('keydown', 'KeyW');
  run(30);
  expect(body.velocity.z).toBe(-6);
  key('keyup', 'KeyW');
  key('keydown', 'ArrowDown');
  run(30);
  key('keydown', 'Space');
  run(10);
  expect([body.velocity.z, body.height, body.position.y > 1]).toEqual([6, 1.8, true]);
});

test('a routine drives a character, and keeps nothing outside the snapshot', async () => {
  const { world, hero, body, run, events } = await scene(YARD, at(2.5, 0));
  world.connect(routine(), hero);
  checkRollback(world);
  run(240);
  expect(Math.hypot(body.position.x - 2.5, body.position.z)).toBeGreaterThan(3);
  expect(events).toContain('leftFloor');
});

test('a replay with a lift, pushed crates and AI plays exactly in a fresh world', async () => {
  const codec = rigCodec(rigParts3D());
  const world = await worldOf({ solids: YARD, seed: 3 });
  const [, , npc] = [0, 2.5, -5].map((x) => world.spawn(thirdPersonRig({ move: { speed: 5 } }), at(x, 0.1)));
  world.connect(routine(), npc);
  play(world, 10);
  const recorder = new ReplayRecorder(world, { codec });
  play(world, 300);
  const replay = recorder.stop();
  expect(replay.keyframes).toEqual([]);
  const player = new ReplayPlayer(JSON.stringify(replay), { codec, world: await worldOf({ solids: YARD }) });
  player.seek(replay.ticks);
  expect([player.isDone, player.divergedAt]).toEqual([true, null]);
  expect(player.world.physics.solids[5].position).toEqual(world.physics.solids[5].position);
  expect(world.physics.solids[5].position.x).toBeGreaterThan(5);
});

test('rigs go to a file and come back the same, weapons and all', () => {
  const codec = rigCodec(rigParts3D());
  const armed = firstPersonRig({ jump: { airJumps: 1 }, look: { invertY: true }, body: { radius: 0.3, lock: ['z'] } })
    .with(combat({}, geometry3D()))
    .with(weapons({ weapons: { rifle: { kind: 'hitscan' } } }))
    .with({ components: [animation()] });
  for (const rig of [thirdPersonRig(), armed])
    expect(codec.fromFile(JSON.parse(JSON.stringify(codec.toFile(rig)))).id).toBe(rig.id);
  expect(JSON.stringify(codec.jsonSchema())).toContain('pushForce');
});

test('a 2D rig is refused', async () => {
  const world = await worldOf({ solids: [FLOOR] });
  expect(() => world.spawn(platformerRig(), at(0, 0))).toThrow('is not a known option');
  expect(world.physics.bodies).toEqual([]);
});
