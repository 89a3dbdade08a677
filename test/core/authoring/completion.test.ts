import { describe, expect, it } from 'vitest';
import { complete } from '../../../core/authoring/completion';
import type { Mode } from '../../../core/mode';
import { DIRECTIVE_NAMES } from '../../../core/policy/directives';
import { applyEdits } from '../../../core/text/span';
import { at, rules, type Files } from './fixture';

const suggestions = (files: Files, mode?: Mode) => complete(...at(files, mode))?.suggestions ?? [];
const labels = (files: Files) => suggestions(files).map(({ label }) => label);
const find = (files: Files, label: string, mode?: Mode) =>
  suggestions(files, mode).find((each) => each.label === label);

/** What stands inside the root element once the suggestion is taken. */
function accept(inner: string, label: string) {
  const where = at(rules(inner));
  const { start, end, suggestions } = complete(...where);
  const { text = label } = suggestions.find((each) => each.label === label);
  return applyEdits(where[0].main.text, [{ start, end, text }]).replace(/<\/?anti-samy-rules>/g, '');
}

describe('elements', () => {
  it('offers the sections that are still missing, in their order', () => {
    const present = '<directives/><common-regexps/><common-attributes/><tag-rules/><css-rules/>';
    expect(labels(rules(`${present}<‸`))).toEqual([
      'include',
      'global-tag-attributes',
      'dynamic-tag-attributes',
      'tags-to-encode',
      'allowed-empty-tags',
      'require-closing-tags',
    ]);
  });

  it.each([
    ['<tag-rules><t‸\n</tag-rules>', 'tag', '<tag-rules><tag name="" action=""/>\n</tag-rules>'],
    ['<tag-rules>ta‸</tag-rules>', 'tag', '<tag-rules><tag name="" action=""/></tag-rules>'],
    ['<tag-rules><t‸g name="b"/></tag-rules>', 'tag', '<tag-rules><tag name="b"/></tag-rules>'],
    [
      "<directives><directive name='a' /><‸</directives>",
      'directive',
      "<directives><directive name='a' /><directive name='' value='' /></directives>",
    ],
    ['<tag-rules><tag name="a"></‸\n</tag-rules>', 'tag', '<tag-rules><tag name="a"></tag>\n</tag-rules>'],
    ['<css-r‸', 'css-rules', '<css-rules></css-rules>'],
  ])('completes %j', (before, label, after) => expect(accept(before, label)).toBe(after));

  it('works at the end of a file whose elements are all open', () => {
    const open = '<anti-samy-rules><css-rules><property name="color"><regexp-list>';
    expect(labels(`${open}‸`)).toEqual(['regexp name', 'regexp value']);
    expect(labels(`${open}\n  <‸`)).toEqual(['regexp name', 'regexp value']);
  });

  it('gives a choice of actions in the snippet', () => {
    expect(find(rules('<tag-rules><‸</tag-rules>'), 'tag').snippet).toBe(
      'tag name="$1" action="${2|validate,filter,truncate,encode,remove|}"/>',
    );
  });

  it.each([
    '<tag-rules><!-- <‸ --></tag-rules>',
    '<tag-rules></tag-‸rules>',
    '<other><‸</other>',
    '<tag-rules><tag name="b" /‸\n</tag-rules>',
    '<tag-rules><tag name="b"/‸></tag-rules>',
  ])('offers nothing in %s', (inner) => expect(labels(rules(inner))).toEqual([]));
});

describe('attributes', () => {
  it('offers those that the element lacks', () => {
    expect(labels(rules('<common-attributes><attribute name="a" ‸/></common-attributes>'))).toEqual([
      'onInvalid',
      'description',
    ]);
  });

  it.each([
    ['<tag name="b" ac‸/>', '<tag name="b" action=""/>'],
    ['<tag name="b" ‸\n', '<tag name="b" action=""\n'],
    ['<tag name="b" a‸ct="remove"/>', '<tag name="b" action="remove"/>'],
  ])('completes %j', (before, after) => {
    expect(accept(`<tag-rules>${before}</tag-rules>`, 'action')).toBe(`<tag-rules>${after}</tag-rules>`);
  });
});

