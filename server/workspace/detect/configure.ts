import { withChoice, withPatterns } from '../configuration/edit';
import type { Configuration } from '../configuration/types';
import type { Detection } from './index';

/** The text of a configuration that holds what was detected. Of an existing one, only the mode is replaced. */
export function withDetection(
  {
    mode,
    onErrors,
    policies: [policy],
    exclude,
  }: Pick<Detection, 'mode' | 'onErrors' | 'policies' | 'exclude'>,
  existing?: Configuration,
): string {
  let text = existing?.text ?? '';
  if (policy !== undefined && !existing?.policy) text = withChoice(text, 'policy', policy);
  if (mode) text = withChoice(text, 'mode', mode);
  if (onErrors && !existing?.onErrors) text = withChoice(text, 'onErrors', onErrors);
  // Whoever has listed their content has said more than detection can.
  const added = existing?.include ? [] : exclude.filter((pattern) => !existing?.exclude.includes(pattern));
  // The last pattern that matches decides, so the user's own come after ours.
  return withPatterns(text, ['exclude'], added, 'first');
}
