import type { Character, Vec2 } from '@surefoot/core';
import type { Container } from 'pixi.js';
import type { Playground } from '../../../playground/index.ts';
import { Prop } from '../../../playground/props.ts';

/** Seconds: a little longer than the clips 'dust' and 'sparkle'. */
const LIFE = 0.4;
const STILL = { x: 0, y: 0 };
const AFTERIMAGE = 0x82dbee;

/** Pictures that drift and fade. They are no part of the world, and a restore clears them. */
export class Particles {
  private readonly playground: Playground;
  private readonly live = new Map<Container, { readonly drift: Vec2; age: number }>();

  constructor(playground: Playground) {
    const { world } = playground;
    this.playground = playground;
    playground.onFrame(({ seconds }) => this.age(world.isPaused ? 0 : seconds * world.timeScale));
    world.events.on('restored', () => this.age(LIFE));
  }

  /** `drift` is in tiles a second. */
  add(clip: 'dust' | 'sparkle', at: Vec2, drift: Vec2 = STILL): void {
    this.live.set(this.playground.front.addChild(this.playground.prop(clip, at)), { drift, age: 0 });
  }

  /** A ring of sparkles that flies apart. */
  burst(at: Vec2, speed: number): void {
    for (let i = 0; i < 8; i++) {
      const angle = (i * Math.PI) / 4;
      this.add('sparkle', at, { x: Math.cos(angle) * speed, y: Math.sin(angle) * speed });
    }
  }

  afterimage({ body, facing }: Character): void {
    const image = this.playground.back.addChild(new Prop(this.playground.sheets.hero, 'dash', body.previous));
    image.scale.x = facing;
    image.tint = AFTERIMAGE;
    this.live.set(image, { drift: STILL, age: LIFE * 0.6 });
  }

  private age(seconds: number): void {
    for (const [picture, particle] of this.live) {
      particle.age += seconds;
      picture.x += particle.drift.x * seconds;
      picture.y += particle.drift.y * seconds;
      picture.alpha = Math.min(1.6 * (1 - particle.age / LIFE), 1);
      if (particle.age < LIFE) continue;
      picture.destroy({ children: true });
      this.live.delete(picture);
    }
  }
}
