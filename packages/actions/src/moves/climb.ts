import { type ActionContext, type Character, clamp, defineAction, type Vec2 } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';
import { LEAN } from './parts/stick.ts';

/** How ladders feel. */
export interface ClimbOptions {
  /** Tiles a second up and down; 4. */
  readonly speed?: number;
  /** Tiles a second sideways, to step off or to cross a wide net; 3. At 0 only a jump leaves it midway. */
  readonly sideSpeed?: number;
  /** Tiles a second at which it is drawn onto the rungs, so that it fits through a hatch; 8. */
  readonly centring?: number;
}

export function climbSchema(): OptionsSchema<ClimbOptions> {
  return z.strictObject({ speed: range(0.1, 100, 4), sideSpeed: range(0, 100, 3), centring: range(0, 100, 8) });
}

/** Tiles under the feet in which a ladder is looked for. */
const BELOW = 0.05;

function isOverLadder({ body }: Character): boolean {
  return body.isOnLedge && body.isInAt('ladder', -BELOW);
}

/** How far along its floor a body must go to be wholly on the nearest ladder. */
function offCentre({ body, world }: Character): number {
  const { minX, minY, maxX, maxY } = body.bounds;
  const area = { x: minX, y: minY - BELOW, width: maxX - minX, height: maxY - minY + BELOW };
  const isUpright = body.up === 'up' || body.up === 'down';
  const at = isUpright ? body.position.x : body.position.y;
  let low = Infinity;
  let high = -Infinity;
  for (const { kind, bounds } of world.physics.overlap(area).zones) {
    if (kind !== 'ladder') continue;
    low = Math.min(low, isUpright ? bounds.minX : bounds.minY);
    high = Math.max(high, isUpright ? bounds.maxX : bounds.maxY);
  }
  const margin = Math.min(body.width, high - low) / 2;
  return low < high ? clamp(at, low + margin, high - margin) - at : 0;
}

/** Takes hold of a ladder when the stick points up it, or down from its top, and lets go at either end. */
export function climb(options?: ClimbOptions): MoveNode<'climb'> {
  const { speed, sideSpeed, centring, settings } = readOptions('climb', climbSchema(), options);
  // Scratch, as a call that is not inlined would allocate a fraction that it returned.
  const held = { x: 0, y: 0 };
  /** The stick, without its y when it leans more to the side. */
  function lean({ actions }: Character): Vec2 {
    const y = clamp(actions.heldValue('move', 'y'), -1, 1);
    held.x = clamp(actions.heldValue('move', 'x'), -1, 1);
    held.y = Math.abs(y) >= Math.abs(held.x) ? y : 0;
    return held;
  }
  function canClimb(character: Character): true | string {
    const { body } = character;
    const { y } = lean(character);
    if (y <= -LEAN && isOverLadder(character)) return true;
    if (!body.isIn('ladder')) return 'not at a ladder';
    if (y < LEAN) return 'the stick is not pointing up';
    // Or holding up and jump together would gain a jump's speed again and again.
    return body.riseSpeed <= speed || 'rising too fast to take hold';
  }
  function drive(character: Character, { state, dt }: ActionContext<{ offCentre: number; isAside: boolean }>): void {
    const { body } = character;
    const { x, y } = lean(character);
    if (y !== 0 && state.isAside) state.offCentre = offCentre(character);
    state.isAside = y === 0 && (state.isAside || x !== 0);
    const step = state.isAside ? 0 : clamp(state.offCentre, -centring * dt, centring * dt);
    state.offCentre -= step;
    if (y < 0 && isOverLadder(character)) body.dropThrough();
    body.runSpeed = state.isAside ? x * sideSpeed : step / dt;
    body.launch(y * speed);
    body.gravityScale = 0;
  }
  const excluded = ['crouch', 'glide', 'fast-fall', 'wall-slide', 'ledge-grab'];
  return defineAction({
    name: 'climb',
    pops: ['jump', ...excluded],
    blocks: excluded,
    yieldsTo: ['jump'],
    settings,
    state: { offCentre: 0, isAside: false },
    canPlay: canClimb,
    onPlay(character, self) {
      self.state.isAside = true;
      drive(character, self);
    },
    onTick(character, self) {
      const { body } = character;
      const { y } = lean(character);
      const holdsOn = body.isIn('ladder') && (!body.isOnFloor || y > 0);
      if (holdsOn || (y < 0 && isOverLadder(character))) return drive(character, self);
      // It has overshot the top by less than a tick's climb.
      if (body.riseSpeed > 0) body.snapToFloor(speed * self.dt + BELOW);
      self.end();
    },
    onIdle(character, self) {
      const { body } = character;
      if (!body.isOnLedge && !body.isIn('ladder')) return;
      if (canClimb(character) === true && !self.isHeldBack) self.start('climb');
    },
  });
}
