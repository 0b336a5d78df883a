import { checkFileSize, type FileSource } from './file-source.ts';
import { baseName } from './paths.ts';

/** Files on the web. What a level refers to is always a path on the level's own server. */
export function urlSource(given: string): FileSource {
  return {
    entry: new URL(given, globalThis.document?.baseURI ?? globalThis.location?.href).href,
    resolve(from, reference) {
      const path = reference.replace(/[\\/]+/g, '/').replace(/[%?#:\s]/g, encodeURIComponent);
      // A data: or blob: URL has no folder to look in.
      return URL.canParse(path, from) ? new URL(path, from).href : `about:${path}`;
    },
    nameOf(location) {
      if (location.startsWith('data:')) return 'the data URL';
      const name = baseName(location.replace(/[?#].*/, '').replace(/^about:/, ''));
      try {
        return decodeURIComponent(name);
      } catch {
        return name;
      }
    },
    async read(location) {
      if (location.startsWith('about:')) return undefined;
      const response = await fetch(location);
      if (!response.ok) {
        await response.body?.cancel();
        if (response.status === 404) return undefined;
        throw new Error(`the server answered ${response.status}`);
      }
      const bytes = await readBody(response);
      // Development servers answer with their index page in place of a missing file.
      const start = new TextDecoder().decode(bytes.subarray(0, 64));
      return /^\s*<(!doctype html|html|head|body|meta|script|title|div)\b/i.test(start) ? undefined : bytes;
    },
    async findImage(location) {
      const response = await fetch(location, { method: 'HEAD' }).catch(() => undefined);
      const isPage = response?.ok && response.headers.get('content-type')?.startsWith('text/html');
      return !response || response.status === 404 || isPage ? undefined : { source: location };
    },
  };
}

async function readBody(response: Response): Promise<Uint8Array> {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  let size = 0;
  try {
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      size += part.value.length;
      checkFileSize(size);
      parts.push(part.value);
    }
  } finally {
    await reader?.cancel();
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
