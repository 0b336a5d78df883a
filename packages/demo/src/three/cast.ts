import { type Character3D, rotationOf, type World3D } from '@surefoot/3d';
import { CircleGeometry, Group, Mesh, MeshBasicMaterial, type Object3D, Vector3 } from 'three';
import { COLOURS } from './colours.ts';

/** A character's model, with its feet at the origin and facing -z. */
export interface Figure {
  readonly model: Object3D;
  pose(character: Character3D, seconds: number): void;
}

const DISC = new CircleGeometry(1, 12);
const DISC_NORMAL = new Vector3(0, 0, 1);
const SHADE = new MeshBasicMaterial({ color: COLOURS.night, transparent: true, opacity: 0.35, depthWrite: false });

/** Draws every character as they come and go, each with a spot of shade that shows where it will land. */
export class Cast extends Group {
  private readonly figureOf: (character: Character3D) => Figure | null;
  private readonly members = new Map<Character3D, { figure: Figure; shadow: Mesh } | null>();

  constructor(figureOf: (character: Character3D) => Figure | null) {
    super();
    this.figureOf = figureOf;
  }

  modelOf(character: Character3D): Object3D | undefined {
    return this.members.get(character)?.figure.model;
  }

  update(world: World3D, alpha: number, seconds: number): void {
    for (const [character, member] of this.members) {
      if (!character.isRemoved) continue;
      this.members.delete(character);
      if (member) this.remove(member.figure.model, member.shadow);
    }
    for (const character of world.characters) {
      const member = this.members.has(character) ? this.members.get(character) : this.enlist(character);
      if (!member) continue;
      const { figure, shadow } = member;
      const { x, y, z, w } = rotationOf(character, alpha);
      const feet = character.body.interpolate(alpha, figure.model.position);
      figure.model.quaternion.set(x, y, z, w);
      figure.pose(character, seconds);
      const ground = world.physics.raycast({ ...feet, y: feet.y + 0.5 }, { ...feet, y: feet.y - 20 });
      shadow.visible = ground !== null;
      if (!ground) continue;
      shadow.position.copy(ground.point).addScaledVector(new Vector3().copy(ground.normal), 0.02);
      shadow.quaternion.setFromUnitVectors(DISC_NORMAL, new Vector3().copy(ground.normal));
      shadow.scale.setScalar(character.body.radius * 1.25);
    }
  }

  private enlist(character: Character3D): { figure: Figure; shadow: Mesh } | null {
    const figure = this.figureOf(character);
    const member = figure && { figure, shadow: new Mesh(DISC, SHADE) };
    this.members.set(character, member);
    if (member) this.add(member.figure.model, member.shadow);
    return member;
  }
}
