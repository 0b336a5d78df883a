import type { EventEmitter } from 'eventemitter3';
import type { Body3D } from './body.ts';
import * as Flag from './flags.ts';

type Plain = [{ readonly body: Body3D }];

/** The events of `body.events`, and for all bodies of `physics.events`. They go out at the end of the tick. */
export interface BodyEvents3D {
  landed: [{ readonly body: Body3D; readonly speed: number }];
  leftFloor: Plain;
  hitWall: Plain;
  hitCeiling: Plain;
  /** A platform has pressed it against something. */
  crushed: Plain;
  /** It is inside a solid with no way out, and stays put until that changes. */
  stuck: Plain;
}

const ANNOUNCED = Flag.ON_FLOOR | Flag.ON_WALL | Flag.ON_CEILING | Flag.CRUSHED | Flag.STUCK;
const RISING: readonly [number, keyof BodyEvents3D][] = [
  [Flag.ON_WALL, 'hitWall'],
  [Flag.ON_CEILING, 'hitCeiling'],
  [Flag.CRUSHED, 'crushed'],
  [Flag.STUCK, 'stuck'],
];

/** Holds events back until every body has moved, so that no listener sees half a tick. */
export class Outbox {
  everyBody: EventEmitter<BodyEvents3D> | null = null;
  private letters: [keyof BodyEvents3D, { body: Body3D; speed?: number }][] = [];

  /** Posts what has changed since the body's flags were last announced. */
  announce(body: Body3D): void {
    const { flags, announced } = body;
    body.announced = flags & ANNOUNCED;
    if (body.announced === announced || (body.emitter === null && this.everyBody === null)) return;
    if (flags & Flag.LANDED) this.letters.push(['landed', { body, speed: body.landingSpeed }]);
    if (announced & ~flags & Flag.ON_FLOOR) this.letters.push(['leftFloor', { body }]);
    for (const [flag, name] of RISING) if (flags & ~announced & flag) this.letters.push([name, { body }]);
  }

  send(): void {
    if (this.letters.length === 0) return;
    const { letters } = this;
    this.clear();
    for (const [name, event] of letters) {
      if (!event.body.isRemoved) (event.body.emitter as EventEmitter | null)?.emit(name, event);
      if (!event.body.isRemoved) (this.everyBody as EventEmitter | null)?.emit(name, event);
    }
  }

  clear(): void {
    this.letters = [];
  }
}
