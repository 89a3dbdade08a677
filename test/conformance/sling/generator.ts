// What the general generator lacks for Sling: policies that it loads, and markup that tests its reading and balancing.
import { generatePolicy } from '../html-generator';
import type { Random } from '../random';

/** From 2.3, Sling refuses `encode` and `require-closing-tags`, and takes a dynamic name as a prefix. */
export function generateLoadablePolicy(random: Random): string {
  return generatePolicy(random)
    .replaceAll('action="encode"', 'action="filter"')
    .replace(/<(require-closing-tags)>.*<\/\1>/s, '')
    .replaceAll('data-*', random.pick(['data-', 'data-', 'data-*']));
}

const NESTING =
  `a b u font span p div h1 h2 ul ol li dd table caption colgroup col tbody thead tr td select option
  optgroup form button object noscript textarea br foo`.split(/\s+/);

/** A few names, opened and closed in any order. */
function misnestedTags(random: Random): string {
  const names = random.some(2, 6, () => random.pick(NESTING));
  const piece = () => {
    const name = random.pick(names);
    return random.pick([`<${name}>`, `<${name} id=ok>`, `<${name}>`, `</${name}>`, `</${name}>`, 'x', ' ']);
  };
  return random.some(2, 12, piece).join('');
}

const FRAGMENTS = [
  ...`<b <p </b < > > / /> = " ' id title ok checked <!-- - --> <! <? <% %> & &# 65 amp ; x41 <title> </title { \``.split(
    ' ',
  ),
  ...[' ', ' ', '<b id=', '\0', '\n', '\u2003', 'é'],
];

export function generateSoup(random: Random): string {
  return random.chance(0.5)
    ? misnestedTags(random)
    : random.some(1, 12, () => random.pick(FRAGMENTS)).join('');
}
