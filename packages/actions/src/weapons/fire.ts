import { type ActionNode, type AnyCharacter, defineAction } from '@surefoot/core';
import { wrap } from '../animation/clip.ts';
import { endStrikes, geometryOf } from '../combat/fight.ts';
import { type CombatVector, Vector } from '../combat/geometry.ts';
import { handOf, peekAmmo, weaponInHand } from './arsenal.ts';
import { runClip, showClip } from './weapon-clips.ts';

/** A public action of the weapons. */
export type WeaponAction<Name extends string, Params = Record<string, never>> = ActionNode<
  AnyCharacter,
  Name,
  Name,
  false,
  object,
  Params
>;

/** 'fire', with a direction or none. It lasts for the weapon's 'fire' clip, whose events are the shots. */
export function fire(): WeaponAction<'fire', CombatVector> {
  const aim = new Vector();
  return defineAction({
    name: 'fire',
    params: { x: 0, y: 0, z: 0 },
    state: { wasReleased: false, isReaimed: false },
    buffer: 0.15,
    restarts: true,
    canPlay(character: AnyCharacter, self) {
      const weapon = weaponInHand(character);
      if (!weapon) return 'no weapon in hand';
      // Throws for a rig without combat, which is better now than in the middle of a tick.
      geometryOf(character);
      // Asking again without letting go only turns a stream of shots.
      if (self.isPlaying) return (weapon.automatic && !self.state.wasReleased) || 'between two shots';
      const { magazine, spare } = peekAmmo(character, weapon);
      if (magazine >= 1 || (weapon.autoReload && spare >= 1)) return true;
      return spare >= 1 ? 'the magazine is empty' : 'out of ammunition';
    },
    onPlay(character, self) {
      const { isReaimed } = self.state;
      self.state.wasReleased = self.state.isReaimed = false;
      if (isReaimed) return;
      const weapon = weaponInHand(character);
      if (weapon && peekAmmo(character, weapon).magazine >= 1) return showClip(character, 'fire');
      self.end();
      self.start('reload');
    },
    onTick(character, self) {
      const { actions } = character;
      const weapon = weaponInHand(character);
      const hand = handOf(character);
      // A one-shot keeps the params of its press, while an aim moves.
      const isAiming = actions.isHeld('fire');
      aim.x = isAiming ? actions.heldValue('fire', 'x') : self.params.x;
      aim.y = isAiming ? actions.heldValue('fire', 'y') : self.params.y;
      aim.z = isAiming ? actions.heldValue('fire', 'z') : self.params.z;
      for (let seconds = self.dt; runClip(character, seconds, aim); seconds = 0) {
        if (!weapon?.automatic || !(self.isHeld || isAiming) || hand.clip !== 'fire') return self.end();
        const { magazine, spare } = peekAmmo(character, weapon);
        if (magazine < 1) {
          if (weapon.autoReload && spare >= 1) self.start('reload');
          return self.end();
        }
        wrap(hand, weapon.clips.fire);
      }
    },
    onIdle(character, self) {
      // A trigger that was held through a reload, a change of weapon or a flinch fires again.
      if (!character.actions.isHeld('fire') || handOf(character).clip !== 'idle') return;
      const weapon = weaponInHand(character);
      if (!weapon?.automatic) return;
      const { magazine, spare } = peekAmmo(character, weapon);
      if (magazine < 1 && !(weapon.autoReload && spare >= 1)) return;
      // Starting from inside would go past the map, which an attack may have narrowed.
      if (character.actions.explain('fire').result === 'can-play') self.start('fire');
    },
    onRelease(_, { state }) {
      state.wasReleased = true;
    },
    onStop(character, { state }, reason) {
      state.isReaimed = reason === 'replaced';
      if (state.isReaimed) return;
      const weapon = character.find('weapons') && weaponInHand(character);
      if (weapon && reason !== 'finished') endStrikes(character, weapon.name);
      showClip(character, 'idle');
    },
  });
}

/** 'reload'. Nothing is lost when it is cut short. */
export function reload(): WeaponAction<'reload'> {
  return defineAction({
    name: 'reload',
    blocks: ['fire'],
    pops: ['fire'],
    canPlay(character: AnyCharacter) {
      const weapon = weaponInHand(character);
      if (!weapon) return 'no weapon in hand';
      const { magazine, spare } = peekAmmo(character, weapon);
      if (magazine >= (weapon.magazine ?? 0)) return 'the magazine is full';
      return spare >= 1 || 'no spare ammunition';
    },
    onPlay: (character) => showClip(character, 'reload'),
    onTick(character, self) {
      if (runClip(character, self.dt)) self.end();
    },
    onStop: (character) => showClip(character, 'idle'),
  });
}
