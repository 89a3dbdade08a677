import { basename, sep } from 'node:path';
import { nameOfPolicy } from '../../../core/policy/starters';
import { isBuiltIn } from '../../workspace/locate-policy';

/** The shortest end of a path that the other path does not share. */
function tellingEnd(file: string, other: string): string {
  if (file === other) return basename(file);
  const [own, others] = [file.split(sep).reverse(), other.split(sep).reverse()];
  const count = own.findIndex((name, index) => name !== others[index]) + 1;
  return own
    .slice(0, count || undefined)
    .reverse()
    .join('/');
}

function nameBeside(file: string, other: string): string {
  const namesAStarter = isBuiltIn(file) || isBuiltIn(other);
  return namesAStarter ? nameOfPolicy(basename(file), isBuiltIn(file)) : tellingEnd(file, other);
}

export function titleOfComparison(before: string, after: string, revision: string | undefined): string {
  const [old, present] = [nameBeside(before, after), nameBeside(after, before)];
  return revision === undefined
    ? `From ${old} to ${present}`
    : `From ${old} at ${revision} to ${present} as it is now`;
}
