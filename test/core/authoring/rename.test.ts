import { expect, it } from 'vitest';
import { prepareRename, rename } from '../../../core/authoring/rename';
import { applyEdits } from '../../../core/text/span';
import { at, CURSOR, rules, type Files } from './fixture';

function renamed(files: Files, name: string) {
  const where = at(files);
  const result = rename(...where, name);
  if ('refusal' in result) return result.refusal;
  return where[0].documents.map(({ file, text }) =>
    applyEdits(
      text,
      result.edits.filter((edit) => edit.file === file),
    ),
  );
}

const POLICY = rules(`
  <common-regexps>
    <regexp name="word" value="word"/><regexp name="Word" value="b"/><regexp name="onsiteURL" value="c"/>
  </common-regexps>
  <common-attributes>
    <attribute name="titel"><regexp-list><regexp name='word'/><regexp name="wrod"/></regexp-list></attribute>
    <attribute name="lang"/><attribute name="style"/>
  </common-attributes>
  <tag-rules>
    <tag name="a" action="validate"><attribute name="TITEL"/><attribute name="id"><regexp-list/></attribute></tag>
    <tag name="b" action="validate"><attribute name="titel"><regexp-list/></attribute></tag>
  </tag-rules>
  <css-rules><property name="_mediatype"/></css-rules>`);

const on = (name: string) => POLICY.replace(`name="${name}"`, `name="${CURSOR}${name}"`);

it('renames a regexp and its references, and nothing that only looks alike', () => {
  expect(renamed(on('word'), 'term')).toEqual([POLICY.replace(/name=(.)word/g, 'name=$1term')]);
});

it("renames a common attribute in any letter case, but not a tag's own attribute of that name", () => {
  expect(renamed(on('titel'), 'title')).toEqual([POLICY.replace('titel', 'title').replace('TITEL', 'title')]);
});

it('escapes the new name for the quotes that it stands in', () => {
  const [text] = renamed(on('word'), `a&'"`);
  expect(text).toContain(`name="a&amp;'&quot;"`);
  expect(text).toContain(`name='a&amp;&apos;"'`);
});

it('lets a misspelt reference take the name of a definition', () => {
  expect(renamed(on('wrod'), 'word')).toEqual([POLICY.replace('wrod', 'word')]);
});

it('renames across includes, a definition that replaces another included', () => {
  const define = (name: string) => `<common-regexps><regexp name="${name}" value="a"/></common-regexps>`;
  const main = (name: string) => rules(`<include href="base.xml"/>${define(name)}`);
  expect(renamed({ 'policy.xml': main('n'), 'base.xml': rules(define('‸n')) }, 'm')).toEqual([
    main('m'),
    rules(define('m')),
  ]);
});

it.each([
  ['word', 'Word', 'already a common regexp named "Word"'],
  ['titel', 'LANG', 'already a common attribute named "lang"'],
  ['titel', 'id', 'The tag "a" already has an attribute named "id"'],
  ['word', 'cssClassSelector', '"cssClassSelector" a meaning of its own'],
  ['onsiteURL', 'link', '"onsiteURL" a meaning of its own'],
  ['style', 'look', '"style" a meaning of its own'],
  ['_mediatype', 'color', '"_mediatype" a meaning of its own'],
  ['word', '', 'cannot be empty'],
  ['word', 'two words', 'cannot be empty or hold spaces'],
  ['a', 'i', 'Only a common regexp'],
])('refuses to rename %s to %j', (name, newName, reason) =>
  expect(renamed(on(name), newName)).toContain(reason),
);

it('refuses while an include cannot be read', () => {
  const policy = on('word').replace('<common-regexps>', '<include href="gone.xml"/>$&');
  expect(prepareRename(...at(policy))).toEqual({
    refusal: expect.stringContaining('"gone.xml" could not be read'),
  });
});

it('prepares with the name inside its quotes', () => {
  const start = POLICY.indexOf('word');
  expect(prepareRename(...at(on('word')))).toEqual({ start, end: start + 4, name: 'word' });
});
