import type { LoadOptions } from '@surefoot/levels';
import type { LevelSource } from './level-player.ts';

/** What `surefoot play` sends at first, and after each save. */
interface News {
  readonly entry: string;
  readonly digests: Readonly<Record<string, string>>;
  readonly options: LoadOptions;
  readonly error: string | null;
}

interface LiveListener {
  onLevel(source: LevelSource): Promise<void>;
  onProblem(message: string): void;
}

/** Follows the level that `surefoot play` serves, until the signal stops it. Resolves after the first news. */
export function followServer(listener: LiveListener, signal: AbortSignal): Promise<void> {
  const events = new EventSource('level/events');
  let known = new Map<string, Blob>();
  let shown = '';
  let queue = Promise.resolve();
  signal.addEventListener('abort', () => events.close());

  async function download(digest: string): Promise<Blob> {
    const response = await fetch(`level/files/${digest}`);
    if (!response.ok) throw new Error('The level changed while it was being read.');
    return response.blob();
  }

  async function apply({ entry, digests, options, error }: News): Promise<void> {
    const version = JSON.stringify([entry, digests, options]);
    if (version !== shown) {
      const wanted = Object.values(digests).map(
        async (digest) => [digest, known.get(digest) ?? (await download(digest))] as const,
      );
      known = new Map(await Promise.all(wanted));
      const files = new Map(Object.entries(digests).map(([path, digest]) => [path, known.get(digest) as Blob]));
      if (!signal.aborted) await listener.onLevel({ entry, files, options });
      shown = version;
    }
    if (!signal.aborted) listener.onProblem(error ? `${error} The last good level stays.` : '');
  }

  return new Promise((resolve) => {
    const enqueue = (job: () => Promise<void> | void): void => {
      queue = queue
        .then(job)
        .catch((error: Error) => listener.onProblem(error.message))
        .then(resolve);
    };
    events.onmessage = ({ data }) => enqueue(() => apply(JSON.parse(data)));
    events.onerror = () => enqueue(() => listener.onProblem('The server has stopped, so saves are not shown.'));
  });
}
