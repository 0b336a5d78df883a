import type { Caller } from './action-node.ts';

/** Why a request did not play, in the order that the rules are applied. */
export type Refusal =
  'despawned' | 'unmapped' | 'private' | 'not-permitted' | 'cannot-play' | 'already-playing' | 'blocked';

/**
 * What `play` did. 'updated': a running toggle took new params. 'buffered': refused for now, and kept.
 * 'queued': asked from inside a hook or listener, so it runs when that has finished.
 */
export type PlayResult = 'played' | 'updated' | 'buffered' | 'queued' | Refusal;

/** What `stop` did. 'released': the caller let go, and nothing ended. */
export type StopResult = 'stopped' | 'released' | 'not-held' | 'queued';

/** Why an action ended. 'cut-off' is by a map, a profile or a shadow; 'replaced' is by a node for the same request. */
export type StopReason =
  | 'finished'
  | 'released'
  | 'popped'
  | 'replaced'
  | 'cut-off'
  | 'cancelled'
  | 'removed'
  | 'respawned'
  | 'despawned'
  | 'error';

/** A node that was passed over for a request. */
export interface PassedOver {
  readonly action: string;
  readonly reason: 'not-permitted' | 'shadowed' | 'cannot-play' | 'already-playing';
  /** The same in words: what `canPlay` said, or the profile or shadow that ruled it out. */
  readonly detail: string;
}

/** What a request would do now, and why. */
export interface Explanation {
  readonly result: 'can-play' | 'playing' | Refusal;
  readonly type: string | null;
  /** The node that was chosen; failing that, the last one tried. */
  readonly action: string | null;
  /** The playing action that blocks it. */
  readonly blockedBy: string | null;
  readonly passedOver: readonly PassedOver[];
  /** One line for a person to read. */
  readonly message: string;
}

/** What every action event has. `request` is null for an action that was started from inside. */
export interface ActionEvent {
  readonly action: string;
  readonly request: string | null;
  readonly caller: Caller;
}

/** A request that did not play. `action` is null when it led to no node. */
export interface RefusedEvent extends Omit<Explanation, 'result'> {
  readonly request: string | null;
  readonly caller: Caller;
  readonly reason: Refusal;
  /** It is kept, and may yet play. */
  readonly buffered: boolean;
}

/** A call of `play` or `stop`, as it starts to run. */
export interface RequestEvent {
  readonly request: string;
  /** The caller's own object: copy it to keep it. */
  readonly params: object | undefined;
  readonly caller: Caller;
  /** It was made from a hook or a listener of this character. */
  readonly queued: boolean;
}

/** The events of `character.actions.events`. */
export interface ActionEvents {
  requested: [RequestEvent];
  released: [RequestEvent];
  played: [ActionEvent];
  stopped: [ActionEvent & { readonly reason: StopReason }];
  refused: [RefusedEvent];
  /** The map or the profile has changed. */
  switched: [{ readonly map: string | null; readonly profile: string | null }];
}
