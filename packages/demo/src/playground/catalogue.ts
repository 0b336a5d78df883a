/** What a scene's about.ts exports. */
export interface About {
  readonly title: string;
  readonly summary: string;
}

/** Scenes that are not named here follow these. */
const ORDER = ['game', 'sandbox', 'level', 'moves', 'combat', 'npcs', 'physics', 'crowd', 'rollback', 'third-person'];

const rank = (name: string): number => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

/** Every scene by the name of its folder, in the order that menus show. */
export const CATALOGUE: ReadonlyMap<string, About> = new Map(
  Object.entries(import.meta.glob<About>('../scenes/*/about.ts', { eager: true }))
    .map(([path, about]) => [path.split('/')[2], about] as const)
    .sort(([a], [b]) => rank(a) - rank(b)),
);
