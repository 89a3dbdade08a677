import { expect, test } from 'vitest';
import { traitsOf } from '../../../../core/engines';
import { tagRules } from '../../../support/policies';
import { scanner } from './support';

const parts = {
  directives: { omitDoctypeDeclaration: true, omitXmlDeclaration: true, allowDynamicAttributes: false },
  dynamic: '',
  tags: tagRules('p') + tagRules('div', 'remove'),
};

test.for([
  ['sling@1.0.0', 'b'],
  ['sling@2.2.20', 'b'],
  ['sling@2.3.0', 'ab'],
  ['sling', 'ab'],
] as const)('%s has the engine that makes %j of a removed element and what follows', ([mode, output]) =>
  expect(scanner(parts, mode).clean('<div>a</div>b')).toBe(output),
);

test.for(['sling@2.2.16', 'sling'] as const)('in %s an empty value fails the check', (mode) =>
  expect(scanner({ tags: '' }, mode).run('')).toMatchObject({ cleanHtml: '', findings: [], hasErrors: true }),
);

test('an exception in the AntiSamy inside blanks the value too', () => {
  const [crash] = scanner(parts, 'sling@2.2.16').marks('<p style="color:rgb(1%,2%,3%)">');
  expect(crash.message).toContain('blanks the whole value');
});

test('the XHTML of 2.2.16 keeps repeated attributes and prefixed tags', () => {
  const { run } = scanner({ directives: { ...parts.directives, useXHTML: true } }, 'sling@2.2.16');
  expect(run('<o:p id=a id=b>c</o:p>')).toMatchObject({
    cleanHtml: '<o:p id="a" id="b">c</o:p>',
    hasErrors: false,
  });
});

test('a release says when it is approximate', () => {
  const isApproximate = (version: string) => traitsOf(`sling@${version}`).approximation !== undefined;
  expect(['2.2.16', '2.4.2', '2.4.10'].filter(isApproximate)).toEqual([]);
  expect(['1.0.0', '2.4.0', '2.4.2-B0002', '2.5.0'].every(isApproximate)).toBe(true);
});
