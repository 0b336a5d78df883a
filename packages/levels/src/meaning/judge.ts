import type { Surface } from '@surefoot/core';
import type { Marks, SourceLayer, SourceTile } from '../document/map-document.ts';
import { quote } from '../document/wording.ts';
import type { LoadOptions } from '../options.ts';
import { VOCABULARY } from './conventions.ts';
import { guessFromName, guessFromProperties, type NameStyle, rankSpawnName } from './guess.ts';
import { keysOf, Mappings } from './mappings.ts';
import { surfaceOf } from './surface.ts';
import type { Verdict } from './verdict.ts';
import { findProperty, hasPhrase, wordsOf } from './words.ts';

/** Says what one layer, tile or object is by its own marks: first by the user's options, then by convention. */
export class Judge {
  readonly mappings: Mappings;
  /** Whether the conventions are on. */
  readonly guesses: boolean;
  private readonly warn: (message: string) => void;
  private readonly names = new Map<string, Verdict | undefined>();
  private readonly tiles = new Map<SourceTile, Verdict | undefined>();
  private readonly surfaces = new WeakMap<Marks, Partial<Surface>>();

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
        const marked = this.byProperties(
          marks,
          subject,
          `Layer ${quote(marks.name)}`,
          `layers: { ${quote(layer.name)}: … }`,
        );
        const named =
          this.byName(marks.type, 'layer', `${subject} class`) ?? this.byName(marks.name, 'layer', `${subject} name`);
        return combine(marked, named);
      }),
    );
    if (verdict?.basis === 'property' || (layer.parallax.x === 1 && layer.parallax.y === 1)) return verdict;
    return { meaning: 'none', rule: 'parallax', basis: 'name' };
  }

  tile(tile: SourceTile): Verdict | undefined {
    if (!this.tiles.has(tile)) this.tiles.set(tile, this.weighTile(tile));
    return this.tiles.get(tile);
  }

  /** How a solid feels, from the properties of everything around it. Later marks win. */
  surface(nest: readonly Marks[]): Partial<Surface> | undefined {
    const surface: Partial<Surface> = {};
    for (const marks of this.guesses ? nest : []) {
      if (!this.surfaces.has(marks)) this.surfaces.set(marks, surfaceOf(marks.properties, this.warn));
      Object.assign(surface, this.surfaces.get(marks));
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
    const { type, name, properties } = object;
    // What the player or an enemy says of itself, such as that it collides or climbs, is not about the level.
    const player = spawnBy(type, `${subject} type`, 3) ?? spawnBy(name, `${subject} name`, 3);
    if (player) return player;
    const named =
      this.byName(type, 'object', `${subject} type`) ??
      this.byTags(object, 'object', 'entity tag') ??
      // Beside a type, a name is only a label: a "Button" may be named "lift".
      (type ? undefined : this.byName(name, 'object', `${subject} name`));
    if (named?.meaning === 'none' && hasPhrase(wordsOf(`${type || name} ${object.tags ?? ''}`), VOCABULARY.actor))
      return named;
    const key = quote(keysOf(object).at(-1) ?? '');
    const marked = this.byProperties(object, subject, `Object ${key}`, `objects: { ${key}: … }`);
    const verdict = named?.meaning === 'moving-platform' ? named : combine(marked, named);
    const route = verdict?.meaning === 'ledge' ? findProperty(properties, 'path') : undefined;
    if (!verdict || !route || ![route[1]].flat().some(Boolean)) return verdict;
    return { ...verdict, meaning: 'moving-platform', rule: `${verdict.rule} with ${quote(route[0])}` };
  }

  byName(name: string, style: NameStyle, subject: string): Verdict | undefined {
    if (name === '') return undefined;
    const key = `${style} ${subject} ${name}`;
    if (!this.names.has(key)) this.names.set(key, guessFromName(name, style, subject));
    return this.names.get(key);
  }

  private weighTile(tile: SourceTile): Verdict | undefined {
    const told = this.mappings.tile(tile);
    if (told || !this.guesses) return told;
    if (tile.tileset === undefined) {
      const named = spawnBy(tile.name, 'IntGrid name', 2) ?? this.byName(tile.name, 'tile', 'IntGrid name');
      return firmest([named, this.byTags(tile, 'tile', 'IntGrid group')]);
    }
    const set = quote(tile.tileset);
    const marked = this.byProperties(tile, 'tile', `Tile ${tile.id} of ${set}`, `tiles: { ${set}: { ${tile.id}: … } }`);
    const named = this.byName(tile.type, 'tile', 'tile class') ?? this.byTags(tile, 'tile', 'tile tag');
    return spawnBy(tile.type, 'tile class', 2) ?? combine(marked, named);
  }

  private byProperties({ properties }: Marks, subject: string, label: string, mend: string): Verdict | undefined {
    return guessFromProperties(properties, subject, (winner, loser) =>
      this.warn(
        `${label} has marks that conflict: ${winner.rule} says ${winner.meaning}, and ${loser.rule} says ` +
          `${loser.meaning}. It was read as ${winner.meaning}. Settle it with the option ${mend}.`,
      ),
    );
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

function spawnBy(name: string, subject: string, leastRank: number): Verdict | undefined {
  if (rankSpawnName(name) < leastRank) return undefined;
  return { meaning: 'spawn', rule: `${subject} ${quote(name)}`, basis: 'name' };
}
