import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Baseline } from './byte-patch.ts';

test('bytes come back whole after any cuts and insertions', () => {
  const bytes = (maxLength: number) => fc.uint8Array({ max: 3, maxLength, size: 'max' });
  const edits = fc.array(fc.tuple(fc.nat(3000), fc.nat(300), bytes(300)), { maxLength: 4 });
  const property = fc.property(bytes(3000), edits, (original, changes) => {
    const edited = [...original];
    for (const [at, count, added] of changes) edited.splice(at, count, ...added);
    const baseline = new Baseline(original);
    expect([...baseline.apply(baseline.patchFor(Uint8Array.from(edited)))].join()).toBe(edited.join());
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
