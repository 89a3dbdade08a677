import { CONTENT_CODES } from '../../../../core/judge/codes';
import { POLICY_CODES } from '../../../../core/lint/catalogue';
import type { Severity } from '../../../../core/text/span';
import { RUN_CODES } from '../report';

export const LEVELS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

const regrading = (code: string): string =>
  `To grade it otherwise or switch it off, set \`${code}\` under \`severity\` in \`.antisamy.json\`.`;

const FAMILIES = [
  {
    codes: CONTENT_CODES,
    subject: 'A finding on HTML, under its AntiSamy policy.',
    advice: (code: string) =>
      `Change the content, or the policy if it should keep this. \`antisamy check --fix FILE\` takes out what would be stripped. ${regrading(code)}`,
  },
  {
    codes: POLICY_CODES,
    subject: 'A finding on an AntiSamy policy.',
    advice: (code: string) =>
      `Correct the policy at the marked place. \`antisamy diff OLD NEW\` shows what the change newly allows and refuses. ${regrading(code)}`,
  },
  {
    codes: RUN_CODES,
    subject: 'A finding on a whole file, or on how it is configured.',
    advice: () => 'Remove the cause that the message names, and run `antisamy check` again.',
  },
];

/** GitHub requires both descriptions and the help of every rule. */
export function sarifRules(): object[] {
  return FAMILIES.flatMap(({ codes, subject, advice }) =>
    Object.entries<{ severity: Severity; summary: string }>(codes).map(([id, { severity, summary }]) => {
      const help = `${summary}\n\n${advice(id)}`;
      return {
        id,
        shortDescription: { text: summary },
        fullDescription: { text: `${subject} ${summary}` },
        help: { text: help, markdown: help },
        defaultConfiguration: { level: LEVELS[severity] },
      };
    }),
  );
}
