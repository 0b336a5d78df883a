import { expect, test } from 'vitest';
import { RoutineController } from './routine-controller.ts';
import { scene } from './testing/scene.ts';

function story(options, ticks: number, seed = 0) {
  const { world, npc, run } = scene('#.....@.....#\n#############', undefined, seed);
  const lines: string[] = [];
  npc.actions.events.on('requested', ({ request }) => lines.push(`${world.tick} +${request}`));
  npc.actions.events.on('released', ({ request }) => lines.push(`${world.tick} -${request}`));
  world.connect(new RoutineController(options), npc);
  run(ticks);
  return lines;
}

const only = (play: string, more = {}) => ({ steps: [{ play }], ...more });
const count = (lines: string[], request: string) => lines.filter((line) => line.endsWith(`+${request}`)).length;

test('idles, plays its steps on time, lets go of all, and starts over', () => {
  const steps = [
    { play: 'move', params: { x: 1 }, wait: 0.5 },
    { play: 'jump', wait: 0.1 },
    { stop: 'jump', wait: 0.4 },
  ];
  expect(story({ idle: 1, routines: [{ steps }] }, 181)).toEqual([
    '60 +move',
    '90 +jump',
    '96 -jump',
    '120 -move',
    '180 +move',
  ]);
});

test('picks by weight', () => {
  const lines = story(
    { idle: 0, routines: [only('move', { weight: 3 }), only('jump'), only('ledge-drop', { weight: 0 })] },
    4000,
  );
  expect(count(lines, 'move') / 4000).toBeCloseTo(0.75, 1);
  expect(count(lines, 'ledge-drop')).toBe(0);
});

test('leaves out a routine whose condition fails, and idles when all do', () => {
  const never = only('jump', { when: ({ body }) => body.position.x > 100 });
  expect(count(story({ idle: 0, routines: [never, only('move')] }, 50), 'move')).toBe(50);
  expect(story({ routines: [never] }, 300)).toEqual([]);
});

test("its luck is the world's seed", () => {
  const options = { routines: [only('move'), only('jump')] };
  expect(story(options, 900, 7)).toEqual(story(options, 900, 7));
  expect(story(options, 900, 7)).not.toEqual(story(options, 900, 8));
});

test('gives the path to a wrong step', () => {
  expect(() => new RoutineController({ routines: [{ steps: [{ wait: -1 }] }] })).toThrow(
    'routines[0].steps[0].wait must be at least 0',
  );
});
