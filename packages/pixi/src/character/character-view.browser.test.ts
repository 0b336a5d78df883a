import { expect, test } from 'vitest';
import { usePage } from '../testing/use-page.ts';

const inPage = usePage();

test('a trimmed and rotated frame is drawn upright, mirrored by facing and turned by gravity', async () => {
  const seen = await inPage(async ({ screen, image, loadSheet, CharacterView, World, asciiLevel, platformerRig }) => {
    // Upright it is red over green at the left, and blue at the top right. The packer turns it clockwise.
    const frame = {
      frame: { x: 1, y: 0, w: 2, h: 3 },
      rotated: true,
      spriteSourceSize: { x: 1, y: 1 },
      sourceSize: { w: 4, h: 4 },
    };
    const sheet = await loadSheet({ frames: { 'idle.png': frame } }, { image: image('mggr', 'm..b') });
    const hero = new World({ level: asciiLevel('@') }).spawn(platformerRig(), { x: 4, y: 4 });
    const { camera, stage, colorAt } = await screen({ x: 4, y: 4 });
    const view = stage.addChild(new CharacterView(hero, sheet, { pixelsPerTile: 1 }));
    const look = () => {
      hero.body.teleport({ x: 4, y: 4 });
      view.update(camera, 1, 0);
      const offsets = [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5];
      return offsets.map((y) => offsets.map((x) => colorAt(4 + x, 4 - y)).join('')).join(' ');
    };
    const seen = [look()];
    hero.facing = -1;
    seen.push(look());
    hero.facing = 1;
    for (const up of ['down', 'left']) {
      hero.body.setUp(up);
      seen.push(look());
    }
    return seen;
  });
  expect(seen).toEqual([
    '..rb.. ..g... ..g... ...... ...... ......',
    '..br.. ...g.. ...g.. ...... ...... ......',
    '...... ...... ...... ..g... ..g... ..rb..',
    '...... ...... b..... rgg... ...... ......',
  ]);
});

test.each([false, true])(
  'clips, stretch and flashing follow the character, with animation() %s',
  async (isAnimated) => {
    const seen = await inPage(async (kit, isAnimated) => {
      const { image, loadSheet, Camera, CharacterView, World, asciiLevel, platformerRig, combat, animation, damage } =
        kit;
      const frames = ['Idle', 'Gallop', 'jump', 'fall', 'hurt'].map((filename) => ({
        filename,
        frame: { x: 0, y: 0, w: 1, h: 1 },
      }));
      const sheet = await loadSheet({ frames }, { image: image('g') });
      const world = new World({ level: asciiLevel(`.........@\n${'#'.repeat(40)}`) });
      const rig = platformerRig()
        .with(combat())
        .with({ components: isAnimated ? [animation()] : [] });
      const hero = world.spawn(rig, world.level.spawn);
      const view = new CharacterView(hero, sheet, { clips: { run: 'gallop' } });
      const [sprite] = view.children;
      const film = [];
      const run = (ticks) => {
        for (let i = 0; i < ticks; i++) {
          world.step();
          view.update(new Camera(), 1, world.dt);
          film.push({ clip: view.clip, height: sprite.height, alpha: sprite.alpha });
        }
      };
      run(5);
      hero.actions.play('move', { x: 1 });
      run(10);
      hero.actions.play('jump');
      run(60);
      damage(hero, 1);
      run(10);
      return film;
    }, isAnimated);
    const clips = seen.map(({ clip }) => clip).filter((clip, i, all) => clip !== all[i - 1]);
    expect(clips).toEqual(['Idle', 'Gallop', 'jump', 'fall', 'Gallop', 'hurt']);
    expect(seen[4].height).toBeCloseTo(1.5);
    expect(seen[15].height).toBeGreaterThan(1.7);
    expect(Math.min(...seen.map(({ height }) => height))).toBeLessThan(1.3);
    expect(seen.slice(0, 75).every(({ alpha }) => alpha === 1)).toBe(true);
    expect(new Set(seen.slice(75).map(({ alpha }) => alpha)).size).toBe(2);
  },
);

test('a clip loops or holds its last frame, and mistakes are named', async () => {
  const { shown, errors } = await inPage(
    async ({ image, loadSheet, CharacterView, World, asciiLevel, platformerRig }) => {
      const frames = [100, 300].map((duration, x) => ({ duration, frame: { x, y: 0, w: 1, h: 1 } }));
      const frameTags = [
        { name: 'run', from: 0, to: 1 },
        { name: 'die', from: 0, to: 1, repeat: '1' },
      ];
      const sheet = await loadSheet({ frames, meta: { frameTags } }, { image: image('rg') });
      const hero = new World({ level: asciiLevel('@') }).spawn(platformerRig(), { x: 0, y: 0 });
      const mistakes = [
        () => loadSheet({ frames }, { image: image('r') }),
        () => loadSheet({ frames }, { image: 'data:,' }),
        () => loadSheet({ frames }),
        async () => new CharacterView(hero, sheet, { clips: { run: 'gallop' } }),
      ];
      return {
        shown: sheet.clips.map((clip) => [0, 0.15, 0.45].map((seconds) => sheet.textureAt(clip, seconds).frame.x)),
        errors: await Promise.all(
          mistakes.map((attempt) =>
            attempt().then(
              () => '',
              (error) => error.message,
            ),
          ),
        ),
      };
    },
  );
  expect(shown).toEqual([
    [0, 1, 0],
    [0, 1, 1],
  ]);
  expect(errors).toEqual([
    expect.stringContaining('frame 1 lies outside its 1 x 1 image'),
    expect.stringContaining('its image could not be loaded'),
    expect.stringContaining('does not say where its image is'),
    'Clip "gallop" is not in the sheet. Its clips are: run, die.',
  ]);
});
