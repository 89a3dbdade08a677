import { describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../../../../core/limits';
import { openPolicy } from '../../../../core/open-policy';
import { policyXml } from '../../../support/policies';
import { forCode } from '../../lint/support';

const including = (...hrefs: string[]) =>
  `<anti-samy-rules>${hrefs.map((href) => `<include href="${href}"/>`).join('')}</anti-samy-rules>`;

describe('missing-include', () => {
  const { marks } = forCode('missing-include', { files: { 'base.xml': policyXml({}) } });

  it('marks the href and gives the cause', () => {
    const [{ message }] = marks(`
      <include href="base.xml"/><include href="gone.xml"/>
                                               ^^^^^^^^ missing-include
    `);
    expect(message).toBe('The include "gone.xml" cannot be read: there is no such file.');
  });

  it.each([
    'https://example.com/p.xml',
    ' HTTP://example.com/',
    '//example.com/p',
    '\\\\example.com\\p',
    'file://example.com/p',
    'jar:file:/p',
  ])('never asks for %s', (href) => {
    const readInclude = vi.fn();
    const { includes } = openPolicy(including(href), { file: 'p', mode: 'documented', readInclude });
    expect(includes).toMatchObject([{ reason: 'an include never reaches the network' }]);
    expect(readInclude).not.toHaveBeenCalled();
  });

  it.each(['../p.xml', 'C:\\p.xml', 'file:///p.xml', 'file:p.xml'])('asks for %s', (href) => {
    const { includes } = openPolicy(including(href), {
      file: 'p',
      mode: 'documented',
      readInclude: () => ({ failure: 'asked' }),
    });
    expect(includes).toMatchObject([{ reason: 'asked' }]);
  });
});

describe('include-cycle', () => {
  const { marks, find } = forCode('include-cycle');

  it('marks the include that closes the cycle', () => {
    marks(`
      <include href="policy.xml"/>
                     ^^^^^^^^^^ include-cycle
    `);
    expect(find(including('a'), { files: { a: including('policy.xml') } })).toMatchObject([
      { file: 'a', message: expect.stringContaining('policy.xml includes a includes policy.xml') },
    ]);
  });

  it('is quiet on a file included twice, and where only one level is read', () => {
    marks(including('a', 'b'), { files: { a: including('c'), b: including('c'), c: including() } });
    marks(including('policy.xml'), { mode: 'java-dom' });
  });
});

describe('broken-include', () => {
  const { marks } = forCode('broken-include');

  it('leads from the main file to a cause at any depth', () => {
    const files = { good: including(), outer: including('inner'), inner: '<anti-samy-rules>' };
    const [{ related }] = marks(
      `
      <include href="good"/><include href="outer"/>
                                           ^^^^^ broken-include
    `,
      { files: { ...files, outer: files.inner } },
    );
    expect(related).toMatchObject([{ file: 'outer' }]);
    expect(
      forCode('broken-include')
        .find(including('outer'), { files })
        .map(({ file }) => file),
    ).toEqual(['policy.xml', 'outer']);
  });
});

describe('ignored-include', () => {
  const { marks } = forCode('ignored-include', { files: { a: including('b'), b: including() } });

  it('warns that Java stops after one level', () => {
    marks(
      `
      <include href="a"/>
                     ^ ignored-include
    `,
      { mode: 'java-sax' },
    );
    marks(including('b', 'a'), { mode: 'java-sax' });
    marks(including('a'));
  });
});

describe('policy-limit', () => {
  const { find, marks } = forCode('policy-limit');
  const chain = (length: number, fanOut: number) =>
    Object.fromEntries(
      Array.from({ length }, (_, n) => [
        `${n}`,
        including(...Array(n + 1 < length ? fanOut : 0).fill(`${n + 1}`)),
      ]),
    );

  it('stops at the include depth', () => {
    marks(including('0'), { files: chain(LIMITS.includeDepth.most, 1) });
    expect(find(including('0'), { files: chain(LIMITS.includeDepth.most + 1, 1) })).toMatchObject([
      { message: expect.stringContaining('16 levels') },
    ]);
  });

  it('stops includes that multiply', () => {
    expect(find(including('0'), { files: chain(12, 10) })).toMatchObject([
      { message: expect.stringContaining('100 includes') },
    ]);
  });

  it('stops at deep nesting and at a huge file', () => {
    expect(find('<a>'.repeat(200_000))).toMatchObject([{ message: expect.stringContaining('nesting') }]);
    expect(find(' '.repeat(LIMITS.policyLength.most))).toMatchObject([
      { message: expect.stringContaining('characters') },
    ]);
  });
});
