import type { Refusal, RefusedEvent } from '@surefoot/core';
import type { Inspection } from '../inspection.ts';
import { button, h } from '../shell/dom.ts';
import type { Note } from '../time/frame.ts';

/** The rules that a request meets, in order. */
const RULES = ['map', 'profile', 'choice', 'collisions'];
const RULE_OF: Record<Refusal, string> = {
  despawned: '',
  unmapped: 'map',
  private: 'map',
  'not-permitted': 'profile',
  'cannot-play': 'choice',
  'already-playing': 'choice',
  blocked: 'collisions',
};

/** Says which rule or action refused the chosen request, as things stood at that moment. */
export class RefusalCard {
  readonly element = h('section', { class: 'refusal', 'aria-label': 'Refusal', 'aria-live': 'polite', hidden: '' });
  private readonly inspection: Inspection;
  private shown: Note | null = null;

  constructor(inspection: Inspection) {
    this.inspection = inspection;
  }

  update(): void {
    const { refusal: note, history } = this.inspection;
    if (note !== this.shown) {
      this.shown = note;
      this.element.hidden = note === null;
      this.element.replaceChildren(...(note?.refusal ? this.describe(note, note.refusal) : []));
    }
    const go = this.element.querySelector<HTMLButtonElement>('.go');
    if (note && go) go.disabled = note.tick < history.first || note.tick > history.last;
  }

  private describe(note: Note, { reason, message, passedOver, blockedBy, buffered }: RefusedEvent): HTMLElement[] {
    const { inspection } = this;
    const failed = RULES.indexOf(RULE_OF[reason]);
    const rules = RULES.map((rule, i) => {
      const verdict = i < failed ? 'passed' : i === failed ? 'failed' : 'unreached';
      return h('li', { 'data-verdict': verdict }, `${{ passed: '✓ ', failed: '✕ ', unreached: '' }[verdict]}${rule}`);
    });
    const reasons = passedOver.map(({ action, detail }) => h('li', {}, h('b', {}, action), `: ${detail}`));
    if (blockedBy !== null || reasons.length === 0) reasons.push(h('li', {}, message));
    const setting = [
      `Asked by ${note.caller}`,
      note.map === null ? '' : `, in map ${note.map}`,
      note.profile === null ? '' : `, in profile ${note.profile}`,
      buffered ? '. Kept in the buffer.' : '.',
    ];
    return [
      h(
        'header',
        {},
        h('b', { class: 'subject' }, `${note.request ?? note.action} was refused`),
        button(`Go to tick ${note.tick}`, () => inspection.transport.seek(note.tick), { class: 'go' }),
        button('✕', () => inspection.explain(null), { 'aria-label': 'Dismiss' }),
      ),
      h('ol', { class: 'rules' }, ...rules),
      h('ul', {}, ...reasons),
      h('p', { class: 'faint' }, setting.join('')),
    ];
  }
}
