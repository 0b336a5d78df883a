import { SurefootError } from '@surefoot/core';
import type { Inspection } from '../inspection.ts';
import { short } from '../inspector/wording.ts';
import type { OverlayReplays } from '../options.ts';
import { button, h } from '../shell/dom.ts';
import { download, fileButton, useJsonFile } from '../shell/files.ts';

/** Saves the timeline as a replay file, and plays one. */
export class ReplayControls {
  readonly element: HTMLElement;
  private readonly inspection: Inspection;
  private readonly replays: OverlayReplays;
  private readonly stopButton = button('Take over', () => this.endPlayback(), { hidden: '' });
  private playback: ReturnType<OverlayReplays['play']> | null = null;
  private endTick: number | null = null;
  private isDisposed = false;

  constructor(inspection: Inspection, replays: OverlayReplays) {
    this.inspection = inspection;
    this.replays = replays;
    this.element = h(
      'div',
      { class: 'buttons' },
      this.stopButton,
      button('Save replay', () => inspection.attempt(() => this.save())),
      fileButton('Load replay', (file) =>
        inspection.attempt(() => useJsonFile(file, (content) => this.load(content, file.name))),
      ),
    );
    inspection.world.events.on('tick', this.onTick, this);
  }

  update(): void {
    this.stopButton.hidden = this.playback === null;
  }

  dispose(): void {
    this.isDisposed = true;
    this.inspection.world.events.off('tick', this.onTick, this);
    this.endPlayback();
  }

  /** The recorder watches the timeline run again, so nothing has to be recorded before somebody asks. */
  private save(): void {
    const { history, world, character } = this.inspection;
    const { firstRepeatable: first, last } = history;
    if (first === last)
      throw new SurefootError('There is nothing to save yet. Play with the overlay open, and then save.');
    const { file, isFaithful } = history.excursion(() => {
      history.seek(last);
      const seen = world.hash();
      history.seek(first);
      const recording = this.replays.record(world);
      let file: object;
      try {
        history.rerun(first, last);
      } finally {
        file = recording.stop();
      }
      return { file, isFaithful: world.hash() === seen };
    });
    const name = download(character.rig.name, '.replay.json', JSON.stringify(file));
    const caveat =
      ' It ends differently from the timeline: a rig was tuned, or the game changed the world between ticks.';
    this.inspection.say(`Saved ${short((last - first) * world.dt)} s as ${name}.${isFaithful ? '' : caveat}`);
  }

  private load(content: object, name: string): void {
    if (this.isDisposed) return;
    const { world, history, transport, edits } = this.inspection;
    this.endPlayback();
    this.playback = this.replays.play(world, content);
    edits.keepPresentRigs(world);
    history.clear();
    transport.resume();
    this.inspection.say(`Playing ${name}.`);
  }

  /** It pauses at the end with the replay still in charge, so that going back and resuming plays it again. */
  private onTick(): void {
    const { inspection, playback } = this;
    const { tick, isResimulating } = inspection.world;
    if (!playback?.isDone || isResimulating) return;
    this.endTick ??= tick;
    if (tick > this.endTick) {
      this.endPlayback();
      return;
    }
    inspection.transport.pause();
    const { divergedAt = null } = playback;
    if (divergedAt === null) inspection.say('The replay has ended. Scrub through it, or resume to play on.');
    else inspection.fail(`The replay has ended. It differed from the recording from tick ${divergedAt} on.`);
  }

  private endPlayback(): void {
    if (!this.playback) return;
    this.playback.stop();
    this.playback = this.endTick = this.inspection.message = null;
    // Its checkpoints have no AI, as the replay stood in for every controller.
    this.inspection.history.clear();
  }
}
