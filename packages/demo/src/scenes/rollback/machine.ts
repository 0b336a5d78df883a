import { platformerRig } from '@surefoot/actions';
import { PatrolController, type PlayerInput, Rollback } from '@surefoot/controllers';
import { type Character, type Controller, type Level, World } from '@surefoot/core';
import type { Packet } from './line.ts';

export type PlayerName = 'one' | 'two';

/** Ticks between the hashes that the two machines compare. */
const COMPARE_EVERY = 30;

/** One player's computer: a whole world, and that player's end of the line. */
export class Machine {
  readonly world: World;
  readonly players: Readonly<Record<PlayerName, Character>>;
  readonly rollback: Rollback;
  /** By tick. A rollback writes over those that were guesses. */
  readonly hashes = new Map<number, string>();
  rollbacks = 0;
  /** Ticks that the latest rollback ran again. */
  depth = 0;
  private unacknowledged: PlayerInput[] = [];

  constructor(level: Level, name: PlayerName, controller: Controller) {
    const world = new World({ level });
    const rig = platformerRig({ dash: {} });
    const { x, y } = level.spawn;
    this.world = world;
    this.players = { one: world.spawn(rig, { x, y }), two: world.spawn(rig, { x: level.width - x, y }) };
    world.connect(
      new PatrolController({ speed: 0.25 }),
      world.spawn(platformerRig({ body: { height: 0.75 } }), { x: 9, y: 10 }),
    );
    world.events.on('tick', () => {
      if (world.tick % COMPARE_EVERY === 0) this.hashes.set(world.tick, world.hash());
    });
    this.rollback = new Rollback(world, {
      players: this.players,
      local: { [name]: controller },
      send: (input) => this.unacknowledged.push(input),
      window: 45,
    });
  }

  /** Takes what has arrived, runs a tick, and gives what to send. */
  tick(arrived: readonly Packet[]): Packet {
    const { rollback } = this;
    for (const { inputs, confirmedTick } of arrived) {
      for (const input of inputs) rollback.receive(input);
      this.unacknowledged = this.unacknowledged.filter(({ tick }) => tick >= confirmedTick);
    }
    const depth = rollback.correct();
    if (depth > 0) {
      this.rollbacks++;
      this.depth = depth;
    }
    rollback.step();
    return { inputs: this.unacknowledged, confirmedTick: rollback.confirmedTick };
  }
}
