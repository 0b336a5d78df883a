import { TOLERANCE } from '../../level/limits.ts';
import { Area } from '../../math/vector.ts';
import type { Body } from '../body.ts';
import { Edge, Pool, SHALLOW, TIE } from '../edge.ts';
import type { Platform } from '../platform.ts';
import type { Scene } from '../scene.ts';
import { type Frame, localX, localY, turnEdge, UPRIGHT, worldX, worldY } from './frame.ts';
import { SweptBox } from './swept-box.ts';

/** Which moving things a probe meets, besides the level. */
export const STILL_PLATFORMS = 1;
export const MOVING_PLATFORMS = 2;
export const BODIES = 4;
export const RIDERS = 8;
/** With this, the body that it stands on is left out. */
export const BUT_CARRIER = 16;
export const PLATFORMS = STILL_PLATFORMS | MOVING_PLATFORMS;
export const EVERYTHING = PLATFORMS | BODIES | RIDERS;

/** Tiles. A longer cast goes piece by piece, so that it looks only along its line. */
export const LONGEST_PIECE = 16;

/** A box that moves among the edges near it, in a body's own frame. It changes no body until it is told to. */
export class Probe extends SweptBox {
  readonly scene: Scene;
  readonly near = new Pool<Edge>();
  frame: Frame = UPRIGHT;
  body: Body | null = null;
  mask = 0;
  layers = 0;
  meets = EVERYTHING;
  /** What the last `advance` hit, and the normal there. */
  hit: Edge | null = null;
  normalX = 0;
  normalY = 0;
  /** How far round the box the next gathering looks. */
  reachX = 0;
  reachUp = 0;
  reachDown = 0;
  /** The corners of its path since `load`, as x, y pairs; kept only where there is something to sense. */
  readonly trail = new Pool<number>();
  private hitEnter = 0;
  private isInVee = false;
  private readonly covered = new Area();
  private readonly wanted = new Area();
  /** Copies of edges: put in place, and in a turned frame. None is reused before `forget`, as a hit or a floor may point to it. */
  private readonly placed = new Pool<Edge>();
  private readonly turned = new Pool<Edge>();

  constructor(scene: Scene) {
    super();
    this.scene = scene;
  }

  load(body: Body, meets: number): void {
    const { frame, position, tuning } = body;
    this.body = body;
    this.frame = frame;
    this.x = localX(frame, position.x, position.y);
    this.y = localY(frame, position.x, position.y);
    this.half = body.size.x / 2;
    this.height = body.size.y;
    this.frontX = frame.isSideways ? 1 : 0;
    this.frontY = frame.isSideways ? 0 : frame.sign;
    this.mask = tuning.mask;
    this.layers = tuning.layers;
    this.meets = meets;
    this.forget();
    this.mark();
  }

  /** Drops the gathered edges and the trail. */
  forget(): void {
    this.covered.minX = Infinity;
    this.trail.count = this.placed.count = this.turned.count = 0;
  }

  /** Makes `near` hold every edge within reach of the box. */
  gather(): void {
    const { covered, wanted, frame, near, scene } = this;
    const minX = this.x - this.half - this.reachX - SHALLOW;
    const maxX = this.x + this.half + this.reachX + SHALLOW;
    const minY = this.y - this.reachDown - SHALLOW;
    const maxY = this.y + this.height + this.reachUp + SHALLOW;
    if (minX >= covered.minX && maxX <= covered.maxX && minY >= covered.minY && maxY <= covered.maxY) return;
    // A little more than is needed, so that rounding does not call for a second look.
    covered.minX = minX - SHALLOW;
    covered.maxX = maxX + SHALLOW;
    covered.minY = minY - SHALLOW;
    covered.maxY = maxY + SHALLOW;
    const area = frame === UPRIGHT ? covered : this.inWorld(covered, wanted);
    near.count = 0;
    scene.terrain.findEdges(area, this.mask, near, this.placed);
    if (scene.hasBoxes) this.gatherBoxes(area);
    if (frame !== UPRIGHT) this.turnNear();
  }

