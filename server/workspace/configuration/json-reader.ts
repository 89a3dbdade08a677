import { closest, distance } from 'fastest-levenshtein';
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { listInWords, quote } from '../../../core/text/quote';
import type { Span } from '../../../core/text/span';
import type { ConfigurationProblem } from './types';

export const spanOf = ({ offset, length }: Node | ParseError): Span => ({
  start: offset,
  end: offset + length,
});

/** Reads JSON with comments, and notes where a value has the wrong shape. */
export class JsonReader {
  readonly problems: ConfigurationProblem[] = [];

  /** Undefined for a file that is broken. An empty one counts as broken, since a failed save leaves that. */
  parse(text: string): Node | undefined {
    const errors: ParseError[] = [];
    try {
      const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      if (!errors[0]) return root ?? this.refuseFile('The file is empty. For no choices, write {}.');
      const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
      this.problems.push({
        ...spanOf(errors[0]),
        message: `This is not valid JSON: ${cause.toLowerCase()}.`,
      });
    } catch {
      this.refuseFile('The JSON is nested too deeply.');
    }
    return undefined;
  }

  private refuseFile(message: string): undefined {
    this.problems.push({ start: 0, end: 0, message });
    return undefined;
  }

  refuse(node: Node, message: string): undefined {
    this.problems.push({ ...spanOf(node), message });
    return undefined;
  }

  object(node: Node | undefined, what: string, keys: readonly string[], noun = 'key'): Map<string, Node> {
    const values = new Map<string, Node>();
    if (node && node.type !== 'object') this.refuse(node, `${what} must be an object.`);
    for (const property of (node?.type === 'object' && node.children) || []) {
      const [key, value] = property.children ?? [];
      const name = key && this.oneOf(key, noun, keys);
      if (!key || !value || name === undefined) continue;
      if (values.has(name)) this.refuse(key, `"${name}" is set twice.`);
      values.set(name, value);
    }
    return values;
  }

  array(node: Node | undefined, what: string): Node[] {
    if (node && node.type !== 'array') this.refuse(node, `${what} must be a list in square brackets.`);
    return (node?.type === 'array' && node.children) || [];
  }

  string(node: Node | undefined, what: string): string | undefined {
    if (!node) return undefined;
    const value: unknown = node.value;
    if (typeof value === 'string' && value.trim() !== '') return value;
    return this.refuse(node, `${what} must be a string that is not empty.`);
  }

  oneOf<Name extends string>(node: Node | undefined, noun: string, known: readonly Name[]): Name | undefined {
    const name = this.string(node, `A ${noun}`);
    if (!node || name === undefined) return undefined;
    return (
      known.find((each) => each === name) ??
      this.refuse(node, `${quote(name)} is not a known ${noun}.${suggest(name, known)}`)
    );
  }
}

/** A sentence that offers the nearest of `known`, or lists them if they are few. */
export function suggest(name: string, known: readonly string[]): string {
  const near = closest(name.toLowerCase(), known);
  if (distance(name.toLowerCase(), near) <= Math.max(2, name.length / 3)) return ` Did you mean "${near}"?`;
  return known.length <= 8
    ? ` Use ${listInWords(
        known.map((each) => `"${each}"`),
        'or',
      )}.`
    : '';
}
