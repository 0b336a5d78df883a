import { type Device, GamepadDevice, InputController, KeyboardDevice, TouchDevice } from '@surefoot/controllers';
import { asciiLevel } from '@surefoot/levels';
import { returnFocus } from '../../playground/controls.ts';
import { createPlayground, element } from '../../playground/index.ts';
import type { Conditions } from './line.ts';
import type { Machine } from './machine.ts';
import { Session } from './session.ts';
import './rollback.css';

const LEVEL = String.raw`
  #................#
  #................#
  #................#
  #................#
  #.....######.....#
  #................#
  #.===........===.#
  #................#
  #................#
  #....===..===....#
  #................#
  #..@.../##\......#
  ##################
  ##################
  ##################`;

const SIDES = [
  { name: 'one', keys: ['KeyA', 'KeyD', 'KeyS', 'KeyW', 'KeyQ'], help: 'A and D move · W jumps · Q dashes' },
  {
    name: 'two',
    keys: ['ArrowLeft', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'KeyM'],
    help: '← and → move · ↑ jumps · M dashes',
  },
] as const;

export async function start(host: HTMLElement): Promise<void> {
  const row = host.appendChild(element('div', { className: 'rollback' }));
  const pads = GamepadDevice.forPlayers(2);
  const one = controllerFor(SIDES[0].keys, pads[0], new TouchDevice(host, { buttons: { jump: 'Jump', dash: 'Dash' } }));
  const two = controllerFor(SIDES[1].keys, pads[1]);
  const session = new Session(asciiLevel(LEVEL), one, two);
  const halves = SIDES.map(() => element('div'));
  const verdict = element('output');
  const controls = element(
    'div',
    { className: 'panel' },
    slider(session.conditions, 'delay', 500, 'ms'),
    slider(session.conditions, 'loss', 90, '%'),
    verdict,
  );
  row.append(...halves, controls);
  returnFocus(controls);
  let alpha = 1;
  for (const [i, machine] of session.machines.entries()) {
    const playground = await createPlayground(halves[i], {
      world: machine.world,
      hero: machine.players[SIDES[i].name],
      input: false,
      overlay: false,
      tilesHigh: 'all',
      help: SIDES[i].help,
      sheetOf: ({ id }) =>
        id === machine.players.one.id ? 'hero' : id === machine.players.two.id ? 'companion' : 'walker',
      advance: (seconds) => {
        if (i === 0) alpha = session.advance(seconds);
        return alpha;
      },
    });
    const status = playground.label('', { x: 9, y: 11.5 });
    playground.onFrame(() => {
      status.text = `Player ${SIDES[i].name}'s machine\n${statusOf(machine)}`;
      verdict.textContent =
        session.splitTick === null
          ? `The worlds agree up to tick ${session.agreedTick}.`
          : `The worlds split at tick ${session.splitTick}.`;
    });
  }
  Object.assign(window, { session });
}

function controllerFor([left, right, down, jump, dash]: readonly string[], ...devices: Device[]): InputController {
  return new InputController([new KeyboardDevice(window), ...devices], {
    move: {
      left: [left, 'LeftStickLeft', 'PadLeft', 'TouchLeft'],
      right: [right, 'LeftStickRight', 'PadRight', 'TouchRight'],
      down: [down, 'LeftStickDown', 'PadDown', 'TouchDown'],
    },
    jump: [jump, 'PadSouth', 'Touch0'],
    dash: [dash, 'PadEast', 'Touch1'],
  });
}

function slider(conditions: Conditions, name: keyof Conditions, max: number, unit: string): HTMLElement {
  const shown = element('span', {}, `${conditions[name]} ${unit}`);
  const input = element('input', { type: 'range', name, min: '0', max: `${max}`, step: '5' });
  input.valueAsNumber = conditions[name];
  input.oninput = (): void => {
    conditions[name] = input.valueAsNumber;
    shown.textContent = `${conditions[name]} ${unit}`;
  };
  return element('label', {}, name === 'delay' ? 'Delay' : 'Loss', input, shown);
}

function statusOf({ rollback, rollbacks, depth, world }: Machine): string {
  if (rollback.isWaiting) return 'waiting for the other player';
  return `guessing ${Math.max(world.tick - rollback.confirmedTick, 0)} ticks\nrollbacks: ${rollbacks} · the last ran ${depth} ticks`;
}
