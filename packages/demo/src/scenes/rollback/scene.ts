import { GamepadDevice, InputController, KeyboardDevice } from '@surefoot/controllers';
import { asciiLevel } from '@surefoot/levels';
import { returnFocus } from '../../playground/controls.ts';
import { createPlayground, element } from '../../playground/index.ts';
import type { Conditions } from './line.ts';
import type { Machine } from './machine.ts';
import { Session } from './session.ts';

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
  const [one, two] = GamepadDevice.forPlayers(2).map((pad, i) => controllerFor(SIDES[i].keys, pad));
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
  const row = element('div', {}, ...halves, controls);
  row.style.cssText = 'display:grid;grid-template:100% / 1fr 1fr;gap:4px;height:100%';
  controls.style.cssText = 'top:8px;left:50%;translate:-50% 0;width:300px';
  returnFocus(controls);
  host.append(row);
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
    const status = playground.label('', { x: 9, y: 13 });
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

function controllerFor([left, right, down, jump, dash]: readonly string[], pad: GamepadDevice): InputController {
  return new InputController([new KeyboardDevice(window), pad], {
    move: {
      left: [left, 'LeftStickLeft', 'PadLeft'],
      right: [right, 'LeftStickRight', 'PadRight'],
      down: [down, 'LeftStickDown', 'PadDown'],
    },
    jump: [jump, 'PadSouth'],
    dash: [dash, 'PadEast'],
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
  const label = element('label', {}, name === 'delay' ? 'Delay' : 'Loss', input, shown);
  label.style.cssText = 'display:grid;grid-template-columns:40px 1fr 56px;gap:8px;align-items:center';
  return label;
}

function statusOf({ rollback, rollbacks, depth, world }: Machine): string {
  if (rollback.isWaiting) return 'waiting for the other player';
  return `guessing ${Math.max(world.tick - rollback.confirmedTick, 0)} ticks · rollbacks: ${rollbacks} · the last ran ${depth} ticks`;
}
