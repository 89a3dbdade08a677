import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import { subjectOf } from '../plumbing/subject';
import { fileOfUri } from '../plumbing/uris';
import { learn } from './learn';
import { writeLearntPolicy } from './write';

export const learnFeature: Feature = {
  tasks: [learn],
  requests: {
    'antisamy/learnPolicy': (server, { uris, addsToPolicy }) =>
      attempt(server, () =>
        server.runner.runApart(learn, {
          subject: subjectOf(server, uris[0]),
          paths: uris.map((uri) => fileOfUri(uri)),
          addsToPolicy,
        }),
      ),
    'antisamy/writeLearntPolicy': (server, params) =>
      attempt(server, () => writeLearntPolicy(server, params)),
  },
};
