import { LIMITS, TOLERANCE } from '../../level/limits.ts';
import { DEFAULT_SURFACE } from '../../level/shape.ts';
import { clamp } from '../../math/scalar.ts';
import type { Vec2 } from '../../math/vector.ts';
import type { Body } from '../body.ts';
import { addContact, type Collision, type Contact } from '../collision.ts';
import { type Edge, TIE } from '../edge.ts';
import * as Flag from '../flags.ts';
import { Footing } from './footing.ts';
import { worldX, worldY } from './frame.ts';
import { Probe } from './probe.ts';

/** Tiles a second. A slower rebound is dropped, so that a bouncing body comes to rest. */
const LEAST_BOUNCE = 1;

/** A probe that moves a body: it carries the velocity, and writes contacts and the floor back. */
export class Mover extends Probe {
  readonly footing = new Footing();
  /** Velocity in the body's frame. */
  run = 0;
  rise = 0;
  /** Horizontal distance that is left to walk. */
  stride = 0;

  /** Writes the position back, and lets the sensors along the way know. */
  commit(body: Body): void {
    const { frame, scene } = this;
    const position: Vec2 = body.position;
    body.beginTick();
    body.flags &= ~Flag.RESTED;
    position.x = clamp(worldX(frame, this.x, this.y), -LIMITS.coordinate, LIMITS.coordinate);
    position.y = clamp(worldY(frame, this.x, this.y), -LIMITS.coordinate, LIMITS.coordinate);
    if (body.box !== null) scene.refile(body);
    if (scene.hasSensors) scene.sensing.follow(body, this);
  }

  /** Records the last hit as a collision of this tick. */
  note(body: Body, side: Collision['side']): void {
    this.describe(addContact(body)).side = side;
    if (side !== 'floor') body.flags |= side === 'wall' ? Flag.ON_WALL : Flag.ON_CEILING;
  }

  /** Fills in a contact from the last hit. */
  describe(contact: Contact): Contact {
    const { frame, normalX, normalY, half, height } = this;
    const edge = this.hit as Edge;
    const x = clamp(this.x - Math.sign(normalX) * half, edge.minX, edge.maxX);
    const y = clamp(this.y + (height / 2) * (1 - Math.sign(normalY)), edge.minY, edge.maxY);
    contact.x = worldX(frame, x, y);
    contact.y = worldY(frame, x, y);
    contact.normalX = worldX(frame, normalX, normalY) + 0;
    contact.normalY = worldY(frame, normalX, normalY) + 0;
    contact.isOneWay = edge.isOneWay;
    contact.owner = edge.owner === null ? 0 : edge.owner.id;
    contact.surface = edge.surface;
    return contact;
  }

  /** Reflects the velocity off a springy surface. False, with nothing changed, for any other. */
  rebound(): boolean {
    const { bounce } = (this.hit as Edge).surface;
    const impact = -(this.run * this.normalX + this.rise * this.normalY);
    if (impact * bounce < LEAST_BOUNCE) return false;
    this.run = clamp(this.run + (1 + bounce) * impact * this.normalX, -LIMITS.speed, LIMITS.speed);
    this.rise = clamp(this.rise + (1 + bounce) * impact * this.normalY, -LIMITS.speed, LIMITS.speed);
    return true;
  }

  /** Takes out of the motion what goes into the last hit. */
  slideMotion(): void {
    const into = Math.min(this.dx * this.normalX + this.dy * this.normalY, 0);
    this.dx = withoutRounding(this.dx - into * this.normalX);
    this.dy = withoutRounding(this.dy - into * this.normalY);
  }

  slideVelocity(): void {
    const into = Math.min(this.run * this.normalX + this.rise * this.normalY, 0);
    this.run -= into * this.normalX;
    this.rise -= into * this.normalY;
    // Speeds are far larger numbers than one tick's distances, and so is their rounding.
    if (Math.abs(this.run) < TOLERANCE) this.run = 0;
    if (Math.abs(this.rise) < TOLERANCE) this.rise = 0;
  }

  /** Makes what `footing` found the body's floor. */
  stand(body: Body): void {
    const { footing } = this;
    const edge = footing.edge as Edge;
    body.flags = (body.flags & ~(Flag.LAUNCHED | Flag.ON_LEDGE)) | Flag.ON_FLOOR | (edge.isOneWay ? Flag.ON_LEDGE : 0);
    body.airTicks = 0;
    body.floorX = footing.normalX;
    body.floorY = footing.normalY;
    body.surface = edge.surface;
    body.support = edge.owner;
  }
}

/** Zero for what should have been zero, so that its sign decides nothing. */
function withoutRounding(value: number): number {
  return Math.abs(value) < TIE ? 0 : value;
}

export function clearFloor(body: Body): void {
  body.flags &= ~(Flag.ON_FLOOR | Flag.ON_LEDGE);
  body.floorX = 0;
  body.floorY = 1;
  body.surface = DEFAULT_SURFACE;
  body.support = null;
}
