/** Every colour in the game as RRGGBB or RRGGBBAA, under the character that stands for it in a text grid. */
export const PALETTE: Readonly<Record<string, string>> = {
  '.': '00000000',
  k: '21172f', // outline
  // Dusk, from the zenith to the horizon
  n: '2c2452',
  N: '41326e',
  v: '5d4487',
  V: '835896',
  m: 'b06c9c',
  p: 'df8b9c',
  P: 'f7b396',
  Y: 'ffe2ad',
  // Fur and snow
  w: 'fffaf0',
  c: 'ecd9c9',
  C: 'b9a0b4',
  // Scarves, flames and gold
  y: 'ffd04d',
  o: 'f58a3c',
  r: 'e8484f',
  R: 'a32a50',
  '*': 'ffd04d48',
  // Wood and horn
  t: 'e0a96d',
  b: 'ab6a42',
  B: '6e3d3b',
  // Leaves
  l: 'c2e272',
  g: '69b85e',
  G: '37855f',
  d: '23545a',
  // Warm rock, which can be stood on
  h: 'b5826c',
  e: '8c5c5a',
  E: '65414f',
  f: '472e44',
  F: '35233a',
  // Cool stone
  s: 'a5a3c4',
  S: '74739f',
  z: '504d7a',
  Z: '38345c',
  // Ice and water
  i: 'd9f7ff',
  a: '82dbee',
  A: '459cd6',
  u: '3562ae',
  '~': '3f8fd6a8',
  '-': '82dbeeb8',
};
