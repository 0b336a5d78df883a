import type { AnyCharacter } from '@surefoot/core';
import { Inspection } from '../inspection.ts';
import { ActionsTab } from '../inspector/actions-tab.ts';
import type { OverlayOptions } from '../options.ts';
import { SceneLayer } from '../scene/scene-layer.ts';
import { SceneTab } from '../scene/scene-tab.ts';
import { ReplayControls } from '../time/replay-controls.ts';
import { TimelineBar } from '../time/timeline-bar.ts';
import type { RigEdits } from '../tuning/rig-edits.ts';
import { TuneTab } from '../tuning/tune-tab.ts';
import { h, setAttribute } from './dom.ts';
import { SidePanel, type Tab } from './side-panel.ts';

/** Milliseconds between updates of the panels while the game runs. Text that changes faster cannot be read. */
const PANEL_INTERVAL = 66;

/** What outlasts a closing. */
export interface Keepsakes {
  readonly edits: RigEdits;
  readonly drawings: Map<string, boolean>;
}

/** The open overlay. Everything that costs time or memory is made here, and goes when it closes. */
export class Workbench {
  readonly inspection: Inspection;
  private readonly element: HTMLElement;
  private readonly stop = new AbortController();
  private readonly scene: SceneLayer | undefined;
  private readonly replays: ReplayControls | undefined;
  private readonly tabs: Tab[];
  private readonly side: SidePanel;
  private readonly timeline: TimelineBar;
  private frame = 0;
  private updatedAt = -Infinity;

  constructor(root: ShadowRoot, character: AnyCharacter, options: OverlayOptions, kept: Keepsakes, close: () => void) {
    const { view, rigs, replays } = options;
    const inspection = new Inspection(character, kept.edits);
    this.inspection = inspection;
    this.scene = view && new SceneLayer(inspection, view, kept.drawings, this.stop.signal);
    this.replays = replays && new ReplayControls(inspection, replays);
    this.tabs = [new ActionsTab(inspection)];
    if (rigs) this.tabs.push(new TuneTab(inspection, rigs));
    if (this.scene) this.tabs.push(new SceneTab(this.scene));
    this.side = new SidePanel(inspection, this.tabs, close);
    this.timeline = new TimelineBar(inspection, this.replays ? [this.replays.element] : []);
    this.element = h('div', { class: 'workbench' }, this.scene?.canvas ?? '', this.side.element, this.timeline.element);
    root.append(this.element);
    this.frame = requestAnimationFrame(this.draw);
  }

  /** The timeline reaches to the side panel in the wide layout, and lies on top of it in the narrow one. */
  get covered(): { right: number; bottom: number } {
    const { clientWidth, clientHeight } = this.element;
    const { offsetWidth, offsetTop, offsetParent } = this.timeline.element;
    return offsetParent
      ? { right: clientWidth - offsetWidth, bottom: clientHeight - offsetTop }
      : { right: 0, bottom: 0 };
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.stop.abort();
    for (const tab of this.tabs) tab.dispose?.();
    this.replays?.dispose();
    this.inspection.dispose();
    this.element.remove();
  }

  private readonly draw = (now: number): void => {
    const { inspection } = this;
    this.frame = requestAnimationFrame(this.draw);
    inspection.follow();
    this.scene?.draw(this.element);
    if (now - this.updatedAt < PANEL_INTERVAL && !inspection.world.isPaused) return;
    this.updatedAt = now;
    setAttribute(this.element, 'data-folded', this.side.isFolded);
    this.replays?.update();
    this.side.update();
    if (!this.side.isFolded) this.timeline.update();
  };
}
