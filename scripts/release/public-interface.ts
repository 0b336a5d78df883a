import { posix } from 'node:path';

/** One top-level declaration of a compiled .d.ts file. */
export interface Declaration {
  readonly name: string;
  readonly file: string;
  /** Without comments and private members. */
  readonly text: string;
  readonly isDocumented: boolean;
}

const HEAD = /^(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|function|const|module) '?([\w@/]+)/;

/** What a package exports, and after it the declarations that those refer to without being exported themselves. */
export function publicInterface(files: ReadonlyMap<string, string>): {
  exported: Declaration[];
  implied: Declaration[];
} {
  const exported = namesIn(files, 'index.d.ts', 'export').map(([as, name, file]) => {
    const found = resolveName(files, file, name);
    if (!found) throw new Error(`${name} was not found in ${file}.`);
    return { ...found, name: as };
  });
  const key = ({ file, text }: Declaration): string => `${file} ${text}`;
  const all = new Map(exported.map((declaration) => [key(declaration), declaration]));
  for (const { file, text } of all.values()) {
    const referred = [...new Set(text.match(/\b[A-Z]\w+|(?<=typeof )\w+/g))].map((word) =>
      resolveName(files, file, word),
    );
    const merged = declarationsIn(files, file).filter(({ name }) => name.startsWith('@surefoot/'));
    for (const found of [...referred, ...merged]) if (found && !all.has(key(found))) all.set(key(found), found);
  }
  const byName = (a: Declaration, b: Declaration): number => (`${a.name} ${a.text}` < `${b.name} ${b.text}` ? -1 : 1);
  return { exported: exported.sort(byName), implied: [...all.values()].slice(exported.length).sort(byName) };
}

/** The compiler starts every top-level statement at the left margin, and indents all else. */
function declarationsIn(files: ReadonlyMap<string, string>, file: string): Declaration[] {
  const statements = (files.get(file) ?? '').split(/\n(?=\/\*\*|[a-z])/);
  return statements.flatMap((statement, i) => {
    const name = HEAD.exec(statement)?.[1];
    const text = statement
      .replace(/ *\/\*\*[\s\S]*?\*\/\n?/g, '')
      .replace(/^ +(private |#private).*\n/gm, '')
      .replace(/^(export )?(declare )?/, '')
      .trim();
    return name ? [{ name, file, text, isDocumented: statements[i - 1]?.startsWith('/**') === true }] : [];
  });
}

/** [local name, name at its source, source file] for each relative import or re-export. */
function namesIn(files: ReadonlyMap<string, string>, file: string, verb: string): [string, string, string][] {
  const lists = (files.get(file) ?? '').matchAll(
    new RegExp(`^(?:${verb})(?: type)? \\{([^}]*)\\} from '(\\.[^']*)\\.ts'`, 'gm'),
  );
  return [...lists].flatMap(([, list, from]) =>
    list
      .split(',')
      .filter((item) => item.trim())
      .map((item): [string, string, string] => {
        const [name, as = name] = item
          .trim()
          .replace(/^type /, '')
          .split(' as ');
        return [as, name, posix.join(posix.dirname(file), `${from}.d.ts`)];
      }),
  );
}

function resolveName(files: ReadonlyMap<string, string>, file: string, name: string): Declaration | undefined {
  const own = declarationsIn(files, file).filter((declaration) => declaration.name === name);
  // Overloads are several statements of one name.
  if (own.length > 0) return { ...own[0], text: own.map(({ text }) => text).join('\n') };
  const source = namesIn(files, file, 'import|export').find(([as]) => as === name);
  return source && resolveName(files, source[2], source[1]);
}
