import { readFileSync } from 'node:fs';
import { defineAction, defineComponent, defineRig, SurefootError } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { fromJSONSchema } from 'zod';
import * as z from 'zod/mini';
import { dash } from '../moves/dash.ts';
import { jump } from '../moves/jump.ts';
import { move } from '../moves/move.ts';
import { swim } from '../moves/swim.ts';
import { FLOOR, peak, scene } from '../moves/testing/scene.ts';
import { momentumRig } from '../rigs/momentum-rig.ts';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { preciseRig } from '../rigs/precise-rig.ts';
import { topDownRig } from '../rigs/top-down-rig.ts';
import { rigCodec } from './rig-codec.ts';

const codec = rigCodec();
const SAMPLE = readFileSync(new URL('samples/version-1.json', import.meta.url), 'utf8');
const HEAD = { format: 'surefoot-rig', version: 1 };

describe('there and back', () => {
  test.each([
    ['platformer', platformerRig()],
    ['precise', preciseRig({ glide: {}, ledgeGrab: {}, powerJump: { height: 7 }, jump: { airJumps: 2 } })],
    ['momentum', momentumRig({ body: { gravity: 60 } })],
    ['top-down', topDownRig({ dash: {}, sprint: {} })],
    ['with a jump and no gravity of its own', defineRig({ actions: [move(), jump({ height: 2 })] })],
    [
      'with nested profiles',
      defineRig({ actions: [dash(), { dry: [move(), { light: [jump()] }], swimming: [swim()] }], profile: 'light' }),
    ],
    [
      'with maps, and none at first',
      defineRig({ actions: [move(), dash()], maps: { odd: { jump: 'dash' } }, map: null }),
    ],
  ])('%s', (_, rig) => {
    const copy = codec.fromFile(JSON.stringify(codec.toFile(rig)));
    expect(copy.id).toBe(rig.id);
    const [first, second] = [rig, copy].map((each) => {
      const { actions, world, run } = scene(FLOOR, each);
      actions.play('move', { x: 1, y: 1 });
      actions.play('jump');
      return [run(50), actions.profile, actions.actionMap, world.hash()];
    });
    expect(second).toEqual(first);
  });

  test('a file holds only what differs from the defaults, and is yours to change', () => {
    const rig = platformerRig({ move: { speed: 8 }, jump: { height: 4 } });
    const file = codec.toFile(rig);
    expect(file.body).toEqual({ cornerCorrection: 0.25 });
    expect(file.actions.slice(0, 2)).toEqual([{ kind: 'move' }, { kind: 'jump', settings: { height: 4 } }]);
    file.actions[1].settings.timeToApex = 0.5;
    expect(codec.fromFile(file).body.gravity).toBe(32);
    expect(rig.nodes[1].settings).toEqual({ height: 4 });
  });
});

describe('the version 1 sample', () => {
  test('plays as it says', () => {
    const rig = codec.fromFile(SAMPLE);
    const { actions, body, run } = scene(FLOOR, rig);
    actions.play('move', { x: 1 });
    actions.play('jump');
    expect(peak(run(24))).toBeCloseTo(5);
    expect([rig.name, body.width, body.velocity.x, actions.profile]).toEqual(['héroïne', 0.6, 9.5, 'grounded']);
    actions.remapper.setActiveMap('muddled');
    actions.play('jump');
    expect(actions.isPlaying('dash')).toBe(true);
  });

  test('reads the same with a byte-order mark and Windows line ends', () => {
    expect(codec.fromFile(`\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`).id).toBe(codec.fromFile(SAMPLE).id);
  });
});

