import type { Vec3, World3D } from '@surefoot/3d';
import { projectilesIn } from '@surefoot/actions';
import { BoxGeometry, Group, Mesh, MeshBasicMaterial, Vector3 } from 'three';
import { COLOURS } from '../../three/colours.ts';

const CUBE = new BoxGeometry();
const GLOW = new MeshBasicMaterial({ color: COLOURS.gold, fog: false });

/** Bullets in flight, and the tracers and sparks that shots leave behind. */
export class Shots extends Group {
  private readonly bullets = new Group();
  /** Seconds that each has left. */
  private readonly traces = new Map<Mesh, number>();

  constructor() {
    super();
    this.add(this.bullets);
  }

  tracer(from: Vec3, to: Vec3): void {
    this.leave(streak(new Mesh(CUBE, GLOW), from, to, 0.008), 0.04);
  }

  spark(point: Vec3): void {
    const spark = new Mesh(CUBE, GLOW);
    spark.position.copy(point);
    spark.scale.setScalar(0.14);
    spark.rotation.set(point.x * 99, point.y * 99, 0);
    this.leave(spark, 0.15);
  }

  update(world: World3D, seconds: number, alpha: number): void {
    for (const [trace, left] of this.traces) {
      this.traces.set(trace, left - seconds);
      if (left > 0) continue;
      this.traces.delete(trace);
      this.remove(trace);
    }
    this.bullets.clear();
    for (const { previous, position, velocity } of projectilesIn(world)) {
      const tail = new Vector3().lerpVectors(new Vector3().copy(previous), new Vector3().copy(position), alpha);
      const tip = new Vector3().copy(velocity).setLength(0.5).add(tail);
      // One that has only just left the eyes would fill the picture.
      if (tail.distanceTo(world.characters[0].body.position) > 2.2)
        this.bullets.add(streak(new Mesh(CUBE, GLOW), tail, tip, 0.07));
    }
  }

  private leave(trace: Mesh, seconds: number): void {
    this.traces.set(trace, seconds);
    this.add(trace);
  }
}

function streak(mesh: Mesh, from: Vec3, to: Vec3, width: number): Mesh {
  const end = new Vector3().copy(to);
  mesh.scale.set(width, width, end.distanceTo(from));
  mesh.position.copy(from).lerp(end, 0.5);
  mesh.lookAt(end);
  return mesh;
}
