import { join } from 'node:path';
import type { Mode } from '../../../core/mode';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { createFile } from '../../workspace/create-policy';
import { isEmpty, NOTHING_FOUND } from '../../workspace/detect';
import { withDetection } from '../../workspace/detect/configure';
import { walk } from '../../workspace/walk';
import { Workspace } from '../../workspace/workspace';
import { print } from '../terminal';
import { describeDetection, detectFolder } from './detect';

/** A `mode` from the user takes the place of the detected one. */
export async function initDetected(mode: Mode | undefined): Promise<void> {
  const folder = process.cwd();
  const detection = detectFolder(folder);
  if (isEmpty(detection))
    throw new Error(`${NOTHING_FOUND} Nothing was written. To begin with a starter, run "antisamy init".`);
  await print(describeDetection(detection));
  createFile(join(folder, CONFIGURATION_NAME), withDetection({ ...detection, mode: mode ?? detection.mode }));
  const next = walk(new Workspace(), folder).next().done
    ? 'There is no content here yet. Save some HTML as your users would send it, then: antisamy check .'
    : 'Next: antisamy check .';
  await print(`Wrote ${CONFIGURATION_NAME}${mode ? `, with the mode ${mode} as you asked` : ''}.\n${next}\n`);
}
