import {
  type AnyCharacter,
  type Component,
  defineComponent,
  defineSystem,
  type Simulation,
  SurefootError,
} from '@surefoot/core';
import { tuningOf, withTuning } from '../options/tuning.ts';
import { bounce, type ContactTuning, type Stomp, sweepContact } from './contact.ts';
import { type Blow, isOpenToTouch, land } from './damage.ts';
import { type Fight, withdraw } from './fight.ts';
import type { CombatGeometry } from './geometry.ts';
import { sweepStrike } from './hitbox.ts';
import { type ShotEndedEvent, sweepShot } from './shot.ts';
import { TargetSearch } from './target-search.ts';

/** All that one tick has found. Nothing is applied until all is found, so two fighters can trade blows. */
interface Findings {
  readonly blows: Blow[];
  readonly touches: Blow[];
  readonly stomps: Stomp[];
  readonly endings: [owner: number, event: ShotEndedEvent][];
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
    onCreate(character) {
      checkDimensions(character, geometry);
      // Unlike `onSpawn`, this also hears a change of level.
      character.events.on('respawned', () => withdraw(character));
    },
  });
  return withTuning(component, { geometry, system });
}

function checkDimensions({ body, rig }: AnyCharacter, { dimensions }: CombatGeometry): void {
  const is3D = 'z' in body.position;
  if (is3D === (dimensions === 3)) return;
  const cure = is3D ? 'Use combat(options, geometry3D()), and likewise stompable' : 'Leave out the geometry';
  throw new SurefootError(
    `Rig ${JSON.stringify(rig.name)} has ${dimensions}D combat in a ${is3D ? 3 : 2}D world. ${cure}.`,
  );
}

function findHits(world: Simulation, { strikes, shots }: Fight, search: TargetSearch, found: Findings): void {
  const { characters } = world;
  let isMeasured = strikes.length + shots.length > 0;
  if (isMeasured) search.measure(world);
  let tuning: ContactTuning | undefined;
  for (let i = 0; i < characters.length; i++) {
    if (i === 0 || characters[i].rig !== characters[i - 1].rig) tuning = tuningOf(characters[i], 'contact');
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
