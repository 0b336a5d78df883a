import { Picture } from '../picture.ts';
import { decorationTiles } from './decoration.ts';
import { groundTiles } from './ground.ts';
import { surfaceTiles } from './surfaces.ts';
import { TILE, type Tile } from './tile.ts';

const COLUMNS = 12;

/** An animated tile's later frames become the tiles right after it. */
function withFrames(tile: Tile): Tile[] {
  const frames = tile.animation?.frames ?? [];
  return [
    tile,
    ...frames.map((picture, i) => ({ name: `${tile.name}-frame-${i + 2}`, picture, properties: tile.properties })),
  ];
}

function tileXml({ name, properties = {}, polygon, animation }: Tile, id: number): string[] {
  const lines = [` <tile id="${id}">`, '  <properties>', `   <property name="name" value="${name}"/>`];
  for (const [key, value] of Object.entries(properties)) {
    lines.push(`   <property name="${key}" type="${typeof value === 'boolean' ? 'bool' : 'float'}" value="${value}"/>`);
  }
  lines.push('  </properties>');
  if (polygon) {
    lines.push('  <objectgroup draworder="index" id="2">', '   <object id="1" x="0" y="0">');
    lines.push(`    <polygon points="${polygon.join(' ')}"/>`, '   </object>', '  </objectgroup>');
  }
  if (animation) {
    lines.push('  <animation>');
    for (let i = 0; i <= animation.frames.length; i++) {
      lines.push(`   <frame tileid="${id + i}" duration="${animation.duration}"/>`);
    }
    lines.push('  </animation>');
  }
  return [...lines, ' </tile>'];
}

/** tiles.png and the Tiled tileset that describes it. */
export function packTileset(): Record<string, Picture | string> {
  const tiles = [...groundTiles(), ...surfaceTiles(), ...decorationTiles()].flatMap(withFrames);
  const rows = Math.ceil(tiles.length / COLUMNS);
  const image = new Picture(COLUMNS * TILE, rows * TILE);
  for (const [id, tile] of tiles.entries()) {
    image.stamp(tile.picture, (id % COLUMNS) * TILE, Math.floor(id / COLUMNS) * TILE);
  }
  const xml = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<tileset version="1.10" name="mountain" tilewidth="${TILE}" tileheight="${TILE}" tilecount="${rows * COLUMNS}" columns="${COLUMNS}">`,
    ` <image source="tiles.png" width="${image.width}" height="${image.height}"/>`,
    ...tiles.flatMap(tileXml),
    ' <wangsets>',
    '  <wangset name="Ground" type="mixed" tile="-1">',
    '   <wangcolor name="Ground" color="#69b85e" tile="-1" probability="1"/>',
    ...tiles.flatMap(({ neighbours }, id) =>
      neighbours?.includes(true) ? [`   <wangtile tileid="${id}" wangid="${neighbours.map(Number).join()}"/>`] : [],
    ),
    '  </wangset>',
    ' </wangsets>',
    '</tileset>',
  ];
  return { 'tiles.png': image, 'tiles.tsx': `${xml.join('\n')}\n` };
}
