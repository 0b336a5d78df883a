// A view draws what it can and throws nothing in mid-game, so what it could not draw goes to the console.
import { type LevelArt, showValue } from '@surefoot/core';
import { isNamed } from './art-view.ts';

export function warnOfImages(sources: readonly string[]): void {
  if (sources.length === 0) return;
  const names = sources.map((source) => (source.startsWith('data:') ? 'a data URL' : JSON.stringify(source)));
  console.warn(`LevelView could not load ${names.join(', ')}, so it draws the collision as plain shapes.`);
}

export function warnOfLayers(foreground: readonly string[], art: LevelArt | undefined): void {
  if (!art) return;
  for (const name of foreground.filter((name) => !art.layers.some((layer) => isNamed(layer, name)))) {
    const known = [...new Set(art.layers.map((layer) => showValue(layer.name)))].join(', ') || 'none';
    console.warn(
      `LevelView: the option foreground names ${showValue(name)}, but the level's art layers are: ${known}.`,
    );
  }
}
