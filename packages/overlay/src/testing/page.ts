import { platformerRig, rigCodec } from '@surefoot/actions';
import { KeyboardController, PatrolController, ReplayPlayer, ReplayRecorder } from '@surefoot/controllers';
import * as core from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { attachOverlay } from '../index.ts';

// A small game on a 2D canvas. Its world runs only when a test calls `run`, so that no test depends on the frame rate.
const level = asciiLevel(String.raw`
  #..........................#
  #..........................#
  #..........................#
  #..............===.........#
  #......................H...#
  #......................H...#
  #..@............./##\..H...#
  ############################`);
const world = new core.World({ level });
const hero = world.spawn(platformerRig({ dash: {} }), level.spawn);
const stun = core.defineAction({ name: 'stun', duration: 1, blocks: ['*'] });
const [walk, jump] = ['move', 'jump'].map((name) => hero.rig.nodes.find((node) => node.name === name));
const guardRig = core.defineRig({
  name: 'guard',
  actions: [walk, jump, stun],
  maps: { usual: { move: 'move', jump: 'jump', stun: 'stun' }, rooted: { jump: 'jump' } },
  profiles: { free: ['move', 'jump', 'stun'], heavy: ['move'] },
});
const guard = world.spawn(guardRig, { x: 12, y: 1 });
world.connect(new KeyboardController(window), hero);
world.connect(new PatrolController({ speed: 0.2 }), guard);

const canvas = document.body.appendChild(document.createElement('canvas'));
const scale = 23;
const ground = Math.round(innerHeight * 0.42);
const view = {
  element: canvas,
  toScreen: ({ x, y }) => ({ x: x * scale, y: ground - y * scale }),
  toWorld: ({ x, y }) => ({ x: x / scale, y: (ground - y) / scale }),
};
Object.assign(canvas, { width: innerWidth, height: innerHeight });
canvas.style.display = 'block';
document.body.style.cssText = 'margin:0;background:#3d5680';

function paint() {
  const context = canvas.getContext('2d');
  context.reset();
  context.setTransform(scale, 0, 0, -scale, 0, ground);
  level.tiles.forEach(({ shapes: [{ kind, points }] }, x, y) => {
    context.beginPath();
    for (const point of points) context.lineTo(x + point.x, y + point.y);
    context.fillStyle = kind === 'solid' ? '#26324a' : '#55688c';
    context.fill();
  });
  context.fillStyle = '#c9705a';
  for (const { body } of world.characters)
    context.fillRect(body.bounds.minX, body.bounds.minY, body.width, body.height);
}

function run(ticks) {
  for (let i = 0; i < ticks; i++) world.advance(world.dt);
}

world.events.on('tick', paint).on('restored', paint);
paint();
const codec = rigCodec();
const replays = {
  record: (world) => new ReplayRecorder(world, { codec }),
  play: (world, file) => new ReplayPlayer(file, { world, codec }),
};
const options = { view, rigs: codec, replays };
Object.assign(window, { game: { core, world, hero, guard, view, options, run, attachOverlay } });
