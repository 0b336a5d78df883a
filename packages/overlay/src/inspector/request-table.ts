import type { AnyCharacter, Explanation } from '@surefoot/core';
import { h, KeyedList, type Row, setAttribute, setText } from '../shell/dom.ts';

interface RequestState {
  readonly request: string;
  readonly action: string;
  readonly state: 'playing' | 'ready' | 'cannot';
  readonly why: string;
}

/** Each request of the live map, with its node and whether it is playing, can play or cannot. */
export class RequestTable {
  readonly element = h('ul', { class: 'requests', 'aria-label': 'Requests' });
  private readonly list = new KeyedList(this.element, requestRow);

  update(character: AnyCharacter): void {
    const { actions } = character;
    const rows = Object.keys(actions.actionMap).map((request) => stateOf(character, request));
    const inner = actions.playing.filter((name) => !rows.some(({ action }) => action === name));
    for (const action of inner) rows.push({ request: '', action, state: 'playing', why: '' });
    this.list.show(rows, ({ request, action }) => request || ` ${action}`);
  }
}

function stateOf({ actions }: AnyCharacter, request: string): RequestState {
  let explanation: Explanation;
  try {
    explanation = actions.explain(request);
  } catch (error) {
    return { request, action: '', state: 'cannot', why: `a hook threw ${error}` };
  }
  const { result, type, action, blockedBy, passedOver, message } = explanation;
  const playing = actions.nodes.find((node) => node.type === type && actions.isPlaying(node.name));
  if (playing) return { request, action: playing.name, state: 'playing', why: '' };
  if (result === 'can-play') return { request, action: action ?? '', state: 'ready', why: '' };
  const detail = passedOver.find((node) => node.action === action)?.detail;
  const why = blockedBy === null ? (detail ?? message) : `blocked by ${blockedBy}`;
  return { request, action: action ?? '', state: 'cannot', why };
}

function requestRow(): Row<RequestState> {
  const [name, node, status] = ['name', 'node', 'status'].map((part) => h('span', { class: part }));
  const element = h('li', {}, h('span', { class: 'subject' }, name, node), status);
  return {
    element,
    update({ request, action, state, why }): void {
      const text = state === 'cannot' ? why : state === 'ready' ? 'can play' : 'playing';
      setText(name, request || action);
      setText(node, request === '' ? ' (from inside)' : action === request || action === '' ? '' : ` → ${action}`);
      setText(status, text);
      setAttribute(element, 'data-state', state);
      setAttribute(element, 'data-request', request);
      setAttribute(element, 'title', `${request} → ${action}: ${text}`);
    },
  };
}
