import { type Component, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { animation, animationSchema } from '../animation/animation.ts';
import { checkpoints, checkpointsSchema } from '../combat/checkpoints.ts';
import { contact, contactSchema } from '../combat/contact.ts';
import { hazards, hazardsSchema } from '../combat/hazards.ts';
import { health, healthSchema } from '../combat/health.ts';
import { hitDetection } from '../combat/hit-detection.ts';
import { melee, meleeSchema } from '../combat/melee.ts';
import { die, dieSchema, takeDamage, takeDamageSchema } from '../combat/reactions.ts';
import { tileGeometry } from '../combat/tile-geometry.ts';
import { conditions, conditionsSchema } from '../state/conditions.ts';
import { stateMachine, stateMachineSchema } from '../state/state-machine.ts';
import { timers, timersSchema } from '../state/timers.ts';
import { arsenal, arsenalSchema } from '../weapons/arsenal.ts';
import { equip, unequip } from '../weapons/equip.ts';
import { fire, reload } from '../weapons/fire.ts';
import { part, type RigParts } from './rig-part.ts';

/** The kinds of rig files for combat, weapons, animation and state. */
export function combatParts(): RigParts {
  const none = z.strictObject({});
  const throwing = {
    knockBack: 'The speed at which the target is thrown back.',
    lift: 'The speed at which the target is thrown up.',
  };
  return {
    actions: {
      'take-damage': part(takeDamage, takeDamageSchema(), 'Reels from a hit. Private.', {
        stun: 'Seconds without control. Over 0.4 feels like a punishment.',
        knockBackScale: 'Scales knock-back and lift. At 0 it cannot be moved.',
      }),
      die: part(die, dieSchema(), 'Lies dead. Private.', {
        delay: 'Seconds for which the body lies there.',
        after: 'What happens then.',
      }),
      attack: part(melee, meleeSchema(), 'A combo of swings, each with a wind-up, an active phase and a recovery.', {
        combo: 'The swings, in order.',
        buffer: 'Seconds for which an early press is kept.',
        comboWindow: 'Seconds after a swing in which a press still carries the combo on.',
        allows: 'The types that stay mapped during a swing from the floor.',
        allowsInAir: 'The types that stay mapped during a swing in the air.',
        map: "One of the rig's maps to switch to, in place of the two lists.",
      }),
      fire: part(fire, none, 'Fires the weapon in hand.'),
      reload: part(reload, none, 'Reloads the weapon in hand.'),
      equip: part(equip, none, 'Changes weapon.'),
      unequip: part(unequip, none, 'Puts the weapon in hand away.'),
    },
    components: {
      combat: part(() => hitDetection(tileGeometry()), none, 'Finds hits. Every other part of combat needs it.'),
      health: part(health, healthSchema(), 'Health, a team and hurtboxes.', {
        max: 'Its health when whole.',
        team: 'Team-mates cannot hit each other. Empty is no team.',
        invincibility: 'Seconds of safety after a hit. Give enemies 0, so that combos land.',
        spawnInvincibility: 'Seconds of safety after a spawn or a respawn.',
        invincibleDuring: 'Actions during which nothing hurts it.',
        flashRate: 'Blinks a second while it is invincible.',
        hurtboxes: 'Where it can be hit, each on a layer.',
      }),
      contact: part(contact, contactSchema(), 'Hurts whatever touches it.', {
        ...throwing,
        x: "How far the box's middle is ahead of the body's.",
        y: "How far the box's middle is above the body's.",
        width: "Left out, the body's own.",
        height: "Left out, the body's own.",
        damage: 'The health that a touch takes.',
        grantsInvincibility: 'False leaves the target open to the next hit.',
        mask: 'The hurtbox layers that it meets.',
        throughWalls: 'True hurts also those who are behind a wall.',
        stomp: 'With this, landing on it is a stomp and does not hurt.',
      }),
      hazards: part(hazards, hazardsSchema(), 'Is hurt by the level.', {
        ...throwing,
        kinds: 'The damage of each kind of zone or sensor.',
        crush: 'Whether a crush kills.',
        outside: 'Whether leaving the level kills.',
      }),
      checkpoints: part(checkpoints, checkpointsSchema(), 'Respawns at the last checkpoint that it touched.', {
        kind: 'The kind of the zones and sensors that count.',
      }),
      weapons: part(arsenal, arsenalSchema(), 'Weapons and their ammunition.', {
        weapons: 'By name. Their order gives their slots.',
        equipped: 'The one in hand at a spawn: the first that is owned by default.',
      }),
      animation: part(dataOnly(animation), animationSchema(), 'Picks a clip from what the character is doing.', {
        clips: 'Changes to the usual clips, and new ones.',
        usual: 'False leaves out the usual clips.',
      }),
      conditions: part(dataOnly(conditions), conditionsSchema(), 'Named conditions, for actions and AI to read.'),
      timers: part(dataOnly(timers), timersSchema(), 'Named countdowns, for actions and AI to read.'),
      'state-machine': part(dataOnly(stateMachine), stateMachineSchema(), 'Is in one state at a time.', {
        name: "The component's name.",
        states: 'By name. It begins in the first.',
      }),
    },
  };
}

/** JSON would drop a hook without a word, so a part that has one is refused. */
function dataOnly<Options>(create: (options: Options) => Component): (options: Options) => Component {
  const hasCode = (value: unknown): boolean =>
    typeof value === 'function' || (typeof value === 'object' && value !== null && Object.values(value).some(hasCode));
  return (options) => {
    if (hasCode(options)) throw new SurefootError('A rig file cannot hold a function.');
    return create(options);
  };
}
