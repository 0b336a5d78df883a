import { noise, Picture } from '../picture.ts';

/** A pine in ragged tiers, lit from the right. `colours` holds five palette characters: dark, mid, light, bark, bark shade. */
export function pine(width: number, height: number, colours: string): Picture {
  const [dark, mid, light, bark, barkShade] = colours;
  const crown = Math.round(height * 0.88);
  const tier = Math.max(5, Math.round(crown / 5.5));
  return new Picture(width, height).paint((x, y) => {
    const dx = x + 0.5 - width / 2;
    const row = y + (x % 3 === 0 && y > 3 ? -1 : 0);
    const within = (row % tier) / tier;
    const reach = 0.7 + (width / 2 - 1) * ((row / crown) * 0.6 + within * (0.26 + (0.16 * row) / crown));
    if (row < crown && Math.abs(dx) <= reach) {
      const lit = dx / reach + within * 0.9 + noise(x >> 1, y) * 0.35;
      return lit > 1.3 ? light : lit > 0.5 ? mid : dark;
    }
    if (y > crown / 2 && Math.abs(dx) < Math.max(1, width / 14)) return dx > 0 ? bark : barkShade;
    return undefined;
  });
}
