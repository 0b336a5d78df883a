import type { Caller } from '../action/action-node.ts';
import { callerName } from '../action/logger.ts';
import type { AnyCharacter } from '../character/character.ts';
import { SurefootError, show } from '../data/error.ts';
import { hashData } from '../data/hash.ts';
import { assignData, copyData } from '../data/plain-data.ts';
import { findById, Roster } from '../data/roster.ts';
import { Random } from '../math/random.ts';
import type { Connection, Controller, Link } from './controller.ts';

export interface SavedController {
  name: string;
  state: object | null;
  links: { id: number; memory: object | null; random: number }[];
}

/** Which controllers drive which characters, and the names that snapshots know callers by. */
export class Connections {
  /** Numbers the simulated controllers in the order that they come. */
  nextNumber = 1;
  isPolling = false;
  /** In the order of polling. A Map, so that they can come and go in mid-loop. */
  readonly external = new Map<Controller, Connection>();
  readonly simulated = new Map<Controller, Connection>();
  /** Simulated controllers that a snapshot may name, also when they drive nothing now. */
  readonly known = new Map<string, Controller>();
  private readonly strangers = new Map<string, WeakRef<object>>();
  private order: Connection[] | null = [];

  poll(world: unknown, withExternal: boolean): void {
    this.isPolling = true;
    this.order ??= [...this.external.values(), ...this.simulated.values()];
    const { order } = this;
    for (let i = 0; i < order.length; i++) {
      const { controller, links: roster, count } = order[i];
      if (controller.external ? !withExternal : count === 0) continue;
      controller.poll?.(world);
      const links = roster.members;
      for (let k = 0; k < links.length; k++) if (!links[k].isRemoved) controller.control(links[k].character, links[k]);
    }
    this.isPolling = false;
  }

  admit(controller: Controller): Connection {
    if (typeof controller?.control !== 'function') {
      throw new SurefootError(`A controller needs a control method, but this is ${show(controller)}.`);
    }
    const found = this.external.get(controller) ?? this.simulated.get(controller);
    if (found) return found;
    const name = callerName(controller);
    return this.open(controller, controller.external ? this.freeKey(name) : `${name}#${this.nextNumber++}`);
  }

  connect(connection: Connection, character: AnyCharacter, seed: number): void {
    if (character.links.some((link) => link.connection === connection)) return;
    const { controller, key } = connection;
    const random = Number.parseInt(hashData([seed, key, character.id]).slice(8), 16);
    this.link(connection, character, copyData(controller.memory, key), random);
    // A snapshot that was restored before this device was connected holds its requests under its name.
    for (const channel of controller.external ? character.stage.channels : []) {
      const index = channel.indexOf(key);
      if (index >= 0) channel.holdAt(index).caller = controller;
    }
  }

  disconnect(controller: Controller, characters: readonly AnyCharacter[]): void {
    const connection = this.external.get(controller) ?? this.simulated.get(controller);
    if (!connection) return;
    for (const link of connection.links.members) {
      const character = link.character as AnyCharacter;
      if (characters.length > 0 && !characters.includes(character)) continue;
      this.unlink(link);
      character.links = character.links.filter((other) => other !== link);
      character.actions.stopAll(controller);
    }
    if (controller.external && connection.count === 0) this.close(connection);
  }

  /** The character remembers its devices, so that it has them again if a restore brings it back. */
  suspend(character: AnyCharacter): void {
    for (const link of character.links) if (!link.isRemoved) this.unlink(link);
  }

  keyOf(caller: Caller): string {
    if (typeof caller === 'string') return caller;
    const connection = this.external.get(caller as Controller) ?? this.simulated.get(caller as Controller);
    if (connection) return connection.key;
    for (const [key, known] of this.strangers) {
      if (known.deref() === caller) return key;
      if (!known.deref()) this.strangers.delete(key);
    }
    const key = this.freeKey(callerName(caller));
    this.strangers.set(key, new WeakRef(caller));
    return key;
  }

  /** Every caller that has a name now. */
  callers(): Map<string, Caller> {
    const callers = new Map<string, Caller>();
    for (const [key, known] of this.strangers) callers.set(key, known.deref() ?? key);
    for (const { key, controller } of [...this.external.values(), ...this.simulated.values()])
      callers.set(key, controller);
    return callers;
  }

  save(): SavedController[] {
    return Array.from(this.simulated.values(), ({ controller, key, links }) => ({
      name: key,
      state: copyData(controller.state ?? null, key),
      links: links.members.map(({ character, memory, random }) => ({
        id: character.id,
        memory: copyData(memory ?? null, key),
        random: random.state,
      })),
    }));
  }

  /** `characters` are those of the restored world; the ones that have left must have been suspended. */
  load(
    saved: readonly SavedController[],
    controllers: readonly Controller[],
    characters: readonly AnyCharacter[],
  ): void {
    this.simulated.clear();
    this.order = null;
    for (const character of characters) {
      const devices = character.links.filter(({ connection }) => this.external.has(connection.controller));
      character.links = devices.filter((link) => !link.isRemoved);
      for (const { connection, isRemoved, memory, random } of devices) {
        if (isRemoved) this.link(this.admit(connection.controller), character, memory, random.state);
      }
    }
    saved.forEach(({ name, state, links }, i) => {
      const connection = this.open(controllers[i], name);
      if (state && controllers[i].state) assignData(controllers[i].state, state, name);
      for (const { id, memory, random } of links) {
        this.link(connection, findById(characters, id) as AnyCharacter, copyData(memory ?? undefined, name), random);
      }
    });
  }

  private open(controller: Controller, key: string): Connection {
    const connection = { controller, key, links: new Roster<Link>(), count: 0 };
    (controller.external ? this.external : this.simulated).set(controller, connection);
    this.order = null;
    return connection;
  }

  private close({ controller }: Connection): void {
    (controller.external ? this.external : this.simulated).delete(controller);
    this.order = null;
  }

  private link(connection: Connection, character: AnyCharacter, memory: unknown, random: number): void {
    const link = { connection, character, memory, random: new Random(random), isRemoved: false };
    connection.links.add(link);
    connection.count++;
    character.links = character.links.concat(link);
  }

  private unlink(link: Link): void {
    const { connection } = link;
    link.isRemoved = true;
    connection.links.noteRemoval();
    if (--connection.count === 0 && !connection.controller.external) this.close(connection);
  }

  private freeKey(name: string): string {
    const isTaken = (key: string): boolean =>
      this.strangers.get(key)?.deref() !== undefined || [...this.external.values()].some((other) => other.key === key);
    let key = name;
    for (let n = 2; isTaken(key); n++) key = `${name}:${n}`;
    return key;
  }
}
