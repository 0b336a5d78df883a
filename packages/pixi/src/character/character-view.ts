import { type Character, parseOptions, SurefootError, type UpDirection, type Vec2 } from '@surefoot/core';
import { Container, Sprite } from 'pixi.js';
import * as z from 'zod/mini';
import type { Camera } from '../camera/camera.ts';
import { suitableClips } from './choose-clip.ts';
import { Sheet } from './sheet.ts';

/** Seconds in which a squash or a stretch fades by half. */
const SQUASH_HALF_LIFE = 0.06;
/** The change of speed, in tiles a second, that gives the full squash or stretch. */
const FULL_IMPACT = 20;
const FLASH_ALPHA = 0.3;
/** Turns a sprite, whose y is down, so that its head points along `up` and `facing` runs along the floor. */
const POSES: Readonly<Record<UpDirection, { rotation: number; flip: number }>> = {
  up: { rotation: 0, flip: -1 },
  down: { rotation: 0, flip: 1 },
  left: { rotation: Math.PI / 2, flip: -1 },
  right: { rotation: Math.PI / 2, flip: 1 },
};

/** How a sheet fits a character. */
export interface CharacterViewOptions {
  /** The art's pixels in one tile. By default, the frames are as tall as the body. */
  readonly pixelsPerTile?: number;
  /** Where the feet are in a frame, from 0 to 1, y down; the bottom centre by default. */
  readonly anchor?: Vec2;
  /** The way that the art looks; 'right' by default. */
  readonly faces?: 'left' | 'right';
  /** Your sheet's names for the clips, as in `{ run: 'Gallop' }`. Letter case never matters. */
  readonly clips?: Readonly<Record<string, string>>;
  /** How much it stretches on a jump and squashes on a landing. 0 is rigid; 0.25, the default, is lively. */
  readonly squash?: number;
}

/** Draws a character from a sprite sheet. Add it to a container that `camera.applyTo` moves. */
export class CharacterView extends Container {
  readonly #sheet: Sheet;
  readonly #settings: Required<CharacterViewOptions>;
  readonly #clips = new Map<string, string>();
  readonly #sprite = this.addChild(new Sprite());
  #character: Character;
  #clip: string;
  #clipSeconds = 0;
  /** Positive is taller and thinner. */
  #stretch = 0;
  #wasOnFloor = true;
  #riseSpeed = 0;

  constructor(character: Character, sheet: Sheet, options?: CharacterViewOptions) {
    super();
    if (!character?.body) throw new SurefootError('CharacterView needs a character, as world.spawn returns one.');
    if (!(sheet instanceof Sheet)) throw new SurefootError('CharacterView needs a sheet. Await loadSheet first.');
    const given = parseOptions('CharacterView', optionsSchema(), options);
    for (const clip of sheet.clips) this.#clips.set(clip.toLowerCase(), clip);
    for (const [ours, theirs] of Object.entries(given.clips)) {
      const clip = sheet.clips.find((name) => name.toLowerCase() === theirs.toLowerCase()) ?? theirs;
      // This throws for a clip that the sheet lacks, which is better now than in mid-game.
      sheet.textureAt(clip, 0);
      this.#clips.set(ours.toLowerCase(), clip);
    }
    this.#character = character;
    this.#sheet = sheet;
    this.#clip = this.#clips.get('idle') ?? sheet.clips[0];
    const pixelsPerTile = given.pixelsPerTile ?? sheet.textureAt(this.#clip, 0).height / character.body.settings.height;
    this.#settings = { ...given, pixelsPerTile };
    this.#sprite.anchor.copyFrom(given.anchor);
  }

  /** Whom it draws. A restore can replace a character with another object of the same id; this follows it. */
  get character(): Character {
    return this.#character;
  }

  /** The name in the sheet of the clip that it shows. */
  get clip(): string {
    return this.#clip;
  }

  /** Call it once a frame, with the fraction that `world.advance` returned and the frame's length in seconds. */
  update(camera: Camera, alpha: number, seconds: number): void {
    this.#character = this.#character.world.character(this.#character.id) ?? this.#character;
    const { body, world, isRemoved } = this.#character;
    this.#sprite.visible = !isRemoved;
    if (isRemoved) return;
    const elapsed = world.isPaused ? 0 : Math.max(seconds, 0) * world.timeScale;
    const { x, y } = body.interpolate(alpha);
    this.position.set(camera.snap(x), camera.snap(y));
    this.#animate(elapsed);
    this.#deform(elapsed);
  }

  #animate(elapsed: number): void {
    const animation = this.#character.find<{ clip: string; time: number }>('animation')?.state;
    const told = animation && this.#clips.get(animation.clip.toLowerCase());
    const clip = told ?? this.#suitableClip();
    this.#clipSeconds = clip === this.#clip ? this.#clipSeconds + elapsed : 0;
    if (animation && told) this.#clipSeconds = animation.time;
    this.#clip = clip;
    this.#sprite.texture = this.#sheet.textureAt(clip, this.#clipSeconds);
    this.#sprite.alpha = this.#character.find<{ isFlashing: boolean }>('health')?.state.isFlashing ? FLASH_ALPHA : 1;
  }

  #suitableClip(): string {
    const suitable = suitableClips(this.#character).map((name) => this.#clips.get(name.toLowerCase()));
    return suitable.find((name) => name !== undefined) ?? this.#clip;
  }

  #deform(elapsed: number): void {
    const { body, facing } = this.#character;
    const { squash, pixelsPerTile, faces } = this.#settings;
    const gained = Math.min((body.riseSpeed - this.#riseSpeed) / FULL_IMPACT, 1);
    this.#stretch *= 0.5 ** (elapsed / SQUASH_HALF_LIFE);
    if (body.isOnFloor && !this.#wasOnFloor) this.#stretch = -squash * Math.min(body.landingSpeed / FULL_IMPACT, 1);
    else if (!body.isOnFloor && body.riseSpeed > 0 && gained > 0.25) this.#stretch = squash * gained;
    if (Math.abs(this.#stretch) < 0.01) this.#stretch = 0;
    this.#wasOnFloor = body.isOnFloor;
    this.#riseSpeed = body.riseSpeed;
    const { rotation, flip } = POSES[body.up];
    const tall = 1 + this.#stretch;
    this.#sprite.rotation = rotation;
    this.#sprite.scale.set((faces === 'left' ? -facing : facing) / tall / pixelsPerTile, (flip * tall) / pixelsPerTile);
  }
}

type Given = Required<Omit<CharacterViewOptions, 'pixelsPerTile'>> & Pick<CharacterViewOptions, 'pixelsPerTile'>;

function optionsSchema(): z.ZodMiniType<Given> {
  return z.strictObject({
    pixelsPerTile: z.optional(z.number().check(z.gt(0))),
    anchor: z._default(z.object({ x: z.number(), y: z.number() }), { x: 0.5, y: 1 }),
    faces: z._default(z.enum(['left', 'right']), 'right'),
    clips: z._default(z.record(z.string(), z.string()), {}),
    squash: z._default(z.number().check(z.gte(0), z.lte(0.9)), 0.25),
  });
}