test.each(
  [
    [
      { ...HEAD, actions: [{ kind: 'move' }, { kind: 'jump', settings: { height: -1 } }] },
      'actions[1].settings.height must be at least 0.01, but is -1',
    ],
    [{ ...HEAD, spares: [{ kind: 'dash', settings: { sped: 3 } }] }, '"spares[0].settings.sped" is not a known option'],
    [{ ...HEAD, actions: [{ kind: 'fly' }] }, /actions\[0\]\.kind must be a kind .*wall-jump.*, but is "fly"/],
    [{ ...HEAD, actions: [{ kind: 'constructor' }] }, 'actions[0].kind must be a kind'],
    [{ ...HEAD, actions: ['move'] }, 'actions[0] must be of type object'],
    [{ ...HEAD, components: [{ kind: 'move' }] }, 'components[0].kind must be a kind'],
    [{ ...HEAD, body: { width: '1' } }, 'body.width must be a finite number, but is "1"'],
    [
      { ...HEAD, actions: [{ kind: 'move' }], profiles: { dry: ['move', 'jmp'] } },
      `profiles.dry[1] must be one of this rig's actions ("move")`,
    ],
    [{ ...HEAD, actions: [{ kind: 'move' }], maps: { usual: { go: 'run' } } }, 'maps.usual.go must be one of'],
    [{ ...HEAD, profile: 'wet' }, "profile must be one of this rig's profiles (none)"],
    [{ ...HEAD, actions: [{ kind: 'move' }, { kind: 'top-down-move' }] }, /Rig file: Two actions .* "move"/],
    [{ ...HEAD, profiles: { wet: [], dry: [] } }, 'profile is missing. With several profiles'],
    [{ ...HEAD, action: [] }, '"action" is not a known option'],
    [{ ...HEAD, version: 2, wings: true }, 'version is 2, but this Surefoot reads up to 1'],
    [{ type: 'map', layers: [] }, 'format must be "surefoot-rig", but is missing'],
    [null, 'must be of type object'],
    ['{ "format": ', 'the text is not JSON'],
    [Buffer.from(SAMPLE, 'utf16le').toString(), 'Save it as UTF-8'],
    [Buffer.from(SAMPLE, 'latin1').toString(), 'Save it as UTF-8'],
  ].map(([file, message]) => ({ file, message })),
)('refuses with: $message', ({ file, message }) => {
  expect(() => codec.fromFile(file)).toThrow(SurefootError);
  expect(() => codec.fromFile(file)).toThrow(message);
});

describe('parts of your own', () => {
  const hop = (settings) => defineAction({ name: 'dash', settings, onPlay: ({ body }) => body.launch(settings.speed) });
  const purse = (settings) => defineComponent({ name: 'purse', settings, state: { coins: settings.coins } });
  const own = rigCodec({
    actions: { hop: { schema: z.strictObject({ speed: z._default(z.number(), 10) }), create: hop } },
    components: {
      purse: { schema: z.strictObject({ coins: z.int() }), create: purse, descriptions: { coins: 'At the start.' } },
    },
  });
  const rig = platformerRig().with({ actions: [hop({ speed: 12 })], components: [purse({ coins: 3 })] });

  test('go there and back under their own kind', () => {
    const file = own.toFile(rig);
    expect(file.actions.at(-1)).toEqual({ kind: 'hop', settings: { speed: 12 } });
    expect(own.fromFile(file).id).toBe(rig.id);
    expect(scene(FLOOR, own.fromFile(file)).hero.stateOf('purse')).toEqual({ coins: 3 });
  });

  test('are checked, get their defaults, and are in the schema', () => {
    expect(own.fromFile({ ...HEAD, actions: [{ kind: 'hop' }] }).nodes[0].settings).toEqual({ speed: 10 });
    expect(() => own.fromFile({ ...HEAD, components: [{ kind: 'purse' }] })).toThrow('components[0].settings.coins');
    const listed = own.jsonSchema().properties.components.items.oneOf.at(-1).properties;
    expect(listed.settings.properties.coins).toMatchObject({ type: 'integer', description: 'At the start.' });
  });

  test('are never mistaken for a built-in of the same name', () => {
    expect(() => codec.toFile(rig)).toThrow('"dash" of rig "platformer" cannot be written');
    expect(() => codec.toFile(defineRig({ actions: [defineAction({ ...dash(), priority: 3 })] }))).toThrow(
      'cannot be written',
    );
  });
});

describe('the JSON Schema', () => {
  test('that is checked in is current', async () => {
    await expect(`${JSON.stringify(codec.jsonSchema(), null, 2)}\n`).toMatchFileSnapshot('../../rig.schema.json');
  });

  test('agrees with the reader', () => {
    const schema = fromJSONSchema(codec.jsonSchema());
    expect(schema.safeParse(JSON.parse(SAMPLE)).success).toBe(true);
    expect(schema.safeParse(codec.toFile(preciseRig())).success).toBe(true);
    expect(schema.safeParse(JSON.parse(SAMPLE.replace('"charges": 2', '"charges": 0'))).success).toBe(false);
  });
});
