import type { AnyCharacter, ControlLink, Controller, Simulation } from '@surefoot/core';
import { makeCall } from '../replay/call.ts';
import type { PlayerInput, Requests } from './player-input.ts';
import { StandIn } from './stand-in.ts';

/** One player of a rollback session: the controller that makes that player's requests, the same way on every machine. */
export class Seat implements Controller {
  readonly name: string;
  readonly external = true;
  readonly memory: unknown;
  readonly character: number;
  /** The first tick whose input is not known. */
  knownUntil: number;
  readonly #inputs = new Map<number, Requests>();
  readonly #local: Controller | undefined;
  readonly #standIn = new StandIn();
  readonly #delay: number;
  #sentUntil: number;
  #forgottenUntil: number;

  constructor(name: string, character: AnyCharacter, local: Controller | undefined, delay: number) {
    this.name = name;
    this.character = character.id;
    this.memory = local?.memory;
    this.#local = local;
    this.#delay = delay;
    this.knownUntil = this.#sentUntil = this.#forgottenUntil = character.world.tick;
  }

  get isLocal(): boolean {
    return this.#local !== undefined;
  }

  poll(world: Simulation): void {
    if (this.#isReading(world)) this.#local?.poll?.(world);
  }

  control(character: AnyCharacter, link: ControlLink): void {
    const { tick } = character.world;
    if (this.#isReading(character.world)) {
      this.#local?.control(this.#standIn.of(character), link);
      this.#inputs.set(tick + this.#delay, this.#standIn.take());
    }
    const requests = this.#inputs.get(tick);
    for (let i = 0; requests && i < requests.length; i++) makeCall(character, requests[i], this);
  }

  /** False for an input that it has had before. */
  add({ tick, requests }: PlayerInput): boolean {
    if (tick < this.knownUntil || this.#inputs.has(tick)) return false;
    this.#inputs.set(tick, requests);
    while (this.#inputs.has(this.knownUntil)) this.knownUntil++;
    return true;
  }

  /** Makes a local player's input final, now that the world has reached `tick`. */
  settle(tick: number): void {
    if (this.#local) this.knownUntil = Math.max(this.knownUntil, tick + this.#delay);
  }

  /** Sends the final input that has not gone yet. One that `send` throws over stays for the next time. */
  flush(send: ((input: PlayerInput) => void) | undefined): void {
    for (; this.#local && this.#sentUntil < this.knownUntil; this.#sentUntil++) {
      send?.({ player: this.name, tick: this.#sentUntil, requests: this.#inputs.get(this.#sentUntil) ?? [] });
    }
  }

  forgetBefore(tick: number): void {
    const until = this.#local ? Math.min(tick, this.#sentUntil) : tick;
    while (this.#forgottenUntil < until) this.#inputs.delete(this.#forgottenUntil++);
  }

  /** Input that is final is not read again, whoever runs its tick again. */
  #isReading({ tick }: Simulation): boolean {
    return this.#local !== undefined && tick + this.#delay >= this.knownUntil;
  }
}
