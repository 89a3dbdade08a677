import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { comparePolicies } from '../../../core/compare/compare-policies';
import { describeChange, groupChanges } from '../../../core/compare/describe-change';
import { isLoss } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { EXCLUSION_REGEXPS, SELECTOR_REGEXPS } from '../../../core/policy/built-in';
import { STARTERS } from '../../../core/policy/starters';
import { scan } from '../../../core/scan';
import {
  attributeRule,
  literalList,
  policyFromXml,
  policyOf,
  tagRules,
  type PolicyParts,
} from '../../support/policies';

const compare = (before: PolicyParts, after: PolicyParts, mode?: Mode) =>
  comparePolicies(policyOf(before, mode), policyOf(after, mode));
const sentences = (...sides: Parameters<typeof compare>) => compare(...sides).map(describeChange);
const on = (tags: string, attributes: string) => ({ tags: tagRules(tags, 'validate', attributes) });
const listed = (name: string, values: string) =>
  `<attribute name="${name}">${literalList(values)}</attribute>`;
const starter = (file: string) => policyFromXml(readFileSync(`policies/${file}`, 'utf8'));

describe('tags', () => {
  it('puts dangers first, then what is allowed, refused and changed', () => {
    const before = { tags: tagRules('b') + tagRules('font', 'remove') + tagRules('u', 'filter') };
    const changes = compare(before, { tags: tagRules('i script') });
    expect(
      groupChanges(changes).map(({ title, changes }) => [title, ...changes.map(describeChange)]),
    ).toEqual([
      [
        'New dangers',
        '<script> is now kept (it was removed, leaving its content): this tag can run script or bring active content into the page.',
      ],
      ['Newly allowed', '<i> is now kept (it was removed, leaving its content).'],
      ['Newly refused', '<b> is now removed, leaving its content (it was kept).'],
      ['Changed', '<font> is now removed, leaving its content (it was removed with its content).'],
    ]);
    expect(changes.map(({ name }) => name)).toEqual(['script', 'i', 'b', 'font']);
  });

  it('reads tags-to-encode as the mode does', () => {
    const sides = [{ tags: tagRules('b') }, { tags: tagRules('b'), encode: '<tag>b</tag>' }] as const;
    expect(sentences(...sides)).toEqual(['<b> is now written as visible text (it was kept).']);
    expect(sentences(...sides, 'java-dom')).toEqual([]);
  });

  it('lists changes to the empty-tag lists', () => {
    expect(
      sentences(
        { allowedEmpty: 'br hr', requireClosing: 'a' },
        { allowedEmpty: 'br td', requireClosing: 'a td' },
      ),
    ).toEqual([
      'allowed-empty-tags now lists <td>.',
      'allowed-empty-tags no longer lists <hr>.',
      'require-closing-tags now lists <td>.',
    ]);
  });
});

describe('attributes', () => {
  it('gathers the tags that change alike', () => {
    const after = {
      tags: on('a b', attributeRule('id')).tags + tagRules('i'),
      common: attributeRule('lang'),
      global: '<attribute name="lang"/>',
    };
    expect(sentences(on('a b i', ''), after)).toEqual([
      'id on <a> and <b> is now allowed.',
      'lang on every tag is now allowed.',
    ]);
  });

  it('sees no change when a rule only moves, or a regexp already covers a new literal', () => {
    const moved = {
      tags: tagRules('a'),
      common: attributeRule('id', '\\w+'),
      global: '<attribute name="id"/>',
    };
    expect(compare(on('a', attributeRule('id', '\\w+')), moved)).toEqual([]);
    const both = attributeRule('id', '\\w+').replace('</attribute>', `${literalList('x')}</attribute>`);
    expect(compare(moved, on('a', both))).toEqual([]);
  });

  it('names listed values', () => {
    expect(sentences(on('p', listed('dir', 'ltr rtl')), on('p', listed('dir', 'ltr auto')))).toEqual([
      'dir on <p> now accepts "auto".',
      'dir on <p> now refuses "rtl".',
    ]);
  });

  it('gives a value for each direction of a changed regexp, or says only that it changed', () => {
    const width = (pattern: string) => on('p', attributeRule('width', pattern));
    expect(compare(width('\\d+px'), width('\\d+%')).map(({ effect, example }) => [effect, example])).toEqual([
      ['allowed', { value: '1%', html: '<p width="1%">x</p>' }],
      ['refused', { value: '1px', html: '<p width="1px">x</p>' }],
    ]);
    expect(sentences(width('\\d+'), width('[0-9]+'))).toEqual(['width on <p> has changed regexps.']);
    expect(sentences(on('p', listed('width', 'a')), width('[a-c]'))).toEqual([
      'width on <p> now accepts values such as "b".',
    ]);
  });

  it('shows onInvalid', () => {
    expect(
      sentences(on('a', attributeRule('id', 'x')), on('a', attributeRule('id', 'x', 'removeTag'))),
    ).toEqual(['id on <a> now has onInvalid "removeTag" (it was "removeAttribute").']);
  });

  it('finds new dangers, and not old ones', () => {
    const href = (pattern: string) => on('a', attributeRule('href', pattern));
    expect(sentences(href('https:.*'), href('.*'))).toEqual([
      'href on <a> now accepts values such as "javascript:alert(1)": it accepts a script URL.',
    ]);
    expect(compare(href('[^#]*'), href('.*')).map(({ danger }) => danger)).toEqual([undefined]);
    expect(sentences({}, on('a', attributeRule('onclick')))[0]).toBe(
      'onclick on <a> is now allowed, with values such as "alert(1)": its value runs as script.',
    );
  });

  it('finds a new global danger on tags that are new too', () => {
    const after = {
      tags: tagRules('b i'),
      common: attributeRule('onclick'),
      global: '<attribute name="onclick"/>',
    };
    expect(sentences({}, after)[0]).toMatch(/^onclick on every tag is now allowed.*runs as script/);
  });

  it('follows dynamic attributes and their directive', () => {
    const off = { tags: tagRules('p'), common: attributeRule('o*'), dynamic: '<attribute name="o*"/>' };
    const changes = compare(off, { ...off, directives: { allowDynamicAttributes: true } });
    expect(changes[0]).toMatchObject({ name: 'onclick', danger: expect.any(String) });
    expect(changes.slice(-2).map(describeChange)).toEqual([
      'allowDynamicAttributes is now true (it was false).',
      'o* on <p> is now allowed.',
    ]);
  });

  it('spells out control characters', () => {
    expect(sentences(on('p', attributeRule('id', 'a')), on('p', attributeRule('id', 'a\\n?')))).toEqual([
      'id on <p> now accepts values such as "a\\n".',
    ]);
  });
});

