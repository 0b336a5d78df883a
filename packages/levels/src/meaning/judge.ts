import type { Surface } from '@surefoot/core';
import type { Marks, SourceLayer, SourceTile } from '../document/map-document.ts';
import { quote } from '../document/wording.ts';
import type { LoadOptions } from '../options.ts';
import { VOCABULARY } from './conventions.ts';
import { guessFromName, guessFromProperties, type NameStyle, rankSpawnName } from './guess.ts';
import { keysOf, Mappings } from './mappings.ts';
import { surfaceOf } from './surface.ts';
import type { Verdict } from './verdict.ts';
import { findProperty, hasPhrase, propertyWord, type WordedProperty, wordsOf } from './words.ts';

/** Says what one layer, tile or object is by its own marks: first by the user's options, then by convention. */
export class Judge {
  readonly mappings: Mappings;
  /** Whether the conventions are on. */
  readonly guesses: boolean;
  private readonly warn: (message: string) => void;
  private readonly names = new Map<string, Verdict | undefined>();
  private readonly tiles = new Map<SourceTile, Verdict | undefined>();
  private readonly objects = new Map<Marks, Verdict | undefined>();
  private readonly surfaces = new Map<Marks, Partial<Surface>>();
  private readonly propertyWords = new Map<string, string>();
  private readonly spawnRanks = new Map<string, number>();

  constructor(options: LoadOptions, warn: (message: string) => void) {
    this.mappings = new Mappings(options);
    this.guesses = options.conventions !== false;
    this.warn = warn;
  }

  /** By the layer's own marks, then by those of its groups from the inside out. */
  layer(layer: SourceLayer): Verdict | undefined {
    const told = this.mappings.layer(layer);
    if (told || !this.guesses) return told;
    const verdict = firmest(
      [layer, ...layer.groups.toReversed()].map((marks) => {
        const subject = marks === layer ? 'layer' : 'group';
        const marked = this.byProperties(marks, subject, () => [
          `Layer ${quote(marks.name)}`,
          `layers: { ${quote(layer.name)}: … }`,
        ]);
        const named =
          this.byName(marks.type, 'layer', `${subject} class`) ?? this.byName(marks.name, 'layer', `${subject} name`);
        return combine(marked, named);
      }),
    );
    if (verdict?.basis === 'property' || (layer.parallax.x === 1 && layer.parallax.y === 1)) return verdict;
    return { meaning: 'none', rule: 'parallax', basis: 'name' };
  }

  tile(tile: SourceTile): Verdict | undefined {
    return remembered(this.tiles, tile, () => this.weighTile(tile));
  }

  /** How a solid feels, from the properties of everything around it. Later marks win. */
  surface(nest: readonly Marks[]): Partial<Surface> | undefined {
    const surface: Partial<Surface> = {};
    for (const marks of this.guesses ? nest : []) {
      Object.assign(
        surface,
        remembered(this.surfaces, marks, () => surfaceOf(this.propertiesOf(marks), this.warn)),
      );
    }
    return Object.keys(surface).length > 0 ? surface : undefined;
  }

  /** The file name of a tile can make water or a slope of it, but never makes it solid. */
  image({ imageName = '' }: SourceTile): Verdict | undefined {
    if (!this.guesses || !imageName) return undefined;
    const rule = `image name ${quote(imageName)}`;
    if (hasPhrase(wordsOf(imageName), VOCABULARY.slopeImage)) return { meaning: 'slope', rule, basis: 'name' };
    const verdict = this.byName(imageName, 'object', 'image name');
    return verdict && ['ladder', 'water', 'hazard', 'slope'].includes(verdict.meaning) ? verdict : undefined;
  }

  /** An object, or with `subject` one of a tile's collision shapes. */
  object(object: Marks & { id?: string }, tile?: SourceTile, subject = 'object'): Verdict | undefined {
    const told = this.mappings.object(object, tile);
    if (told || !this.guesses) return told;
    return remembered(this.objects, object, () => this.weighObject(object, subject));
  }

  byName(name: string, style: NameStyle, subject: string): Verdict | undefined {
    if (name === '') return undefined;
    return remembered(this.names, `${style} ${subject} ${name}`, () => guessFromName(name, style, subject));
  }

  /** 3 for a name that says "the player", 2 for one that says only "start", 0 for any other. */
  spawnRank(name: string): number {
    return remembered(this.spawnRanks, name, rankSpawnName);
  }

  propertiesOf({ properties }: Marks): WordedProperty[] {
    return Object.keys(properties).map((name) => ({
      name,
      word: remembered(this.propertyWords, name, propertyWord),
      value: properties[name],
    }));
  }

