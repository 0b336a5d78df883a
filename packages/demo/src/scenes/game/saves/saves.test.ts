import { platformerRig } from '@surefoot/actions';
import { describe, expect, test } from 'vitest';
import { createGame } from '../rules/game.ts';
import { footOf, objectsOf } from '../rules/objects.ts';
import { level } from '../testing/level.ts';
import { BestRun } from './best-run.ts';
import { Race } from './race.ts';
import { SaveSlot } from './save-slot.ts';

const KEY = 'surefoot.best-run';

function scene(texts = {}, setItem = (key, text) => Object.assign(texts, { [key]: text })) {
  const store = { getItem: (key) => texts[key] ?? null, setItem };
  const { world, hero } = createGame(level);
  const best = new BestRun(level, new SaveSlot('best-run', () => store));
  const race = new Race(world, best);
  /** Runs right, and is then put down at the goal. */
  const finishAfter = (ticks, meanwhile = () => {}) => {
    race.start();
    meanwhile();
    hero.actions.play('move', { x: 1 });
    while (world.tick < ticks - 1) world.step();
    hero.body.teleport(footOf(objectsOf(level, 'Goal')[0]));
    world.step();
    return race.verdict;
  };
  return { texts, world, hero, best, finishAfter };
}

test('only a quicker run takes the place of the best', () => {
  const { texts, finishAfter } = scene();
  expect([40, 50, 40, 30].map((ticks) => finishAfter(ticks))).toEqual(['best', 'slower', 'slower', 'best']);
  expect(Object.keys(texts)).toEqual([KEY]);
  expect(scene(texts).best.ghost.ticks).toBe(30);
});

test('a slower run does not overwrite the record that another tab has set', () => {
  const first = scene();
  const second = scene(first.texts);
  first.finishAfter(20);
  expect(second.finishAfter(30)).toBe('slower');
});

test('the ghost goes where the run went, also after a scrub back', () => {
  const { world, hero, best, finishAfter } = scene();
  const places = [];
  world.events.on('tick', () => {
    places[world.tick] = hero.body.position.x;
  });
  finishAfter(100);
  for (const tick of [20, 95, 61, 7, 100]) {
    best.follow(tick);
    expect(best.ghost.hero.body.position.x).toBe(places[tick]);
  }
});

test('a run that was rewound on the way still has a true ghost', () => {
  const { world, hero, best, finishAfter } = scene();
  const secondThoughts = () => {
    world.step();
    const earlier = world.checkpoint();
    hero.actions.play('jump');
    for (let i = 0; i < 10; i++) world.step();
    world.rewind(earlier);
  };
  expect(finishAfter(20, secondThoughts)).toBe('best');
  best.follow(20);
  expect(best.ghost?.hero.body.position).toEqual(hero.body.position);
});

test('a run with a tuned rig sets no record', () => {
  const { texts, hero, finishAfter } = scene();
  expect(finishAfter(20, () => hero.setRig(platformerRig({ move: { speed: 30 } })))).toBe('tuned');
  expect(texts).toEqual({});
  expect(finishAfter(20)).toBe('best');
});

describe('a stored run that is of no use is ignored, and kept', () => {
  const earlier = scene();
  earlier.finishAfter(15);
  const stored = earlier.texts[KEY];
  const edited = (change) => JSON.stringify({ ...JSON.parse(stored), ...change });
  test.each([
    ['cut short', stored.slice(0, -100)],
    ['empty', ''],
    ['of another kind', '{"best": 12}'],
    ['from a later version', edited({ version: 99 })],
    ['of another level', stored.replaceAll(level.id, '0123456789abcdef')],
    ['played under other rules', edited({ before: [] })],
  ])('%s', (_, text) => {
    const { texts, best, finishAfter } = scene({ [KEY]: text, [`${KEY}.unusable-1`]: 'older' });
    best.follow(10);
    expect(best.ghost).toBeUndefined();
    expect(texts[KEY]).toBe(text);
    expect(finishAfter(20)).toBe('best');
    expect(texts).toEqual({
      [KEY]: expect.stringContaining('"ticks":20'),
      [`${KEY}.unusable-1`]: 'older',
      [`${KEY}.unusable-2`]: text,
    });
  });
});

test('when storage is full the old text stays, and the ghost lasts for the visit', () => {
  const { texts, best, finishAfter } = scene({ [KEY]: 'damaged' }, () => {
    throw new DOMException('', 'QuotaExceededError');
  });
  expect(finishAfter(20)).toBe('unsaved');
  expect([texts, best.ghost.ticks]).toEqual([{ [KEY]: 'damaged' }, 20]);
});

test('a browser that blocks storage reads nothing and saves nothing', () => {
  const slot = new SaveSlot('muted', () => {
    throw new DOMException('', 'SecurityError');
  });
  expect([slot.read(String), slot.write('true')]).toEqual([undefined, false]);
});
