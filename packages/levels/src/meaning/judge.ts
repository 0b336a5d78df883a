import type { Marks, SourceLayer, SourceTile } from '../document/map-document.ts';
import { quote, quoteAll } from '../document/wording.ts';
import type { LoadOptions } from '../options.ts';
import { VOCABULARY } from './conventions.ts';
import { guessFromName, guessFromProperties, type NameStyle, rankSpawnName } from './guess.ts';
import { blocks, type Verdict } from './verdict.ts';
import { findProperty, hasPhrase, truthOf, wordsOf } from './words.ts';

type Mapping = Readonly<Record<string, Verdict['meaning']>> | undefined;

/** Says what one layer, tile or object is by its own marks: first by the user's options, then by convention. */
export class Judge {
  private readonly options: LoadOptions;
  private readonly warn: (message: string) => void;
  /** The names that each option was tried on, to tell of a key that matched nothing. */
  private readonly seen = new Map<string, Set<string>>();
  private readonly names = new Map<string, Verdict | undefined>();

  constructor(options: LoadOptions, warn: (message: string) => void) {
    this.options = options;
    this.warn = warn;
  }

  get guesses(): boolean {
    return this.options.conventions !== false;
  }

  /** By the layer's own marks, then by those of its groups from the inside out. */
  layer(layer: SourceLayer): Verdict | undefined {
    const nest = [layer, ...layer.groups.toReversed()];
    const path = nest.map(({ name }) => name).reverse();
    const told =
      this.told('layers', this.options.layers, [path.join('/'), ...path.toReversed()]) ??
      nest.map((marks) => this.toldByProperty(marks)).find(Boolean);
    if (told || !this.guesses) return told;
    const mend = `layers: { ${quote(layer.name)}: … }`;
    const verdicts = nest.map((marks) => {
      const subject = marks === layer ? 'layer' : 'group';
      return (
        this.byProperties(marks, subject, `Layer ${quote(marks.name)}`, mend) ??
        this.byName(marks.type, 'layer', `${subject} class`) ??
        this.byName(marks.name, 'layer', `${subject} name`)
      );
    });
    const verdict = verdicts.find((it) => it && it.basis !== 'likely') ?? verdicts.find(Boolean);
    if (verdict?.basis === 'property') return verdict;
    if (layer.parallax.x !== 1 || layer.parallax.y !== 1) return { meaning: 'none', rule: 'parallax', basis: 'name' };
    return verdict;
  }

  tile(tile: SourceTile): Verdict | undefined {
    const told = this.toldTile(tile) ?? this.toldByProperty(tile);
    if (told || !this.guesses) return told;
    if (tile.tileset === undefined) {
      if (rankSpawnName(tile.name))
        return { meaning: 'spawn', rule: `IntGrid name ${quote(tile.name)}`, basis: 'name' };
      const verdicts = [this.byName(tile.name, 'label', 'IntGrid name'), this.byTags(tile, 'IntGrid group')];
      return verdicts.find((it) => it && it.basis !== 'likely') ?? verdicts.find(Boolean);
    }
    const mend = `tiles: { ${quote(tile.tileset)}: { ${tile.id}: … } }`;
    return (
      this.byProperties(tile, 'tile', `Tile ${tile.id} of ${quote(tile.tileset)}`, mend) ??
      this.byName(tile.type, 'label', 'tile class') ??
      this.byTags(tile, 'tile tag') ??
      (rankSpawnName(tile.type)
        ? { meaning: 'spawn', rule: `tile class ${quote(tile.type)}`, basis: 'name' }
        : undefined)
    );
  }

  /** The file name of a tile can make water or a slope of it, but never makes it solid. */
  image({ imageName = '' }: SourceTile): Verdict | undefined {
    if (!this.guesses || !imageName) return undefined;
    const rule = `image name ${quote(imageName)}`;
    if (hasPhrase(wordsOf(imageName), VOCABULARY.slopeImage)) return { meaning: 'slope', rule, basis: 'name' };
    const verdict = this.byName(imageName, 'type', 'image name');
    return verdict && ['ladder', 'water', 'hazard', 'slope'].includes(verdict.meaning) ? verdict : undefined;
  }

  /** An object, or with `subject` one of a tile's collision shapes. */
  object(object: Marks & { id?: string }, tile?: SourceTile, subject = 'object'): Verdict | undefined {
    const keys = [object.id ? `#${object.id}` : '', object.name, object.type].filter(Boolean);
    const told =
      this.told('objects', this.options.objects, keys) ??
      (tile?.tileset === undefined ? undefined : this.toldTile(tile)) ??
      this.toldByProperty(object);
    if (told || !this.guesses) return told;
    const key = quote(keys.at(-1) ?? '');
    const marked = this.byProperties(object, subject, `Object ${key}`, `objects: { ${key}: … }`);
    const named =
      this.byName(object.type, 'type', `${subject} type`) ??
      this.byTags(object, 'entity tag') ??
      // Beside a type, a name is only a label: a "Button" may be named "lift".
      (object.type ? undefined : this.byName(object.name, 'type', `${subject} name`));
    const isRefined = named && (named.meaning === 'moving-platform' || named.meaning === 'ledge');
    const verdict =
      marked && !(isRefined && (marked.meaning === 'solid' || named.meaning !== 'ledge')) ? marked : named;
    const route = findProperty(object.properties, 'path');
    if (verdict?.meaning !== 'ledge' || !route || ![route[1]].flat().some(Boolean)) return verdict;
    return { ...verdict, meaning: 'moving-platform', rule: `${verdict.rule} with ${quote(route[0])}` };
  }