  /** Moves by (dx, dy) up to the first edge in the way, and leaves the rest of the motion in dx and dy. */
  advance(): boolean {
    const { dx, dy, half, height, near, covered } = this;
    const minX = this.x - half + Math.min(dx, 0);
    const maxX = this.x + half + Math.max(dx, 0);
    const minY = this.y + Math.min(dy, 0);
    const maxY = this.y + height + Math.max(dy, 0);
    if (!(minX >= covered.minX && maxX <= covered.maxX && minY >= covered.minY && maxY <= covered.maxY)) {
      this.reachX = this.reachUp = this.reachDown = Math.abs(dx) + Math.abs(dy);
      this.gather();
    }
    let first: Edge | null = null;
    let time = 1;
    const length = Math.abs(dx) + Math.abs(dy);
    for (let i = 0; i < near.count; i++) {
      const edge = near.items[i];
      if (minY >= edge.maxY || maxX <= edge.minX || minX >= edge.maxX || maxY <= edge.minY) continue;
      if (!this.isStoppedBy(edge)) continue;
      if (edge.isOneWay && edge.isSloped && this.clipX === 0 && this.isInnerCorner(edge)) continue;
      const touch = Math.max(this.touch, 0);
      const lead = (time - touch) * length;
      if (first === null || lead > TIE) this.isInVee = false;
      else if (lead < -TIE || !this.winsTie(edge, first)) continue;
      first = edge;
      time = touch;
      this.hitEnter = this.enter;
      this.normalX = this.clipX;
      this.normalY = this.clipY;
    }
    this.hit = first;
    this.x += dx * time;
    this.y += dy * time;
    this.dx = dx * (1 - time);
    this.dy = dy * (1 - time);
    if (first !== null) this.restAgainst(first);
    this.mark();
    return first !== null;
  }

  /** `advance` for a motion of any length. */
  cast(): boolean {
    const { dx, dy } = this;
    const pieces = Math.ceil((Math.abs(dx) + Math.abs(dy)) / LONGEST_PIECE);
    this.hit = null;
    for (let left = pieces - 1; left >= 0; left--) {
      this.dx = dx / pieces;
      this.dy = dy / pieces;
      if (!this.advance()) continue;
      this.dx += (dx * left) / pieces;
      this.dy += (dy * left) / pieces;
      return true;
    }
    return false;
  }

  /** Whether the box, standing still, crosses no solid edge. That is enough for one that was free just before. */
  isClearOfEdges(): boolean {
    const { near } = this;
    this.dx = this.dy = this.reachX = this.reachUp = this.reachDown = 0;
    this.gather();
    for (let i = 0; i < near.count; i++) if (!near.items[i].isOneWay && this.clip(near.items[i])) return false;
    return true;
  }

  /** The same, and not wholly inside a solid either. */
  isFree(): boolean {
    if (!this.isClearOfEdges()) return false;
    const { frame } = this;
    const middle = this.y + this.height / 2;
    return !this.scene.terrain.isSolidAt(worldX(frame, this.x, middle), worldY(frame, this.x, middle), this.mask);
  }

  mark(): void {
    if (!this.scene.hasSensors) return;
    const { trail } = this;
    trail.items[trail.count++] = this.x;
    trail.items[trail.count++] = this.y;
  }

  /**
   * Between two edges that are met at once: a face before a corner, then the more level, then the upward, then the
   * springier, then the solid. None of these depends on the order of the edges, so a mirrored level gives the mirrored move.
   */
  private winsTie(edge: Edge, first: Edge): boolean {
    const sooner = (this.hitEnter - this.enter) * (Math.abs(this.dx) + Math.abs(this.dy));
    const flatter = Math.abs(this.clipY) - Math.abs(this.normalY);
    const lead = Math.abs(sooner) > 4 * TIE ? sooner : Math.abs(flatter) > TIE ? flatter : this.clipY - this.normalY;
    if (lead > TIE) this.isInVee = false;
    if (Math.abs(lead) > TIE) return lead > 0;
    // The two sides of a V act as one level face.
    this.isInVee ||= this.clipX * this.normalX < 0;
    const springier = edge.surface.bounce - first.surface.bounce;
    return springier === 0 ? first.isOneWay && !edge.isOneWay : springier > 0;
  }

