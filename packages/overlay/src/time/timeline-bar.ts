import type { Inspection } from '../inspection.ts';
import { button, h, setAttribute, setText } from '../shell/dom.ts';
import { LaneChart } from './lane-chart.ts';
import { lanesOf } from './lanes.ts';

const SPEEDS = [1, 0.5, 0.25, 0.1];

/** The bar at the bottom: pause, steps, speed, and the lanes to scrub in. */
export class TimelineBar {
  readonly element: HTMLElement;
  private readonly inspection: Inspection;
  private readonly chart = new LaneChart();
  private readonly pause: HTMLButtonElement;
  private readonly speeds: HTMLButtonElement[];
  private readonly clock = h('span', { class: 'clock' });
  /** Unseen, and there for keys and screen readers. */
  private readonly slider = h('input', { type: 'range', 'aria-label': 'Timeline' });

  constructor(inspection: Inspection, extras: readonly HTMLElement[]) {
    const { transport, world } = inspection;
    this.inspection = inspection;
    const step = (sign: string, label: string, direction: -1 | 1): HTMLElement =>
      button(sign, () => inspection.attempt(() => transport.step(direction)), { 'aria-label': label, title: label });
    this.pause = button('', () => (world.isPaused ? transport.resume() : transport.pause()), { class: 'pause' });
    this.speeds = SPEEDS.map((speed) => button(`${speed}×`, () => transport.setSpeed(speed)));
    this.element = h(
      'section',
      { class: 'timeline', 'aria-label': 'Time' },
      h(
        'div',
        { class: 'controls' },
        h('div', { class: 'joined' }, step('−1', 'Step back', -1), this.pause, step('+1', 'Step forward', 1)),
        h('div', { class: 'joined', role: 'group', 'aria-label': 'Speed' }, ...this.speeds),
        this.clock,
        ...extras,
      ),
      h('div', { class: 'lanes' }, this.slider, this.chart.canvas),
    );
    this.listen();
  }

  update(): void {
    const { world, history, character } = this.inspection;
    const { first, last, capacity } = history;
    const now = world.tick;
    const time = `tick ${now}${now < last ? ` (−${((last - now) * world.dt).toFixed(2)} s)` : ''}`;
    setText(this.pause, world.isPaused ? 'Resume' : 'Pause');
    setAttribute(this.pause, 'data-paused', world.isPaused);
    for (const [i, speed] of SPEEDS.entries()) setAttribute(this.speeds[i], 'aria-pressed', world.timeScale === speed);
    setText(this.clock, time);
    Object.assign(this.slider, { min: first, max: last, value: now });
    setAttribute(this.slider, 'aria-valuetext', time);
    this.chart.draw(lanesOf(history, character), { first, last, now, capacity, tickRate: world.tickRate });
  }

  private listen(): void {
    const { inspection, chart, slider } = this;
    const { transport, world } = inspection;
    const { canvas } = chart;
    slider.addEventListener('focus', () => transport.pause());
    slider.addEventListener('input', () => {
      transport.seek(slider.valueAsNumber, slider.valueAsNumber < world.tick ? -1 : 1);
      this.update();
    });
    canvas.addEventListener('pointerdown', ({ pointerId, offsetX, offsetY }) => {
      const refusal = chart.refusalAt(offsetX, offsetY);
      if (refusal) inspection.explain(refusal);
      canvas.setPointerCapture(pointerId);
      transport.seek(refusal?.tick ?? chart.tickAt(offsetX));
    });
    canvas.addEventListener('pointermove', ({ pointerId, offsetX, offsetY }) => {
      canvas.style.cursor = chart.refusalAt(offsetX, offsetY) ? 'pointer' : '';
      if (canvas.hasPointerCapture(pointerId)) transport.seek(chart.tickAt(offsetX));
    });
  }
}
