import { projectilesIn, type WeaponsState } from '@surefoot/actions';
import type { Character, Vec2 } from '@surefoot/core';
import type { Playground } from '../../playground/index.ts';
import { prefersStillness } from '../../playground/motion.ts';
import { Sound, type SoundName } from '../../sound/index.ts';

/** Seconds of the world's time for which each shows. */
const TRACER = 0.08;
const NUMBER = 0.7;
const GOLD = 0xffd04d;
/** Each weapon as a bar: its length and colour. */
const LOOKS: Readonly<Record<string, readonly [number, number]>> = {
  pistol: [0.4, GOLD],
  rifle: [0.8, 0x82dbee],
  knife: [0.5, 0xffffff],
};

/** Sounds, tracers, damage numbers, flags, shots and the weapon in hand. */
export function showEffects(playground: Playground): void {
  const { world, gizmos } = playground;
  const sound = new Sound();
  const heard = new WeakSet<Character>();
  const effects = new Set<{ tick: number; seconds: number; draw(share: number): void; end?(): void }>();
  const play = (name: SoundName): void => {
    if (!world.isResimulating) sound.play(name);
  };
  const showNumber = (amount: number, { x, y }: Vec2): void => {
    const label = playground.label(`-${amount}`, { x, y });
    const draw = (share: number): void => {
      label.at = { x: x + share / 2, y: y + 2 + share };
    };
    effects.add({ tick: world.tick, seconds: NUMBER, draw, end: label.remove });
  };
  const listen = (character: Character): void => {
    const { events, id, body } = character;
    const isHero = id === playground.hero?.id;
    heard.add(character);
    events.on('damaged', ({ amount, cause }) => {
      if (world.isResimulating) return;
      showNumber(amount, body.position);
      play(cause === 'stomp' ? 'stomp' : 'hurt');
      if (isHero && !prefersStillness()) playground.camera.shake();
    });
    events.on('attackPhase', ({ phase }) => phase === 'active' && play('swing'));
    if (!isHero) return;
    events.on('died', () => play('die'));
    events.on('checkpoint', () => play('checkpoint'));
    events.on('reloaded', () => play('reload'));
    events.on('fired', ({ weapon }) => play(weapon as SoundName));
    events.on('clipEvent', ({ name }) => name === 'footstep' && play('footstep'));
    events.on('shotEnded', ({ weapon, from, point }) => {
      if (weapon !== 'rifle' || world.isResimulating) return;
      effects.add({ tick: world.tick, seconds: TRACER, draw: () => gizmos.line([from, point], GOLD) });
    });
  };
  // A restore may bring new objects for the same characters.
  const listenToAll = (): void => world.characters.filter((one) => !heard.has(one)).forEach(listen);
  listenToAll();
  world.events.on('restored', listenToAll);
  const flags = world.physics.sensors.map(({ bounds: { minX, maxX, minY } }) =>
    playground.prop('checkpoint-off', { x: (minX + maxX) / 2, y: minY }),
  );
  playground.onFrame(({ alpha }) => {
    const { hero } = playground;
    for (const flag of flags) flag.clip = flag.x === hero?.spawnPoint.x ? 'checkpoint-on' : 'checkpoint-off';
    for (const { position: to, previous: from, radius } of projectilesIn(world)) {
      gizmos.circle(from.x + (to.x - from.x) * alpha, from.y + (to.y - from.y) * alpha, radius).fill(GOLD);
    }
    for (const effect of effects) {
      const share = ((world.tick - effect.tick) * world.dt) / effect.seconds;
      if (share >= 0 && share <= 1) effect.draw(share);
      else if (effects.delete(effect)) effect.end?.();
    }
    if (hero && !hero.stateOf('health').isDead) drawWeapon(playground, hero, alpha);
  });
}

/** The weapon's clip poses it: it slides in and out, kicks, stabs, and dips to reload. */
function drawWeapon({ gizmos }: Playground, hero: Character, alpha: number): void {
  const { current, clip, time, duration } = hero.stateOf<WeaponsState>('weapons');
  if (current === null || hero.actions.isPlaying('attack')) return;
  const [full, color] = LOOKS[current];
  const share = duration > 0 ? Math.min(time / duration, 1) : 0;
  const length = full * (clip === 'equip' ? share : clip === 'unequip' ? 1 - share : 1);
  const reach = 0.25 + (clip === 'fire' ? (current === 'knife' ? 0.7 : -0.2) * (1 - share) : 0);
  const { x, y } = hero.body.interpolate(alpha);
  const left = hero.facing > 0 ? x + reach : x - reach - length;
  gizmos.rect(left, y + (clip === 'reload' ? 0.4 : 0.69), length, 0.125).fill(color);
}
