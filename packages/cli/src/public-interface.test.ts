import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { run } from './testing/run.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
/** Their keys come from the level's author. */
const FREE_FORM = /properties$/;

/** Each field's path and type. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object' || FREE_FORM.test(path)) return [`${path}: ${typeof value}`];
  if (value === null) return [`${path}: null`];
  return Object.entries(value).flatMap(([key, field]) => fieldsOf(field, path ? `${path}.${key}` : key));
}

async function jsonFields(...lines) {
  const fields = [];
  for (const words of lines) fields.push(...fieldsOf(JSON.parse((await run(...words, '--json')).out)));
  return [...new Set(fields)].sort().map((field) => `  ${field}\n`);
}

test('the command is as listed in api/. After a change that is meant: npm test -- public-interface -u', async () => {
  const helps = [];
  for (const command of [[], ['play'], ['inspect'], ['replay']]) helps.push((await run(...command, '--help')).out);
  const inspect = await jsonFields(
    ['inspect', here('../../levels/samples/cave.tmx'), '--reach'],
    ['inspect', here('../../levels/samples/rooms.ldtk')],
  );
  const replay = await jsonFields(['replay', here('../../controllers/src/replay/samples/replay-v1.json')]);
  const parts = [
    '// The public interface of the surefoot command. Written by: npm test -- public-interface -u\n',
    ...helps,
    `surefoot inspect --json, for the sample levels\n${inspect.join('')}`,
    `surefoot replay --json, for the sample replay\n${replay.join('')}`,
  ];
  await expect(parts.join('\n')).toMatchFileSnapshot('../../../api/cli.txt');
});
