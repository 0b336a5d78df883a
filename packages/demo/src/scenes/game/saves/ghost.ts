import { type Replay, ReplayPlayer } from '@surefoot/controllers';
import type { Character, Checkpoint, Level } from '@surefoot/core';
import { createGame } from '../rules/game.ts';
import { progress } from '../rules/progress.ts';

/** Ticks between the places that it can go back to, so that scrubbing does not replay the run from its start. */
const STRIDE = 30;

/** A recorded run, played in a world of its own, where it takes nobody's coins. */
export class Ghost {
  readonly hero: Character;
  readonly ticks: number;
  private readonly player: ReplayPlayer;
  private readonly marks: Checkpoint[] = [];

  /** Throws for a replay that is damaged, or of another level or other rigs. */
  constructor(level: Level, replay: Replay | string) {
    const { world, hero } = createGame(level);
    this.player = new ReplayPlayer(replay, { world });
    if (world.tick !== 0) throw new Error('The replay does not begin at the start of the game.');
    this.hero = hero;
    this.ticks = this.player.replay.ticks;
  }

  /** False once it has turned out not to be a run to the goal under today's rules. */
  get isTrue(): boolean {
    const { world, divergedAt, isDone } = this.player;
    return divergedAt === null && (!isDone || world.stateOf(progress).finishedAt !== null);
  }

  goTo(tick: number): void {
    const { player, marks } = this;
    const { world } = player;
    if (tick < world.tick) world.rewind(marks[Math.floor(tick / STRIDE)]);
    while (world.tick < tick && !player.isDone) {
      if (world.tick % STRIDE === 0) marks[world.tick / STRIDE] ??= world.checkpoint();
      world.step();
    }
  }
}
