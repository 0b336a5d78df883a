import { type ActionDefinition, type ActionNode, createNode, type Nothing } from '../action/action-node.ts';
import type { Character } from './character.ts';

/**
 * Makes an ActionNode. Its request name, params and state are inferred from what you write.
 * Hooks get a 2D character; annotate one hook's first argument to write for another kind.
 */
export function defineAction<
  Name extends string,
  Type extends string = Name,
  Private extends boolean = false,
  State extends object = Nothing,
  Params extends object = Nothing,
  Host = Character,
>(
  definition: ActionDefinition<Host, Name, Type, Private, State, Params>,
): ActionNode<NoInfer<Host>, NoInfer<Name>, NoInfer<Type>, NoInfer<Private>, NoInfer<State>, NoInfer<Params>> {
  return createNode(definition) as ActionNode<Host, Name, Type, Private, State, Params>;
}
