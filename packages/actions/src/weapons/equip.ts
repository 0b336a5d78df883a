import { type AnyCharacter, defineAction } from '@surefoot/core';
import { ammoOf, arsenalOf, handOf, peekAmmo, weaponInHand } from './arsenal.ts';
import type { WeaponAction } from './fire.ts';
import type { Weapon } from './weapon.ts';
import { runClip, showClip } from './weapon-clips.ts';

/** Which weapon 'equip' is for: by name, by slot from 1, or else so many owned weapons on from the one in hand. */
export interface EquipParams {
  weapon: string;
  slot: number;
  step: number;
}

/** 'equip': puts the weapon in hand away, then draws another. */
export function equip(): WeaponAction<'equip', EquipParams> {
  return defineAction({
    name: 'equip',
    params: { weapon: '', slot: 0, step: 1 },
    state: { next: '' },
    restarts: true,
    blocks: ['fire', 'reload'],
    yieldsTo: ['unequip'],
    pops: ['fire', 'reload'],
    canPlay(character: AnyCharacter, { params }) {
      const weapon = wanted(character, params);
      if (!weapon) return 'no such weapon';
      if (!peekAmmo(character, weapon).isOwned) return 'that weapon is not owned';
      return weapon !== weaponInHand(character) || handOf(character).clip === 'unequip' || 'already in hand';
    },
    onPlay(character, { params, state }) {
      const held = weaponInHand(character);
      state.next = wanted(character, params)?.name ?? '';
      if (held && held.name !== state.next) showClip(character, 'unequip');
      else draw(character, state.next);
    },
    onTick(character, self) {
      if (!runClip(character, self.dt)) return;
      if (handOf(character).clip === 'unequip') draw(character, self.state.next);
      else self.end();
    },
    onStop: (character) => showClip(character, 'idle'),
  });
}

/** 'unequip': puts the weapon in hand away. */
export function unequip(): WeaponAction<'unequip'> {
  return defineAction({
    name: 'unequip',
    blocks: ['fire', 'reload'],
    yieldsTo: ['equip'],
    pops: ['fire', 'reload'],
    canPlay: (character: AnyCharacter) => weaponInHand(character) !== undefined || 'no weapon in hand',
    onPlay: (character) => showClip(character, 'unequip'),
    onTick(character, self) {
      if (!runClip(character, self.dt)) return;
      hold(character, null);
      self.end();
    },
    onStop: (character) => showClip(character, 'idle'),
  });
}

function wanted(character: AnyCharacter, { weapon, slot, step }: Readonly<EquipParams>): Weapon | undefined {
  const all = arsenalOf(character);
  if (weapon !== '') return all.get(weapon);
  if (slot !== 0) return [...all.values()][slot - 1];
  const owned = [...all.values()].filter((other) => peekAmmo(character, other).isOwned);
  const index = owned.findIndex(({ name }) => name === handOf(character).current);
  return owned.at((Math.max(index, step < 0 ? 0 : -1) + step) % owned.length);
}

function draw(character: AnyCharacter, name: string): void {
  const weapon = arsenalOf(character).get(name);
  if (weapon) ammoOf(character, weapon);
  hold(character, weapon?.name ?? null);
  showClip(character, 'equip');
}

function hold(character: AnyCharacter, weapon: string | null): void {
  const hand = handOf(character);
  if (hand.current === weapon) return;
  hand.current = weapon;
  if (character.hears('equipped')) character.events.emit('equipped', { weapon });
}
