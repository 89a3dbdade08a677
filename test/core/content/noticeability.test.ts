import { expect, it } from 'vitest';
import { noticeabilityOf } from '../../../core/content/verdict/noticeability';
import { withVisibility } from '../../../core/content/visibility';
import { scan } from '../../../core/scan';
import { attributeRule, policyOf, tagRules } from '../../support/policies';
import { property, selectorRegexps } from '../judge/css/support';

const local = (name, onInvalid?) => attributeRule(name, '/\\w+', onInvalid);

function listed(html, mode, onInvalid?) {
  const policy = policyOf(
    {
      directives: { formatOutput: 'true', useXHTML: 'true' },
      regexps: selectorRegexps(),
      tags:
        tagRules('p b i') +
        tagRules('style', 'validate', attributeRule('type')) +
        tagRules('img', 'validate', local('src', onInvalid)) +
        tagRules('a', 'validate', local('href')) +
        tagRules('aside script', 'remove'),
      css: property('color'),
    },
    mode,
  );
  return withVisibility(html, scan(html, policy).findings)
    .filter(({ closes }) => closes === undefined)
    .map((finding) => noticeabilityOf(html, finding))
    .sort((a, b) => a.rank - b.rank)
    .map(({ label }) => label);
}

it('puts what a reader notices first, whether it is lost or damaged', () => {
  const html = `<style>p{color:red}</style><p data-id="1" align="right">Tea<b> </b>time
    <a href="far:away">link</a> <img src="far:away"></p><aside>Note</aside>`;
  expect(listed(html, 'java-dom@1.5.8')).toEqual([
    'image lost: src on <img> removed',
    '<aside> removed',
    'href on <a> removed',
    'stylesheet broken by useXHTML',
    'words joined',
    'align on <p> removed',
    'data-id on <p> removed',
  ]);
});

it.each(['documented', 'java-dom', 'java-sax', 'esapi'])(
  'names an image that goes for its src in %s',
  (mode) => {
    for (const onInvalid of ['removeTag', 'filterTag'])
      expect(listed('<p>a <img src="far:away"></p>', mode, onInvalid)).toEqual([
        'image lost: <img> removed for its src',
      ]);
  },
);

it('tells a removed element by what it shows', () => {
  const html = '<script>go()</script><aside> <img src="/a"> </aside>';
  expect(listed(html, 'java-dom')).toEqual(['image lost: <aside> removed', '<script> removed']);
});
