import type { BindingParams, FolderApi, Pane } from 'tweakpane';
import { h, setAttribute } from '../shell/dom.ts';
import type { Setting, Value } from './settings.ts';
import { type SliderRange, sliderRange, snap } from './slider-range.ts';

const STYLES = 'style[data-tp-style]';
/** The parts that are tuned most, and so start unfolded. */
const UNFOLDED = ['move', 'jump'];

/** Asks for a change. `isLast` is false in the middle of a drag. */
export type OnChange = (setting: Setting, value: Value, isLast: boolean) => void;

/** Shows a setting, and whether it differs from the original rig's. */
type Control = (setting: Setting, original: Value | undefined) => void;

/** Tweakpane with a control for each setting. */
export class TuningPane {
  readonly element = h('div', { class: 'pane' });
  private readonly pane: Pane;
  private readonly onChange: OnChange;
  private controls: Control[] = [];
  private layout = '';
  private isShowing = false;

  constructor(PaneClass: typeof Pane, root: ShadowRoot, onChange: OnChange) {
    const pages = [...document.querySelectorAll(STYLES)];
    this.onChange = onChange;
    this.pane = new PaneClass({ container: this.element });
    // Tweakpane puts its styles in the page's head, from where they cannot reach into a shadow root.
    const sheet = new CSSStyleSheet();
    const styles = [...document.querySelectorAll(STYLES)];
    sheet.replaceSync(styles.map((style) => style.textContent).join('\n'));
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets.slice(-1)];
    for (const style of styles) if (!pages.includes(style)) style.remove();
  }

  show(settings: readonly Setting[], originals: readonly Setting[]): void {
    const keyOf = ({ group, name }: Setting): string => `${group}\n${name}`;
    const layout = settings.map(keyOf).join('\n');
    if (layout !== this.layout) this.build(settings);
    this.layout = layout;
    const before = new Map(originals.map((setting) => [keyOf(setting), setting.value]));
    this.isShowing = true;
    for (const [i, setting] of settings.entries()) this.controls[i](setting, before.get(keyOf(setting)));
    this.isShowing = false;
  }

  dispose(): void {
    this.pane.dispose();
  }

  private build(settings: readonly Setting[]): void {
    for (const child of [...this.pane.children]) child.dispose();
    const groups = [...new Set(settings.map(({ group }) => group))];
    const first = groups.filter((group) => UNFOLDED.includes(group));
    const folders = new Map<string, FolderApi>();
    for (const title of new Set([...first, ...groups])) {
      folders.set(title, this.pane.addFolder({ title, expanded: first.includes(title) || groups.length <= 2 }));
    }
    this.controls = settings.map((setting) => this.control(folders.get(setting.group) as FolderApi, setting));
  }

  private control(folder: FolderApi, first: Setting): Control {
    const { group, name, schema } = first;
    const target = { value: first.value };
    let setting = first;
    let range = typeof first.value === 'number' && !schema.enum ? sliderRange(schema, first.value) : null;
    const binding = folder.addBinding(target, 'value', { label: name, ...paramsOf(first, range) });
    const { element } = binding;
    element.dataset.setting = `${group}.${name}`;
    for (const input of element.querySelectorAll('input, select')) input.setAttribute('aria-label', `${group} ${name}`);
    // The number beside a slider takes the same keys, and can say what it holds.
    for (const track of element.querySelectorAll('div[tabindex]')) track.removeAttribute('tabindex');
    binding.on('change', ({ value, last }) => {
      if (!this.isShowing) this.onChange(setting, range ? snap(Number(value), range) : value, last);
    });
    // A typed number may lie beyond the slider's ends, where Tweakpane would clamp it without a word.
    const onTyped = (event: Event): void => {
      const text = (event.target as HTMLInputElement).value.trim();
      event.stopPropagation();
      this.onChange(setting, text === '' || Number.isNaN(Number(text)) ? text : Number(text), true);
    };
    if (range) element.addEventListener('change', onTyped, { capture: true });
    return (now, original = now.value) => {
      const { value } = now;
      setting = now;
      if (range && typeof value === 'number') {
        if (value < range.min || value > range.max) range = sliderRange(schema, value);
        Object.assign(binding, { min: range.min, max: range.max });
      }
      target.value = value;
      binding.refresh();
      const input = element.querySelector('input');
      if (range && input) input.value = format(Number(value));
      const was = original === value ? '' : `\nIt was ${original}.`;
      setAttribute(element, 'data-changed', original !== value);
      setAttribute(element, 'title', `${name}${schema.description ? `: ${schema.description}` : ''}${was}`);
    };
  }
}

function paramsOf({ schema }: Setting, range: SliderRange | null): BindingParams {
  if (schema.enum) return { options: schema.enum.map((value) => ({ text: `${value}`, value })) };
  return range ? { min: range.min, max: range.max, keyScale: range.step, pointerScale: range.step, format } : {};
}

function format(value: number): string {
  return `${Number(value.toPrecision(5))}`;
}
