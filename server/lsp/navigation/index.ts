import { onPolicy } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import type { DocumentTask } from '../plumbing/runner/job';
import { definition } from './definition';
import { documentLink } from './links';
import { documentSymbol } from './outline';
import { references } from './references';

const TASKS: Readonly<Record<string, DocumentTask>> = {
  'textDocument/definition': onPolicy(definition),
  'textDocument/references': onPolicy(references),
  'textDocument/documentSymbol': onPolicy(documentSymbol),
  'textDocument/documentLink': onPolicy(documentLink),
};

export const navigationFeature: Feature = {
  capabilities: ({ textDocument }) => ({
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: textDocument?.documentSymbol?.labelSupport ? { label: 'AntiSamy' } : true,
    documentLinkProvider: {},
  }),
  tasks: Object.values(TASKS),
  listen(server) {
    for (const [method, task] of Object.entries(TASKS)) answerWithTask(server, method, task);
  },
};
