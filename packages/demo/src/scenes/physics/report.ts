import type { Body, Collider, Vec2 } from '@surefoot/core';

/** What a body says of its last move. */
export function describeBody(body: Body): string {
  const hits = body.collisions.map((collision) => `${collision.side} of ${nameOf(collision)}`);
  return [
    `floor     ${body.isOnFloor ? `${vector(body.floorNormal)}, ${body.floorAngle.toFixed(0)}°` : '-'}`,
    `wall      ${body.isOnWall ? vector(body.wallNormal) : '-'}`,
    `ceiling   ${body.isOnCeiling ? vector(body.ceilingNormal) : '-'}`,
    `velocity  ${vector(body.realVelocity)}`,
    `platform  ${vector(body.platformVelocity)}`,
    `hit       ${hits.join(', ') || '-'}`,
  ].join('\n');
}

/** Its first group, and what has gone wrong for it. */
export function captionOf({ settings, isCrushed, isStuck }: Body): string {
  return `${settings.groups[0] ?? ''}${isCrushed ? '\nisCrushed' : isStuck ? '\nisStuck' : ''}`;
}

function nameOf({ platform, body }: Collider): string {
  return platform ? 'a platform' : body ? 'a body' : 'the level';
}

function vector({ x, y }: Vec2): string {
  return `(${Number(x.toFixed(2))}, ${Number(y.toFixed(2))})`;
}
