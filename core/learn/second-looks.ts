import type { Policy } from '../policy/model';

const keeps = ({ tags }: Policy, tag: string): boolean => tags.get(tag)?.action === 'validate';

/** What runs no script, and still gives an author power over the page or its readers. */
const LOOKS: readonly (readonly [(policy: Policy) => boolean, string])[] = [
  [(policy) => keeps(policy, 'style'), 'style: a stylesheet can restyle the whole page around the content.'],
  [(policy) => keeps(policy, 'form'), 'form: it can ask readers for a password, and send it elsewhere.'],
  [
    ({ cssProperties }) =>
      ['fixed', 'absolute'].some((each) => cssProperties.get('position')?.literals.has(each)),
    'position: content can be laid over the rest of the page.',
  ],
  [
    ({ directives }) => directives.modernCss,
    "modernCss: only the mode documented reads it. A Java server strips today's CSS all the same.",
  ],
  [({ regexps }) => regexps.has('fileURL'), "fileURL: such an address points into one author's computer."],
];

export function secondLooks(policy: Policy): string[] {
  return LOOKS.flatMap(([applies, text]) => (applies(policy) ? text : []));
}
