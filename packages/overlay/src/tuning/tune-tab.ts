import type { RigCodec } from '@surefoot/core';
import type { Inspection } from '../inspection.ts';
import { button, h, setText } from '../shell/dom.ts';
import { download, fileButton, useJsonFile } from '../shell/files.ts';
import type { AnyRig } from './rig-edits.ts';
import type { Schema, Setting, Value } from './settings.ts';
import { Tunable } from './tunable.ts';
import { TuningPane } from './tuning-pane.ts';

/** Tunes the inspected character's rig, by editing its rig file and building the rig again. */
export class TuneTab {
  readonly name = 'Tune';
  readonly element: HTMLElement;
  private readonly inspection: Inspection;
  private readonly codec: RigCodec;
  private readonly notice = h('p', { class: 'faint' }, 'Loading…');
  private readonly reset: HTMLButtonElement;
  private readonly tunables = new WeakMap<AnyRig, Tunable>();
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
    const again = 'Run the same input under these settings: from the cursor, or the whole timeline';
    const buttons = h(
      'div',
      { class: 'buttons' },
      action('Run again', again, () => inspection.runAgain()),
      this.reset,
      action('Save rig', 'Download these settings as a rig file', () => this.saveRig()),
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
    try {
      this.schema ??= this.codec.jsonSchema() as Schema;
      const tunable = this.tunableOf(rig);
      const fixed = tunable.fixed.join(', ');
      pane.show(tunable.settings(this.schema), this.tunableOf(this.original).settings(this.schema));
      pane.element.hidden = false;
      setText(this.notice, fixed && `To tune or save ${fixed} too, give rigCodec a schema for each.`);
    } catch (error) {
      pane.element.hidden = true;
      setText(this.notice, `This rig cannot be tuned. ${(error as Error).message}`);
    }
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

  private tunableOf(rig: AnyRig): Tunable {
    const tunable = this.tunables.get(rig) ?? new Tunable(rig, this.codec);
    this.tunables.set(rig, tunable);
    return tunable;
  }

  private change(setting: Setting, value: Value, isLast: boolean): void {
    const { inspection } = this;
    // Shown afresh even if the rig stays, so that a refused value does not linger in its field.
    this.shown = null;
    inspection.attempt(() => this.use(this.tunableOf(inspection.character.rig).with(setting, value), isLast));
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