describe('CSS', () => {
  const property = (name: string, pattern: string) =>
    `<property name="${name}"><regexp-list><regexp value="${pattern}"/></regexp-list></property>`;
  const styled = (css: string) => ({ ...on('p', attributeRule('style')), css });

  it('follows shorthands, with values in a form that is really tested', () => {
    const border =
      '<property name="border"><shorthand-list><shorthand name="width"/></shorthand-list></property>';
    const changes = compare(
      styled(border + property('width', '[\\d.]+px')),
      styled(border + property('width', '[\\d.]+(px|em)') + property('top', 'x')),
    );
    expect(changes.map(describeChange)).toEqual([
      'The CSS property border now accepts values such as "1.1em".',
      'The CSS property top is now allowed.',
      'The CSS property width now accepts values such as "1.1em".',
    ]);
    expect(groupChanges(changes)[0].changes.map(describeChange)).toEqual([
      'Each of 2 CSS properties (border and width) now accepts values such as "1.1em".',
      'The CSS property top is now allowed.',
    ]);
    expect(changes[0].example?.html).toBe('<p style="border: 1.1em">x</p>');
  });

  it('finds a script URL', () => {
    const [change] = compare(styled(property('background', 'none')), styled(property('background', '.*')));
    expect(change).toMatchObject({
      danger: 'it accepts a script URL',
      example: { value: 'url(javascript:)' },
    });
  });

  it('compares selector regexps together with their exclusions', () => {
    const selectors = (more: string) => ({
      tags: tagRules('style'),
      regexps: [
        ...SELECTOR_REGEXPS.map((name) => `<regexp name="${name}" value=".+"/>`),
        ...EXCLUSION_REGEXPS.map((name) => `<regexp name="${name}" value=""/>`),
        more,
      ].join(''),
    });
    expect(
      sentences(
        selectors('<regexp name="cssClassSelector" value="\\.x.*"/>'),
        selectors('<regexp name="cssIDExclusion" value="#top"/>'),
      ),
    ).toEqual([
      'cssClassSelector now lets through selectors such as ".a".',
      'cssIDExclusion now stops selectors such as "#top".',
    ]);
  });

  it('compares the addresses of imports while they are fetched', () => {
    const importing = (pattern: string, embedStyleSheets = true) => ({
      directives: { embedStyleSheets },
      regexps: `<regexp name="offsiteURL" value="${pattern}"/>`,
    });
    expect(sentences(importing('https:.*'), importing('https?:.*'))).toEqual([
      '@import now accepts values such as "http://a/".',
    ]);
    expect(compare(importing('a', false), importing('b'))).toMatchObject([
      { name: 'embedStyleSheets', danger: expect.any(String) },
    ]);
  });
});

describe('the starters', () => {
  it.each(STARTERS)('$name does not differ from itself', ({ file }) => {
    expect(comparePolicies(starter(file), starter(file))).toEqual([]);
  });

  it('differ by examples that the scanner confirms', () => {
    const [before, after] = [starter('antisamy-ebay.xml'), starter('antisamy.xml')];
    const shown = comparePolicies(before, after).filter(({ example }) => example?.html);
    expect(shown.length).toBeGreaterThan(0);
    for (const { effect, example } of shown) {
      const [old, now] = [before, after].map(
        (policy) => scan(example!.html!, policy).findings.filter(isLoss).length,
      );
      expect(Math.sign(old - now), example!.html).toBe(effect === 'allowed' ? 1 : -1);
    }
  });
});

it("names the danger in Sling's global rule that lists no values, which accepts them all", () => {
  const sides = [
    { tags: tagRules('p') },
    { tags: tagRules('p'), common: '<attribute name="onclick"/>', global: '<attribute name="onclick"/>' },
  ] as const;
  expect(compare(...sides, 'sling')).toMatchObject([
    { effect: 'allowed', danger: 'its value runs as script' },
  ]);
  expect(compare(...sides, 'java-dom')).toEqual([]);
});
