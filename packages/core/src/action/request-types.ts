import type { ActionNode, Open } from './action-node.ts';

/** Every node in a nested declaration. */
type NodesIn<Entry, Depth extends unknown[] = []> = Entry extends ActionNode
  ? Entry
  : Depth['length'] extends 4
    ? never
    : Entry extends Readonly<Record<string, readonly (infer Inner)[] | undefined>>
      ? NodesIn<Inner, [...Depth, unknown]>
      : never;

type ParamsByType<Node> = {
  [N in Node as N extends ActionNode<Open, string, infer Type, false> ? Type : never]: N extends ActionNode
    ? N['params']
    : never;
};

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type ValueAt<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never;

type Mapped<Types, Map> = { [Request in KeysOf<Map> & string]: Types[ValueAt<Map, Request> & keyof Types] };

/** Request names with their params: the public types of `Entries`, and the requests of `Maps`. */
export type RequestsFrom<Entries, Maps = Record<never, never>> = Omit<
  ParamsByType<NodesIn<Entries>>,
  KeysOf<Maps[keyof Maps]>
> &
  Mapped<ParamsByType<NodesIn<Entries>>, Maps[keyof Maps]>;
