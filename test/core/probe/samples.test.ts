import { parseFragment, serialize } from 'parse5';
import { expect, test } from 'vitest';
import { ancestorsOf, contentOf, writeSample } from '../../../core/probe/samples';

const TAGS = 'table caption colgroup col thead tbody tfoot tr td th ol li dl dt select optgroup option'.split(
  ' ',
);

test.each(TAGS)('a browser reads the valid sample of <%s> as it is written', (tag) => {
  const html = writeSample({ tag, attribute: 'id', value: 'a', content: contentOf(tag) }, ancestorsOf(tag));
  expect(serialize(parseFragment(html))).toBe(html);
});

test.each(TAGS)('a browser finds <%s> in its shortest sample', (tag) => {
  const html = writeSample({ tag, attribute: 'id', value: 'a' });
  expect(serialize(parseFragment(html))).toContain(`<${tag} id="a">`);
});

test.each(['"', "'", `"'`, '&amp;', 'a\r\nb'])('the value %j reads back', (value) => {
  const [element] = parseFragment(writeSample({ tag: 'p', attribute: 'id', value })).childNodes;
  expect(element).toMatchObject({ attrs: [{ name: 'id', value }] });
});
