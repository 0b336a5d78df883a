// Checked by tsc: each expected error fails the build if it stops being one.
import { defineRig, type World } from '@surefoot/core';
import { dash, glide, jump, momentumRig, move, platformerRig, preciseRig, topDownRig } from '../index.ts';

declare const world: World;
const at = { x: 0, y: 0 };

const plain = world.spawn(platformerRig(), at).actions;
plain.play('move', { x: 1 });
plain.play('jump');
plain.play('ledge-drop');
// @ts-expect-error: dash is opt-in
plain.play('dash');
// @ts-expect-error: not one of move's params
plain.play('move', { z: 1 });
// @ts-expect-error: jump takes no params
plain.play('jump', { height: 9 });

const tuned = world.spawn(platformerRig({ jump: { height: 4, airJumps: 1 } }), at).actions;
// @ts-expect-error: other options do not bring it either
tuned.play('dash');

const dasher = world.spawn(platformerRig({ dash: {}, glide: { speed: 2 } }), at).actions;
dasher.play('dash', { x: 1, y: 1 });
dasher.play('glide');
// @ts-expect-error: sprint was not given
dasher.play('sprint');
// @ts-expect-error: a direction is a number
dasher.play('dash', { x: 'left' });

// @ts-expect-error: not a move
platformerRig({ dahs: {} });
// @ts-expect-error: not a setting
platformerRig({ dash: { sped: 3 } });

world.spawn(preciseRig(), at).actions.play('dash');
world.spawn(momentumRig(), at).actions.play('sprint');
world.spawn(momentumRig({ dash: {} }), at).actions.play('dash');
// @ts-expect-error: the heavy hero has no dash of its own
world.spawn(momentumRig(), at).actions.play('dash');
// @ts-expect-error: there is no jumping from above
world.spawn(topDownRig({ dash: {} }), at).actions.play('jump');

const own = world.spawn(defineRig({ actions: [move(), jump(), dash()] }).with({ actions: [glide()] }), at).actions;
own.play('dash', { y: 1 });
own.play('glide');
// @ts-expect-error: not among its actions
own.play('ledge-drop');
