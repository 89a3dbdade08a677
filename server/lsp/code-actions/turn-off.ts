import { CHECK_GROUPS } from '../../../core/lint/catalogue';
import { withSeverityOff } from '../../workspace/configuration/edit';
import { covers } from '../../workspace/configuration/patterns';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import type { Session } from '../plumbing/session';
import { QUICK_FIX } from './kinds';
import type { Offer } from './offers';

/** With one of these off, a policy that does not load could look as if it did. */
const CAN_STOP_LOADING = new Set(CHECK_GROUPS.Structure?.map(({ code }) => code));

/** For a file that has a configuration. An override that grades the code for it would win, so that is edited. */
export function turnOffActions(session: Session, file: string, codes: readonly string[]): Offer[] {
  const configuration = session.workspace.configurationFor(file);
  if (!configuration || configuration.problems.length > 0) return [];
  const { text, overrides } = configuration;
  return [...new Set(codes)]
    .filter((code) => !CAN_STOP_LOADING.has(code))
    .map((code) => {
      const override = overrides.findLastIndex(
        ({ files, severity }) => severity?.[code] !== undefined && covers(configuration, files, file),
      );
      const edited = withSeverityOff(text, code, override < 0 ? undefined : override);
      return {
        title: `Turn off ${code} in ${CONFIGURATION_NAME}`,
        kind: QUICK_FIX,
        edit: session
          .locator()
          .editFiles([{ file: configuration.file, start: 0, end: text.length, text: edited }]),
      };
    });
}
