import { rigCodec } from '@surefoot/actions';
import type { InputController } from '@surefoot/controllers';
import type { Character, Vec2, World } from '@surefoot/core';
import type { Overlay } from '@surefoot/overlay';
import { type Camera, type CharacterView, Gizmos, LevelView } from '@surefoot/pixi';
import { Application, Container } from 'pixi.js';
import { loadSheets, type SheetName, type Sheets } from './assets.ts';
import { Backdrop } from './backdrop.ts';
import { Cast } from './cast.ts';
import { createInput, pauseOnEnter, returnFocus, underThumbs } from './controls.ts';
import { element } from './element.ts';
import { Framing } from './framing.ts';
import { inspect, makeRoom } from './inspect.ts';
import { type Label, Labels } from './labels.ts';
import type { PlaygroundOptions } from './options.ts';
import { Prop, platformPicture } from './props.ts';
import { MountainTileset } from './tileset.ts';

const HELP = 'Arrows move · Z jumps · Down and Z drop through a ledge · Enter pauses · ` shows the overlay';

type FrameListener = (frame: { readonly seconds: number; readonly alpha: number }) => void;

/** Shows a world in `host`, which it fills, and runs it. For browser tests, it is also put on `window`. */
export async function createPlayground(host: HTMLElement, options: PlaygroundOptions): Promise<Playground> {
  const app = new Application();
  const [sheets, tileset] = await Promise.all([
    loadSheets(),
    MountainTileset.load(options.world.physics),
    app.init({ backgroundAlpha: 0, autoDensity: true, autoStart: false, preference: 'webgl' }),
  ]);
  const playground = new Playground(host, options, { app, sheets, tileset });
  await playground.levelView.loaded();
  playground.start();
  return playground;
}

/** A world on screen. */
export class Playground {
  readonly world: World;
  readonly app: Application;
  readonly sheets: Sheets;
  readonly camera: Camera;
  readonly levelView: LevelView;
  /** For a scene's own pictures, in tiles, y up: behind the characters, and in front of them. */
  readonly back = new Container();
  readonly front = new Container();
  /** Cleared before each frame, so draw on it in `onFrame`. It is a pixi.js Graphics too. */
  readonly gizmos = new Gizmos();
  /** The whole playground, and a box at its top left for a scene's own controls. */
  readonly element = element('div', { className: 'playground' });
  readonly panel = element('div', { className: 'panel' });
  readonly input: InputController | undefined;
  readonly overlay: Overlay | undefined;
  /** What the camera follows in place of the hero. */
  focus: Character | Vec2 | undefined;
  private readonly options: PlaygroundOptions;
  private readonly tileset: MountainTileset;
  private readonly framing: Framing;
  private readonly cast: Cast;
  private readonly stage = new Container();
  private readonly backdrop = new Backdrop();
  private readonly labels = new Labels();
  private readonly paused = element('p', { className: 'paused', hidden: true }, 'Paused');
  private readonly props = new Set<Prop>();
  private readonly listeners: FrameListener[] = [];

  constructor(
    host: HTMLElement,
    options: PlaygroundOptions,
    parts: { app: Application; sheets: Sheets; tileset: MountainTileset },
  ) {
    const { world, hero, labels = [], help = HELP, overlay = 'closed' } = options;
    const { app, sheets, tileset } = parts;
    this.world = world;
    this.app = app;
    this.sheets = sheets;
    this.options = options;
    this.tileset = tileset;
    this.framing = new Framing(options);
    this.camera = this.framing.camera;
    this.levelView = new LevelView(world, {
      tileset,
      drawPlatform: (platform) => platformPicture(sheets.props, platform),
    });
    this.cast = new Cast(sheets, options.sheetOf ?? ((character) => usualSheet(character, hero)));
    this.stage.addChild(this.levelView, this.back, this.cast, this.levelView.foreground, this.front, this.gizmos);
    app.stage.addChild(this.stage);
    app.canvas.className = 'playground-canvas';
    const helpLine = element('p', { className: 'help' }, help);
    this.element.append(this.backdrop.element, app.canvas, this.labels.element, this.panel, helpLine, this.paused);
    host.append(this.element);
    for (const { text, x, y } of labels) this.label(text, { x, y });
    pauseOnEnter(world);
    returnFocus(this.panel);
    if (hero && options.input !== false) {
      this.input = createInput(this.element, hero);
      world.connect(this.input, hero);
    }
    if (hero && overlay) {
      const { element, camera } = this;
      this.overlay = inspect(hero, rigCodec(), {
        open: overlay === 'open',
        parent: element,
        view: { element, toScreen: (point) => camera.toScreen(point), toWorld: (point) => camera.toLevel(point) },
      });
    }
  }

