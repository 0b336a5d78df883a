import { Camera3D, type CameraOptions3D, type Character3D, rigParts3D, type World3D } from '@surefoot/3d';
import { rigCodec } from '@surefoot/actions';
import {
  type Bindings,
  GamepadDevice,
  InputController,
  KeyboardDevice,
  MouseDevice,
  TouchDevice,
} from '@surefoot/controllers';
import type { Overlay, WorldPoint } from '@surefoot/overlay';
import { PerspectiveCamera, Scene, Vector3, WebGLRenderer } from 'three';
import { pauseOnEnter } from '../playground/controls.ts';
import { element } from '../playground/element.ts';
import { inspect, makeRoom } from '../playground/inspect.ts';
import { Sound, type SoundName } from '../sound/index.ts';
import { Cast, type Figure } from './cast.ts';
import { addScenery, type SceneryOptions } from './scenery.ts';
import { Solids } from './solids.ts';
import './stage.css';

/** What a Stage shows. */
export interface StageOptions extends SceneryOptions {
  readonly world: World3D;
  readonly hero: Character3D;
  readonly help: string;
  readonly figureOf: (character: Character3D) => Figure | null;
  readonly bindings?: Bindings;
  /** Touch buttons, by request. */
  readonly buttons?: Readonly<Record<string, string>>;
  readonly camera?: CameraOptions3D;
  /** Degrees across the picture's shorter side. */
  readonly fieldOfView?: number;
}

/** A 3D world on screen with three.js, with input, sound and the overlay. For browser tests it is put on `window`. */
export class Stage {
  readonly scene = new Scene();
  readonly eye: PerspectiveCamera;
  readonly camera: Camera3D;
  readonly cast: Cast;
  readonly overlay: Overlay;
  readonly element = element('div', { className: 'playground' });
  private readonly options: StageOptions;
  private readonly renderer = new WebGLRenderer({ antialias: devicePixelRatio < 2 });
  private readonly mouse = new MouseDevice(this.renderer.domElement);
  private readonly solids: Solids;
  private readonly sound = new Sound();
  private readonly paused = element('p', { className: 'paused', hidden: true }, 'Paused');
  private readonly hint = element('p', { className: 'lock-hint' }, 'Click to look around. Escape frees the mouse.');
  private readonly listeners: ((seconds: number, alpha: number) => void)[] = [];

  constructor(host: HTMLElement, options: StageOptions) {
    const { world, hero, help, bindings, buttons = { jump: 'Jump' } } = options;
    const canvas = this.renderer.domElement;
    this.options = options;
    this.eye = new PerspectiveCamera(undefined, 1, 0.05, 400);
    this.camera = new Camera3D(options.camera);
    this.cast = new Cast(options.figureOf);
    this.solids = new Solids(world.physics.solids);
    this.scene.add(this.solids, this.cast, this.eye);
    addScenery(this.scene, options);
    canvas.className = 'playground-canvas';
    this.element.append(canvas, element('p', { className: 'help' }, help), this.hint, this.paused);
    host.append(this.element);

    const touch = new TouchDevice(this.element, { buttons, look: true });
    const devices = [new KeyboardDevice(window), new GamepadDevice(), this.mouse, touch];
    world.connect(new InputController(devices, bindings), hero);
    pauseOnEnter(world);
    hero.body.events.on('landed', ({ speed }) => speed > 3 && this.play('land'));
    hero.actions.events.on('played', ({ request }) => request === 'jump' && this.play('jump'));
    hero.events.on('clipEvent', ({ name }) => name === 'footstep' && this.play('footstep'));

    this.overlay = inspect(hero, rigCodec(rigParts3D()), {
      view: { element: canvas, toScreen: (point) => this.toScreen(point) },
      parent: this.element,
    });
  }

  /** Runs after everything has been put in its place, and before the frame is drawn. `seconds` is the world's time. */
  onFrame(listener: (seconds: number, alpha: number) => void): void {
    this.listeners.push(listener);
  }

  play(sound: SoundName): void {
    if (!this.options.world.isResimulating) this.sound.play(sound);
  }

  start(): void {
    const { world, hero } = this.options;
    let last = performance.now();
    let shown = world.tick;
    const frame = (): void => {
      const now = performance.now();
      const seconds = (now - last) / 1000;
      const alpha = world.advance(seconds);
      // While paused, the picture moves on only by the ticks that are stepped by hand.
      this.draw(world.isPaused ? Math.abs(world.tick - shown) * world.dt : seconds * world.timeScale, alpha);
      last = now;
      shown = world.tick;
    };
    frame();
    this.renderer.setAnimationLoop(frame);
    Object.assign(window, { stage: this, world, hero });
  }

  private draw(seconds: number, alpha: number): void {
    const { world, hero } = this.options;
    const { camera, eye, cast, renderer } = this;
    this.fit();
    camera.update(hero, alpha, seconds);
    const { x, y, z, w } = camera.rotation;
    eye.position.copy(camera.position);
    eye.quaternion.set(x, y, z, w);
    this.solids.update(alpha);
    cast.update(world, alpha, seconds);
    const model = cast.modelOf(hero);
    if (model) model.visible = !camera.isInside;
    if (this.mouse.pointerLock !== camera.isFirstPerson) this.mouse.pointerLock = camera.isFirstPerson;
    this.hint.hidden = !camera.isFirstPerson || document.pointerLockElement !== null;
    this.paused.hidden = !world.isPaused || this.overlay.isOpen;
    makeRoom(this.element, this.overlay.covered);
    for (const listener of this.listeners) listener(seconds, alpha);
    renderer.render(this.scene, eye);
  }

  private fit(): void {
    const { renderer, eye } = this;
    const [width, height] = [Math.max(this.element.clientWidth, 1), Math.max(this.element.clientHeight, 1)];
    const ratio = Math.min(devicePixelRatio, 2);
    const canvas = renderer.domElement;
    if (canvas.width === Math.floor(width * ratio) && canvas.height === Math.floor(height * ratio)) return;
    renderer.setPixelRatio(ratio);
    renderer.setSize(width, height);
    eye.aspect = width / height;
    eye.fov = this.options.fieldOfView ?? 62;
    eye.zoom = Math.min(eye.aspect, 1);
    eye.updateProjectionMatrix();
  }

  private toScreen({ x, y, z = 0 }: WorldPoint): { x: number; y: number } | null {
    const seen = new Vector3(x, y, z).applyMatrix4(this.eye.matrixWorldInverse);
    if (seen.z > -this.eye.near) return null;
    seen.applyMatrix4(this.eye.projectionMatrix);
    return { x: ((1 + seen.x) / 2) * this.element.clientWidth, y: ((1 - seen.y) / 2) * this.element.clientHeight };
  }
}
