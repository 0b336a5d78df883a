import type { AnyCharacter } from '@surefoot/core';
import { isAtEnd, takeEvent } from '../animation/clip.ts';
import type { CombatVector } from '../combat/geometry.ts';
import { handOf, weaponInHand } from './arsenal.ts';
import { discharge, load } from './discharge.ts';
import type { WeaponClip } from './weapon.ts';

const AHEAD: CombatVector = { x: 0, y: 0, z: 0 };

/** Starts a clip of the weapon in hand. */
export function showClip(character: AnyCharacter, clip: WeaponClip | 'idle'): void {
  // A change of rig may have taken the component before the action is stopped.
  if (!character.find('weapons')) return;
  const hand = handOf(character);
  hand.clip = clip;
  hand.time = hand.cue = 0;
  hand.duration = clip === 'idle' ? 0 : (weaponInHand(character)?.clips[clip].duration ?? 0);
}

/** Moves the clip on by some seconds, and acts on the events that it passes. Returns whether it has finished. */
export function runClip(character: AnyCharacter, seconds: number, aim: CombatVector = AHEAD): boolean {
  const hand = handOf(character);
  const weapon = weaponInHand(character);
  const { clip } = hand;
  if (!weapon || clip === 'idle') return true;
  hand.time += seconds;
  for (let name = takeEvent(hand, weapon.clips[clip]); name !== null; name = takeEvent(hand, weapon.clips[clip])) {
    if (name === 'fire') discharge(character, weapon, aim);
    else if (name === 'load') load(character, weapon);
    if (character.hears('clipEvent')) character.events.emit('clipEvent', { clip, name, weapon: weapon.name });
  }
  if (!isAtEnd(hand, weapon.clips[clip])) return false;
  if (character.hears('clipFinished')) character.events.emit('clipFinished', { clip, weapon: weapon.name });
  return true;
}
