import { applyEdits, findNodeAtLocation, modify, parseTree, type JSONPath } from 'jsonc-parser';
import { lineEndOf } from '../files/lines';

/** Comments and layout stay. */
function withValue(text: string, path: JSONPath, value: unknown, isArrayInsertion = false): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: lineEndOf(text) };
  const original = text.trim() === '' ? '{}\n' : text;
  return applyEdits(original, modify(original, path, value, { formattingOptions, isArrayInsertion }));
}

export function pathOfKey(key: string, override?: number): JSONPath {
  return override === undefined ? [key] : ['overrides', override, key];
}

/** The configuration's text with one key set, at the top level or in one override. */
export function withChoice(
  text: string,
  key: 'policy' | 'mode' | 'onErrors',
  value: string,
  override?: number,
): string {
  return withValue(text, pathOfKey(key, override), value);
}

export function withSeverityOff(text: string, code: string, override?: number): string {
  return withValue(text, [...pathOfKey('severity', override), code], 'off');
}

/** The configuration's text with more patterns in one of its lists. */
export function withPatterns(
  text: string,
  list: JSONPath,
  patterns: readonly string[],
  where: 'first' | 'last',
): string {
  if (patterns.length === 0) return text;
  const tree = parseTree(text);
  if (!tree || !findNodeAtLocation(tree, list)) return withValue(text, list, patterns);
  return patterns.reduce(
    (edited, pattern, index) => withValue(edited, [...list, where === 'first' ? index : -1], pattern, true),
    text,
  );
}
