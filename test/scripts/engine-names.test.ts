import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ cwd: join(import.meta.dirname, '../..') });

/** As JavaScript, which needs no types and so no compiler. */
async function complaints(code: string, folder: string) {
  const [result] = await eslint.lintText(code, { filePath: `core/${folder}/sample.js` });
  return result!.messages.filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith('no-restricted-'));
}

test.each([
  `policy.mode === 'sling'`,
  `policy.mode !== DEFAULT_MODE`,
  `'Sling' === traits.server`,
  `mode.startsWith('java-')`,
  `/^Sling/.test(traits.software)`,
  `switch (rules.appliedBy) {}`,
  `const isSling = true`,
  `import { RULES } from '../engines/sling/rules'`,
])('only an engine may write %s', { timeout: 30_000 }, async (code) => {
  expect(await complaints(code, 'lint')).not.toEqual([]);
  if (!code.startsWith('import')) expect(await complaints(code, 'engines')).toEqual([]);
});

test.each([
  'before.mode === after.mode',
  '`${traits.software} drops it`',
  'rulesOf(policy).wildcard === "*"',
])('any code may write %s', async (code) => expect(await complaints(code, 'lint')).toEqual([]));
