import { afterEach, expect, test, vi } from 'vitest';
import { Sound } from './sound.ts';

afterEach(() => vi.unstubAllGlobals());

function useEverything() {
  const sound = new Sound();
  sound.startTune();
  sound.play('jump');
  sound.muted = true;
}

test('does no harm where there is no audio', () => {
  expect(useEverything).not.toThrow();
});

test('does no harm where the browser refuses an audio context', () => {
  const refuse = vi.fn();
  vi.stubGlobal(
    'AudioContext',
    class {
      constructor() {
        refuse();
        throw new Error('no audio device');
      }
    },
  );
  expect(useEverything).not.toThrow();
  expect(refuse).toHaveBeenCalled();
});
