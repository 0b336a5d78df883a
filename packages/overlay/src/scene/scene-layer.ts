import { type Bounds, type Character, World } from '@surefoot/core';
import type { Inspection } from '../inspection.ts';
import { short } from '../inspector/wording.ts';
import type { OverlayView, WorldPoint } from '../options.ts';
import { fitCanvas } from '../shell/canvas.ts';
import { COLORS } from '../shell/colors.ts';
import { h } from '../shell/dom.ts';
import { type BodyFeatures, characterAt, middleOf, outlineOf } from './body-shape.ts';
import { type Gizmos, gizmosOf } from './controller-gizmos.ts';
import { JumpArc } from './jump-arc.ts';
import { drawLevelShapes } from './level-shapes.ts';
import { Pen } from './pen.ts';

/** The velocity arrow reaches where the body would be after this many seconds. */
const ARROW_SECONDS = 0.15;
const NORMAL_LENGTH = 0.6;
/** Tiles around the character in which shapes are drawn, when the view cannot say what it shows. */
const NEARBY = 24;
/** A longer move in one tick is drawn as a gap in the trail. */
const TELEPORT = 4;
/** Milliseconds for which controllers' gizmos are reused, as a path graph has thousands. */
const GIZMO_INTERVAL = 100;
const CONTACT_COLOR = '#ff9f5a';

/** Something that can be drawn over the scene, and switched off. */
export interface Drawing {
  readonly name: string;
  readonly color: string;
  readonly isOn: boolean;
}

/** The canvas over the game's own. It lets every click through, and picks the character under one. */
export class SceneLayer {
  readonly canvas = h('canvas', { class: 'scene', 'aria-hidden': 'true' });
  /** What the last frame drew, or could have. */
  drawings: Drawing[] = [];
  /** By name, the drawings that a person has switched on or off. */
  readonly choices: Map<string, boolean>;
  private readonly inspection: Inspection;
  private readonly view: OverlayView;
  private readonly arc = new JumpArc();
  private gizmos: Gizmos = new Map();
  private askedAt = -Infinity;

  constructor(inspection: Inspection, view: OverlayView, choices: Map<string, boolean>, signal: AbortSignal) {
    this.inspection = inspection;
    this.view = view;
    this.choices = choices;
    view.element.addEventListener('click', (event) => this.pick(event as MouseEvent), { signal });
  }

  draw(host: Element): void {
    const { view, canvas, inspection } = this;
    const { character, world } = inspection;
    const { left, top, width, height } = view.element.getBoundingClientRect();
    const origin = host.getBoundingClientRect();
    canvas.style.cssText = `left:${left - origin.left}px;top:${top - origin.top}px;width:${width}px;height:${height}px`;
    const pen = new Pen(fitCanvas(canvas, width, height), view);
    const body: BodyFeatures = character.body;
    this.drawings = [];
    if (world instanceof World) {
      this.offer('level shapes', COLORS.text, () => drawLevelShapes(pen, world, this.area(width, height)), false);
    }
    if (character.isRemoved) return;
    this.drawGizmos(pen);
    this.offer('trail', COLORS.trail, (color) => this.drawTrails(pen, color));
    if (world instanceof World) this.offer('jump arc', COLORS.accent, (color) => this.drawArc(pen, color));
    this.offer('body', COLORS.playing, (color) => pen.lines(outlineOf(body), { color }));
    this.offer('contacts and normals', CONTACT_COLOR, (color) => drawContacts(pen, body, color));
    this.offer('velocity', COLORS.ready, (color) => pen.arrow(middleOf(body), body.velocity, ARROW_SECONDS, color));
  }

  /** A drawing that throws, as a user's hook in the jump arc may, is switched off and the error shown. */
  private offer(name: string, color: string, draw: (color: string) => void, isOnAtFirst = true): void {
    const isOn = this.choices.get(name) ?? isOnAtFirst;
    this.drawings.push({ name, color, isOn });
    try {
      if (isOn) draw(color);
    } catch (error) {
      this.choices.set(name, false);
      this.inspection.fail(`The ${name} could not be drawn, and is now off. ${error}`);
    }
  }

