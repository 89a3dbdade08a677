import { describe, expect, it } from 'vitest';
import { hover } from '../../../core/authoring/hover';
import type { Mode } from '../../../core/mode';
import { at, rules, type Files } from './fixture';

const markdown = (files: Files, mode?: Mode) => hover(...at(files, mode))?.markdown;
const inTags = (inner: string, before = '') => rules(`${before}<tag-rules>${inner}</tag-rules>`);

describe('a directive', () => {
  const on = (name: string, mode?: Mode) =>
    markdown(rules(`<directives><directive name="‸${name}" value="true"/></directives>`), mode);

  it('has its meaning, and its default in this mode', () => {
    expect(on('formatOutput')).toMatch(/Indents the output[^]*Default in `documented`: `true`/);
    expect(on('formatOutput', 'java-dom')).toContain('Default in `java-dom`: `false`. In effect: `true`.');
  });

  it('says when the mode does not act on it', () => {
    expect(on('useXHTML', 'java-sax')).toContain('Ignored in `java-sax`');
    expect(on('FormatOutput', 'java-sax')).toMatch(/only in exactly that spelling[^]*In effect: `false`/);
    expect(on('unheardOf')).toBeUndefined();
  });
});

describe('before and after', () => {
  const after = (text: string) => text.split('\n').at(-2);

  it.each([
    ['validate', 'documented', '<p>Hi. <a href="/faq">Read <b>this</b></a></p>'],
    ['filter', 'documented', '<p>Hi. Read <b>this</b></p>'],
    ['truncate', 'documented', '<p>Hi. <a>Read <b>this</b></a></p>'],
    ['truncate', 'java-dom', '<p>Hi. <a>Read </a></p>'],
    ['remove', 'documented', '<p>Hi. </p>'],
    ['Validate', 'documented', '<p>Hi. </p>'],
  ] as const)('of the action %s in %s', (action, mode, html) => {
    expect(after(markdown(inTags(`<tag name="a" action="‸${action}"/>`), mode))).toBe(html);
  });

  it.each([
    ['removeAttribute', '<p>Hi. <a>Read <b>this</b></a></p>'],
    ['filterTag', '<p>Hi. Read <b>this</b></p>'],
    ['removeTag', '<p>Hi. </p>'],
  ])('of onInvalid="%s"', (outcome, html) => {
    expect(
      after(markdown(inTags(`<tag name="a"><attribute name="id" onInvalid="‸${outcome}"/></tag>`))),
    ).toBe(html);
  });
});

describe('a name', () => {
  const common = (pattern: string, literal = 'none') => `
    <common-regexps><regexp name="word" value="${pattern}"/></common-regexps>
    <common-attributes><attribute name="id">
      <regexp-list><regexp name="word"/></regexp-list><literal-list><literal value="${literal}"/></literal-list>
    </attribute></common-attributes>`;
  const usesId = '<tag name="a"><attribute name="i‸d"/></tag>';

  it('shows the decoded pattern behind a reference, and the file that it comes from', () => {
    const use = '<tag name="a"><attribute name="x"><regexp-list><regexp name="wo‸rd"/>';
    const files = {
      'policy.xml': inTags(use, '<include href="base.xml"/>'),
      'base.xml': rules(common('[a-z&amp;]+')),
    };
    expect(markdown(files)).toBe('`word`, a common regexp in `base.xml`\n\n```text\n[a-z&]+\n```');
  });

  it('shows what a common attribute accepts', () => {
    expect(markdown(inTags(usesId, common('a+')))).toContain(
      'Accepts `none` or a match of `word`.\n\n```text\nword: a+\n```',
    );
  });

  it('counts the references to a definition', () => {
    expect(markdown(rules(common('a+').replace('word', '‸word')))).toContain('1 reference.');
  });

  it("keeps the policy's text inside code, where it is only text", () => {
    const link = '[x](command:evil)';
    const shown = markdown(inTags(usesId, common(`&#10;\`\`\`&#10;${link}`, `\`${link}`)));
    expect(shown).toContain(`\`\` \`${link} \`\``);
    expect(shown).toContain(`\`\`\`\`text\nword: \\n\`\`\`\\n${link}\n\`\`\`\``);
  });
});

it('explains elements by their role, their attributes, and HTML tags', () => {
  expect(markdown(rules('<global-tag-attributes><attr‸ibute name="id"/>'))).toContain('every validated tag');
  expect(markdown(inTags('<tag name="b" act‸ion="remove"/>'))).toBe('What happens to the tag.');
  expect(markdown(inTags('<tag name="T‸D"/>'))).toContain('data cell');
  expect(markdown(inTags('<!-- <t‸ag name="b"/> -->'))).toBeUndefined();
});
