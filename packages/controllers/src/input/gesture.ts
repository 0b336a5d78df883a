import { type BindingTable, type Controls, expand, isAxis } from './bindings.ts';
import { anyPressed, type Control, type ControlBoard, DOWN, strongest } from './control-board.ts';

/** Reads one binding from the board, a tick at a time. */
export class Gesture {
  readonly request: string;
  readonly params: Record<string, unknown> | undefined;
  readonly isAxis: boolean;
  readonly only2d: boolean;
  /** A chord, sequence or double tap, which goes before a plain press of the same control. */
  readonly isCombination: boolean;
  readonly press: readonly Control[];
  /** Every control that it reads. */
  readonly names: string[] = [];
  /** It began on this tick. */
  isFired = false;
  isActive = false;
  x = 0;
  y = 0;
  readonly #with: readonly Control[] | undefined;
  readonly #directions: readonly (readonly Control[])[];
  readonly #steps: readonly (readonly Control[])[];
  /** For each step, seconds since the sequence was last right up to it. */
  readonly #ages: number[];
  readonly #on: string | undefined;
  readonly #time: number;
  readonly #scale: number;
  /** Seconds since a press that may yet be a tap or a hold. */
  #heldFor = Infinity;

  constructor(table: BindingTable, name: string, board: ControlBoard) {
    const binding = table[name];
    const find = (entries?: Controls): Control[] => {
      const names = expand(table, entries, [name]);
      this.names.push(...names);
      return names.map((control) => board.get(control));
    };
    this.request = binding.request ?? name;
    this.isAxis = isAxis(binding);
    this.params = this.isAxis ? { ...binding.params } : binding.params;
    this.press = find(binding.press);
    this.#with = binding.with && find(binding.with);
    this.#directions = [binding.left, binding.right, binding.down, binding.up].map(find);
    this.only2d = binding.only2d ?? false;
    this.#scale = binding.scale ?? 1;
    this.#on = binding.on;
    this.#time = binding.time ?? 0.25;
    const steps = (binding.after ?? []).map((step) => find([step]));
    this.#steps = binding.on === 'double-tap' ? [...steps, this.press] : steps;
    this.#ages = this.#steps.map(() => Infinity);
    this.isCombination = !!this.#with || this.#steps.length > 0;
  }

  read(dt: number): void {
    const isAllowed = !this.#with || strongest(this.#with) >= DOWN;
    if (this.isAxis) {
      this.x = isAllowed ? this.#axis(0, 'x') : 0;
      this.y = isAllowed ? this.#axis(2, 'y') : 0;
      this.isActive = this.x !== 0 || this.y !== 0;
      return;
    }
    const isDown = strongest(this.press) >= DOWN;
    const isPressed = this.#followSteps(dt, isAllowed && anyPressed(this.press));
    this.#heldFor = isPressed ? 0 : this.#heldFor + dt;
    const isEarly = this.#heldFor < this.#time - dt / 2;
    if (this.#on === 'tap') this.isFired = !isDown && isEarly;
    else if (this.#on === 'hold') this.isFired = isDown && !isEarly && this.#heldFor < Infinity;
    else this.isFired = isPressed;
    if (this.isFired || !isDown) this.#heldFor = Infinity;
    // A plain binding is active with no press, too, as when a held key comes back with the focus.
    this.isActive =
      this.isFired || (isDown && (this.isActive || (!this.isCombination && (this.#on ?? 'press') === 'press')));
  }

  #axis(first: number, param: string): number {
    const less = this.#directions[first];
    const more = this.#directions[first + 1];
    const value = (strongest(more) - strongest(less)) * this.#scale || 0;
    if (this.params && less.length + more.length > 0) this.params[param] = value;
    return value;
  }

  /** Whether this press completes the sequence. A control that two steps share must be pressed twice. */
  #followSteps(dt: number, isPressed: boolean): boolean {
    const ages = this.#ages;
    const last = ages.length - 1;
    for (let i = 0; i <= last; i++) ages[i] += dt;
    const wasReady = last < 0 || ages[last] <= this.#time;
    for (let i = last; i >= 0; i--) {
      if (anyPressed(this.#steps[i]) && (i === 0 || ages[i - 1] <= this.#time)) ages[i] = 0;
    }
    // The last step and the press may share a tick, as they do when two thumbs move at once.
    const isComplete = isPressed && (wasReady || (ages[last] === 0 && !sharePress(this.#steps[last], this.press)));
    if (isComplete) ages.fill(Infinity);
    return isComplete;
  }
}

/** Whether a control that was pressed on this tick is in both lists. */
export function sharePress(a: readonly Control[], b: readonly Control[]): boolean {
  for (const control of a) if (control.isPressed && b.includes(control)) return true;
  return false;
}
