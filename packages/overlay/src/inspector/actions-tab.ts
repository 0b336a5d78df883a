import type { AnyCharacter } from '@surefoot/core';
import type { Inspection } from '../inspection.ts';
import type { WorldPoint } from '../options.ts';
import { h, setAttribute, setText } from '../shell/dom.ts';
import { RequestLog } from './request-log.ts';
import { RequestTable } from './request-table.ts';
import { Switches } from './switches.ts';
import { short } from './wording.ts';

const CONTACTS = [
  ['floor', 'isOnFloor'],
  ['wall', 'isOnWall'],
  ['ceiling', 'isOnCeiling'],
] as const;

/** The character as it is now, and what it was asked lately. */
export class ActionsTab {
  readonly name = 'Actions';
  readonly element: HTMLElement;
  private readonly inspection: Inspection;
  private readonly position = h('dd');
  private readonly velocity = h('dd');
  private readonly contacts = CONTACTS.map(([name]) => h('span', { class: 'lamp' }, name));
  private readonly maps = this.switches('Map', ({ actions }, name) => actions.remapper.setActiveMap(name));
  private readonly profiles = this.switches('Profile', ({ actions }, name) => actions.setProfile(name));
  private readonly table = new RequestTable();
  private readonly log: RequestLog;

  constructor(inspection: Inspection) {
    this.inspection = inspection;
    this.log = new RequestLog(inspection);
    const facts = { Position: this.position, Velocity: this.velocity, Touching: h('dd', {}, ...this.contacts) };
    this.element = h(
      'div',
      {},
      h('dl', {}, ...Object.entries(facts).flatMap(([name, value]) => [h('dt', {}, name), value])),
      this.maps.element,
      this.profiles.element,
      h('h2', {}, 'Requests'),
      this.table.element,
      h('h2', {}, 'Recent'),
      this.log.element,
    );
  }

  update(): void {
    const { character } = this.inspection;
    const { body, actions } = character;
    setText(this.position, vectorText(body.position));
    setText(this.velocity, vectorText(body.velocity));
    CONTACTS.forEach(([name, flag], i) => {
      setAttribute(this.contacts[i], 'data-on', body[flag]);
      setAttribute(this.contacts[i], 'aria-label', `${name}: ${body[flag] ? 'yes' : 'no'}`);
    });
    this.maps.update(actions.remapper.names, actions.remapper.activeMap);
    this.profiles.update(actions.profileNames, actions.profile);
    this.table.update(character);
    this.log.update();
  }

  private switches(label: string, set: (character: AnyCharacter, name: string | null) => void): Switches {
    return new Switches(label, (name) => {
      const { world, history, character } = this.inspection;
      const change = (): void => {
        const present = world.character(character.id);
        if (present) set(present, name);
      };
      this.inspection.attempt(() => history.edit(change));
    });
  }
}

function vectorText({ x, y, z }: WorldPoint): string {
  return `x ${short(x).padEnd(7)} y ${short(y).padEnd(7)}${z === undefined ? '' : ` z ${short(z)}`}`;
}
