import type { AnyCharacter } from '@surefoot/core';
import { teamOf } from '../combat/damage.ts';
import { fightOf, geometryOf, openStrike } from '../combat/fight.ts';
import { along, type CombatVector, withLength } from '../combat/geometry.ts';
import { ammoOf } from './arsenal.ts';
import type { Weapon } from './weapon.ts';

/** Fires one shot, if the magazine has one. With a zero `aim` it goes where the character looks. */
export function discharge(character: AnyCharacter, weapon: Weapon, aim: CombatVector): void {
  const ammo = ammoOf(character, weapon);
  if (ammo.magazine < 1) return;
  const origin = { x: 0, y: 0, z: 0 };
  const look = { x: 0, y: 0, z: 0 };
  geometryOf(character).aim(character, origin, look);
  const asked = { x: aim.x, y: aim.y, z: 'z' in character.body.position ? aim.z : 0 };
  const direction = withLength(asked.x !== 0 || asked.y !== 0 || asked.z !== 0 ? asked : look, 1);
  const { name, damage, knockBack, lift, grantsInvincibility, mask } = weapon;
  const impact = { damage, knockBack, lift, grantsInvincibility };
  ammo.magazine--;
  if (weapon.kind === 'melee') {
    const { x, y, width, height, active, throughWalls } = weapon;
    openStrike(
      character,
      name,
      { ...impact, x, y, width, height, mask, ...(throughWalls && { throughWalls }) },
      active,
    );
  } else {
    const fight = fightOf(character);
    const isInstant = weapon.kind === 'hitscan';
    fight.shots.push({
      id: fight.nextShot++,
      owner: character.id,
      weapon: name,
      position: along(origin, direction, 0),
      previous: along(origin, direction, 0),
      velocity: withLength(direction, isInstant ? weapon.range * character.world.tickRate : weapon.speed),
      radius: weapon.radius,
      team: teamOf(character),
      impact,
      mask,
      gravity: isInstant ? 0 : weapon.gravity,
      range: weapon.range,
    });
  }
  if (character.hears('fired')) character.events.emit('fired', { weapon: name, origin, direction });
}

/** Moves spare shots into the magazine. */
export function load(character: AnyCharacter, weapon: Weapon): void {
  const ammo = ammoOf(character, weapon);
  const amount = weapon.magazine === undefined ? 0 : Math.min(weapon.magazine - ammo.magazine, ammo.spare);
  if (amount <= 0) return;
  ammo.magazine += amount;
  ammo.spare -= amount;
  if (character.hears('reloaded')) character.events.emit('reloaded', { weapon: weapon.name, amount });
}
