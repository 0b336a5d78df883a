import { checkFileSize, type FileSource } from './file-source.ts';
import { baseName, normalize, resolvePath } from './paths.ts';

type FileContent = string | Uint8Array | ArrayBuffer | Blob | object;

/** Files in memory, by path. Each is text, bytes, a Blob or File, or parsed JSON. For an image, text is its URL. */
export type LevelFiles = Readonly<Record<string, FileContent>> | ReadonlyMap<string, FileContent>;

export function memorySource(entry: string, given: LevelFiles): FileSource {
  const files = new Map<string, FileContent>(given instanceof Map ? given : Object.entries(given));
  const fold = (path: string): string => normalize(path).normalize().toLowerCase();
  const byPath = new Map([...files.keys()].map((key) => [normalize(key), key]));
  const byName = new Map<string, string[]>();
  for (const key of files.keys()) byName.set(baseName(fold(key)), [...(byName.get(baseName(fold(key))) ?? []), key]);

  // Files that are dropped or picked one by one lose their folders, so a name that only one file has is enough.
  function locate(path: string): string {
    const namesakes = byName.get(baseName(fold(path))) ?? [];
    const loose = namesakes.length === 1 ? namesakes[0] : namesakes.find((key) => fold(key) === fold(path));
    return byPath.get(path) ?? loose ?? path;
  }

  async function read(location: string): Promise<Uint8Array | string | undefined> {
    const content = files.get(location);
    if (content === undefined) return undefined;
    if (content instanceof Blob) {
      checkFileSize(content.size);
      return new Uint8Array(await content.arrayBuffer());
    }
    const data = typeof content === 'string' ? content : (bytesOf(content) ?? JSON.stringify(content));
    checkFileSize(data.length);
    return data;
  }

  return {
    entry: locate(normalize(entry)),
    resolve: (from, reference) => locate(resolvePath(normalize(from), reference)),
    nameOf: baseName,
    read,
    async findImage(location) {
      const content = await read(location).catch(() => undefined);
      if (content === undefined) return undefined;
      return typeof content === 'string' ? { source: content } : { source: location, bytes: content };
    },
  };
}

function bytesOf(content: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return content instanceof ArrayBuffer ? new Uint8Array(content) : undefined;
}
