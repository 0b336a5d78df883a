import type { ArtImage } from '@surefoot/core';
import { FILE_LIMITS } from '../limits.ts';

/** Somewhere that files are kept. A location is a file's full name there. */
export interface FileSource {
  /** The level's own location. */
  readonly entry: string;
  resolve(from: string, reference: string): string;
  /** Undefined if there is no such file. Throws if there is one that cannot be read. */
  read(location: string): Promise<Uint8Array | string | undefined>;
  /** Undefined if there is no such file. */
  findImage(location: string): Promise<ArtImage | undefined>;
  /** The last part of a location, as a person would write it. */
  nameOf(location: string): string;
}

export function checkFileSize(bytes: number): void {
  if (bytes > FILE_LIMITS.fileBytes) throw new Error(`it is larger than the limit of ${FILE_LIMITS.fileBytes} bytes`);
}
