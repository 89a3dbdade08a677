import { expect, test } from 'vitest';
import { learnPolicy } from '../../../core/learn/learn';
import { openPolicy } from '../../../core/open-policy';
import { scan } from '../../../core/scan';
import { literalList, policyFromXml, policyXml, tagRules } from '../../support/policies';

test("a custom property that is learnt keeps its family's values, as one that is allowed does", () => {
  const xml = policyXml({
    directives: { modernCss: true },
    tags: tagRules('p', 'validate', '<attribute name="style"><literal-list/></attribute>'),
    css: `<property name="--gap-*">${literalList('auto')}</property>`,
  });
  const base = openPolicy(xml, {
    file: 'policy.xml',
    mode: 'documented',
    readInclude: () => ({ failure: '' }),
  });
  const sample = { html: '<p style="--gap-top:2px;margin:var(--gap-top)">a</p>', spotOf: () => 0 };
  const policy = policyFromXml(learnPolicy([sample], base).text, 'documented');
  for (const value of ['3px', 'auto'])
    expect(scan(`<p style="--gap-top:${value}">a</p>`, policy).findings).toEqual([]);
});
