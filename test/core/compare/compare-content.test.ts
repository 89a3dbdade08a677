import { expect, it } from 'vitest';
import { compareContent } from '../../../core/compare/compare-content';
import { ScanError } from '../../../core/scan-error';
import { attributeRule, policyOf, tagRules } from '../../support/policies';

function compare(html: string, before: string, after: string) {
  const { newlyLost, newlyKept } = compareContent(
    html,
    policyOf({ tags: before }),
    policyOf({ tags: after }),
  );
  const [lost, kept] = [newlyLost, newlyKept].map((findings) =>
    findings.map(({ start, end }) => html.slice(start, end)),
  );
  return { lost, kept };
}

it('lists what is newly lost and newly kept, and not what both lose', () => {
  const before = tagRules('p', 'validate', attributeRule('id'));
  expect(compare('<p id="a" lang="b"><b>x</b></p>', before, tagRules('p b'))).toEqual({
    lost: ['id="a"'],
    kept: ['<b>', '</b>'],
  });
});

it('does not call a loss new when it lay inside a larger one', () => {
  const html = '<div id="a"><u>x</u></div>';
  expect(compare(html, tagRules('div', 'remove'), tagRules('div'))).toEqual({ lost: [], kept: [html] });
  expect(compare(html, tagRules('div'), tagRules('div', 'remove'))).toEqual({ lost: [html], kept: [] });
});

it('sees no difference when the same text goes in other pieces', () => {
  expect(compare('<i></i>', tagRules('i', 'remove'), '')).toEqual({ lost: [], kept: [] });
});

it('fails when one policy refuses the document', () => {
  expect(() => compareContent('abc', policyOf({}), policyOf({ directives: { maxInputSize: 2 } }))).toThrow(
    ScanError,
  );
});
