import {
  animation,
  combat,
  conditions,
  fighterRig,
  platformerRig,
  startTimer,
  stateMachine,
  stompable,
  timers,
  weapons,
} from '@surefoot/actions';
import { type AnyCharacter, type Character, type Controller, clamp, type Rig } from '@surefoot/core';

/** The hero is spawned first. */
const HERO_ID = 1;
/** Tiles from its den within which the wolf minds the hero. */
const TERRITORY = 6;
/** Enemies come back, so that there is always something to try. */
const COMES_BACK = { after: 'respawn', delay: 3 } as const;

export function heroRig(): Rig {
  return fighterRig({ name: 'hero', health: { spawnInvincibility: 1 } }).with(
    weapons({
      weapons: {
        pistol: { kind: 'projectile', speed: 20, magazine: 6, spare: 36, reloadTime: 0.8 },
        rifle: { kind: 'hitscan', automatic: true, fireRate: 10, damage: 0.5, knockBack: 1, magazine: 20 },
        knife: { kind: 'melee', fireRate: 5, events: { fire: [{ at: 0.05, name: 'fire' }] } },
      },
    }),
  );
}

/** Its head takes double, and the shield on its front stops everything. */
export function sparringRig(): Rig {
  const hurtboxes = [
    { x: 0.5, y: -0.15, width: 0.15, height: 0.7, scale: 0 },
    { y: 0.78, height: 0.3, scale: 2 },
    { y: -0.06, height: 1.38 },
  ];
  const health = { max: 12, team: 'enemy', invincibility: 0, hurtboxes };
  return platformerRig({ name: 'fox' })
    .with(combat({ health, takeDamage: { knockBackScale: 0.6 }, die: { delay: 1.5 }, checkpoints: false }))
    .with({ components: [animation()] });
}

export function beetleRig(): Rig {
  return platformerRig({ name: 'beetle', body: { height: 0.75 }, move: { speed: 2 } })
    .with(stompable({ die: COMES_BACK }))
    .with({ components: [animation()] });
}

/** The rig senses and decides; `wolfController` only turns its state into requests. */
export function wolfRig(): Rig {
  const bite = { windUp: 0.4, active: 0.15, recovery: 0.4, lunge: 7, x: 0.6, width: 1, knockBack: 12, lift: 8 };
  const health = { max: 8, team: 'enemy', invincibility: 0 };
  const flee = { to: 'flee', when: { all: ['wounded', { not: { timer: 'courage' } }] } };
  const states = {
    rest: { next: [{ to: 'hunt', when: 'intruder' }] },
    hunt: { next: [flee, { to: 'rest', when: { not: { timer: 'memory' } } }] },
    flee: { next: [{ to: 'hunt', after: 0.8 }], onExit: (wolf: AnyCharacter) => startTimer(wolf, 'courage') },
  };
  const intruder = ({ world, spawnPoint }: AnyCharacter): boolean =>
    Math.abs((world.character(HERO_ID)?.body.position.x ?? Infinity) - spawnPoint.x) < TERRITORY;
  return platformerRig({ name: 'wolf', move: { speed: 5 } })
    .with(combat({ health, melee: { combo: [bite] }, die: COMES_BACK, checkpoints: false }))
    .with({
      components: [
        conditions({ intruder, wounded: { healthBelow: 5 } }),
        timers({ memory: { seconds: 1.5, fullWhile: 'intruder' }, courage: 4 }),
        stateMachine({ states }),
        // The picture winds up for 0.09 s, so it is slowed to match the bite.
        animation({ clips: { attack: { speed: 0.09 / bite.windUp } } }),
      ],
    });
}

export function wolfController(): Controller {
  return {
    name: 'wolf',
    control(wolf: Character) {
      const { actions, body, spawnPoint, world } = wolf;
      const hero = world.character(HERO_ID)?.body.position ?? spawnPoint;
      const { current } = wolf.stateOf('state');
      const gap = hero.x - body.position.x;
      const wanted = current === 'rest' ? spawnPoint.x : current === 'hunt' ? hero.x : body.position.x - gap;
      const way = clamp(wanted, spawnPoint.x - TERRITORY, spawnPoint.x + TERRITORY) - body.position.x;
      const x = Math.abs(way) > 0.3 ? Math.sign(way) : 0;
      if (x !== actions.heldValue('move', 'x', this)) actions.play('move', { x }, this);
      const isInReach = current === 'hunt' && Math.abs(gap) < 1.8 && Math.abs(hero.y - body.position.y) < 1.5;
      if (!isInReach || actions.explain('attack').result !== 'can-play') return;
      actions.play('attack', {}, this);
      actions.stop('attack', this);
    },
  };
}
