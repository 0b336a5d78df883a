import type { ActionNode, Open } from '../action/action-node.ts';
import { type ActionEntry, type ActionMap, ActionSet, type ActionSetOptions, isNode } from '../action/action-set.ts';
import type { RequestsFrom } from '../action/request-types.ts';
import { checkKeys, SurefootError, show } from '../data/error.ts';
import { hashData } from '../data/hash.ts';
import { copyData } from '../data/plain-data.ts';
import type { BodyOptions } from '../physics/body-settings.ts';
import type { Component } from './component.ts';

/** What a rig is made from. `Body` is the kind of body options: 2D by default. */
export interface RigOptions<Body = BodyOptions> extends ActionSetOptions {
  /** For errors, the overlay and snapshots. */
  readonly name?: string;
  readonly body?: Body;
  readonly components?: readonly Component[];
}

const OPTIONS = ['name', 'body', 'components', 'actions', 'spares', 'maps', 'map', 'profiles', 'profile'];

/** The shared, immutable description of a kind of character. Make one with `defineRig`. */
export class Rig<Requests = Open, Body = BodyOptions> {
  readonly name: string;
  readonly body: Body;
  readonly components: readonly Component[];
  /** What it was made from, to make another like it. */
  readonly options: RigOptions<Body>;
  /** The same for rigs with the same parts and settings. A snapshot names a rig by this. */
  readonly id: string;
  /** @internal */
  readonly set: ActionSet;
  /** Only a type: the requests that its characters take, with their params. */
  declare readonly requests: Requests;

  /** @internal */
  constructor(options: RigOptions<Body>) {
    this.name = options.name ?? 'rig';
    checkKeys(`Rig "${this.name}"`, options, OPTIONS);
    this.body = copyData(options.body ?? ({} as Body), 'body');
    this.components = [...(options.components ?? [])];
    this.options = { ...options, body: this.body };
    this.set = new ActionSet(`rig "${this.name}"`, options);
    const names = this.components.map((component) => component?.name);
    const wrong = this.components.find((component, i) => !component?.systems || names.indexOf(names[i]) !== i);
    if (wrong !== undefined) {
      throw new SurefootError(
        `Component ${show(wrong?.name ?? wrong)} of rig "${this.name}" is there twice, or is not from defineComponent.`,
      );
    }
    const { nodes, spares, maps, profiles } = this.set;
    const parts = [...nodes, ...spares, ...this.components].map(({ name, settings }) => [name, settings]);
    // As objects, so that the order of their keys does not count.
    const tables = [maps, profiles].map((named) =>
      Object.fromEntries([...named].map(([name, table]) => [name, [...table].sort()])),
    );
    this.id = `${this.name}:${hashData(JSON.parse(JSON.stringify([this.body, parts, tables])))}`;
  }

  /** Its nodes, without the spares and without their nesting. */
  get nodes(): readonly ActionNode[] {
    return this.set.nodes;
  }

  /** A rig with more actions and components. An action takes the place of any of its name; a new one joins every profile. */
  with<const Added extends readonly ActionNode[] = [], const Spares extends readonly ActionNode[] = []>(
    more: {
      readonly name?: string;
      readonly actions?: Added;
      readonly spares?: Spares;
      readonly components?: readonly Component[];
      /** An action goes in `actions`. */
      readonly mode?: never;
    },
    ...rest: never[]
  ): Rig<
    Omit<Requests, keyof RequestsFrom<Added[number] | Spares[number]>> & RequestsFrom<Added[number] | Spares[number]>,
    Body
  > {
    if (typeof more !== 'object' || more === null || Array.isArray(more) || isNode(more) || rest.length > 0) {
      throw new SurefootError(
        'rig.with takes one object, such as { actions: [dive] } or combat(). For more, call it again.',
      );
    }
    checkKeys('rig.with', more, ['name', 'actions', 'spares', 'components']);
    const { set } = this;
    const added = (more.actions ?? []).filter(({ name }) => !set.nodes.some((node) => node.name === name));
    const names = added.map(({ name }) => name);
    const known = [...set.nodes, ...set.spares];
    const types = [...added, ...(more.spares ?? [])]
      .filter((node) => !node.private && !known.some(({ type }) => type === node.type))
      .map(({ type }) => [type, type]);
    return new Rig({
      name: more.name ?? this.name,
      body: this.body,
      actions: merged(set.nodes, more.actions),
      spares: merged(set.spares, more.spares).filter(({ name }) => !names.includes(name)),
      components: merged(this.components, more.components),
      // New requests join the first map only, as the others are there to narrow things down.
      maps: Object.fromEntries(
        [...set.maps].map(([name, map]) => [
          name,
          Object.fromEntries([...(name === set.firstMap ? types : []), ...map]),
        ]),
      ),
      map: set.firstMap,
      profiles: Object.fromEntries([...set.profiles].map(([name, permitted]) => [name, [...permitted, ...names]])),
      profile: set.firstProfile,
    });
  }
}

/** Makes a rig. Its requests and their params are inferred from the actions and maps. */
export function defineRig<
  const Entries extends readonly ActionEntry[] = [],
  const Spares extends readonly ActionNode[] = [],
  const Maps extends Readonly<Record<string, ActionMap>> = Record<never, never>,
  const Body extends object = BodyOptions,
>(
  options: RigOptions<Body> & { readonly actions?: Entries; readonly spares?: Spares; readonly maps?: Maps },
): Rig<RequestsFrom<Entries[number] | Spares[number], Maps>, Body> {
  return new Rig(options);
}

function merged<T extends { readonly name: string }>(old: readonly T[], more: readonly T[] = []): T[] {
  return [...new Map([...old, ...more].map((part) => [part.name, part])).values()];
}