  /** How surely an object is the player's start, from 0 for not at all, and by which rule. */
  spawn(object: Marks & { id?: string }, layer?: Marks): { rank: number; rule: string } {
    const { spawn } = this.options;
    if (typeof spawn === 'string' && [`#${object.id}`, object.name, object.type].includes(spawn)) {
      return { rank: 6, rule: 'option spawn' };
    }
    const own = this.object(object);
    if (own?.meaning === 'spawn') return { rank: own.basis === 'option' ? 5 : 3, rule: own.rule };
    if (!this.guesses || own?.basis === 'option' || (own && blocks(own))) return { rank: 0, rule: '' };
    const typed = findProperty(object.properties, 'typeProperty')?.[1];
    const labels = [
      ['object type', object.type],
      ['object name', object.name],
      ['object property', typeof typed === 'string' ? typed : ''],
      ...(object.tags ?? []).map((tag) => ['entity tag', tag]),
    ].filter(([, label]) => label);
    const ranks = labels.map(([, label]) => rankSpawnName(label));
    const rank = ranks.reduce((a, b) => Math.max(a, b), 0);
    if (rank > 0) {
      const [subject, label] = labels[ranks.indexOf(rank)];
      // A "spawn" that is named "goblin", or lies among the enemies, is somebody else's.
      const around = this.byName(layer?.name ?? '', 'layer', '');
      const isForeign = [own, around, this.byName(object.name, 'label', '')].some((it) => it?.meaning === 'none');
      if (rank < 3 && isForeign) return { rank: 0, rule: '' };
      return { rank: ranks.includes(0) ? rank - 0.5 : rank, rule: `${subject} ${quote(label)}` };
    }
    const isAloneInName = layer && !own && rankSpawnName(layer.name) > (labels.length > 0 ? 2 : 0);
    if (!isAloneInName) return { rank: 0, rule: '' };
    return { rank: labels.length > 0 ? 0.5 : 1, rule: `layer name ${quote(layer.name)}` };
  }

  /** Warns of each key in the options that matched nothing, since that is usually a slip. */
  warnOfUnusedOptions(): void {
    const { layers, objects, intGrid, properties, tiles } = this.options;
    for (const [option, mapping] of Object.entries({ layers, objects, intGrid, properties, tiles })) {
      const seen = this.seen.get(option) ?? new Set();
      const folded = new Set([...seen].map((name) => name.toLowerCase()));
      const known = quoteAll([...seen].filter((name) => name && !name.startsWith('#')));
      for (const key of Object.keys(mapping ?? {}).filter((name) => !folded.has(name.toLowerCase()))) {
        this.warn(`The option ${option} names ${quote(key)}, which this level does not use. It uses: ${known}.`);
      }
    }
  }

  private toldTile({ tileset, id, name }: SourceTile): Verdict | undefined {
    if (tileset === undefined) return this.told('intGrid', this.options.intGrid, [name, String(id)]);
    const key = this.match('tiles', this.options.tiles, [tileset]);
    const meaning = key === undefined ? undefined : this.options.tiles?.[key][id];
    return meaning && { meaning, rule: `option tiles ${quote(key)}`, basis: 'option' };
  }

  private toldByProperty({ properties }: Marks): Verdict | undefined {
    if (!this.options.properties) return undefined;
    const names = Object.keys(properties).filter((name) => truthOf(properties[name]));
    return this.told('properties', this.options.properties, names);
  }

  private told(option: string, mapping: Mapping, names: readonly string[]): Verdict | undefined {
    const key = this.match(option, mapping, names);
    if (!mapping || key === undefined) return undefined;
    return { meaning: mapping[key], rule: `option ${option} ${quote(key)}`, basis: 'option' };
  }

  /** The key for the first of `names` that has one, in any letter case. */
  private match(option: string, mapping: object | undefined, names: readonly string[]): string | undefined {
    if (!mapping) return undefined;
    const seen = this.seen.get(option) ?? new Set();
    this.seen.set(option, seen);
    for (const name of names) seen.add(name);
    const keys = Object.keys(mapping);
    return names
      .map((name) => (keys.includes(name) ? name : keys.find((key) => key.toLowerCase() === name.toLowerCase())))
      .find((key) => key !== undefined);
  }

  private byProperties(marks: Marks, subject: string, label: string, mend: string): Verdict | undefined {
    return guessFromProperties(marks, subject, (winner, loser) =>
      this.warn(
        `${label} has marks that conflict: ${winner.rule} says ${winner.meaning}, and ${loser.rule} says ` +
          `${loser.meaning}. It was read as ${winner.meaning}. Settle it with the option ${mend}.`,
      ),
    );
  }

  private byTags({ tags = [] }: Marks, subject: string): Verdict | undefined {
    const verdicts = tags.map((tag) => this.byName(tag, 'label', subject));
    return verdicts.find((it) => it && it.meaning !== 'solid' && it.meaning !== 'none') ?? verdicts.find(Boolean);
  }

  private byName(name: string, style: NameStyle, subject: string): Verdict | undefined {
    const key = `${style} ${subject} ${name}`;
    if (!this.names.has(key)) this.names.set(key, guessFromName(name, style, subject));
    return this.names.get(key);
  }
}
