import { parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { AnalogueSink, stickNames } from './analogue-sink.ts';
import type { Bindings } from './bindings.ts';
import { checkUnopened, type Device, type DeviceSink, onInterruption } from './device.ts';
import { PointerSpeed } from './pointer-speed.ts';
import { drawTouchControls, type TouchView } from './touch-view.ts';

/** What a TouchDevice takes. */
export interface TouchOptions {
  /** The text on each button, by the name of its binding. `{ jump: 'Jump' }` by default. */
  readonly buttons?: Readonly<Record<string, string>>;
  /** 'auto', the default, shows the controls on a touch screen or from the first touch. */
  readonly show?: 'auto' | 'always';
  /** The share of the stick's travel that is ignored; 0.2 by default. */
  readonly deadZone?: number;
  /** A drag on the right half of the screen looks around, as a 3D camera needs. */
  readonly look?: boolean;
}

/** The share of the stick's radius at which it is at full tilt. A thumb should not have to find the rim. */
const TRAVEL = 0.65;
/** A thumb has less room than a mouse, so each of its pixels counts for more. */
const DRAG_GAIN = 2;

/** An on-screen stick and buttons inside `host`, which is the page's body or has a CSS `position`. */
export class TouchDevice implements Device {
  readonly kind = 'touch';
  readonly defaults: Bindings;
  /** @internal The text on the buttons 'Touch0', 'Touch1' and so on. */
  readonly labels: readonly string[];
  readonly #host: HTMLElement;
  readonly #options: { readonly show: string; readonly deadZone: number; readonly look: boolean };
  readonly #dragX = new PointerSpeed('TouchDragLeft', 'TouchDragRight');
  readonly #dragY = new PointerSpeed('TouchDragUp', 'TouchDragDown');
  #sink: DeviceSink | undefined;
  #view: TouchView | undefined;

  constructor(host: HTMLElement, options?: TouchOptions) {
    if (!host?.ownerDocument)
      throw new SurefootError('Touch controls need an element to sit in, such as document.body.');
    const schema = z.strictObject({
      buttons: z._default(z.record(z.string(), z.string()), { jump: 'Jump' }),
      show: z._default(z.enum(['auto', 'always']), 'auto'),
      deadZone: z._default(z.number().check(z.gte(0), z.lte(0.9)), 0.2),
      look: z._default(z.boolean(), false),
    });
    const { buttons, ...rest } = parseOptions('TouchDevice', schema, options);
    this.#host = host;
    this.#options = rest;
    this.labels = Object.values(buttons);
    this.defaults = {
      move: { left: ['TouchLeft'], right: ['TouchRight'], down: ['TouchDown'], up: ['TouchUp'] },
      ...(rest.look && {
        look: { left: ['TouchDragLeft'], right: ['TouchDragRight'], down: ['TouchDragDown'], up: ['TouchDragUp'] },
      }),
      duck: { request: 'crouch', press: ['move.down'], only2d: true },
      ...Object.fromEntries(Object.keys(buttons).map((name, i) => [name, [`Touch${i}`]])),
      ...('jump' in buttons && { 'ledge-drop': { press: ['jump'], with: ['move.down'] } }),
    };
  }

  open(sink: DeviceSink): void {
    checkUnopened('touch screen', this.#sink);
    const view = drawTouchControls(this.#host, this.labels);
    this.#view = view;
    this.#sink = sink;
    view.dragArea.hidden = !this.#options.look;
    let last: PointerEvent | null = null;
    const analogue = new AnalogueSink(sink);
    const names = stickNames('Touch');
    const releases = [
      follow(sink, view.stick, (finger) => {
        const [x, y] = finger ? tilt(view.stick, finger) : [0, 0];
        analogue.setStick(names, x, y, this.#options.deadZone);
        view.knob.style.transform = `translate(${x * 70}%,${y * 70}%)`;
      }),
      follow(sink, view.dragArea, (finger) => {
        if (finger && last?.pointerId === finger.pointerId) {
          this.#dragX.pixels += (finger.clientX - last.clientX) * DRAG_GAIN;
          this.#dragY.pixels += (finger.clientY - last.clientY) * DRAG_GAIN;
        }
        last = finger;
      }),
      ...view.buttons.map((button, i) =>
        follow(sink, button, (finger) => {
          analogue.set(`Touch${i}`, finger ? 1 : 0);
          button.style.filter = finger ? 'invert(1)' : '';
        }),
      ),
    ];
    const window = onInterruption(sink, this.#host, () => {
      for (const release of releases) release();
      analogue.releaseAll();
    }) as Window;
    // A long press would open a menu.
    sink.listen(view.root, 'contextmenu', (event) => event.preventDefault());
    this.#showWhenUsed(sink, window, view);
  }

  poll(dt: number): void {
    this.#dragX.report(this.#sink, dt);
    this.#dragY.report(this.#sink, dt);
  }

  close(): void {
    this.#view?.root.remove();
    this.#sink = undefined;
  }

  #showWhenUsed(sink: DeviceSink, window: Window, { root }: TouchView): void {
    const use = (): void => {
      root.style.display = '';
      // A press with no travel makes this the last device, and sets off no binding.
      sink.set('TouchScreen', 0, true);
    };
    if (window.matchMedia('(pointer: coarse)').matches) use();
    else if (this.#options.show === 'auto') root.style.display = 'none';
    // A tap ends in imitated mouse events and then a click, which takes the turn back from the mouse.
    for (const type of ['pointerdown', 'click']) {
      sink.listen(window, type, ({ pointerType }: PointerEvent) => pointerType === 'touch' && use(), true);
    }
  }
}

/** Tells where the latest finger on an element is, wherever it strays, and null when it lifts. Returns a way to drop it. */
function follow(sink: DeviceSink, element: HTMLElement, report: (finger: PointerEvent | null) => void): () => void {
  let pointer: number | null = null;
  const release = (): void => {
    pointer = null;
    report(null);
  };
  sink.listen(element, 'pointerdown', (event: PointerEvent) => {
    event.preventDefault();
    event.stopPropagation();
    pointer = event.pointerId;
    report(event);
  });
  const page = element.ownerDocument;
  sink.listen(page, 'pointermove', (event: PointerEvent) => event.pointerId === pointer && report(event), true);
  for (const type of ['pointerup', 'pointercancel']) {
    sink.listen(page, type, (event: PointerEvent) => event.pointerId === pointer && release(), true);
  }
  return release;
}

function tilt(stick: HTMLElement, { clientX, clientY }: PointerEvent): [x: number, y: number] {
  const { left, top, width, height } = stick.getBoundingClientRect();
  const [x, y] = [clientX - left - width / 2, clientY - top - height / 2];
  const reach = Math.max(Math.sqrt(x * x + y * y), (width / 2) * TRAVEL, 1);
  return [x / reach, y / reach];
}
