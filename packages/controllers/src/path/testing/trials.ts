import { type Level, type Rig, type Vec2, World } from '@surefoot/core';
import { PathController, PathGraph } from '../../index.ts';
import { seeded } from './generated-level.ts';

/** A count of successes, with a line for each miss. */
export interface Tally {
  total: number;
  misses: string[];
}

const show = ({ x, y }: Vec2): string => `(${x.toFixed(2)}, ${y.toFixed(2)})`;

/** Sends a character between random floors that the graph says are joined, and judges by where its body ends up. */
export function runTrips(level: Level, rig: Rig, count: number, seed: number): Tally {
  const random = seeded(seed);
  const world = new World({ level });
  const graph = new PathGraph(world, rig);
  const places = graph.reachFrom(level.spawn).floors.flatMap(({ points, isReached }) => (isReached ? points : []));
  const pick = (): Vec2 => places[Math.floor(random.range(0, places.length))];
  const tally: Tally = { total: 0, misses: [] };
  for (let tries = 0; tally.total < count && places.length > 1 && tries < 100 * count; tries++) {
    const [from, to] = [pick(), pick()];
    const path = from === to ? null : graph.findPath(from, to);
    if (!path) continue;
    tally.total++;
    const npc = world.spawn(rig, from);
    const controller = new PathController({ workPerTick: Infinity });
    world.connect(controller, npc);
    controller.goTo(to);
    let isHurt = false;
    for (let i = 0; controller.status === 'moving' && !isHurt && i < (3 * path.seconds + 10) * world.tickRate; i++) {
      world.step();
      isHurt = npc.body.touched('hazard');
    }
    const { position } = npc.body;
    const isThere = Math.abs(position.x - to.x) < 0.3 && Math.abs(position.y - to.y) < 0.3;
    if (isHurt || !isThere || controller.status !== 'arrived')
      tally.misses.push(`${show(from)} to ${show(to)}: ${isHurt ? 'hurt' : controller.status} at ${show(position)}`);
    world.despawn(npc);
  }
  return tally;
}

/**
 * Plays at random from the spawn, and asks of each cell stood in whether the graph has a path to it. After harm, and
 * now and then, play goes on from a cell that it has seldom been in, which takes it much further than starting again.
 * Moving platforms are taken out, as the graph does not plan over them.
 */
export function runRandomPlay(level: Level, rig: Rig, ticks: number, seed: number): Tally {
  const random = seeded(seed);
  const world = new World({ level });
  for (const platform of [...world.physics.platforms]) world.physics.removePlatform(platform);
  const player = world.spawn(rig, level.spawn);
  const { actions, body } = player;
  const buttons = ['jump', 'jump', 'jump', 'ledge-drop', 'dash'].filter((request) => request in actions.actionMap);
  const visited = new Map<string, Vec2>();
  const places: Vec2[] = [];
  for (let i = 0; i < ticks; i++) {
    if (random.next() < 0.06)
      actions.play('move', { x: Math.round(random.range(-1.4, 1.4)), y: Math.round(random.range(-0.8, 0.9)) });
    const button = buttons[Math.floor(random.range(0, buttons.length))];
    if (random.next() < 0.08) {
      if (actions.isHeld(button)) actions.stop(button);
      else actions.play(button);
    }
    world.step();
    const { x, y } = body.position;
    const isLost = body.touched('hazard') || y < -2 || x < 0 || x > level.width;
    const cell = `${Math.floor(x)} ${Math.floor(y + 1e-6)}`;
    if (!isLost && body.isOnFloor && !visited.has(cell)) {
      visited.set(cell, { x, y });
      places.push({ x, y });
    }
    if (isLost || i % 240 === 239) {
      const recent = random.next() < 0.5 ? Math.max(places.length - 10, 0) : 0;
      player.respawn(places[Math.floor(random.range(recent, places.length))] ?? level.spawn);
    }
  }
  const graph = new PathGraph(world, rig);
  return { total: places.length, misses: places.filter((place) => !graph.findPath(places[0], place)).map(show) };
}
