import { type ActionEvent, type AnyCharacter, callerName, type RefusedEvent, type RequestEvent } from '@surefoot/core';
import type { Note } from './frame.ts';

/** Seconds within which a repeated request continues a streak. */
const STREAK_GAP = 0.1;

/** Listens to one character, and pairs each request with its answer. */
export class NoteTaker {
  private readonly character: AnyCharacter;
  private readonly write: (note: Note) => void;
  private readonly latest = new Map<string, Note>();
  private unanswered: { readonly note: Note; readonly before: Note | undefined } | null = null;

  constructor(character: AnyCharacter, write: (note: Note) => void) {
    this.character = character;
    this.write = write;
    this.listen('on');
  }

  dispose(): void {
    this.listen('off');
  }

  private listen(method: 'on' | 'off'): void {
    const { events } = this.character.actions;
    events[method]('requested', this.onRequested, this);
    events[method]('played', this.onPlayed, this);
    events[method]('refused', this.onRefused, this);
  }

  private onRequested({ request, params, caller }: RequestEvent): void {
    // A running toggle takes new params without an event, so that is the outcome until another is heard.
    this.begin(request, params && { ...params }, callerName(caller));
  }

  private onPlayed({ request, action, caller }: ActionEvent): void {
    const outcome = request === null || this.awaits(request) ? 'played' : 'resumed';
    this.answer(request, callerName(caller), { outcome, action, refusal: null });
  }

  private onRefused(refusal: RefusedEvent): void {
    this.answer(refusal.request, callerName(refusal.caller), { outcome: 'refused', action: refusal.action, refusal });
  }

  private awaits(request: string | null): boolean {
    return this.unanswered?.note.request === request && this.unanswered.note.tick === this.character.world.tick;
  }

  private begin(request: string | null, params: object | undefined, caller: string): void {
    const { id, world, actions } = this.character;
    const key = `${request}\n${caller}`;
    const note: Note = {
      id,
      tick: world.tick,
      request,
      params,
      caller,
      map: actions.remapper.activeMap,
      profile: actions.profile,
      outcome: 'updated',
      action: null,
      refusal: null,
      streak: {},
    };
    this.unanswered = { note, before: this.latest.get(key) };
    this.latest.set(key, note);
    this.link(note, this.unanswered.before);
    this.write(note);
  }

  private answer(request: string | null, caller: string, answer: Pick<Note, 'outcome' | 'action' | 'refusal'>): void {
    if (!this.awaits(request)) this.begin(request, undefined, caller);
    if (this.unanswered) this.link(Object.assign(this.unanswered.note, answer), this.unanswered.before);
    this.unanswered = null;
  }

  private link(note: Note, before: Note | undefined): void {
    const gap = (note.tick - (before?.tick ?? -Infinity)) * this.character.world.dt;
    const isRepeat =
      before?.outcome === note.outcome &&
      before.action === note.action &&
      before.refusal?.message === note.refusal?.message &&
      gap >= 0 &&
      gap <= STREAK_GAP;
    note.streak = isRepeat ? before.streak : {};
  }
}
