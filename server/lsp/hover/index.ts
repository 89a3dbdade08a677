import type { Hover, HoverParams } from 'vscode-languageserver';
import { onContent, onPolicy } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import type { DocumentTask } from '../plumbing/runner/job';
import { contentHover } from './content';
import { policyHover } from './policy';

const hover: DocumentTask<HoverParams, Hover | null> = (session, open, params) =>
  (open.kind === 'policy' ? onPolicy(policyHover) : onContent(contentHover))(session, open, params);

export const hoverFeature: Feature = {
  capabilities: () => ({ hoverProvider: true }),
  tasks: [hover],
  listen: (server) => answerWithTask(server, 'textDocument/hover', hover),
};