  private drawGizmos(pen: Pen): void {
    const now = performance.now();
    try {
      if (now - this.askedAt >= GIZMO_INTERVAL) {
        this.askedAt = now;
        this.gizmos = gizmosOf(this.inspection.character);
      }
    } catch (error) {
      this.inspection.fail(`A controller's gizmos could not be drawn. ${error}`);
    }
    for (const [kind, byColor] of this.gizmos) {
      this.offer(kind, [...byColor.keys()][0], () => {
        for (const [color, lines] of byColor) {
          pen.lines(lines, { color, width: 1.5, hasRim: false });
          for (const points of lines) if (points.length === 1) pen.dot(points[0], color);
        }
      });
    }
  }

  /** Only while paused: in play it would be a tangle behind the character. */
  private drawTrails(pen: Pen, color: string): void {
    const { inspection } = this;
    const { formerTrail, isComparing, world } = inspection;
    if (!world.isPaused) return;
    if (formerTrail && isComparing) pen.lines(unbroken(formerTrail.points), { color: COLORS.faint, dash: [2, 5] });
    pen.lines(unbroken(inspection.trail()), { color });
  }

  private drawArc(pen: Pen, color: string): void {
    const character = this.inspection.character as unknown as Character;
    const arcs = this.arc.of(character);
    if (!arcs) return;
    const { held, tapped } = arcs;
    const [along, across] = /left|right/.test(character.body.up) ? (['y', 'x'] as const) : (['x', 'y'] as const);
    const sign = /down|left/.test(character.body.up) ? -1 : 1;
    const rise = (point: WorldPoint): number => (point[across] - held[0][across]) * sign;
    const apex = held.reduce((best, point) => (rise(point) > rise(best) ? point : best));
    const end = held[held.length - 1];
    pen.lines([tapped], { color, dash: [0, 5] });
    pen.lines([held], { color, dash: [6, 6] });
    pen.dot(end, color);
    if (!character.body.isOnFloor) return;
    pen.label(apex, `${short(rise(apex))} up · ${short(Math.abs(end[along] - held[0][along]))} across`, color);
  }

  private area(width: number, height: number): Bounds {
    const { x, y } = this.inspection.character.body.position;
    const corner = (across: number, down: number): WorldPoint => ({
      ...(this.view.toWorld?.({ x: across * width, y: down * height }) ?? {
        x: x + (2 * across - 1) * NEARBY,
        y: y + (2 * down - 1) * NEARBY,
      }),
    });
    const corners = [corner(0, 0), corner(1, 0), corner(0, 1), corner(1, 1)];
    const [xs, ys] = [corners.map((point) => point.x), corners.map((point) => point.y)];
    return { minX: Math.min(...xs), minY: Math.min(...ys), maxX: Math.max(...xs), maxY: Math.max(...ys) };
  }

  private pick({ clientX, clientY }: MouseEvent): void {
    // With the pointer locked, a click is the game's and has no place on the screen.
    if (document.pointerLockElement) return;
    const { left, top } = this.view.element.getBoundingClientRect();
    const picked = characterAt(this.inspection.world, this.view, { x: clientX - left, y: clientY - top });
    if (picked) this.inspection.inspect(picked);
  }
}

/** The stretches of a trail between its teleports. */
function unbroken(trail: readonly WorldPoint[]): WorldPoint[][] {
  const stretches: WorldPoint[][] = [];
  trail.forEach((point, i) => {
    const { x, y, z = 0 } = trail[i - 1] ?? point;
    if (i === 0 || Math.hypot(point.x - x, point.y - y, (point.z ?? 0) - z) > TELEPORT) stretches.push([]);
    stretches[stretches.length - 1].push(point);
  });
  return stretches;
}

function drawContacts(pen: Pen, { position, floorNormal, collisions = [] }: BodyFeatures, color: string): void {
  const isOnFloor = floorNormal && (floorNormal.x !== 0 || floorNormal.y !== 0);
  for (const { point, normal } of [...(isOnFloor ? [{ point: position, normal: floorNormal }] : []), ...collisions]) {
    pen.arrow(point, normal, NORMAL_LENGTH, color);
    pen.dot(point, color);
  }
}
