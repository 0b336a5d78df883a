import type { LoadOptions } from '@surefoot/levels';
import { element } from '../../playground/index.ts';
import type { Dropped } from './drop.ts';
import type { LevelPlayer } from './level-player.ts';

const WHOLE_WORLD = 'All levels, joined';

interface PanelActions {
  openFiles(files: Dropped): void;
  openEntry(entry: string): void;
  openPart(options: LoadOptions): void;
  respawn(): void;
}

/** What is open, what was wrong with it, and ways to open something else. */
export class LevelPanel {
  readonly collision = element('input', { type: 'checkbox' });
  private readonly heading = element(
    'b',
    {},
    'Drop a Tiled or LDtk level here, with its tilesets, or its whole folder.',
  );
  private readonly problem = element('p', { role: 'alert' });
  private readonly details = element('div', { hidden: true });
  private readonly actions: PanelActions;

  constructor(parent: HTMLElement, actions: PanelActions) {
    this.actions = actions;
    const respawn = element('button', { onclick: actions.respawn }, 'Respawn');
    const buttons = element('p', {}, this.picker('Files…', false), ' ', this.picker('Folder…', true), ' ', respawn);
    parent.append(
      this.heading,
      this.problem,
      this.details,
      buttons,
      element('label', {}, this.collision, ' Show collision'),
      element('small', {}, 'Arrows move · Z jumps · Enter pauses'),
    );
  }

  showProblem(message: string): void {
    this.problem.textContent = message;
  }

  /** `entries` are all the levels among the files. */
  show({ level, source, warnings }: LevelPlayer, entries: readonly string[]): void {
    if (!level || !source) return;
    const parts = level.report.levels;
    const { openEntry, openPart } = this.actions;
    const choosePart = (i: number): void => {
      const { name, world } = parts[i] ?? parts.find(({ isLoaded }) => isLoaded);
      openPart({ level: name, world, wholeWorld: i === parts.length });
    };
    const part = source.options?.wholeWorld ? parts.length : parts.findIndex(({ isLoaded }) => isLoaded);
    const summary = element('summary', {}, warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`);
    const rows = [
      entries.length > 1 && choice('File', entries, entries.indexOf(source.entry), (i) => openEntry(entries[i])),
      parts.length > 1 && choice('Level', [...parts.map(({ name }) => name), WHOLE_WORLD], part, choosePart),
      warnings.length > 0 &&
        element('details', { open: true }, summary, ...warnings.map((text) => element('p', {}, text))),
    ].filter((row) => row !== false);
    this.heading.textContent = source.entry.replace(/.*\//, '');
    this.details.replaceChildren(...rows);
    this.details.hidden = rows.length === 0;
  }

  private picker(text: string, isFolder: boolean): HTMLElement {
    const input = element('input', { type: 'file', multiple: true, webkitdirectory: isFolder });
    input.onchange = () => {
      this.actions.openFiles(
        new Map([...(input.files ?? [])].map((file) => [file.webkitRelativePath || file.name, file])),
      );
      input.value = '';
    };
    return element('button', { onclick: () => input.click() }, text);
  }
}

function choice(
  ariaLabel: string,
  names: readonly string[],
  chosen: number,
  choose: (index: number) => void,
): HTMLElement {
  const select = element(
    'select',
    { ariaLabel },
    ...names.map((name, i) => element('option', { selected: i === chosen }, name)),
  );
  select.onchange = () => choose(select.selectedIndex);
  return select;
}
