import {
  type AnyCharacter,
  type Component,
  defineComponent,
  defineSystem,
  parseOptions,
  type Simulation,
  type System,
} from '@surefoot/core';
import * as z from 'zod/mini';
import { range } from '../moves/parts/settings.ts';
import { requireTuning, tuningOf, withTuning } from '../state/part-options.ts';
import { bounce, type ContactTuning, type Stomp, sweepContact } from './contact.ts';
import { type Blow, isOpenToTouch, land } from './damage.ts';
import type { CombatGeometry } from './geometry.ts';
import { type Hitbox, type HitboxOptions, hitboxFields, type Strike, sweepStrike } from './hitbox.ts';
import { type Projectile, type Shot, type ShotEndedEvent, sweepShot } from './shot.ts';
import { TargetSearch } from './target-search.ts';

/** What is in the air in one world. */
export interface Fight {
  readonly strikes: Strike[];
  readonly shots: Shot[];
  nextShot: number;
}

interface Tuning {
  readonly geometry: CombatGeometry;
  readonly system: System<Fight>;
}

/** All that one tick has found. Nothing is applied until all is found, so two fighters can trade blows. */
interface Findings {
  readonly blows: Blow[];
  readonly touches: Blow[];
  readonly stomps: Stomp[];
  readonly endings: [owner: number, event: ShotEndedEvent][];
}

/** A hitbox that any number of characters can use. */
export interface Striker {
  /** Puts it out for its `active` time. */
  strike(character: AnyCharacter): void;
  /** Takes it in early, with any other of the same cause. */
  cancel(character: AnyCharacter): void;
}

/** What `hitbox` takes. */
export interface StrikeOptions extends HitboxOptions {
  /** Seconds for which it is out; 0.1 by default. */
  readonly active?: number;
  /** For the events; 'strike' by default. */
  readonly cause?: string;
}

/** The 'combat' component: it brings the system that finds hits, and tells the other parts which physics they are on. */
export function hitDetection(geometry: CombatGeometry): Component {
  const search = new TargetSearch(geometry);
  const found: Findings = { blows: [], touches: [], stomps: [], endings: [] };
  const system = defineSystem<Fight, Simulation>({
    name: 'combat',
    state: { strikes: [], shots: [], nextShot: 1 },
    onTick(world, fight) {
      findHits(world, fight, search, found);
      const { blows, touches, stomps, endings } = found;
      if (blows.length + touches.length + stomps.length + endings.length === 0) return;
      // Emptied before any listener runs, since one may throw, or step another world.
      apply(world, {
        blows: blows.splice(0),
        touches: touches.splice(0),
        stomps: stomps.splice(0),
        endings: endings.splice(0),
      });
    },
  });
  const component = defineComponent<object, AnyCharacter>({
    name: 'combat',
    systems: [system],
    // Unlike `onSpawn`, this also hears a change of level.
    onCreate: (character) => character.events.on('respawned', () => withdraw(character)),
  });
  return withTuning(component, { geometry, system });
}

export function geometryOf(character: AnyCharacter): CombatGeometry {
  return requireTuning<Tuning>(character, 'combat', 'combat()').geometry;
}

export function fightOf(character: AnyCharacter): Fight {
  return character.world.stateOf(requireTuning<Tuning>(character, 'combat', 'combat()').system);
}

/** The projectiles that are in flight, to draw. */
export function projectilesIn(world: Simulation): readonly Projectile[] {
  return world.findState<Fight>('combat')?.shots ?? [];
}

/** Makes a hitbox for an attack of your own. It goes with its owner, and hits each target once each time it is out. */
export function hitbox(options?: StrikeOptions): Striker {
  const own = { active: range(0.001, 60, 0.1), cause: z._default(z.string(), 'strike') };
  const { active, cause, ...box } = parseOptions('hitbox', z.strictObject({ ...hitboxFields(), ...own }), options);
  return {
    strike: (character) => openStrike(character, cause, box, active),
    cancel: (character) => endStrikes(character, cause),
  };
}

export function openStrike(character: AnyCharacter, cause: string, box: Hitbox, seconds: number): void {
  fightOf(character).strikes.push({ owner: character.id, cause, hitbox: box, secondsLeft: seconds, struck: [] });
}

/** Takes in a character's hitboxes that have this cause, or with null all of them. */
export function endStrikes(character: AnyCharacter, cause: string | null): void {
  if (!tuningOf(character, 'combat')) return;
  for (const open of fightOf(character).strikes) {
    if (open.owner === character.id && (cause === null || open.cause === cause)) open.secondsLeft = 0;
  }
}

/** Takes away all that a character has in the air. */
function withdraw(character: AnyCharacter): void {
  endStrikes(character, null);
  const shots = character.world.findState<Fight>('combat')?.shots ?? [];
  for (let i = shots.length - 1; i >= 0; i--) if (shots[i].owner === character.id) shots.splice(i, 1);
}

function findHits(world: Simulation, { strikes, shots }: Fight, search: TargetSearch, found: Findings): void {
  const { characters } = world;
  let isMeasured = strikes.length + shots.length > 0;
  if (isMeasured) search.measure(world);
  for (let i = 0; i < characters.length; i++) {
    const tuning = tuningOf<ContactTuning>(characters[i], 'contact');
    if (!tuning) continue;
    if (!isMeasured) search.measure(world);
    isMeasured = true;
    sweepContact(world, search, characters[i], tuning, found);
  }
  let kept = 0;
  for (let i = 0; i < strikes.length; i++)
    if (sweepStrike(world, search, strikes[i], found.blows)) strikes[kept++] = strikes[i];
  if (kept < strikes.length) strikes.length = kept;
  kept = 0;
  for (let i = 0; i < shots.length; i++) {
    const ending = sweepShot(world, search, shots[i], found.blows);
    if (ending) found.endings.push([shots[i].owner, ending]);
    else shots[kept++] = shots[i];
  }
  if (kept < shots.length) shots.length = kept;
  search.clear();
}

function apply(world: Simulation, { blows, touches, stomps, endings }: Findings): void {
  // Of enemies that are one above another, only the highest is landed on.
  const landings = new Map<AnyCharacter, Stomp>();
  for (const stomp of stomps)
    if (stomp.time < (landings.get(stomp.stomper)?.time ?? 2)) landings.set(stomp.stomper, stomp);
  for (const stomp of stomps) {
    const { stomper, target } = stomp;
    const first = landings.get(stomper) as Stomp;
    if (stomp.time > first.time + 1e-6 || stomper.isRemoved) continue;
    land(bounce(stomp === first ? stomp : { ...stomp, overshoot: null }));
    if (stomper.hears('stomped')) stomper.events.emit('stomped', { target });
  }
  for (const blow of blows) land(blow);
  // A stomp or a sword that lands in the same tick wins over the touch.
  const wasHit = new Set(blows.filter(({ scale }) => scale > 0).map(({ target }) => target));
  for (const touch of touches) {
    const { target, attacker } = touch;
    if (!landings.has(target) && !wasHit.has(attacker as AnyCharacter) && isOpenToTouch(target)) land(touch);
  }
  for (const [id, event] of endings) {
    const owner = world.character(id);
    if (owner?.hears('shotEnded')) owner.events.emit('shotEnded', event);
  }
}
