/** The paths among some files that look like levels, the likeliest first. */
export async function findLevels(files: ReadonlyMap<string, Blob>): Promise<string[]> {
  const depth = (path: string): number => path.split('/').length;
  const paths = [...files.keys()].sort((a, b) => depth(a) - depth(b) || a.localeCompare(b, 'en', { numeric: true }));
  const levels = paths.filter((path) => /\.(tmx|tmj|ldtk)$/i.test(path));
  for (const path of paths.filter((name) => /\.(json|xml)$/i.test(name))) {
    // Without its zero bytes, UTF-16 reads well enough for this.
    const text = (await files.get(path)?.text())?.replaceAll('\0', '') ?? '';
    if (/<map\b|"defs"\s*:/.test(text) || (/"layers"\s*:/.test(text) && /"tilewidth"\s*:/.test(text)))
      levels.push(path);
  }
  if (levels.length > 0) return levels;
  // A lone file is tried whatever its name, so that the reader can say what it is.
  return paths.filter(
    (path) => /\.txt$/i.test(path) || (paths.length === 1 && !files.get(path)?.type.startsWith('image/')),
  );
}
