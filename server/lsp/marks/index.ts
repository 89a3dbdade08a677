import type { Feature } from '../plumbing/feature';
import { check } from './check';

export const marksFeature: Feature = {
  tasks: [check],
  requests: { 'antisamy/status': (server, { uri }) => server.status(uri) },
};
