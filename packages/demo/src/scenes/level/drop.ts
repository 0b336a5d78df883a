/** Files by their paths within what was dropped. */
export type Dropped = Map<string, File>;

/** What a level can be made of. A project's folder holds much else. */
const USEFUL = /\.(tmx|tmj|tsx|tsj|tx|tj|json|xml|ldtk|ldtkl|txt|png|jpe?g|gif|webp|avif|bmp|svg)$/i;
const SKIPPED_FOLDER = /^(\.|node_modules$)/;

/** Hears files and folders that are dropped anywhere on the page. */
export function onDrop(listener: (files: Dropped) => void): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;
  addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
  addEventListener('drop', async (event) => {
    if (!hasFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    // The browser empties the list as soon as this handler waits.
    const items = [...(event.dataTransfer?.items ?? [])].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
    const files: Dropped = new Map();
    for (const item of items) {
      if (item instanceof File) files.set(item.name, item);
      else if (item) await gather(item, files);
    }
    listener(files);
  });
}

/** An entry that cannot be read is left out, and the level's own error then names it if it matters. */
async function gather(entry: FileSystemEntry, files: Dropped): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File | null>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve(null)),
    );
    if (file) files.set(entry.fullPath.slice(1), file);
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
  // A folder comes in batches of 100.
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    const wanted = batch.filter(({ isFile, name }) => (isFile ? USEFUL.test(name) : !SKIPPED_FOLDER.test(name)));
    await Promise.all(wanted.map((inner) => gather(inner, files)));
  }
}
