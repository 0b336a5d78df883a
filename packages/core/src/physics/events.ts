import type { EventEmitter } from 'eventemitter3';
import type { Body } from './body.ts';
import * as Flag from './flags.ts';
import type { Sensor } from './sensor.ts';

/** What every body event has. */
export interface BodyEvent {
  readonly body: Body;
}

/** A body has entered or left something. `sensor` is null for the level's own water, ladders and hazards. */
export interface SensorEvent extends BodyEvent {
  readonly kind: string;
  readonly sensor: Sensor | null;
}

/** The events of `body.events`, and for all bodies of `physics.events`. They go out at the end of the tick. */
export interface BodyEvents {
  landed: [BodyEvent & { readonly speed: number }];
  leftFloor: [BodyEvent];
  hitWall: [BodyEvent];
  hitCeiling: [BodyEvent];
  /** A platform has pressed it against something. That platform does not hold it until the two are apart again. */
  crushed: [BodyEvent];
  /** It is inside a solid with no way out nearby, and stays put until that changes. */
  stuck: [BodyEvent];
  /** It is now wholly beside, above or below the level. */
  leftLevel: [BodyEvent];
  entered: [SensorEvent];
  exited: [SensorEvent];
}

type Letter = [keyof BodyEvents, BodyEvent];

const RISING: readonly [number, keyof BodyEvents][] = [
  [Flag.ON_WALL, 'hitWall'],
  [Flag.ON_CEILING, 'hitCeiling'],
  [Flag.CRUSHED, 'crushed'],
  [Flag.STUCK, 'stuck'],
  [Flag.OUTSIDE, 'leftLevel'],
];

/** Holds events back until every body has moved, so that no listener sees half a tick. */
export class Outbox {
  everyBody: EventEmitter<BodyEvents> | null = null;
  private letters: Letter[] = [];

  wants(body: Body, name: keyof BodyEvents): boolean {
    return (body.emitter?.listenerCount(name) ?? 0) + (this.everyBody?.listenerCount(name) ?? 0) > 0;
  }

  post<Name extends keyof BodyEvents>(name: Name, event: BodyEvents[Name][0]): void {
    this.letters.push([name, event]);
  }

  /** Posts what has changed since the body's flags were last announced. */
  announce(body: Body): void {
    const { flags, announced } = body;
    body.announced = flags & Flag.ANNOUNCED;
    if (body.emitter === null && this.everyBody === null) return;
    if (flags & Flag.LANDED && this.wants(body, 'landed')) this.post('landed', { body, speed: body.landingSpeed });
    if (announced & ~flags & Flag.ON_FLOOR && this.wants(body, 'leftFloor')) this.post('leftFloor', { body });
    for (const [flag, name] of RISING)
      if (flags & ~announced & flag && this.wants(body, name)) this.post(name, { body });
  }

  send(): void {
    if (this.letters.length === 0) return;
    const { letters } = this;
    this.letters = [];
    const { terrain } = letters[0][1].body.scene;
    const unmet = new Set<string>();
    for (const [name, event] of letters) {
      // An earlier listener may have taken the coin, or changed the level. The body then never met it.
      const { body, sensor, kind } = event as SensorEvent;
      const isGone = sensor ? sensor.isRemoved : terrain !== body.scene.terrain;
      const key = `${body.id} ${sensor?.id ?? kind}`;
      if (isGone && name === 'entered') {
        unmet.add(key);
        body.scene.sensing.forget(body, sensor, kind);
      }
      if (unmet.has(key) || (isGone && name === 'leftLevel')) continue;
      if (!event.body.isRemoved) (event.body.emitter as EventEmitter | null)?.emit(name, event);
      if (!event.body.isRemoved) (this.everyBody as EventEmitter | null)?.emit(name, event);
    }
  }

  clear(): void {
    if (this.letters.length > 0) this.letters = [];
  }
}
