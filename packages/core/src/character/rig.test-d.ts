// Checked by tsc: each expected error fails the build if it stops being one.
import { type AnyCharacter, type Character, defineAction, defineRig, type World } from '../index.ts';

declare const world: World;
const at = { x: 0, y: 0 };

const walk = defineAction({
  name: 'walk',
  type: 'move',
  mode: 'toggle',
  params: { x: 0 },
  state: { steps: 0 },
  onTick({ body }, { params, state }) {
    body.runSpeed = params.x;
    state.steps++;
    // @ts-expect-error: not one of its params
    body.riseSpeed = params.y;
    // @ts-expect-error: not in its state
    state.leaps++;
  },
});
const jump = defineAction({ name: 'jump', canPlay: ({ body }: AnyCharacter) => body.isOnFloor });
const die = defineAction({ name: 'die', private: true });
const spit = defineAction({ name: 'spit', params: { far: false } });

const hero = world.spawn(defineRig({ actions: [die, { dry: [walk, { light: [jump] }] }], spares: [spit] }), at);
hero.actions.play('move', { x: 1 });
hero.actions.play('jump');
hero.actions.play('jump', {}, 'pad');
hero.actions.play('spit', { far: true });
// @ts-expect-error: a name is not a request when its node has another type
hero.actions.play('walk');
// @ts-expect-error: private
hero.actions.play('die');
// @ts-expect-error: no such request
hero.actions.stop('jmup');
// @ts-expect-error: no such param
hero.actions.play('move', { speed: 1 });
// @ts-expect-error: wrong type of param
hero.actions.play('move', { x: 'left' });
// @ts-expect-error: it takes no params
hero.actions.play('jump', { x: 1 });

const mapped = world.spawn(
  defineRig({ actions: [walk, jump], maps: { usual: { go: 'move' }, odd: { hop: 'jump' } } }),
  at,
);
mapped.actions.play('go', { x: 1 });
mapped.actions.play('hop');
// @ts-expect-error: a mapped request has the params of its type
mapped.actions.play('go', { far: true });

const extended = world.spawn(
  defineRig({ actions: [walk, defineAction({ name: 'inline' })] }).with({ actions: [spit] }),
  at,
);
extended.actions.play('spit', { far: true });
extended.actions.play('move', { x: 1 });
extended.actions.play('inline');
// @ts-expect-error: still no such request
extended.actions.play('jump');

export const loose: Character[] = [hero, mapped, extended];
export const looser: AnyCharacter[] = [hero, mapped, extended];

// Words among the body's options keep their literal types.
world.spawn(defineRig({ body: { mode: 'floating', up: 'down' } }), at);
