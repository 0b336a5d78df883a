import { type ActionMap, type ActionNode, bodySchema, type Component } from '@surefoot/core';
import type * as z from 'zod/mini';
import { type JumpOptions, jump, jumpGravity } from '../moves/jump.ts';
import type { RigPart, RigParts } from './rig-part.ts';

export const FORMAT = 'surefoot-rig';
export const VERSION = 1;

/** An action or a component in a rig file. */
export interface Entry {
  readonly kind: string;
  readonly settings?: object;
}

/** The content of a rig file. */
export interface RigFile {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  readonly name?: string;
  readonly body?: Readonly<Record<string, unknown>>;
  readonly gravityFromJump?: boolean;
  readonly actions?: readonly Entry[];
  readonly spares?: readonly Entry[];
  readonly components?: readonly Entry[];
  readonly maps?: Readonly<Record<string, ActionMap>>;
  readonly map?: string | null;
  readonly profiles?: Readonly<Record<string, readonly string[]>>;
  readonly profile?: string | null;
}

export type Kinds<Made> = ReadonlyMap<string, RigPart<Made>>;

/** All that one codec knows. */
export interface Vocabulary {
  readonly actions: Kinds<ActionNode>;
  readonly components: Kinds<Component>;
  readonly body: z.core.$ZodType<object>;
}

export function vocabularyOf(sets: readonly RigParts[]): Vocabulary {
  return {
    actions: new Map(sets.flatMap(({ actions = {} }) => Object.entries(actions))),
    components: new Map(sets.flatMap(({ components = {} }) => Object.entries(components))),
    body: sets.findLast(({ body }) => body)?.body ?? bodySchema(),
  };
}

/** The gravity that the built-in jump among these actions implies, if there is one. */
export function impliedGravity(kinds: Kinds<ActionNode>, actions: readonly Entry[]): number | undefined {
  const entry = actions.find(({ kind }) => kinds.get(kind)?.create === jump);
  return entry && jumpGravity(entry.settings as JumpOptions);
}
