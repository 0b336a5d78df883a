import type { WeaponsState } from '@surefoot/actions';
import { SpotLight, Vector3 } from 'three';
import { element } from '../../playground/element.ts';
import type { SoundName } from '../../sound/index.ts';
import { COLOURS } from '../../three/colours.ts';
import { Stage } from '../../three/stage.ts';
import { Hand } from './hand.ts';
import { createRange, FLASHLIGHT, MARKSMAN } from './range.ts';
import { Shots } from './shots.ts';
import { target } from './target.ts';

const HELP =
  'WASD walks · Shift sprints · click or V fires · R reloads · 1, 2, 3 choose a weapon · 4 puts it away · F flashlight';

const BUTTONS = { fire: 'Fire', jump: 'Jump', equip: 'Swap' };
/** Each replaces its default on every device, so it has to name its touch button too. */
const BINDINGS = {
  fire: ['KeyV', 'Mouse0', 'PadRightTrigger', 'Touch0'],
  flashlight: ['KeyF', 'PadWest'],
  unequip: ['Digit4'],
  equip: { params: { step: 1 }, press: ['KeyE', 'PadRightBumper', 'Touch2'] },
  ...Object.fromEntries(
    [1, 2, 3].map((slot) => [`slot-${slot}`, { request: 'equip', params: { slot }, press: [`Digit${slot}`] }]),
  ),
};

export async function start(host: HTMLElement): Promise<void> {
  const { world, hero } = await createRange();
  const stage = new Stage(host, {
    world,
    hero,
    help: HELP,
    clearing: 26,
    isNight: true,
    fieldOfView: 68,
    bindings: BINDINGS,
    buttons: BUTTONS,
    figureOf: ({ id }) => (id === hero.id ? null : target()),
  });
  const [hand, shots] = [new Hand(), new Shots()];
  const light = new SpotLight(COLOURS.sun, 0, 45, 0.44, 0.4, 0.4);
  light.position.set(0, 0, -0.3);
  light.target.position.set(0, 0, -1);
  stage.eye.add(hand, light, light.target);
  stage.scene.add(shots);
  const readout = element('p', { className: 'readout' });
  stage.element.append(readout, element('p', { className: 'crosshair' }));

  hero.events.on('fired', ({ weapon }) => stage.play(weapon as SoundName));
  hero.events.on('clipEvent', ({ name }) => name === 'click' && stage.play('reload'));
  hero.events.on('equipped', () => stage.play('menu'));
  hero.events.on('hit', ({ target }) => stage.play(target.stateOf('health').current > 0 ? 'stomp' : 'coin'));
  hero.actions.events.on(
    'refused',
    ({ request }) => request === 'fire' && isEmpty(hero.stateOf('weapons')) && stage.play('empty'),
  );
  hero.events.on('shotEnded', ({ weapon, point, hit }) => {
    if (world.isResimulating) return;
    if (weapon === 'rifle') shots.tracer(stage.eye.localToWorld(new Vector3(0.1, -0.08, -0.55)), point);
    if (hit !== 'nothing') shots.spark(point);
  });
  stage.onFrame((seconds, alpha) => {
    hand.update(hero, seconds);
    shots.update(world, seconds, alpha);
    light.intensity = hero.actions.stateOf(FLASHLIGHT)?.isOn ? 7 : 0;
    readout.textContent = `${ammunition(hero.stateOf('weapons'))}\nTargets down: ${hero.stateOf(MARKSMAN).downed}`;
  });
  stage.start();
}

function isEmpty({ current, ammo }: WeaponsState): boolean {
  return current !== null && ammo[current].magazine + ammo[current].spare === 0;
}

function ammunition({ current, clip, ammo }: WeaponsState): string {
  if (current === null) return 'Unarmed';
  const { magazine, spare } = ammo[current];
  const name = current[0].toUpperCase() + current.slice(1);
  if (clip === 'reload') return `${name} reloading`;
  return magazine === Infinity ? name : `${name} ${magazine} / ${spare}`;
}
