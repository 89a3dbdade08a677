import type { Mode } from '../../../core/mode';
import { openPolicy } from '../../../core/open-policy';
import type { PolicySources } from '../../../core/policy/sources';
import type { Place } from '../../../core/text/span';

/** The cursor. A bar would be mistaken for a part of a regexp. */
export const CURSOR = '‸';

export type Files = string | Record<string, string>;

export function open(files: Record<string, string>, mode: Mode = 'documented'): PolicySources {
  const readInclude = (href: string) =>
    href in files ? { file: href, text: files[href] } : { failure: 'there is no such file' };
  return openPolicy(files['policy.xml'], { file: 'policy.xml', mode, readInclude });
}

/** The arguments of a feature, for a policy (or `policy.xml` and its includes) that holds one cursor. */
export function at(files: Files, mode?: Mode): [PolicySources, string, number] {
  const entries = Object.entries(typeof files === 'string' ? { 'policy.xml': files } : files);
  const [file, marked] = entries.find(([, text]) => text.includes(CURSOR));
  const texts = Object.fromEntries(entries.map(([name, text]) => [name, text.replace(CURSOR, '')]));
  return [open(texts, mode), file, marked.indexOf(CURSOR)];
}

/** Only the sections that a test is about. */
export const rules = (inner: string) => `<anti-samy-rules>${inner}</anti-samy-rules>`;

/** The file, and the tag around the place with the place in brackets. */
export function show({ documents }: PolicySources, { file, start, end }: Place) {
  const { text } = documents.find((document) => document.file === file);
  const before = text.slice(text.lastIndexOf('<', start), start);
  const after = text.slice(end, text.indexOf('>', end - 1) + 1);
  return `${file} ${before}[${text.slice(start, end)}]${after}`;
}
