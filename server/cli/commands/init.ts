import type { Mode } from '../../../core/mode';
import { DEFAULT_STARTER, findStarter, STARTERS } from '../../../core/policy/starters';
import { quote } from '../../../core/text/quote';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { createPolicy, NEW_POLICY_NAME } from '../../workspace/create-policy';
import { suggest } from '../../workspace/configuration/json-reader';
import { complain, print } from '../terminal';

export interface InitOptions {
  readonly mode?: Mode;
  readonly detect?: boolean;
}

export async function init(name: string | undefined, { mode, detect }: InitOptions): Promise<void> {
  if (!detect) return initStarter(name ?? DEFAULT_STARTER.name, mode);
  if (name !== undefined) throw new Error("--detect finds the project's own policy, so it takes no starter.");
  return (await import('./init-detected')).initDetected(mode);
}

async function initStarter(name: string, mode: Mode | undefined): Promise<void> {
  const starter = findStarter(name);
  if (!starter) {
    throw new Error(
      `${quote(name)} is not a starter.${suggest(
        name,
        STARTERS.map((each) => each.name),
      )}`,
    );
  }
  const { configurationWritten } = createPolicy(process.cwd(), starter.name, mode);
  if (starter.warning) complain('warning', starter.warning);
  const choices = `"policy": "${NEW_POLICY_NAME}"${mode ? ` and "mode": "${mode}"` : ''}`;
  await print(
    `Wrote ${NEW_POLICY_NAME}, a copy of the starter ${starter.name}. ${starter.allows}.\n` +
      (configurationWritten
        ? `Wrote ${CONFIGURATION_NAME}, which applies it to this folder.\nNext: antisamy check .\n`
        : `${CONFIGURATION_NAME} exists and is left as it is. To use the new policy, set ${choices} there.\n`),
  );
}
