import type { Inspection } from '../inspection.ts';
import { button, h, KeyedList, type Row, setAttribute, setText } from '../shell/dom.ts';
import type { Note } from '../time/frame.ts';
import { paramsText } from './wording.ts';

const MOST_ROWS = 40;

interface Entry {
  note: Note;
  count: number;
}

/** The recent requests with their callers and outcomes, newest first. A refused one is a button. */
export class RequestLog {
  readonly element = h('ol', { class: 'log', 'aria-label': 'Recent requests' });
  private readonly inspection: Inspection;
  private readonly list = new KeyedList<Entry>(this.element, () => this.row());

  constructor(inspection: Inspection) {
    this.inspection = inspection;
  }

  update(): void {
    const { history, character } = this.inspection;
    const streaks = new Map<object, Entry>();
    for (const note of history.notesOf(character)) {
      streaks.set(note.streak, { note, count: (streaks.get(note.streak)?.count ?? 0) + 1 });
    }
    this.list.show([...streaks.values()].slice(-MOST_ROWS).reverse(), ({ note }) => note.streak);
  }

  private row(): Row<Entry> {
    const { inspection } = this;
    const [tick, name, caller, status] = ['tick', 'name', 'node', 'status'].map((part) => h('span', { class: part }));
    let shown: Note | null = null;
    const line = button('', () => inspection.explain(inspection.refusal === shown ? null : shown));
    line.append(tick, h('span', { class: 'subject' }, name, caller), status);
    const element = h('li', {}, line);
    return {
      element,
      update({ note, count }): void {
        const params = paramsText(note.params);
        shown = note;
        line.disabled = note.refusal === null;
        setText(tick, `${note.tick}`);
        setText(name, note.request ?? note.action ?? '');
        setText(caller, `${params && ` ${params}`} · ${note.caller}`);
        setText(status, `${outcomeOf(note)}${count > 1 ? ` ×${count}` : ''}`);
        setAttribute(line, 'title', line.disabled ? `${name.textContent}${caller.textContent}` : 'Why was it refused?');
        setAttribute(line, 'aria-current', inspection.refusal?.streak === note.streak);
        setAttribute(element, 'data-outcome', note.outcome);
        setAttribute(element, 'data-future', inspection.history.isInPast && note.tick > inspection.world.tick);
      },
    };
  }
}

function outcomeOf({ outcome, request, action, refusal }: Note): string {
  if (refusal) return refusal.buffered ? 'refused, buffered' : 'refused';
  if (outcome === 'updated') return 'updated';
  return `${request === null || action === request ? '' : `${action} `}played${outcome === 'resumed' ? ' later' : ''}`;
}
