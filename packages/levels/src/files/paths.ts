/** Forward slashes, and no `.` or `..` that can be resolved. */
export function normalize(path: string): string {
  const slashed = path.replaceAll('\\', '/');
  const root = /^\/{0,2}/.exec(slashed)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of slashed.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.' && !(part === '..' && root)) parts.push(part);
  }
  return root + parts.join('/');
}

export function isAbsolute(path: string): boolean {
  return /^([\\/]|[a-z]:[\\/])/i.test(path);
}

/** `reference` as seen from the file `from`. */
export function resolvePath(from: string, reference: string): string {
  return normalize(isAbsolute(reference) ? reference : from.slice(0, from.lastIndexOf('/') + 1) + reference);
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
