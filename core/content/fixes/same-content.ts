import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';

/** The same elements, attributes in any order, comments and text, ignoring whitespace in text and in `style`. */
export function sameContent(a: string, b: string): boolean {
  return a === b || outlineContent(a) === outlineContent(b);
}

/** Java writes `*{}` in place of some rules that it drops. That is a trace of the loss, and styles nothing. */
export function withoutRuleTraces(cleanHtml: string): string {
  return cleanHtml.replace(/(?<=<style\b[^<>]*>)[^]*?(?=<\/style|$)/gi, (css) =>
    css.replace(/(^|[{}[/])\s*(?:\*\s*\{\s*\}\s*)+/g, '$1'),
  );
}

/** One line for each start tag, end tag, comment and run of text. */
export function outlineContent(html: string): string {
  const lines: string[] = [];
  const pending: (Tree.ChildNode | string)[] = parse(html).childNodes.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === 'string') lines.push(node);
    else if ('tagName' in node) {
      lines.push(describeStartTag(node));
      pending.push(`</${node.tagName}>`);
      const { childNodes } = 'content' in node ? node.content : node;
      for (const child of childNodes.toReversed()) pending.push(child);
    } else if ('data' in node) lines.push(`<!--${JSON.stringify(withoutWhitespace(node.data))}-->`);
    else if ('value' in node && withoutWhitespace(node.value) !== '') {
      lines.push(JSON.stringify(withoutWhitespace(node.value)));
    }
  }
  return lines.join('\n');
}

function describeStartTag({ tagName, attrs }: Tree.Element): string {
  const attributes = attrs.map(
    ({ name, value }) => ` ${name}=${JSON.stringify(name === 'style' ? withoutWhitespace(value) : value)}`,
  );
  return `<${tagName}${attributes.sort().join('')}>`;
}

function withoutWhitespace(text: string): string {
  return text.replace(/[\t\n\f\r ]+/g, '');
}
