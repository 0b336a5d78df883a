import { createRequire } from 'node:module';
import { deflateSync } from 'node:zlib';
import { loadLevel } from '../packages/levels/src/index.ts';

const SIDE = 1000;
const ROUNDS = 5;

/** Floors with slopes and ledges on them, filling about half of the map. There is no spawn, so one must be found. */
function groundAt(index: number): number {
  const [column, row] = [index % SIDE, Math.floor(index / SIDE)];
  if (row % 8 >= 4) return 4 + ((column * 7 + row) % 40);
  if (row % 8 === 3 && column % 16 === 0) return 2;
  return row % 8 === 1 && column % 16 > 11 ? 3 : 0;
}

function tmx(layers: Record<string, string>): string {
  const body = Object.entries(layers).map(
    ([name, data]) => `<layer name="${name}" width="${SIDE}" height="${SIDE}">${data}</layer>`,
  );
  return `<map orientation="orthogonal" width="${SIDE}" height="${SIDE}" tilewidth="16" tileheight="16">
    <tileset firstgid="1" name="set" tilewidth="16" tileheight="16" columns="8"><image source="set.png"/>
      <tile id="1"><objectgroup><object y="16"><polygon points="0,0 16,-16 16,0"/></object></objectgroup></tile>
      <tile id="2" type="oneway"/>
    </tileset>${body.join('')}</map>`;
}

function tmj(layers: Record<string, number[]>): string {
  const polygon = [
    { x: 0, y: 0 },
    { x: 16, y: -16 },
    { x: 16, y: 0 },
  ];
  const tiles = [
    { id: 1, objectgroup: { objects: [{ y: 16, polygon }] } },
    { id: 2, type: 'oneway' },
  ];
  const size = { width: SIDE, height: SIDE, tilewidth: 16, tileheight: 16 };
  return JSON.stringify({
    ...size,
    tilesets: [{ ...size, firstgid: 1, name: 'set', columns: 8, image: 'set.png', tiles }],
    layers: Object.entries(layers).map(([name, data]) => ({ ...size, type: 'tilelayer', name, data })),
  });
}

async function medianMilliseconds(work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[ROUNDS >> 1];
}

/** Times `loadLevel` on a large map, beside the least that any reader of the same file must do. */
export async function run(): Promise<void> {
  const fromLevels = createRequire(new URL('../packages/levels/package.json', import.meta.url));
  const { parseXml } = fromLevels('@rgrove/parse-xml') as { parseXml(text: string): { text: string } };
  const ground = Array.from({ length: SIDE * SIDE }, (_, i) => groundAt(i));
  const background = ground.map((_, i) => 50 + (i % 7));
  const both = (encode: (gids: number[]) => string): string =>
    tmx({ Background: encode(background), Ground: encode(ground) });
  const csv = both((gids) => `<data encoding="csv">${gids}</data>`);
  const zlib = both(
    (gids) =>
      `<data encoding="base64" compression="zlib">${deflateSync(new Uint32Array(gids)).toString('base64')}</data>`,
  );
  const json = tmj({ Background: background, Ground: ground });
  const bareXml = await medianMilliseconds(() => parseXml(csv).text.split(',').map(Number));
  const bareJson = await medianMilliseconds(() => JSON.parse(json));
  console.log(`Loading a ${SIDE} x ${SIDE} map of two layers from memory (median of ${ROUNDS})`);
  for (const [label, text, peer, peerTime] of [
    ['TMX, CSV ', csv, 'parse-xml and split of the CSV', bareXml],
    ['TMX, zlib', zlib, 'parse-xml and split of the CSV', bareXml],
    ['TMJ      ', json, 'JSON.parse', bareJson],
  ] as const) {
    const files = { map: new TextEncoder().encode(text) };
    const time = await medianMilliseconds(async () => {
      const level = await loadLevel('map', { files });
      if (!level.isSolidAt(SIDE - 0.5, 0.5)) throw new Error('The map was not read.');
    });
    console.log(
      `  ${label}  ${time.toFixed(0).padStart(5)} ms  ${(time / peerTime).toFixed(1)}x ${peer} (${peerTime.toFixed(0)} ms)`,
    );
  }
}