  /** A restore can put another object in the hero's place; this is always the one in the world. */
  get hero(): Character | undefined {
    const { hero } = this.options;
    return hero && (this.world.character(hero.id) ?? hero);
  }

  /** Runs after the world and the camera have moved, and before the frame is drawn. */
  onFrame(listener: FrameListener): void {
    this.listeners.push(listener);
  }

  /** Hears each click or tap as a point in the level. */
  onClick(listener: (point: Vec2, event: PointerEvent) => void): void {
    const { canvas } = this.app;
    canvas.addEventListener('pointerdown', (event) => {
      const { left, top } = canvas.getBoundingClientRect();
      listener(this.camera.toLevel({ x: event.clientX - left, y: event.clientY - top }), event);
    });
  }

  label(text: string, at: Vec2): Label {
    return this.labels.add(text, at);
  }

  /** An animated picture from the props sheet, such as 'coin', standing on a point. */
  prop(clip: string, at: Vec2): Prop {
    const prop = this.back.addChild(new Prop(this.sheets.props, clip, at));
    this.props.add(prop);
    return prop;
  }

  viewOf(character: Character): CharacterView | undefined {
    return this.cast.viewOf(character);
  }

  start(): void {
    let last = performance.now();
    const frame = (now: number): void => {
      this.frame(Math.max(now - last, 0) / 1000);
      last = now;
      requestAnimationFrame(frame);
    };
    frame(last);
    if ('playground' in globalThis) return;
    Object.assign(window, { playground: this, world: this.world });
    Object.defineProperty(window, 'hero', { get: () => this.hero });
  }

  private frame(seconds: number): void {
    const { world, camera, app } = this;
    const alpha = this.options.advance?.(seconds) ?? world.advance(seconds);
    const [width, height] = [Math.max(this.element.clientWidth, 1), Math.max(this.element.clientHeight, 1)];
    const covered = this.overlay?.covered ?? { right: 0, bottom: 0 };
    const screen = { width, height, resolution: devicePixelRatio, covered, underThumbs: underThumbs(this.element) };
    const isResized =
      app.canvas.width !== Math.round(width * devicePixelRatio) ||
      app.canvas.height !== Math.round(height * devicePixelRatio);
    if (isResized) app.renderer.resize(width, height, devicePixelRatio);
    this.framing.update(screen, this.focus ?? this.hero ?? world.level.spawn, alpha, seconds);
    camera.applyTo(this.stage);
    if (this.tileset.animate(world.tick * world.dt)) this.levelView.refresh();
    this.levelView.update(camera, alpha);
    this.cast.update(world, camera, alpha, seconds);
    this.gizmos.clear();
    for (const listener of this.listeners) listener({ seconds, alpha });
    for (const prop of this.props) {
      if (prop.destroyed) this.props.delete(prop);
      else prop.update(world.isPaused ? 0 : seconds * world.timeScale);
    }
    this.backdrop.update(camera, world.level, screen);
    this.labels.update(camera);
    this.paused.hidden = !world.isPaused || this.overlay?.isOpen === true;
    makeRoom(this.element, covered);
    app.render();
  }
}

function usualSheet(character: Character, hero: Character | undefined): SheetName {
  if (character.id === hero?.id) return 'hero';
  return character.body.settings.height < 1 ? 'walker' : 'companion';
}

declare global {
  interface Window {
    /** The first playground on the page, with its world and its hero. */
    playground: Playground;
    world: World;
    readonly hero: Character;
  }
}
