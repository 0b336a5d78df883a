import { SurefootError } from '@surefoot/core';
import { printable, quote } from '../document/wording.ts';
import { decodeText } from './decode-text.ts';
import { diskSource } from './disk-source.ts';
import type { FileSource } from './file-source.ts';
import { type LevelFiles, memorySource } from './memory-source.ts';
import { baseName } from './paths.ts';
import { urlSource } from './url-source.ts';

export interface TextFile {
  readonly location: string;
  /** For messages. */
  readonly name: string;
  readonly text: string;
}

type Warn = (message: string) => void;

/** Reads a level's files from wherever they are, and lists every one that is referred to. */
export class FileStore {
  readonly source: FileSource;
  readonly referred = new Set<string>();

  constructor(source: FileSource) {
    this.source = source;
  }

  static async open(given: string, files: LevelFiles | undefined): Promise<FileStore> {
    if (files) return new FileStore(memorySource(given, files));
    const isOnDisk = globalThis.process?.versions?.node !== undefined && !/^(https?|data|blob):/i.test(given);
    try {
      return new FileStore(isOnDisk ? await diskSource(given) : urlSource(given));
    } catch (cause) {
      throw new SurefootError(`${quote(given)} is not a path or URL that can be opened here.`, { cause });
    }
  }

  /** Notes a file without reading it, and gives its location. */
  refer(from: TextFile, reference: string): string {
    const location = this.source.resolve(from.location, reference);
    this.referred.add(location);
    return location;
  }

  async readEntry(warn: Warn): Promise<TextFile> {
    const { entry } = this.source;
    const file = await this.read(entry, warn);
    if (file) return file;
    throw new SurefootError(`${printable(entry)}: the level was not found.`);
  }

  async readReferred(from: TextFile, reference: string, noun: string, warn: Warn): Promise<TextFile> {
    const location = this.source.resolve(from.location, reference);
    const file = await this.read(location, warn);
    if (file) return file;
    // Editors save a path into the author's own folders when the file is outside the project.
    const beside = this.source.resolve(from.location, baseName(reference));
    const moved = beside === location ? undefined : await this.read(beside, warn);
    const missing = `${from.name}: ${noun} ${quote(reference)} was not found`;
    if (!moved) throw new SurefootError(`${missing} at ${printable(location)}. Keep the two files together.`);
    warn(`${missing}, so the file of that name beside it was used.`);
    return moved;
  }

  private async read(location: string, warn: Warn): Promise<TextFile | undefined> {
    const name = printable(this.source.nameOf(location));
    const content = await this.source.read(location).catch((cause: Error) => {
      throw new SurefootError(`${name} could not be read: ${printable(cause.message)}.`, { cause });
    });
    if (content === undefined) return undefined;
    this.referred.add(location);
    return { location, name, text: decodeText(content, name, warn) };
  }
}
