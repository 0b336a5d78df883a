import { SurefootError, show, unknownName } from '../data/error.ts';
import type { ActionNode, Open } from './action-node.ts';

/** Requests, each with the type that it leads to. */
export type ActionMap = Readonly<Record<string, string>>;

/** A node, or profiles by name, each with the nodes that it adds to those around it. */
export type ActionEntry<Host = Open> = ActionNode<Host> | { readonly [profile: string]: readonly ActionEntry<Host>[] };

/** The actions of a rig. */
export interface ActionSetOptions<Host = Open> {
  /** In the order that their `onTick` runs, so a later one has the last word on velocity. Nest to derive profiles. */
  readonly actions?: readonly ActionEntry<Host>[];
  /** Nodes that may be added during play, such as power-ups. Types, maps, profiles and snapshots know of them. */
  readonly spares?: readonly ActionNode<Host>[];
  readonly maps?: Readonly<Record<string, ActionMap>>;
  /** The map to start with: the first by default, or null for none. */
  readonly map?: string | null;
  /** The names of the nodes that each profile permits. */
  readonly profiles?: Readonly<Record<string, readonly string[]>>;
  /** The profile to start with: the first by default, or null for none. */
  readonly profile?: string | null;
}

/** For each type, the places of its nodes in a list, highest priority first. */
export type Routes = ReadonlyMap<string, readonly number[]>;

/** Checked, immutable tables that every character of a rig shares. */
export class ActionSet {
  readonly owner: string;
  readonly nodes: readonly ActionNode[];
  readonly spares: readonly ActionNode[];
  readonly routes: Routes;
  readonly maps = new Map<string, ReadonlyMap<string, string>>();
  readonly profiles = new Map<string, ReadonlySet<string>>();
  readonly firstMap: string | null;
  readonly firstProfile: string | null;

  constructor(owner: string, options: ActionSetOptions) {
    const nodes: ActionNode[] = [];
    this.owner = owner;
    this.collect(options.actions ?? [], [], nodes);
    this.nodes = nodes;
    this.spares = options.spares ?? [];
    this.routes = routesOf(nodes);
    const known = [...nodes, ...this.spares];
    const names = known.map(({ name }) => name);
    const twice = names.find((name, i) => names.indexOf(name) !== i);
    if (twice) throw new SurefootError(`Two actions in ${owner} are named "${twice}". Names must be unique.`);
    for (const [name, map] of Object.entries(options.maps ?? {})) this.maps.set(name, checkMap(map, known, owner));
    for (const [name, permitted] of Object.entries(options.profiles ?? {})) {
      for (const action of permitted) if (!names.includes(action)) throw unknownName('Action', action, owner, names);
      this.permit(name, permitted);
    }
    this.firstMap = this.first('Map', this.maps, options.map);
    this.firstProfile = this.first('Profile', this.profiles, options.profile);
  }

  /** A node that joins later, and that no profile names, is permitted wherever others of its type are. */
  permits(profile: string | null, node: ActionNode): boolean {
    const permitted = profile === null ? undefined : this.profiles.get(profile);
    if (!permitted || node.private || permitted.has(node.name)) return true;
    if (this.nodes.includes(node)) return false;
    for (const other of this.profiles.values()) if (other.has(node.name)) return false;
    return this.routes.get(node.type)?.some((index) => permitted.has(this.nodes[index].name)) ?? true;
  }

  check(kind: 'Map' | 'Profile', name: string | null): void {
    const table = kind === 'Map' ? this.maps : this.profiles;
    if (name !== null && !table.has(name)) throw unknownName(kind, name, this.owner, table.keys());
  }

  private first(kind: 'Map' | 'Profile', table: Map<string, unknown>, given: string | null | undefined): string | null {
    if (given === undefined) return table.keys().next().value ?? null;
    this.check(kind, given);
    return given;
  }

  private permit(profile: string, names: readonly string[]): void {
    this.profiles.set(profile, new Set([...(this.profiles.get(profile) ?? []), ...names]));
  }

  private collect(entries: readonly ActionEntry[], around: readonly string[], nodes: ActionNode[], profile = ''): void {
    const here = [...around, ...entries.filter(isNode).map(({ name }) => name)];
    if (profile) this.permit(profile, here);
    for (const entry of entries) {
      if (isNode(entry)) {
        if (!nodes.includes(entry)) nodes.push(entry);
        continue;
      }
      if (typeof entry !== 'object' || entry === null || !Object.values(entry).every(Array.isArray)) {
        throw new SurefootError(`An action of ${this.owner} is ${show(entry)}. Make each with defineAction.`);
      }
      for (const [name, inner] of Object.entries(entry)) this.collect(inner, here, nodes, name);
    }
  }
}

export function isNode(entry: unknown): entry is ActionNode {
  return typeof (entry as ActionNode | null)?.mode === 'string' && Array.isArray((entry as ActionNode).yieldsTo);
}

export function routesOf(nodes: readonly ActionNode[]): Routes {
  const routes = new Map<string, number[]>();
  for (const [index, { type }] of nodes.entries()) routes.set(type, [...(routes.get(type) ?? []), index]);
  for (const route of routes.values()) route.sort((a, b) => nodes[b].priority - nodes[a].priority);
  return routes;
}

export function checkMap(map: ActionMap, nodes: readonly ActionNode[], owner: string): Map<string, string> {
  const types = new Set(nodes.filter((node) => !node.private).map(({ type }) => type));
  const requests = new Map<string, string>();
  for (const [request, type] of Object.entries(map)) {
    if (!types.has(type)) throw unknownName('Public type', type, owner, types);
    if (requests.has(type)) {
      throw new SurefootError(
        `Type "${type}" of ${owner} is mapped to both "${requests.get(type)}" and "${request}". A type has at most one request.`,
      );
    }
    requests.set(type, request);
  }
  return new Map(Object.entries(map));
}
