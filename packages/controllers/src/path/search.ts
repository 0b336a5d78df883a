import type { Link, Spot } from './spots.ts';
import type { Survey } from './survey.ts';

/** One link of a path, with the spot that it leaves. */
export interface Hop extends Link {
  readonly from: Spot;
}

export interface SearchRules {
  /** False puts the search off, as this spot's links are not built yet. */
  mayEnter?(spot: Spot): boolean;
  isBarred?(from: Spot, link: Link): boolean;
}

/** The quickest path, by A*. Null if there is none. */
export function search(survey: Survey, start: Spot, goal: Spot, rules: SearchRules = {}): Hop[] | null | 'later' {
  const number = ++survey.searches;
  const pace = 1 / survey.abilities.gait.speed;
  const open = new Heap();
  const offer = (from: Spot, links: readonly Link[]): void => {
    for (let i = 0; i < links.length; i++) {
      const { to } = links[i];
      const seconds = from.seconds + links[i].seconds;
      if ((to.search === number && (to.isClosed || to.seconds <= seconds)) || rules.isBarred?.(from, links[i]))
        continue;
      to.search = number;
      to.isClosed = false;
      to.seconds = seconds;
      to.from = from;
      to.via = links[i];
      open.push(to, seconds + Math.abs(goal.x - to.x) * pace);
    }
  };
  Object.assign(start, { search: number, seconds: 0, isClosed: false, from: null, via: null });
  for (let spot: Spot | undefined = start; spot; spot = open.pop()) {
    if (spot === goal) return hopsTo(goal);
    if (spot.isClosed) continue;
    if (rules.mayEnter?.(spot) === false) return 'later';
    spot.isClosed = true;
    offer(spot, survey.steps(spot).links);
    offer(spot, survey.leaps(spot).links);
  }
  return null;
}

/** Every spot that can be got to. */
export function flood(survey: Survey, start: Spot): Set<Spot> {
  const reached = new Set([start]);
  for (const spot of reached) {
    for (const { to } of [...survey.steps(spot).links, ...survey.leaps(spot).links]) reached.add(to);
  }
  return reached;
}

function hopsTo(goal: Spot): Hop[] {
  const hops: Hop[] = [];
  for (let spot = goal; spot.from && spot.via; spot = spot.from) {
    const { by, seconds, launch } = spot.via;
    hops.push({ from: spot.from, to: spot, by, seconds, launch });
  }
  return hops.reverse();
}

class Heap {
  readonly #spots: Spot[] = [];
  readonly #keys: number[] = [];

  push(spot: Spot, key: number): void {
    const spots = this.#spots;
    const keys = this.#keys;
    let i = spots.length;
    for (let parent = (i - 1) >> 1; i > 0 && keys[parent] > key; i = parent, parent = (i - 1) >> 1) {
      spots[i] = spots[parent];
      keys[i] = keys[parent];
    }
    spots[i] = spot;
    keys[i] = key;
  }

  pop(): Spot | undefined {
    const spots = this.#spots;
    const keys = this.#keys;
    const first = spots[0];
    const last = spots.pop() as Spot;
    const key = keys.pop() as number;
    if (spots.length === 0) return first;
    let i = 0;
    for (let child = 1; child < spots.length; i = child, child = 2 * i + 1) {
      if (child + 1 < spots.length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      spots[i] = spots[child];
      keys[i] = keys[child];
    }
    spots[i] = last;
    keys[i] = key;
    return first;
  }
}
