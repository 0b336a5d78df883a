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
  #forgottenUntil: number;

  constructor(name: string, character: AnyCharacter, local: Controller | undefined, delay: number) {
    this.name = name;
    this.character = character.id;
    this.memory = local?.memory;
    this.#local = local;
    this.#delay = delay;
    this.knownUntil = this.#forgottenUntil = character.world.tick;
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

  /** A local player's next input that has not been sent, now that the world has reached `tick`. */
  nextToSend(tick: number): PlayerInput | null {
    if (!this.#local || this.knownUntil >= tick + this.#delay) return null;
    return { player: this.name, tick: this.knownUntil, requests: this.#inputs.get(this.knownUntil++) ?? [] };
  }

  forgetBefore(tick: number): void {
    while (this.#forgottenUntil < tick) this.#inputs.delete(this.#forgottenUntil++);
  }

  /** Input that has been sent is final, whoever runs its tick again. */
  #isReading({ tick }: Simulation): boolean {
    return this.#local !== undefined && tick + this.#delay >= this.knownUntil;
  }
}
