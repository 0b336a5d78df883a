import { type ActionEntry, type ActionNode, defineRig, type RigCodec, type RigOptions } from '@surefoot/core';
import type { AnyRig } from './rig-edits.ts';
import { type Schema, type Setting, settingsOf, type Value, withValue } from './settings.ts';

/** A rig as far as a codec knows it. A game's own actions need no schema for the built-in ones beside them to be tuned. */
export class Tunable {
  /** The parts that the codec does not know, which stay as they are. */
  readonly fixed: string[] = [];
  private readonly rig: AnyRig;
  private readonly codec: RigCodec;
  private readonly file: object;

  constructor(rig: AnyRig, codec: RigCodec) {
    this.rig = rig;
    this.codec = codec;
    try {
      this.file = codec.toFile(rig);
    } catch {
      this.file = codec.toFile(this.knownParts());
    }
  }

  settings(schema: Schema): Setting[] {
    // A file leaves out what follows from other settings, such as gravity, and the default would then mislead.
    return settingsOf(schema, { ...this.file, body: this.rig.body });
  }

  /** The rig with one setting changed. The codec checks the value. */
  with(setting: Setting, value: Value): AnyRig {
    const { options, components } = this.rig;
    const tuned = this.codec.fromFile(withValue(this.file, setting, value));
    if (this.fixed.length === 0) return tuned;
    const nodes = [...tuned.nodes, ...(tuned.options.spares ?? [])];
    const swap = (entry: ActionEntry): ActionEntry =>
      isNode(entry)
        ? renewed(entry, nodes)
        : Object.fromEntries(Object.entries(entry).map(([profile, inner]) => [profile, inner.map(swap)]));
    return defineRig({
      ...options,
      body: tuned.body,
      actions: options.actions?.map(swap),
      spares: options.spares?.map((node) => renewed(node, nodes)),
      components: components.map((component) => renewed(component, tuned.components)),
    });
  }

  private knownParts(): AnyRig {
    const { name, body, nodes, components, options } = this.rig;
    const isKnown = (part: { readonly name: string }, alone: RigOptions): boolean => {
      try {
        this.codec.toFile(defineRig(alone));
        return true;
      } catch {
        this.fixed.push(part.name);
        return false;
      }
    };
    return defineRig({
      name,
      body,
      actions: nodes.filter((node) => isKnown(node, { actions: [node] })),
      spares: options.spares?.filter((node) => isKnown(node, { actions: [node] })),
      components: components.filter((component) => isKnown(component, { components: [component] })),
    });
  }
}

function isNode(entry: ActionEntry): entry is ActionNode {
  return typeof entry.mode === 'string';
}

function renewed<Part extends { readonly name: string }>(part: Part, tuned: readonly Part[]): Part {
  return tuned.find(({ name }) => name === part.name) ?? part;
}
