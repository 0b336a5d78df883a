import { GamepadDevice, InputController, KeyboardDevice, TouchDevice } from '@surefoot/controllers';
import type { Character, Simulation } from '@surefoot/core';

const BUTTONS = { jump: 'Jump', dash: 'Dash', attack: 'Hit', fire: 'Fire', sprint: 'Sprint', glide: 'Glide' };

/** Every device at once, with a touch button for each move that the hero has. */
export function createInput(host: HTMLElement, hero: Character): InputController {
  const buttons = Object.fromEntries(
    Object.entries(BUTTONS).filter(([type]) => hero.rig.nodes.some((node) => node.type === type)),
  );
  return new InputController([new KeyboardDevice(window), new GamepadDevice(), new TouchDevice(host, { buttons })]);
}

/** CSS pixels at the bottom that thumbs hide. On a wide screen they rest in the corners, and hide nothing that matters. */
export function underThumbs(host: HTMLElement): number {
  if (host.clientWidth > host.clientHeight) return 0;
  const stick = host.querySelector('.surefoot-touch-stick')?.getBoundingClientRect();
  return stick?.height ? host.getBoundingClientRect().bottom - stick.top : 0;
}

/** Enter pauses, unless it is meant for a button, a link or a field. */
export function pauseOnEnter(world: Simulation): void {
  const toggle = (event: KeyboardEvent): void => {
    const [target] = event.composedPath();
    const isTaken = target instanceof Element && target.matches('a, button, input, select, summary, textarea');
    if (event.key === 'Enter' && !event.repeat && !isTaken) world.isPaused = !world.isPaused;
  };
  addEventListener('keydown', toggle);
}

/** Hands the keys back to the game once a control in `panel` has been used, unless it was reached with Tab. */
export function returnFocus(panel: HTMLElement): void {
  let isTabbing = false;
  const release = ({ target, type }: Event): void => {
    const isDone = type === 'change' || (target as Element).matches('button, summary');
    if (isDone && !isTabbing) (target as HTMLElement).blur();
  };
  panel.addEventListener('keyup', ({ key }) => {
    isTabbing ||= key === 'Tab';
  });
  panel.addEventListener('pointerdown', () => {
    isTabbing = false;
  });
  panel.addEventListener('change', release);
  panel.addEventListener('click', release);
}
