// CSS that changes nothing on a screen.
import type { Atrule, CssNode, List } from 'css-tree';
import { browserVerdict, cssTree } from '../../css/browser-grammar';
import { detach, Memo } from '../../text/memo';

/** Most of a paste from Word, and told without loading the lexer. */
const OFFICE_DECLARATION = /^mso-[\w-]+\s*:[^;{}]*;?$/i;
const PROPERTIES_FOR_PAPER = /^(?:page|page-break-\w+)$/i;

const answers = new Memo<boolean>();

/** For whole rules, or for declarations. What cannot be read is not idle. */
export function isIdleCss(css: string): boolean {
  if (OFFICE_DECLARATION.test(css.trim())) return true;
  let answer = answers.get(css);
  if (answer === undefined) {
    const context = /[{@]|<!--|-->/.test(css) ? 'stylesheet' : 'declarationList';
    const tree = cssTree().parse(css, { context, parseValue: false, parseAtrulePrelude: false });
    answers.set(detach(css), (answer = isIdle(tree)));
  }
  return answer;
}

const areIdle = (nodes: List<CssNode>): boolean => !nodes.some((node) => !isIdle(node));

function isIdle(node: CssNode): boolean {
  switch (node.type) {
    case 'StyleSheet':
    case 'DeclarationList':
      return areIdle(node.children);
    case 'Rule':
      return node.prelude.type !== 'Raw' && areIdle(node.block.children);
    case 'Atrule':
      return isIdleAtRule(node);
    case 'Declaration':
      return node.value.type === 'Raw' && isIdleDeclaration(node.property, node.value.value);
    default:
      return node.type === 'Comment' || node.type === 'CDO' || node.type === 'CDC';
  }
}

function isIdleDeclaration(property: string, value: string): boolean {
  // A brace means that the text runs on into other rules.
  if (/[{}]/.test(value)) return false;
  if (PROPERTIES_FOR_PAPER.test(property)) return true;
  const verdict = browserVerdict(property, value);
  return verdict === 'unknown-property' || verdict === 'invalid-value';
}

function isIdleAtRule({ name, block }: Atrule): boolean {
  const keyword = name.toLowerCase();
  if (keyword === 'page' || keyword === 'charset') return true;
  if (keyword === 'media') return block !== null && areIdle(block.children);
  // Word describes each font, but names no file for it.
  if (keyword === 'font-face')
    return !block?.children.some((node) => node.type !== 'Declaration' || /^src$|\\/i.test(node.property));
  return /^[a-z][a-z-]*$/.test(keyword) && cssTree().lexer.checkAtruleName(keyword) !== undefined;
}
