// What examples/README.md invites a new user to try has to be there to see.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { isLoss } from '../../core/judge/finding';
import { checkPolicy } from '../../core/lint/check-policy';
import type { Mode } from '../../core/mode';
import { scan } from '../../core/scan';
import { open } from '../core/authoring/fixture';
import { ANTISAMY_MODES } from '../support/modes';
import { policyFromXml } from '../support/policies';

const read = (name: string) => readFileSync(join(__dirname, '../../examples', name), 'utf8');
const codesIn = (name: string, mode?: Mode) =>
  checkPolicy(open({ 'policy.xml': read(name) }, mode)).map(({ code }) => code);

function lostFrom(name: string) {
  const html = read(name);
  const { findings } = scan(html, policyFromXml(read('policy.xml')));
  return findings
    .filter((finding) => isLoss(finding) && finding.closes === undefined)
    .map(({ start, end }) => html.slice(start, end));
}

it.each(ANTISAMY_MODES)('policy.xml has no mistakes in %s', (mode) =>
  expect(codesIn('policy.xml', mode)).toEqual([]),
);

it('mistakes.xml has the mistakes that it is meant to show', () => {
  expect(codesIn('mistakes.xml')).toEqual(
    expect.arrayContaining([
      'unknown-directive',
      'bad-directive-value',
      'value-is-regexp-name',
      'unknown-regexp',
      'unknown-action',
      'script-url-allowed',
      'duplicate-tag',
      'upper-case-regexp',
      'catastrophic-backtracking',
    ]),
  );
});

it('the documents lose what they are meant to', () => {
  expect(lostFrom('article.html')).toEqual([
    'text-transform: uppercase',
    '<mark>',
    `onclick="track('soil')"`,
    'href="http://example.com/pots"',
    'target="_blank"',
    'href="javascript:openOffer()"',
    'text-align: justify',
    '<font color="red">',
    '<img src="https://example.com/pixel.gif" alt="">',
    '<script>showNewsletterPopup();</script>',
  ]);
  expect(lostFrom('word-paste.html')).toContain('margin:0.0001pt');
});
