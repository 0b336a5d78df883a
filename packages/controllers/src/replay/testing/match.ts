import { platformerRig } from '@surefoot/actions';
import { World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { PatrolController } from '../../ai/patrol-controller.ts';
import { KeyboardController } from '../../input/keyboard.ts';
import { keys } from '../../input/testing/scene.ts';

const LEVEL = String.raw`
  #..................#
  #.....===....H###..#
  #............H.....#
  #.@..../##\..H.....#
  ################~~~#
  ####################`;
const CODES = ['KeyA', 'KeyD', 'KeyD', 'KeyW', 'KeyS', 'KeyZ', 'KeyZ', 'KeyX', 'ShiftLeft'];

export const agileRig = () => platformerRig({ jump: { airJumps: 1 }, dash: {}, sprint: {}, crouch: {}, swim: {} });

/** A keyboard, and fingers that change a key now and then, the same way for the same seed. */
export function typist(seed = 1) {
  const target = new EventTarget();
  const { down, up } = keys(target);
  let state = seed;
  const next = (count: number) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const fidget = () => next(4) === 0 && (next(2) ? down : up)(CODES[next(CODES.length)]);
  return { keyboard: new KeyboardController(target), down, up, fidget };
}

/** A hero and a walker, with nobody driving them. */
export function arena(rig = agileRig()) {
  const level = asciiLevel(LEVEL);
  const world = new World({ level, seed: 7 });
  return { world, hero: world.spawn(rig, level.spawn), other: world.spawn(platformerRig(), { x: 12, y: 2 }) };
}

/** The same, with a typist on the hero and a patrol on the other. */
export function match({ seed = 1, rig = agileRig() } = {}) {
  const { world, hero, other } = arena(rig);
  const player = typist(seed);
  const patrol = new PatrolController();
  world.connect(player.keyboard, hero);
  world.connect(patrol, other);
  const play = (ticks: number, each = () => {}) => {
    for (let i = 0; i < ticks; i++) {
      player.fidget();
      world.step();
      each();
    }
  };
  return { world, hero, other, patrol, play, ...player };
}