  private weighObject(object: Marks & { id?: string }, subject: string): Verdict | undefined {
    const { type, name } = object;
    // What the player or an enemy says of itself, such as that it collides or climbs, is not about the level.
    const player = this.bySpawnName(type, `${subject} type`, 3) ?? this.bySpawnName(name, `${subject} name`, 3);
    if (player) return player;
    const named =
      this.byName(type, 'object', `${subject} type`) ??
      this.byTags(object, 'object', 'entity tag') ??
      // Beside a type, a name is only a label: a "Button" may be named "lift".
      (type ? undefined : this.byName(name, 'object', `${subject} name`));
    if (named?.meaning === 'none' && hasPhrase(wordsOf(`${type || name} ${object.tags ?? ''}`), VOCABULARY.actor))
      return named;
    const marked = this.byProperties(object, subject, () => {
      const key = quote(keysOf(object).at(-1) ?? '');
      return [`Object ${key}`, `objects: { ${key}: … }`];
    });
    const verdict = named?.meaning === 'moving-platform' ? named : combine(marked, named);
    const route = verdict?.meaning === 'ledge' ? findProperty(this.propertiesOf(object), 'path') : undefined;
    if (!verdict || !route || ![route.value].flat().some(Boolean)) return verdict;
    return { ...verdict, meaning: 'moving-platform', rule: `${verdict.rule} with ${quote(route.name)}` };
  }

  private weighTile(tile: SourceTile): Verdict | undefined {
    const told = this.mappings.tile(tile);
    if (told || !this.guesses) return told;
    if (tile.tileset === undefined) {
      const named = this.bySpawnName(tile.name, 'IntGrid name', 2) ?? this.byName(tile.name, 'tile', 'IntGrid name');
      return firmest([named, this.byTags(tile, 'tile', 'IntGrid group')]);
    }
    const set = quote(tile.tileset);
    const marked = this.byProperties(tile, 'tile', () => [
      `Tile ${tile.id} of ${set}`,
      `tiles: { ${set}: { ${tile.id}: … } }`,
    ]);
    const named = this.byName(tile.type, 'tile', 'tile class') ?? this.byTags(tile, 'tile', 'tile tag');
    return this.bySpawnName(tile.type, 'tile class', 2) ?? combine(marked, named);
  }

  /** `describe` gives what a warning calls the thing, and the option that would settle it. */
  private byProperties(
    marks: Marks,
    subject: string,
    describe: () => [label: string, mend: string],
  ): Verdict | undefined {
    return guessFromProperties(this.propertiesOf(marks), subject, (winner, loser) => {
      const [label, mend] = describe();
      this.warn(
        `${label} has marks that conflict: ${winner.rule} says ${winner.meaning}, and ${loser.rule} says ` +
          `${loser.meaning}. It was read as ${winner.meaning}. Settle it with the option ${mend}.`,
      );
    });
  }

  private bySpawnName(name: string, subject: string, leastRank: number): Verdict | undefined {
    if (this.spawnRank(name) < leastRank) return undefined;
    return { meaning: 'spawn', rule: `${subject} ${quote(name)}`, basis: 'name' };
  }

  private byTags({ tags = [] }: Marks, style: NameStyle, subject: string): Verdict | undefined {
    const verdicts = tags.map((tag) => this.byName(tag, style, subject));
    return verdicts.find((it) => it && it.meaning !== 'solid' && it.meaning !== 'none') ?? verdicts.find(Boolean);
  }
}

function firmest(verdicts: readonly (Verdict | undefined)[]): Verdict | undefined {
  return verdicts.find((it) => it && it.basis !== 'likely') ?? verdicts.find(Boolean);
}

/** A property outranks a name, but "it collides" and "it does not" leave room for a name that says more. */
function combine(marked: Verdict | undefined, named: Verdict | undefined): Verdict | undefined {
  if (!marked || !named || named.basis === 'likely') return marked ?? named;
  if (marked.isDenial) return ['ladder', 'water', 'hazard'].includes(named.meaning) ? named : marked;
  return marked.meaning === 'solid' && named.meaning !== 'solid' && named.meaning !== 'none' ? named : marked;
}

/** Splitting a name into words is slow, and a level uses the same few names many times. */
function remembered<Key, Value>(memory: Map<Key, Value>, key: Key, work: (key: Key) => Value): Value {
  if (!memory.has(key)) memory.set(key, work(key));
  return memory.get(key) as Value;
}
