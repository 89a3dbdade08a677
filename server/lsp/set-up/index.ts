// Setting a project up from what its files say, and noticing when its build has moved on.
import { dirname, join } from 'node:path';
import { isMode, whyNotAMode } from '../../../core/engines';
import type { Choice, Detected } from '../../protocol';
import { CONFIGURATION_NAME, type Configuration } from '../../workspace/configuration/types';
import { withDetection } from '../../workspace/detect/configure';
import { editConfiguration } from '../choose/choose';
import { NO_FOLDER } from '../choose/new-policy';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import type { LanguageServer } from '../plumbing/server-state';
import { subjectOf } from '../plumbing/subject';
import { detectTask } from './detect';
import { driftTask, lookForDrift } from './drift';

/** Whatever document is asked about, it is its whole workspace folder that is set up. */
function projectOf(
  server: LanguageServer,
  uri: string | undefined,
): { root: string; configuration: Configuration | undefined } | undefined {
  const { folder } = subjectOf(server, uri);
  if (folder === undefined) return undefined;
  const configuration = server.session.workspace.configurationFor(join(folder, CONFIGURATION_NAME));
  return { root: configuration ? dirname(configuration.file) : folder, configuration };
}

async function setUp(server: LanguageServer, uri: string | undefined, detected: Detected): Promise<Choice> {
  const project = projectOf(server, uri);
  if (!project) return NO_FOLDER;
  if (detected.mode !== null && !isMode(detected.mode))
    return { failure: whyNotAMode(String(detected.mode)) };
  const { root, configuration } = project;
  return editConfiguration(server, configuration, root, () => withDetection(detected, configuration));
}

export const setUpFeature: Feature = {
  tasks: [detectTask, driftTask],
  requests: {
    'antisamy/detect': (server, { uri, unasked = false }) =>
      attempt(server, async () => {
        const root = projectOf(server, uri)?.root;
        return root === undefined ? NO_FOLDER : await server.runner.runApart(detectTask, { root, unasked });
      }),
    'antisamy/setUp': (server, { uri, detected }) => attempt(server, () => setUp(server, uri, detected)),
  },
  afterCheck: lookForDrift,
};
