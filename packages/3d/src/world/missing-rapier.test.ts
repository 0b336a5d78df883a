import { expect, test, vi } from 'vitest';
import { createWorld3D } from '../index.ts';

vi.mock('@dimforge/rapier3d-deterministic-compat', () => {
  throw new Error('Cannot find package');
});

test('without Rapier, the error says what to install', async () => {
  await expect(createWorld3D()).rejects.toThrow('npm install @dimforge/rapier3d-deterministic-compat');
});
