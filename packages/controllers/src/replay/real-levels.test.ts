import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { rigCodec } from '@surefoot/actions';
import { SurefootError, World } from '@surefoot/core';
import { loadLevel } from '@surefoot/levels';
import { describe, expect, test } from 'vitest';
import { assertReplay } from './replay-player.ts';
import { ReplayRecorder } from './replay-recorder.ts';
import { agileRig, typist } from './testing/match.ts';

const FOLDER = process.env.SUREFOOT_LEVELS;

describe.runIf(FOLDER)("other people's levels", () => {
  test('random play on each replays from the file alone', async () => {
    const codec = rigCodec();
    let replayed = 0;
    for (const file of readdirSync(FOLDER, { recursive: true }).filter((name) => /\.(tmx|tmj|ldtk)$/.test(name))) {
      // Some are broken on purpose, or isometric.
      const level = await loadLevel(join(FOLDER, file)).catch(
        (error) => expect(error).toBeInstanceOf(SurefootError) && null,
      );
      if (!level) continue;
      const world = new World({ level });
      const { keyboard, fidget } = typist(++replayed);
      world.connect(keyboard, world.spawn(agileRig(), level.spawn));
      const recorder = new ReplayRecorder(world, { codec });
      for (let tick = 0; tick < 120; tick++) {
        fidget();
        world.step();
      }
      expect(() => assertReplay(JSON.stringify(recorder.stop()), { codec }), file).not.toThrow();
    }
    expect(replayed).toBeGreaterThan(0);
  });
});
