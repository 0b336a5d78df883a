import { type InputController, loadBindings } from '@surefoot/controllers';
import { element, type Playground } from '../../../playground/index.ts';
import type { Sound } from '../../../sound/index.ts';
import { progress } from '../rules/progress.ts';
import type { Race } from '../saves/race.ts';
import { SaveSlot } from '../saves/save-slot.ts';
import type { Hints } from '../view/hints.ts';
import { controlsPage } from './controls-page.ts';
import { button, Menu } from './menu.ts';
import { commandOf, PAUSE_CONTROLS, watchPresses } from './menu-input.ts';
import { resultsPage, scenesPage, titlePage } from './pages.ts';

/** Seconds between the goal and the results, so that a last press of jump does not choose from them. */
const CHEER = 1;

interface Parts {
  readonly input: InputController;
  readonly hints: Hints;
  readonly race: Race;
  readonly sound: Sound;
}

/** Leads from the title through play and pauses to the results. */
export class Screens {
  private readonly playground: Playground;
  private readonly parts: Parts;
  private readonly menu = new Menu();
  private readonly savedBindings = new SaveSlot('bindings');
  private readonly savedMute = new SaveSlot('muted');
  private hasResults = false;

  constructor(playground: Playground, parts: Parts) {
    this.playground = playground;
    this.parts = parts;
    this.savedBindings.read((text) => loadBindings(parts.input, text));
    parts.sound.muted = this.savedMute.read((text) => text === 'true') ?? false;
    playground.element.append(this.menu.element);
    const readGamepad = watchPresses(this.menu.element, (control, isRepeat) => this.onPress(control, isRepeat));
    playground.onFrame(() => {
      // A paused world polls nothing, and the press that resumes it would come out as a jump.
      if (playground.world.isPaused && this.menu.page) parts.input.poll(playground.world);
      readGamepad();
      this.followRace();
    });
    document.addEventListener('visibilitychange', () => document.hidden && this.pause());
    this.showTitle();
  }

  pause(): void {
    if (this.menu.page || this.parts.race.isOver) return;
    this.playground.world.isPaused = true;
    this.showPause();
  }

  private resume(): void {
    this.playground.world.isPaused = false;
    this.menu.show(undefined);
    this.followRace();
  }

  private restart(): void {
    this.parts.race.start();
    this.parts.sound.startTune();
    this.resume();
  }

  private showTitle(): void {
    const items = [button('Play', () => this.restart()), ...this.settings(() => this.showTitle())];
    this.menu.show(titlePage(this.playground.world, this.parts.race, items));
  }

  private showPause(): void {
    const back = (): void => this.resume();
    const items = [button('Resume', back), button('Restart', () => this.restart())];
    const content = [element('h2', {}, 'Paused'), ...items, ...this.settings(() => this.showPause())];
    this.menu.show({ name: 'Paused', content, back });
  }

  private showResults(): void {
    const items = [button('Run again', () => this.restart()), this.scenesButton(() => this.showResults())];
    this.menu.show(resultsPage(this.playground.world, this.parts.race, items));
  }

  private settings(back: () => void): HTMLElement[] {
    const { hints, sound } = this.parts;
    const label = (): string => `Sound: ${sound.muted ? 'off' : 'on'}`;
    const mute = button(label(), () => {
      sound.muted = !sound.muted;
      this.savedMute.write(`${sound.muted}`);
      mute.textContent = label();
    });
    const controls = button('Controls', () => this.menu.show(controlsPage(hints, this.savedBindings, back)));
    return [controls, mute, this.scenesButton(back)];
  }

  private scenesButton(back: () => void): HTMLElement {
    return button('Other scenes', () => this.menu.show(scenesPage(back)));
  }

  /** The results follow from the world, so a scrub back from the goal takes them away. */
  private followRace(): void {
    const { world } = this.playground;
    const { input, race } = this.parts;
    const hasResults = (world.tick - (world.stateOf(progress).finishedAt ?? Infinity)) * world.dt >= CHEER;
    if (hasResults && !this.hasResults) this.showResults();
    if (!hasResults && this.hasResults) this.menu.show(undefined);
    this.hasResults = hasResults;
    // The overlay has a Resume button of its own.
    if (this.menu.page?.name === 'Paused' && !world.isPaused) this.menu.show(undefined);
    input.isEnabled = !this.menu.page && !race.isOver;
  }

  private onPress(control: string, isRepeat: boolean): boolean {
    const { menu } = this;
    if (!menu.page) {
      // With the overlay open, Enter pauses in place, and leaves the picture clear.
      const isPause = PAUSE_CONTROLS.includes(control) && !(control === 'Enter' && this.playground.overlay?.isOpen);
      if (isPause && !isRepeat) this.pause();
      return isPause;
    }
    const command = commandOf(control);
    if (!command || menu.page.isListening?.()) return false;
    if (command === 'previous' || command === 'next') menu.move(command === 'next' ? 1 : -1);
    else if (isRepeat) return true;
    else if (command === 'back' || (command === 'pause' && menu.page.back)) menu.page.back?.();
    else menu.choose();
    this.parts.sound.play('menu');
    return true;
  }
}
