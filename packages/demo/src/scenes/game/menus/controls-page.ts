import { saveBindings } from '@surefoot/controllers';
import { element } from '../../../playground/index.ts';
import type { SaveSlot } from '../saves/save-slot.ts';
import type { Hints } from '../view/hints.ts';
import { button, type Page } from './menu.ts';
import { REBINDABLE, type Rebindable, rebindOrSwap } from './rebinding.ts';

const NOTES = {
  usual: 'Choose a move, then press its new key or button.',
  bound: 'Saved.',
  unsaved: 'Changed, but this browser would not save it.',
  cancelled: 'Nothing was changed.',
  reserved: 'That one is kept for menus. Try another.',
};

/** Lists what each move is bound to on the keyboard and the gamepad, and rebinds it. */
export function controlsPage(hints: Hints, slot: SaveSlot, back: () => void): Page {
  const { input } = hints;
  const devices = input.devices.filter(({ kind }) => kind !== 'touch');
  const note = element('p', { role: 'status' }, NOTES.usual);
  const rows = new Map((Object.keys(REBINDABLE) as Rebindable[]).map((name) => [name, button('', () => listen(name))]));
  let wait: AbortController | undefined;

  function refresh(): void {
    for (const [name, row] of rows) {
      const caps = devices.map((device) => hints.capFor(name, device));
      row.replaceChildren(element('span', {}, REBINDABLE[name]), ...caps);
    }
  }

  function save(): void {
    note.textContent = slot.write(saveBindings(input)) ? NOTES.bound : NOTES.unsaved;
    refresh();
  }

  async function listen(name: Rebindable): Promise<void> {
    if (wait) return;
    wait = new AbortController();
    addEventListener('pointerdown', () => wait?.abort(), { signal: wait.signal });
    rows.get(name)?.replaceChildren(`Press a key or button for ${REBINDABLE[name]}…`);
    note.textContent = 'Esc or a tap cancels.';
    const outcome = await rebindOrSwap(input, name, wait.signal);
    wait.abort();
    note.textContent = NOTES[outcome];
    if (outcome === 'bound') save();
    else refresh();
    // The menu reads the gamepad once a frame, and must not take the same press as a command.
    requestAnimationFrame(() => {
      wait = undefined;
    });
  }

  const reset = button('Reset', () => {
    input.setBindings({});
    save();
  });
  refresh();
  return {
    name: 'Controls',
    content: [element('h2', {}, 'Controls'), ...rows.values(), note, reset, button('Back', back)],
    back,
    isListening: () => wait !== undefined,
  };
}
