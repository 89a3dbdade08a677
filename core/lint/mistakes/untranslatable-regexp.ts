import type { PolicyCheck } from '../../policy/checks/check';
import { patternProblems } from '../../policy/loading/invalid-regexp';

export const untranslatableRegexp: PolicyCheck = {
  code: 'untranslatable-regexp',
  severity: 'warning',
  summary:
    'Java accepts the pattern, but it uses something that these tools cannot predict. Here it accepts nothing, so content may be marked that Java would keep.',
  run: (context) =>
    patternProblems(
      context,
      'untranslatable',
      'This pattern cannot be predicted, so here it accepts nothing.',
    ),
};
