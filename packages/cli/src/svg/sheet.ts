import { clamp, type Vec2 } from '@surefoot/core';
import { oneLine } from '../terminal/escape.ts';

/** How one kind of thing is drawn, and what the legend calls it. */
export interface Style {
  readonly label: string;
  readonly color: string;
  /** How opaque the inside of a closed outline is, from 0 to 1. */
  readonly fill: number;
  readonly isDashed?: boolean;
}

/** Pixels. A unit is drawn as large as lets the level fit, within these bounds. */
const WIDEST = 2400;
const UNIT = { least: 2, most: 32 };
const MARGIN = 24;
/** The picture reaches at most this far past the level, so that a stray object cannot shrink it to a dot. */
const OVERHANG = 200;
const LEGEND_ENTRY = 130;

/** An SVG in the making. Everything is given in the level's units, y up, and is stacked in the order drawn. */
export class Sheet {
  /** Pixels in a unit. */
  readonly scale: number;
  private readonly width: number;
  private readonly height: number;
  private readonly paths = new Map<Style, string[]>();
  private readonly labels: string[] = [];
  /** Pixels that are drawn on, which may reach past the level. */
  private readonly used = { left: 0, top: 0, right: 0, bottom: 0 };

  constructor({ width, height }: { readonly width: number; readonly height: number }) {
    this.scale = Math.max(UNIT.least, Math.min(UNIT.most, Math.floor(WIDEST / Math.max(width, height))));
    this.width = width * this.scale;
    this.height = height * this.scale;
  }

  /** Draws a polygon. Give all of a kind one winding, so that overlaps fill. */
  polygon(points: readonly Vec2[], style: Style): void {
    this.add(`M${points.map((point) => this.at(point)).join('L')}Z`, style);
  }

  /** Draws a polyline, each stretch on its own so that nothing is filled. */
  line(points: readonly Vec2[], style: Style): void {
    for (let i = 1; i < points.length; i++) this.add(`M${this.at(points[i - 1])}L${this.at(points[i])}`, style);
  }

  /** Writes a name just above a point. */
  label(point: Vec2, text: string, { color }: Style): void {
    const [x, y] = this.at(point).split(' ');
    this.labels.push(`<text x="${x}" y="${y}" dy="-3" fill="${color}">${escapeXml(text.slice(0, 40))}</text>`);
  }

  toString(): string {
    const styles = [...this.paths.keys()];
    const { used } = this;
    const left = Math.floor(Math.max(used.left, -OVERHANG)) - MARGIN;
    const top = Math.floor(Math.max(used.top, -OVERHANG)) - MARGIN;
    const right = clamp(used.right, this.width, this.width + OVERHANG);
    const bottom = Math.ceil(clamp(used.bottom, this.height, this.height + OVERHANG));
    const width = Math.ceil(Math.max(right, styles.length * LEGEND_ENTRY)) + MARGIN - left;
    const height = bottom + 2 * MARGIN - top;
    const legend = styles.map((style, i) => {
      const [x, y] = [i * LEGEND_ENTRY, bottom + MARGIN];
      return `<path d="M${x} ${y}h12v12h-12Z" ${paint(style)}/><text x="${x + 18}" y="${y + 10}" fill="#222">${escapeXml(style.label)}</text>`;
    });
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}" font-family="sans-serif" font-size="11">`,
      `<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="#e9ebee"/>`,
      `<rect width="${this.width}" height="${this.height}" fill="#fff"/>`,
      ...[...this.paths].map(([style, parts]) => `<path d="${parts.join('')}" ${paint(style)}/>`),
      ...this.labels,
      ...legend,
      '</svg>\n',
    ].join('\n');
  }

  private add(path: string, style: Style): void {
    const parts = this.paths.get(style) ?? [];
    this.paths.set(style, parts);
    parts.push(path);
  }

  private at(point: Vec2): string {
    const [x, y] = [point.x * this.scale, this.height - point.y * this.scale];
    const { used } = this;
    used.left = Math.min(used.left, x);
    used.top = Math.min(used.top, y);
    used.right = Math.max(used.right, x);
    used.bottom = Math.max(used.bottom, y);
    return `${Math.round(x * 100) / 100} ${Math.round(y * 100) / 100}`;
  }
}

function paint({ color, fill, isDashed }: Style): string {
  return `fill="${color}" fill-opacity="${fill}" stroke="${color}" stroke-width="1.5"${isDashed ? ' stroke-dasharray="4 3"' : ''}`;
}

function escapeXml(text: string): string {
  // XML has no way to hold half a surrogate pair, or the last two code points of the first plane.
  return oneLine(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[<>&"]/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
}
