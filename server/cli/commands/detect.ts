import { resolve } from 'node:path';
import { showInvisible } from '../../../core/text/quote';
import { detect as detectIn, isEmpty, NOTHING_FOUND, type Detection } from '../../workspace/detect';
import { Project } from '../../workspace/detect/project';
import { sectionsOf } from '../../workspace/detect/sections';
import { FileError } from '../../workspace/files/file-error';
import { statOf } from '../../workspace/files/paths';
import { colors, complain, EXIT, print, wantsColor } from '../terminal';

export interface DetectOptions {
  readonly format: 'text' | 'json';
}

/** Warns of the files that could not be read. */
export function detectFolder(folder: string): Detection {
  if (!statOf(folder)?.isDirectory()) throw new FileError(folder, 'there is no such folder');
  const detection = detectIn(new Project(resolve(folder)));
  for (const { file, line, message } of detection.problems)
    complain('warning', `${file}:${line}: ${message}`);
  return detection;
}

export function describeDetection(detection: Detection): string {
  const { bold, dim, yellow } = colors(wantsColor(process.stdout));
  const sections = sectionsOf(detection).map(({ heading, evidence }) => {
    const lines = evidence.map(
      ({ message, guess, file, line }) =>
        `  ${guess ? yellow('A guess: ') : ''}${showInvisible(message)}\n    ${dim(`${showInvisible(file)}:${line}`)}\n`,
    );
    return `${bold(showInvisible(heading))}\n${lines.join('')}\n`;
  });
  return sections.join('');
}

export async function detect(folder: string, { format }: DetectOptions): Promise<void> {
  const detection = detectFolder(folder);
  if (isEmpty(detection) && detection.problems.length > 0) process.exitCode = EXIT.failed;
  if (format === 'json') return print(`${JSON.stringify(detection, undefined, 2)}\n`);
  if (isEmpty(detection)) return print(`${NOTHING_FOUND}\n`);
  await print(
    `${describeDetection(detection)}To write this as .antisamy.json, run "antisamy init --detect" in that folder.\n`,
  );
}