  private restAgainst(edge: Edge): void {
    if (this.isInVee) {
      this.normalX = 0;
      this.normalY = Math.sign(this.normalY);
    } else if (this.normalX === 0) this.y = this.normalY > 0 ? edge.maxY : edge.minY - this.height;
    else if (this.normalY === 0) this.x = this.normalX > 0 ? edge.maxX + this.half : edge.minX - this.half;
  }

  /** Whether the top end of a one-way slope is only a joint with the next piece, which the box is passing through. */
  private isInnerCorner(slope: Edge): boolean {
    const { near } = this;
    const endX = slope.normalX < 0 ? slope.maxX : slope.minX;
    for (let i = 0; i < near.count; i++) {
      const next = near.items[i];
      if (!next.isOneWay || next.normalX * slope.normalX <= 0) continue;
      const startX = next.normalX < 0 ? next.minX : next.maxX;
      if (Math.abs(startX - endX) < TOLERANCE && Math.abs(next.minY - slope.maxY) < TOLERANCE) {
        const cornerX = this.x + this.dx * Math.max(this.touch, 0) + (slope.normalX < 0 ? this.half : -this.half);
        return Math.abs(cornerX - endX) > SHALLOW;
      }
    }
    return false;
  }

  private gatherBoxes(area: Area): void {
    const { scene, near, meets, body } = this;
    const platforms = scene.platformGrid.search(area);
    for (let i = 0; i < platforms.count; i++) {
      const box = platforms.items[i];
      const platform = box.owner as Platform;
      if (!(box.layers & this.mask && meets & (platform.isMoving ? MOVING_PLATFORMS : STILL_PLATFORMS))) continue;
      if (!(box.isOneWay && this.hasPassedBy(platform))) near.add(box);
    }
    if (!(meets & BODIES) || !(this.mask & scene.bodyLayers || this.layers & scene.bodyMasks)) return;
    const bodies = scene.bodyGrid.search(area);
    for (let i = 0; i < bodies.count; i++) {
      const box = bodies.items[i];
      const other = box.owner as Body;
      if (
        other === body ||
        (body !== null && other.support === body && other.frame === body.frame && !(meets & RIDERS))
      )
        continue;
      if (meets & BUT_CARRIER && other === body?.support) continue;
      if (box.layers & this.mask || other.tuning.mask & this.layers) near.add(box);
    }
  }

  /** Whether the moving body began the tick below a platform's top, which has since come down past its feet. */
  private hasPassedBy(platform: Platform): boolean {
    const { body } = this;
    if (body === null || body.movedAt !== this.scene.tick || body.support === platform || this.frame !== UPRIGHT)
      return false;
    const drop = platform.previous.y - platform.position.y;
    return drop > 0 && body.previous.y < platform.box.maxY + drop - SHALLOW;
  }

  private inWorld(local: Area, world: Area): Area {
    const { frame } = this;
    const low = frame.sign > 0 ? local.minY : local.maxY;
    const high = frame.sign > 0 ? local.maxY : local.minY;
    world.minX = worldX(frame, local.minX, low);
    world.minY = worldY(frame, local.minX, low);
    world.maxX = worldX(frame, local.maxX, high);
    world.maxY = worldY(frame, local.maxX, high);
    return world;
  }

  private turnNear(): void {
    const { near, turned } = this;
    for (let i = 0; i < near.count; i++) {
      turned.items[turned.count] ??= new Edge();
      near.items[i] = turnEdge(this.frame, near.items[i], turned.items[turned.count++]);
    }
  }
}
