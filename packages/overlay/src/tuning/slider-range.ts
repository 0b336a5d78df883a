import type { Schema } from './settings.ts';

/** How many times its usual value a slider reaches. */
const HEADROOM = 3;
/** The reach of a slider whose usual value is 0. */
const REACH_FROM_ZERO = 8;

export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** A schema's limits only keep out nonsense, and are far too wide to drag in. This is the useful part of them. */
export function sliderRange(schema: Schema, value: number): SliderRange {
  const usual = Math.abs(typeof schema.default === 'number' ? schema.default : 0);
  const reach = Math.max(usual, Math.abs(value)) * HEADROOM || REACH_FROM_ZERO;
  const low = schema.minimum ?? schema.exclusiveMinimum ?? -reach;
  const high = schema.maximum ?? schema.exclusiveMaximum ?? reach;
  const [min, max] = [Math.max(low, -reach), Math.min(high, reach)];
  const step = schema.type === 'integer' ? 1 : Number(`1e${Math.floor(Math.log10((max - min || 1) / 50))}`);
  return {
    min: min === schema.exclusiveMinimum ? Math.min(min + step, value) : min,
    max: max === schema.exclusiveMaximum ? Math.max(max - step, value) : max,
    step,
  };
}

/** The nearest step, without binary dust, so that a saved file reads 0.3 and not 0.30000000000000004. */
export function snap(value: number, { min, max, step }: SliderRange): number {
  return Math.min(Math.max(Number((Math.round(value / step) * step).toPrecision(12)), min), max);
}
