import type { RigCodec } from '@surefoot/core';
import type { Inspection } from '../inspection.ts';
import { button, h, setText } from '../shell/dom.ts';
import { download, fileButton, useJsonFile } from '../shell/files.ts';
import type { AnyRig } from './rig-edits.ts';
import { type Schema, type Setting, settingsOf, type Value, withValue } from './settings.ts';
import { TuningPane } from './tuning-pane.ts';

/** Tunes the inspected character's rig, by editing its rig file and building the rig again. */
export class TuneTab {
  readonly name = 'Tune';
  readonly element: HTMLElement;
  private readonly inspection: Inspection;
  private readonly codec: RigCodec;
  private readonly notice = h('p', { class: 'faint' }, 'Loading…');
  private readonly reset: HTMLButtonElement;
  private readonly save: HTMLButtonElement;
  private schema: Schema | null = null;
  private pane: TuningPane | null = null;
  private shown: AnyRig | null = null;
  private isLoading = false;

  constructor(inspection: Inspection, codec: RigCodec) {
    const action = (label: string, title: string, act: () => void): HTMLButtonElement =>
      button(label, () => inspection.attempt(act), { title });
    this.inspection = inspection;
    this.codec = codec;
    this.reset = action('Reset', 'Go back to the settings that it had', () => this.use(this.original));
    this.save = action('Save rig', 'Download these settings as a rig file', () => this.saveRig());
    const again = 'Run the same input under these settings: from the cursor, or the whole timeline';
    const buttons = h(
      'div',
      { class: 'buttons' },
      action('Run again', again, () => inspection.runAgain()),
      this.reset,
      this.save,
      fileButton('Load rig', (file) =>
        inspection.attempt(() => useJsonFile(file, (content) => this.loadRig(content, file.name))),
      ),
    );
    this.element = h('div', { class: 'tune' }, buttons, this.notice);
  }

  update(): void {
    const { rig } = this.inspection.character;
    const { pane } = this;
    this.reset.disabled = rig === this.original;
    if (!this.isLoading) this.loadPane().catch((error) => setText(this.notice, `Tweakpane did not load. ${error}`));
    if (!pane || rig === this.shown) return;
    this.shown = rig;
    let problem = '';
    try {
      pane.show(this.settingsOf(rig), this.settingsOf(this.original));
    } catch (error) {
      problem = `This rig cannot be tuned. ${(error as Error).message}`;
    }
    setText(this.notice, problem);
    pane.element.hidden = this.save.disabled = problem !== '';
  }

  dispose(): void {
    this.pane?.dispose();
  }

  private get original(): AnyRig {
    return this.inspection.edits.originalOf(this.inspection.character.rig);
  }

  private async loadPane(): Promise<void> {
    this.isLoading = true;
    const { Pane } = await import('tweakpane');
    const root = this.element.getRootNode();
    // The overlay may have closed in the meantime.
    if (!(root instanceof ShadowRoot)) return;
    this.pane = new TuningPane(Pane, root, (setting, value, isLast) => this.change(setting, value, isLast));
    this.element.append(this.pane.element);
  }

  private settingsOf(rig: AnyRig): Setting[] {
    this.schema ??= this.codec.jsonSchema() as Schema;
    // A file may leave out what follows from other settings, such as gravity, and the default would then mislead.
    return settingsOf(this.schema, { ...this.codec.toFile(rig), body: rig.body });
  }

  private change({ path }: Setting, value: Value, isLast: boolean): void {
    const { inspection, codec } = this;
    // Shown afresh even if the rig stays, so that a refused value does not linger in its field.
    this.shown = null;
    inspection.attempt(() => {
      const file = withValue(codec.toFile(inspection.character.rig), path, value);
      this.use(codec.fromFile(file), isLast);
    });
  }

  /** While the result of a rerun is on show, each change runs it again. */
  private use(rig: AnyRig, isLast = true): void {
    const { inspection } = this;
    inspection.edits.replace(inspection.character, rig);
    if (isLast && inspection.isComparing) inspection.runAgain();
  }

  private saveRig(): void {
    const { rig } = this.inspection.character;
    const name = download(rig.name, '.rig.json', `${JSON.stringify(this.codec.toFile(rig), null, 2)}\n`);
    this.inspection.say(`Saved ${name}.`);
  }

  private loadRig(content: unknown, name: string): void {
    if (!this.element.isConnected) return;
    this.use(this.codec.fromFile(content));
    this.inspection.say(`Loaded ${name}.`);
  }
}
