import type { LayerReport } from '../loaded-level.ts';
import { type LayerPlan, total } from '../meaning/layer-plan.ts';

export function reportLayer({ layer, members }: LayerPlan): LayerReport {
  const readings = new Map<string, LayerReport['readings'][number]>();
  for (const { verdict, count } of members) {
    const { meaning, rule } = verdict;
    const key = `${meaning} ${rule}`;
    readings.set(key, { meaning, rule, count: count + (readings.get(key)?.count ?? 0) });
  }
  const filled = new Set<string>();
  if (layer.cells?.canStack) {
    layer.cells.forEach((_, column, row) => {
      filled.add(`${column},${row}`);
    });
  }
  return {
    name: layer.name,
    kind: layer.kind,
    groups: layer.groups.map(({ name }) => name),
    ...(layer.level !== undefined && { level: layer.level }),
    visible: layer.visible,
    count: layer.cells?.canStack ? filled.size : total(members),
    flipped: total(members.filter(({ item }) => 'isFlipped' in item && item.isFlipped)),
    readings: [...readings.values()].sort((a, b) => b.count - a.count),
  };
}
