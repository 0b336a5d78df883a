import { counted, quote, quoteAll } from '../document/wording.ts';
import { isFull, type LayerPlan, total } from './layer-plan.ts';
import { isSolid, UNMARKED, type Verdict } from './verdict.ts';

/** Warns where the reading of a layer of cells could well be wrong. `reason` is why its name was passed over. */
export function warnOfDoubts(
  { layer, members }: LayerPlan,
  around: Verdict | undefined,
  reason: string | undefined,
  warn: (message: string) => void,
): void {
  const name = quote(layer.name);
  const mend = `If that is wrong, use the option layers: { ${name}: "solid" }.`;
  const unmarked = members.filter(({ verdict }) => verdict === UNMARKED);
  const solid = members.filter(({ verdict }) => isSolid(verdict));
  const denied = members.find(({ verdict }) => verdict.isDenial);
  if (layer.kind === 'intgrid') {
    const unknown = members.filter(({ own }) => !own);
    if (unknown.length === 0 || members.length === 1 || solid.length === 0 || around?.basis === 'option') return;
    const values = unknown.map(({ tile }) => tile?.name || `${tile?.id}`).sort();
    warn(
      `Layer ${name} has IntGrid values of no known meaning, which were read as ${unknown[0].verdict.meaning}: ` +
        `${quoteAll(values)}. To change one, use the option intGrid: { ${quote(values.at(-1))}: "ledge" }.`,
    );
  } else if (around?.basis === 'likely' && isFull({ layer, members: solid })) {
    warn(
      `Layer ${name} was read as solid, but fills the map. If it is a backdrop, use the option layers: { ${name}: "none" }.`,
    );
  } else if (denied && around && isSolid(around) && around.basis !== 'likely') {
    warn(`Layer ${name} has marks that conflict: ${around.rule} says solid, but ${denied.verdict.rule} won. ${mend}`);
  } else if (unmarked.length === 0 || solid.some(({ own }) => own?.basis === 'property')) return;
  else if (reason) {
    const tiles = counted(total(unmarked), 'unmarked tile');
    warn(`Layer ${name} has a solid name, but ${tiles} in it stayed art, since ${reason}. ${mend}`);
  } else if (solid.length > 0 && total(unmarked) > total(solid)) {
    warn(
      `Layer ${name} has ${counted(total(solid), 'solid tile')}, but ${total(unmarked)} unmarked ones stayed art. ${mend}`,
    );
  }
}
