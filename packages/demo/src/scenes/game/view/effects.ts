import type { Vec2 } from '@surefoot/core';
import type { Playground } from '../../../playground/index.ts';
import { prefersStillness } from '../../../playground/motion.ts';
import type { Sound, SoundName } from '../../../sound/index.ts';
import type { Game } from '../rules/game.ts';
import { footOf } from '../rules/objects.ts';
import { Particles } from './particles.ts';

/** Tiles a second: a landing that raises dust, and one that shakes the screen. */
const LANDING = { firm: 8, heavy: 24 };
/** Ticks between footsteps, between puffs on a wall, and between afterimages. */
const EVERY = { step: 16, scrape: 6, afterimage: 3 };

const ACTION_SOUNDS: Readonly<Record<string, SoundName>> = {
  jump: 'jump',
  'wall-jump': 'wall-jump',
  'air-jump': 'air-jump',
  'jump-off': 'jump',
  dash: 'dash',
  bounce: 'bounce',
};

/** Sound, dust and shake. They listen to the world and never change it. */
export function addEffects(playground: Playground, { world, hero, companion }: Game, sound: Sound): void {
  const { actions, body } = hero;
  const particles = new Particles(playground);

  /** Every effect goes through here: ticks that are run again have been heard and seen already. */
  function cue(name: SoundName | undefined, show?: () => void): void {
    if (world.isResimulating) return;
    if (name) sound.play(name);
    if (show && !prefersStillness()) show();
  }
  const shake = (tiles: number): void => playground.camera.shake(tiles, 0.25);
  const kickUpDust = (at: Vec2): void => {
    for (const x of [-2, 2]) particles.add('dust', at, { x, y: 0 });
  };

  actions.events.on('played', ({ action }) =>
    cue(ACTION_SOUNDS[action], () => {
      if (action === 'jump' || action === 'wall-jump') particles.add('dust', body.position);
      if (action === 'air-jump') particles.burst(body.position, 3);
      if (action === 'dash') shake(0.1);
    }),
  );
  body.events.on('landed', ({ speed }) => {
    if (speed < LANDING.firm) return;
    cue('land', () => {
      kickUpDust(body.position);
      if (speed >= LANDING.heavy) shake(0.12);
    });
  });
  body.events.on('entered', ({ kind, sensor }) => {
    const at = sensor ? footOf(sensor.options) : body.position;
    if (kind === 'water') cue('splash', () => particles.burst(at, 4));
    if (kind === 'coin') cue('coin', () => particles.add('sparkle', at));
    if (kind === 'feather') cue('power-up', () => particles.burst(at, 7));
    if (kind === 'goal') cue('goal', () => particles.burst({ x: at.x, y: at.y + 1 }, 9));
  });
  hero.events.on('checkpoint', ({ point }) => cue('checkpoint', () => particles.burst(point, 5)));
  hero.events.on('damaged', () => cue('hurt', () => shake(0.3)));
  hero.events.on('died', () => cue('die', () => shake(0.5)));
  hero.events.on('stomped', () =>
    cue('stomp', () => {
      kickUpDust(body.position);
      shake(0.15);
    }),
  );
  for (const character of [hero, companion]) {
    character.events.on('respawned', () => cue(undefined, () => particles.burst(character.body.position, 4)));
  }
  world.events.on('tick', () => {
    const { tick } = world;
    if (tick % EVERY.step === 0 && body.isOnFloor && Math.abs(body.runSpeed) > 2) cue('footstep');
    if (tick % EVERY.afterimage === 0 && actions.isPlaying('dash')) cue(undefined, () => particles.afterimage(hero));
    if (tick % EVERY.scrape === 0 && actions.isPlaying('wall-slide'))
      cue(undefined, () => particles.add('dust', body.position));
  });
}
