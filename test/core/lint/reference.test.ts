import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { referencePages } from '../../../scripts/reference-pages';

it('has reference pages that match the catalogues', async () => {
  const pages = await referencePages();
  expect(pages.size).toBe(4);
  for (const [path, text] of pages) {
    expect(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), `${path} is stale: run "npm run docs"`).toBe(
      text,
    );
  }
});
