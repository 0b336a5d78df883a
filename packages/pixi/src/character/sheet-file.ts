import { parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';

export interface Tag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly direction?: string;
  readonly repeat?: string | number;
}

interface Entry {
  readonly filename?: string;
  readonly frame: { x: number; y: number; w: number; h: number };
  readonly rotated?: boolean;
  readonly spriteSourceSize?: { x: number; y: number };
  readonly sourceSize?: { w: number; h: number };
  readonly duration?: number;
}

interface SheetFile {
  readonly frames: Entry[] | Record<string, Entry>;
  readonly animations?: Record<string, string[]>;
  readonly meta?: { readonly image?: string; readonly frameTags?: Tag[] };
}

/** Checks the fields that are read, and leaves out the rest. */
export function parseSheetFile(json: unknown, name: string): SheetFile {
  if (Array.isArray((json as { textures?: unknown } | null)?.textures)) {
    throw new SurefootError(`${name} is in Phaser's format. Export it as "JSON (Hash)" or "JSON (Array)".`);
  }
  const size = z.number().check(z.gt(0));
  const index = z.int().check(z.gte(0));
  const frame = z.object({
    filename: z.optional(z.string()),
    frame: z.object({ x: index, y: index, w: size, h: size }),
    rotated: z.optional(z.boolean()),
    spriteSourceSize: z.optional(z.object({ x: z.number(), y: z.number() })),
    sourceSize: z.optional(z.object({ w: size, h: size })),
    duration: z.optional(size),
  });
  const tag = z.object({
    name: z.string(),
    from: index,
    to: index,
    direction: z.optional(z.enum(['forward', 'reverse', 'pingpong', 'pingpong_reverse'])),
    repeat: z.optional(z.union([z.string(), z.number()])),
  });
  const schema = z.object({
    frames: z.union([z.array(frame), z.record(z.string(), frame)]),
    animations: z.optional(z.record(z.string(), z.array(z.string()))),
    meta: z.optional(z.object({ image: z.optional(z.string()), frameTags: z.optional(z.array(tag)) })),
  });
  return parseOptions(name, schema, json);
}
