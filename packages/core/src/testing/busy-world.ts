// A world that uses every kind of state that core has. The stored sample snapshots are of it, so it must stay as it is.
import {
  type Controller,
  defineAction,
  defineComponent,
  defineRig,
  defineSystem,
  type Level,
  World,
} from '../index.ts';
import { drawn } from './scene.ts';

const ROOM = `
  #..................#
  #....====..........#
  #.........H........#
  #.@..../##H#..~~^..#
  ####################`;

const move = defineAction({
  name: 'move',
  mode: 'toggle',
  params: { x: 0 },
  combine: (total, next) => {
    total.x += next.x;
  },
  onTick: ({ body }, { params }) => {
    body.runSpeed = params.x * 7;
  },
});
const leap = (name: string, priority: number, speed: number) =>
  defineAction({
    name,
    type: 'jump',
    priority,
    buffer: 0.1,
    duration: 0.2,
    pops: ['move'],
    state: { heights: [] as number[], last: -Infinity },
    canPlay: ({ body }) => body.timeSinceFloor < 0.1,
    onPlay: ({ body }, { state }) => {
      body.launch(speed);
      state.heights = [...state.heights.slice(-2), body.position.y];
    },
  });
const tally = defineSystem({ name: 'tally', state: { splashes: 0 } });
const wetness = defineComponent({
  name: 'wetness',
  state: { ticks: 0 },
  systems: [tally],
  onMoved: ({ body, world }, { state }) => {
    if (body.touched('water') || body.isIn('coin')) world.stateOf(tally).splashes += ++state.ticks;
  },
});
const rig = defineRig({
  name: 'runner',
  body: { mask: ['level', 'character'] },
  actions: [move, { light: [leap('jump', 0, 15)], heavy: [] }],
  spares: [leap('super-jump', 1, 19)],
  maps: { usual: { move: 'move', jump: 'jump' }, still: { jump: 'jump' } },
  components: [wetness],
});

function wanderer(): Controller<{ wait: number }> {
  const state = { orders: 0 };
  return {
    name: 'wanderer',
    state,
    memory: { wait: 0 },
    control({ actions }, { memory, random }) {
      if (memory.wait-- > 0) return;
      memory.wait = Math.floor(random.range(0, 20));
      actions.play('move', { x: random.range(-1, 1) }, this);
      if (state.orders++ % 3) actions.play('jump', {}, this);
      else actions.stop('jump', this);
    },
  };
}

export function busyWorld(seed: number): World {
  const platforms = [{ x: 2, y: 2, width: 2, height: 0.5, oneWay: true, path: [{ x: 12, y: 3 }], pause: 0.3 }];
  const levels: Level[] = [drawn(ROOM, { platforms }), drawn(ROOM.replace('====', '....'))];
  const world = new World({ level: levels[0], levels, seed });
  const { physics } = world;
  const ai = wanderer();
  world.connect(ai, world.spawn(rig, world.level.spawn), world.spawn(rig, { x: 13, y: 1 }));
  world.events.on('beforeTick', () => {
    const pick = <T>(list: readonly T[]): T => list[Math.floor(world.random.next() * list.length)];
    const character = pick(world.characters);
    const at = { x: world.random.range(2, 17), y: 3 };
    const happenings = [
      () => world.connect(ai, world.spawn(rig, at)),
      () => character.id > 1 && world.despawn(character),
      () => character.respawn(),
      () => character.actions.add('super-jump'),
      () => character.actions.remove('super-jump'),
      () => character.actions.setProfile(pick(['light', 'heavy'])),
      () => character.actions.remapper.setActiveMap(pick(['usual', 'still'])),
      () => character.actions.setRequest('go', 'move'),
      () => character.actions.play('move', { x: 0.25 }, 'wind'),
      () => character.body.resize(0.5, 1),
      () => character.body.configure({ gravity: 40 }),
      () => character.body.setUp(pick(['up', 'up', 'left'] as const)),
      () => physics.setTile(Math.floor(at.x), 1, pick(['square', 'slope-up', null] as const)),
      () => physics.addSensor({ kind: 'coin', x: at.x, y: 1, width: 3, height: 3, data: { worth: 2 } }),
      () => physics.sensors.length > 0 && physics.removeSensor(pick(physics.sensors)),
      () => physics.addPlatform({ ...at, width: 1, height: 0.5, path: [{ x: 3, y: 2 }] }),
      () => physics.platforms.length > 0 && physics.removePlatform(pick(physics.platforms)),
      () => physics.addBody({ width: 1, height: 1 }, at),
      () => world.random.next() < 0.3 && world.setLevel(pick(levels)),
    ];
    if (world.random.next() < 0.15) pick(happenings)();
  });
  return world;
}
