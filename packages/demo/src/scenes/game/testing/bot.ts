import type { Character, Controller, World } from '@surefoot/core';
import type { Game } from '../rules/game.ts';
import { progress } from '../rules/progress.ts';

type Steps = Generator<void>;

/** Plays the level as its signs say. It goes by places and not by ticks, so it survives small changes to the rigs. */
export class Bot implements Controller {
  readonly name = 'bot';
  readonly external = true;
  private readonly hero: Character;
  private readonly world: World;
  private readonly steps = this.route();

  constructor({ world, hero }: Game) {
    this.hero = hero;
    this.world = world;
  }

  control(): void {
    this.steps.next();
  }

  private *route(): Steps {
    yield* this.leaps([46, 49.5], [51, 55], [57.5, 62.5], [63, 67], [69.5, 74.5]);
    yield* this.goTo(89.5);
    this.hero.actions.play('ledge-drop', {}, this);
    this.hero.actions.stop('ledge-drop', this);
    yield* this.land();
    yield* this.leaps([101, 106]);
    yield* this.goTo(120.5);
    yield* this.push(0, 1, () => this.y >= 37 && this.hero.body.isOnFloor);

    yield* this.fightTo(170.3);
    const [ferry, hoist] = this.world.physics.platforms;
    yield* this.push(0, 0, () => ferry.position.x < 171.6);
    yield* this.goTo(174);
    yield* this.push(0, 0, () => ferry.position.x > 183);
    yield* this.leaps([186, 190.5]);
    yield* this.push(0, 0, () => hoist.position.y < 37.6);
    yield* this.goTo(194);
    yield* this.push(0, 0, () => hoist.position.y > 45.4);

    yield* this.bounces(205.5, 211);
    yield* this.bounces(218.5, 226.5, 233);

    yield* this.push(1, 0, () => this.x > 253.5);
    yield* this.push(0.7, -1, () => this.y < 40.2);
    yield* this.push(1, -0.2, () => this.x > 267.5);
    yield* this.push(1, 1, () => this.y > 46.8);
    yield* this.leaps([272, 276.5]);
    yield* this.goTo(286);
    yield* this.kickUpTo(62);

    yield* this.fightTo(331);
    yield* this.leap(337.8, 349, 'dash');
    yield* this.leap(353.8, 364, 'dash');
    yield* this.leap(374, 377, 'jump');
    yield* this.leap(378, 383, 'jump');
    yield* this.leap(386.5, 393, 'jump');
    yield* this.push(1, 0, () => this.world.stateOf(progress).finishedAt !== null);
    yield* this.push(0, 0, () => false);
  }

  private get x(): number {
    return this.hero.body.position.x;
  }

  private get y(): number {
    return this.hero.body.position.y;
  }

  private stick(x: number, y = 0): void {
    const { actions } = this.hero;
    if (actions.heldValue('move', 'x') !== x || actions.heldValue('move', 'y') !== y)
      actions.play('move', { x, y }, this);
  }

  private steer(x: number): void {
    const short = x - this.x - this.hero.body.runSpeed * 0.06;
    this.stick(Math.abs(short) < 0.2 ? 0 : Math.sign(short));
  }

  /** Presses a button, and holds it until the next press. */
  private press(request: string): void {
    this.hero.actions.stop(request, this);
    this.hero.actions.play(request, {}, this);
  }

  private *push(x: number, y: number, isDone: () => boolean): Steps {
    while (!isDone()) yield this.stick(x, y);
  }

  private *goTo(x: number): Steps {
    while (Math.abs(x - this.x) > 0.3) yield this.steer(x);
    this.stick(0);
  }

  private *land(x = this.x): Steps {
    do yield this.steer(x);
    while (!this.hero.body.isOnFloor);
  }

  /** Runs up to `from` and jumps, with one more press at the top if there is one. */
  private *leap(from: number, to: number, atTop?: string): Steps {
    yield* this.push(1, 0, () => this.x >= from);
    this.press('jump');
    do yield this.steer(to);
    while (this.hero.body.riseSpeed > 0);
    if (atTop) this.press(atTop);
    yield* this.land(to);
  }

  private *leaps(...spans: [from: number, to: number][]): Steps {
    for (const [from, to] of spans) yield* this.leap(from, to);
  }

  /** Goes from mushroom to mushroom, and lands on the last place. */
  private *bounces(...places: number[]): Steps {
    const { actions } = this.hero;
    for (const x of places.slice(0, -1)) {
      while (actions.isPlaying('bounce')) yield this.steer(x);
      while (!actions.isPlaying('bounce')) yield this.steer(x);
    }
    yield* this.land(places.at(-1));
  }

  private *kickUpTo(y: number): Steps {
    const { body } = this.hero;
    this.press('jump');
    for (let side = 1; this.y < y; yield this.stick(side)) {
      if (body.wallSide !== side || body.riseSpeed > 4) continue;
      this.press('jump');
      side = -side;
    }
    yield* this.land(290);
  }

  /** Runs to the right, over steps, and comes down on each enemy in the way. */
  private *fightTo(x: number): Steps {
    const { body } = this.hero;
    let ground = this.y;
    while (this.x < x || !body.isOnFloor) {
      if (body.isOnFloor) ground = this.y;
      const enemy = this.world.characters.find((other) => {
        const { position } = other.body;
        const isNear = Math.abs(position.x - this.x) < 3.5 && Math.abs(position.y - ground) < 2.5;
        return isNear && other.find('contact') && !other.stateOf('health').isDead;
      });
      if (body.isOnFloor && (enemy || !body.canMove(1.2, 0, 0, 0.9))) this.press('jump');
      const isAbove = enemy && this.y > enemy.body.position.y + enemy.body.height;
      yield this.steer(isAbove ? enemy.body.position.x : enemy ? this.x : x + 0.3);
    }
  }
}
