import { type Replay, ReplayRecorder } from '@surefoot/controllers';
import { createGame, type Game } from '../rules/game.ts';
import { progress } from '../rules/progress.ts';
import { Bot } from './bot.ts';
import { level } from './level.ts';

/** Three minutes. */
const MOST_TICKS = 10_800;

/** Lets the bot play a game to its goal. */
export function playThrough(game: Game): void {
  const { world, hero } = game;
  const bot = new Bot(game);
  world.connect(bot, hero);
  while (world.stateOf(progress).finishedAt === null) {
    const { x, y } = hero.body.position;
    if (world.tick > MOST_TICKS) throw new Error(`The bot is stuck at (${x.toFixed(1)}, ${y.toFixed(1)}).`);
    world.step();
  }
  world.disconnect(bot);
}

export function recordRun(): Replay {
  const game = createGame(level);
  const recorder = new ReplayRecorder(game.world);
  playThrough(game);
  return recorder.stop();
}
