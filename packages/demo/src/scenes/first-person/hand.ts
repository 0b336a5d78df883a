import type { Character3D } from '@surefoot/3d';
import type { WeaponsState } from '@surefoot/actions';
import { Group, Mesh, MeshBasicMaterial, OctahedronGeometry } from 'three';
import { prefersStillness } from '../../playground/motion.ts';
import { block, joint } from '../../three/blocks.ts';
import { COLOURS } from '../../three/colours.ts';

/** The models are drawn this small and this near, so that they stay inside the capsule and out of walls. */
const SCALE = 0.24;
const MUZZLES: Readonly<Record<string, number>> = { pistol: -0.32, rifle: -0.7 };

/** The weapon in hand, posed from the clip that the 'weapons' component is playing. */
export class Hand extends Group {
  private readonly models: Readonly<Record<string, Group>> = {
    pistol: joint(
      [0, 0, 0],
      block('stone', [0.06, 0.07, 0.3], [0, 0.08, -0.1]),
      block('wood', [0.055, 0.17, 0.08], [0, -0.02, 0.01], -0.25),
      block('gold', [0.014, 0.02, 0.02], [0, 0.125, -0.23]),
    ),
    rifle: joint(
      [0, 0, 0],
      block('slate', [0.07, 0.1, 0.4], [0, 0.07, -0.1]),
      block('wood', [0.08, 0.07, 0.22], [0, 0.06, -0.38]),
      block('stone', [0.03, 0.03, 0.3], [0, 0.09, -0.52]),
      block('iron', [0.05, 0.17, 0.08], [0, -0.04, -0.18], 0.25),
      block('gold', [0.014, 0.04, 0.02], [0, 0.12, -0.62]),
    ),
    knife: joint(
      [0, 0, 0],
      block('bark', [0.04, 0.05, 0.16], [0, 0.03, -0.04], 0.5),
      block('gold', [0.05, 0.12, 0.02], [0, 0.07, -0.12], 0.5),
      block('ice', [0.012, 0.06, 0.3], [0, 0.145, -0.255], 0.5),
    ),
  };
  private readonly flash = new Mesh(new OctahedronGeometry(0.08), new MeshBasicMaterial({ color: COLOURS.gold }));
  private readonly wrist = joint(
    [0, 0, 0],
    block('bark', [0.1, 0.1, 0.11], [0, -0.04, 0.04]),
    block('fur', [0.11, 0.11, 0.8], [0.01, -0.16, 0.46], 0.3),
    this.flash,
    ...Object.values(this.models),
  );
  private phase = 0;

  constructor() {
    super();
    this.scale.setScalar(SCALE);
    this.add(this.wrist);
  }

  update(hero: Character3D, seconds: number): void {
    const { current, clip, time, duration } = hero.stateOf<WeaponsState>('weapons');
    const { wrist, flash } = this;
    const part = duration > 0 ? Math.min(time / duration, 1) : 0;
    const arch = Math.sin(part * Math.PI);
    const lowered = clip === 'equip' ? 1 - part : clip === 'unequip' ? part : 0;
    const reload = clip === 'reload' ? Math.min(arch * 2, 1) : 0;
    const stab = clip === 'fire' && current === 'knife' ? Math.sin(Math.sqrt(part) * Math.PI) : 0;
    const kick = clip === 'fire' && current !== 'knife' ? (1 - part) * (1 - part) : 0;
    const pace = hero.body.isOnFloor && !prefersStillness() ? hero.body.groundSpeed : 0;
    this.phase += pace * seconds * 1.6;
    this.visible = current !== null;
    for (const [name, model] of Object.entries(this.models)) model.visible = name === current;
    wrist.position.set(
      0.27 + Math.sin(this.phase) * pace * 0.002 - stab * 0.2,
      -0.27 + Math.abs(Math.cos(this.phase)) * pace * 0.002 - lowered * 0.4 + stab * 0.08,
      -0.62 + kick * 0.06 - stab * 0.3,
    );
    wrist.rotation.set(
      kick * 0.16 - lowered * 0.9 + reload * 0.5 - stab * 0.4,
      0.05 + reload * 0.5 + stab * 0.4,
      reload * 0.7,
    );
    flash.visible = kick > 0 && time < 0.07;
    flash.position.set(0, 0.09, MUZZLES[current ?? ''] ?? 0);
  }
}
