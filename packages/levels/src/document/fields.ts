import { SurefootError } from '@surefoot/core';
import { quote } from './wording.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Keeps sums and products of a file's numbers finite. */
const LARGEST_NUMBER = 1e12;

/**
 * Checked access to one record of a file. XML gives every value as text and old JSON gives some, so numbers and
 * flags may be spelled out. A wrong value is an error that says where it is.
 */
export class Fields {
  readonly raw: Readonly<Record<string, unknown>>;
  readonly where: string;

  constructor(value: unknown, where: string) {
    if (!isRecord(value)) throw new SurefootError(`${where} must be an object, but is ${quote(value)}.`);
    this.raw = value;
    this.where = where;
  }

  error(problem: string): SurefootError {
    return new SurefootError(`${this.where}: ${problem}`);
  }

  has(key: string): boolean {
    return this.raw[key] !== undefined && this.raw[key] !== null;
  }

  number(key: string, fallback?: number): number {
    return this.toNumber(key, this.raw[key] ?? fallback);
  }

  integer(key: string, least: number, fallback?: number): number {
    const value = this.number(key, fallback);
    if (Number.isInteger(value) && value >= least) return value;
    throw this.error(`${key} must be a whole number${least > -Infinity ? ` from ${least} up` : ''}, but is ${value}.`);
  }

  numbers(key: string, length: number, fallback?: readonly number[]): number[] {
    const list = this.has(key) ? this.list(key) : (fallback ?? []);
    if (list.length !== length) throw this.error(`${key} must hold ${length} numbers, but holds ${list.length}.`);
    return list.map((value) => this.toNumber(key, value));
  }

  text(key: string, fallback = ''): string {
    const value = this.raw[key] ?? fallback;
    if (typeof value === 'object') throw this.error(`${key} must be text, but is ${quote(value)}.`);
    return String(value);
  }

  flag(key: string, fallback = false): boolean {
    const value = this.text(key, String(fallback)).toLowerCase();
    if (['true', '1', 'false', '0'].includes(value)) return value === 'true' || value === '1';
    throw this.error(`${key} must be true or false, but is ${quote(this.raw[key])}.`);
  }

  list(key: string): readonly unknown[] {
    const value = this.raw[key] ?? [];
    if (!Array.isArray(value)) throw this.error(`${key} must be a list, but is ${quote(value)}.`);
    return value;
  }

  child(key: string): Fields {
    return new Fields(this.raw[key] ?? {}, `${this.where}: ${key}`);
  }

  /** The records of a list, each known in errors as `noun` and its name, id or place. */
  children(key: string, noun: string): Fields[] {
    return this.list(key).map((value, i) => {
      const name = isRecord(value) && (value.name || value.identifier || value.__identifier || value.id);
      return new Fields(value, `${this.where}: ${noun} ${name ? quote(name) : i + 1}`);
    });
  }

  private toNumber(key: string, given: unknown): number {
    const value = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
    if (typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER) return value;
    throw this.error(`${key} must be a number within ±1e12, but is ${quote(given)}.`);
  }
}
