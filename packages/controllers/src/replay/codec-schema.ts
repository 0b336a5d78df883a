import type { RigCodec } from '@surefoot/core';
import * as z from 'zod/mini';

export function codecSchema(): z.ZodMiniType<RigCodec | undefined> {
  const isCodec = (value: unknown): boolean => typeof (value as RigCodec | null)?.fromFile === 'function';
  return z.optional(z.custom<RigCodec>(isCodec, 'must be a rig codec, as rigCodec() gives'));
}
