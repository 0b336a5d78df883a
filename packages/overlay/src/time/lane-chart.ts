import { clamp } from '@surefoot/core';
import { fitCanvas } from '../shell/canvas.ts';
import { COLORS } from '../shell/colors.ts';
import { h, setAttribute } from '../shell/dom.ts';
import type { Note } from './frame.ts';
import type { Lane } from './lanes.ts';

// CSS pixels.
const GUTTER = 84;
const MARGIN = 8;
const RULER = 16;
const ROW = 15;
const REACH = 6;
const FEWEST_ROWS = 3;

/** The ticks that a chart shows. */
export interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly now: number;
  readonly capacity: number;
  readonly tickRate: number;
}

/** Draws lanes against time, and says what lies under a pointer. */
export class LaneChart {
  readonly canvas = h('canvas', { role: 'img' });
  private lanes: readonly Lane[] = [];
  private start = 0;
  private pixelsPerTick = 1;

  draw(lanes: readonly Lane[], { first, last, now, capacity, tickRate }: Stretch): void {
    const width = this.canvas.clientWidth;
    const height = RULER + ROW * Math.max(lanes.length, FEWEST_ROWS) + 2;
    this.canvas.style.height = `${height}px`;
    const context = fitCanvas(this.canvas, width, height);
    this.lanes = lanes;
    this.start = first;
    this.pixelsPerTick = Math.max(width - GUTTER - MARGIN, 1) / Math.max(capacity, last - first);
    const fill = (color: string, x: number, y: number, across: number, down: number): void => {
      context.fillStyle = color;
      context.fillRect(x, y, across, down);
    };
    context.font = '11px system-ui, sans-serif';
    context.textBaseline = 'middle';
    context.textAlign = 'right';
    fill('#ffffff0d', GUTTER, RULER, this.xOf(last) - GUTTER, height);
    const step = tickRate * this.pixelsPerTick < 36 ? 2 : 1;
    for (let seconds = 0; last - seconds * tickRate >= first; seconds += step) {
      const x = Math.round(this.xOf(last - seconds * tickRate));
      fill(COLORS.line, x, 2, 1, height);
      context.fillStyle = COLORS.faint;
      context.fillText(seconds === 0 ? 'now' : `−${seconds} s`, x - 4, RULER / 2);
    }
    lanes.forEach(({ name, spans, refusals }, i) => {
      const y = RULER + ROW * (i + 0.5);
      const isPlaying = spans.some(({ from, to }) => from < now && now <= to);
      context.fillStyle = isPlaying ? COLORS.playing : COLORS.text;
      context.fillText(name, GUTTER - MARGIN, y, GUTTER - MARGIN);
      for (const { from, to } of spans) {
        const left = Math.max(this.xOf(from), GUTTER);
        fill(COLORS.playing, left, y - 4, Math.max(this.xOf(to) - left, 2), 8);
      }
      for (const { tick } of refusals) drawCross(context, this.xOf(tick), y);
    });
    if (now < last) fill('#11151f99', this.xOf(now), RULER, this.xOf(last) - this.xOf(now) + 4, height);
    fill(COLORS.accent, this.xOf(now) - 1, 0, 2, height);
    const told = lanes.map(
      ({ name, spans, refusals }) => `${name}: ${spans.length} played, ${refusals.length} refused`,
    );
    setAttribute(this.canvas, 'aria-label', told.join('; ') || 'No action has played');
  }

  tickAt(x: number): number {
    return Math.round(this.start + (clamp(x, GUTTER, Infinity) - GUTTER) / this.pixelsPerTick);
  }

  refusalAt(x: number, y: number): Note | undefined {
    const distance = ({ tick }: Note): number => Math.abs(this.xOf(tick) - x);
    const near = this.lanes[Math.floor((y - RULER) / ROW)]?.refusals.filter((note) => distance(note) <= REACH);
    return near?.sort((a, b) => distance(a) - distance(b))[0];
  }

  private xOf(tick: number): number {
    return GUTTER + (tick - this.start) * this.pixelsPerTick;
  }
}

function drawCross(context: CanvasRenderingContext2D, x: number, y: number): void {
  context.beginPath();
  for (const lean of [-4, 4]) {
    context.moveTo(x - lean, y - 4);
    context.lineTo(x + lean, y + 4);
  }
  for (const [color, width] of [['#11151f', 5] as const, [COLORS.refused, 2] as const]) {
    context.strokeStyle = color;
    context.lineWidth = width;
    context.stroke();
  }
}
