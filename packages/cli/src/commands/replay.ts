import { pathToFileURL } from 'node:url';
import { rigCodec } from '@surefoot/actions';
import { type PlaybackOptions, ReplayPlayer } from '@surefoot/controllers';
import { type AnyCharacter, type Checkpoint, type Simulation, SurefootError } from '@surefoot/core';
import { type Command, EXIT } from '../command.ts';
import { readBytes } from '../read-file.ts';
import { oneLine } from '../terminal/escape.ts';

/** Characters that the report describes. */
const MOST_LISTED = 8;

export const replay: Command = {
  summary: 'Run a replay file without a browser, and name the first tick that diverges',
  operands: ['FILE'],
  flags: {
    setup: { value: 'MODULE', help: "Import the game's own parts: its exports setup(world), codec and createWorld()" },
    json: { help: 'Print JSON, for scripts' },
  },
  async run(args, terminal) {
    const [path] = args.operands;
    const bytes = await readBytes(path);
    const player = open(path, bytes, await playbackOptions(args.one('setup')));
    playUntilDivergence(player);
    const { world, divergedAt, ticksPlayed } = player;
    const { ticks } = player.replay;
    const hash = world.hash({ controllers: false });
    const report = { version: 1, ticks, ticksPlayed, divergedAt, hash };
    terminal.print(args.has('json') ? JSON.stringify(report, null, 2) : describe(path, player));
    return divergedAt === null ? EXIT.ok : EXIT.failed;
  },
};

/** A divergence is found as the next tick starts, so the world goes back to that moment to be described. */
function playUntilDivergence(player: ReplayPlayer<Simulation>): void {
  const { world } = player;
  let moment: Checkpoint | undefined;
  world.events.on('tickStarting', () => {
    if (player.divergedAt !== null) moment = world.checkpoint();
  });
  while (!player.isDone && player.divergedAt === null) world.step();
  if (moment) world.rewind(moment);
}

function open(path: string, bytes: Uint8Array, options: PlaybackOptions<Simulation>): ReplayPlayer<Simulation> {
  try {
    return new ReplayPlayer(bytes, options);
  } catch (cause) {
    if (!(cause instanceof SurefootError)) throw cause;
    const hint = /another set-up|a world to play in/.test(cause.message)
      ? ' See --setup in: surefoot replay --help'
      : '';
    throw new SurefootError(`${path}: ${cause.message}${hint}`, { cause });
  }
}

async function playbackOptions(path: string | undefined): Promise<PlaybackOptions<Simulation>> {
  if (path === undefined) return { codec: rigCodec() };
  const module = await import(pathToFileURL(path).href).catch((cause: Error) => {
    const hint = /\.[cm]?tsx?$/.test(path) ? ' Compile it to JavaScript first.' : '';
    throw new SurefootError(`${path} could not be imported: ${cause.message}${hint}`, { cause });
  });
  const { setup = module.default, codec, createWorld } = module;
  const functions = [setup, createWorld, codec && (codec.fromFile ?? null)].filter((each) => each !== undefined);
  if (functions.length === 0 || functions.some((each) => typeof each !== 'function')) {
    throw new SurefootError(`${path} must export a function setup(world), a function createWorld() or a rig codec.`);
  }
  return { setup, codec: codec ?? rigCodec(), world: await createWorld?.() };
}

function describe(
  path: string,
  { world, replay: { ticks, hash }, divergedAt, ticksPlayed }: ReplayPlayer<Simulation>,
): string {
  const seconds = (ticksPlayed * world.dt).toFixed(2);
  if (divergedAt === null) return `${oneLine(path)}: all ${ticks} ticks (${seconds} s) match. Final hash ${hash}.`;
  const { characters } = world;
  return [
    `${oneLine(path)}: diverges at tick ${divergedAt}, after ${ticksPlayed} of its ${ticks} ticks (${seconds} s). Here, at that tick:`,
    ...characters.slice(0, MOST_LISTED).map(describeCharacter),
    ...(characters.length > MOST_LISTED ? [`  and ${characters.length - MOST_LISTED} more`] : []),
  ].join('\n');
}

function describeCharacter({ id, rig, body, actions }: AnyCharacter): string {
  const place = Object.values(body.position).map((value) => value.toFixed(3));
  return oneLine(
    `  character ${id} (${rig.name}) is at ${place.join(', ')}, playing ${actions.playing.join(', ') || 'nothing'}`,
  );
}