describe('values', () => {
  const directives = (inner: string) => rules(`<directives>${inner}</directives>`);
  const tag = (inner: string, before = '') =>
    rules(`${before}<tag-rules><tag name="a" action="validate">${inner}</tag></tag-rules>`);

  it.each([
    ['action="re‸m"/>', 'action="remove"/>'],
    ["action='‸'/>", "action='remove'/>"],
    ['action="re‸/>', 'action="remove"/>'],
    ['action="‸\n', 'action="remove"\n'],
    ['action=‸/>', 'action="remove"/>'],
  ])('completes %j with its quotes', (before, after) => {
    expect(accept(`<tag-rules><tag ${before}</tag-rules>`, 'remove')).toBe(
      `<tag-rules><tag ${after}</tag-rules>`,
    );
  });

  it('never replaces the attribute after an unclosed value', () => {
    expect(labels(rules('<tag-rules><tag name="‸ action="remove"/></tag-rules>'))).toEqual([]);
  });

  it('offers the directives that are not set', () => {
    const offered = labels(directives('<directive name="formatOutput" value="true"/><directive name="‸"/>'));
    expect(offered).toEqual(DIRECTIVE_NAMES.filter((name) => name !== 'formatOutput'));
  });

  it("tells a directive's default in this mode, or that the mode ignores it", () => {
    const policy = directives('<directive name="‸"/>');
    expect(find(policy, 'formatOutput').detail).toBe('default: true');
    expect(find(policy, 'formatOutput', 'java-dom').detail).toBe('default: false');
    expect(find(policy, 'useXHTML', 'java-dom')).toMatchObject({
      ignored: true,
      detail: 'ignored in java-dom',
    });
  });

  it.each([
    ['preserveSpace', ['true', 'false']],
    ['onUnknownTag', ['remove', 'encode']],
    ['maxInputSize', ['100000']],
    ['unheardOf', []],
  ])('offers the values of %s', (name, values) => {
    expect(labels(directives(`<directive name="${name}" value="‸"/>`))).toEqual(values);
  });

  it('offers the outcomes of onInvalid', () => {
    expect(labels(tag('<attribute name="href" onInvalid="‸"/>'))).toEqual([
      'removeAttribute',
      'removeTag',
      'filterTag',
      'encodeTag',
    ]);
  });

  it('offers HTML tags that have no rule yet', () => {
    const policy = rules('<tag-rules><tag name="B"/><tag name="‸"/></tag-rules>');
    expect(find(policy, 'mark').documentation).toContain('mark element');
    expect(labels(policy)).not.toContain('b');
  });

  it("offers common attributes first, then the tag's own, each once", () => {
    const offered = labels(
      tag(
        '<attribute name="‸"/>',
        '<common-attributes><attribute name="title"/><attribute name="data-*"/></common-attributes>',
      ),
    );
    expect(offered.slice(0, 2)).toEqual(['title', 'href']);
    expect(offered.filter((label) => /^(title|colspan|data-\*)$/.test(label))).toEqual(['title']);
  });

  it.each([
    ['global-tag-attributes', ['title']],
    ['dynamic-tag-attributes', ['data-*']],
  ])('offers only common attributes in %s', (section, names) => {
    const common =
      '<common-attributes><attribute name="title"/><attribute name="data-*"/></common-attributes>';
    expect(labels(rules(`${common}<${section}><attribute name="‸"/></${section}>`))).toEqual(names);
  });

  it('offers a definition the names that are used without one', () => {
    const use = '<attribute name="href"><regexp-list><regexp name="link"/></regexp-list></attribute>';
    const offered = labels(tag(use, '<common-regexps><regexp name="‸"/></common-regexps>'));
    expect(offered.slice(0, 2)).toEqual(['link', 'cssElementSelector']);
  });

  it('offers CSS properties, media features, keywords and shorthands', () => {
    const css = (inner: string) => labels(rules(`<css-rules><property name="color"/>${inner}</css-rules>`));
    expect(css('<property name="‸"/>')).toEqual(
      expect.arrayContaining(['gap', '_mediatype', '_mediafeature_max-width']),
    );
    expect(css('<property name="float"><literal-list><literal value="left"/><literal value="‸"/>')).toEqual([
      'inline-end',
      'inline-start',
      'none',
      'right',
    ]);
    expect(css('<property name="border"><shorthand-list><shorthand name="‸"/>')).toEqual(['color']);
  });

  it('offers the keywords of an HTML attribute', () => {
    expect(
      labels(tag('<attribute name="dir"><literal-list><literal value="‸"/></literal-list></attribute>')),
    ).toEqual(['ltr', 'rtl', 'auto']);
  });

  it("offers the policy's own tags first in a list of empty tags", () => {
    const list = '<allowed-empty-tags><literal-list><literal value="‸"/></literal-list></allowed-empty-tags>';
    expect(labels(rules(`<tag-rules><tag name="x-gap" action="validate"/></tag-rules>${list}`))[0]).toBe(
      'x-gap',
    );
  });
});

describe('across includes', () => {
  const define = (name: string) => `<common-regexps><regexp name="${name}" value="[0-9]+"/></common-regexps>`;
  const use =
    '<common-attributes><attribute name="a"><regexp-list><regexp name="‸"/></regexp-list></attribute></common-attributes>';

  it('offers the regexps of an included file, with their patterns', () => {
    const files = {
      'policy.xml': rules(`<include href="base.xml"/>${define('own')}${use}`),
      'base.xml': rules(define('base')),
    };
    expect(suggestions(files)).toMatchObject([{ label: 'base', detail: '[0-9]+' }, { label: 'own' }]);
  });

  it('does not offer an included file what is defined after it', () => {
    const files = {
      'policy.xml': rules(`<include href="base.xml"/>${define('own')}`),
      'base.xml': rules(define('base') + use),
    };
    expect(labels(files)).toEqual(['base']);
  });
});
