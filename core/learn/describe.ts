import type { Survey } from './survey';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** A sentence on what the policy does not keep. */
export function describeRest({ leftOut, clutter }: Pick<Survey<unknown>, 'leftOut' | 'clutter'>): string {
  const noticed = leftOut.reduce((sum, { count }) => sum + count, 0);
  const invisible = clutter > 0 ? ` It strips ${counted(clutter, 'invisible piece')} of markup.` : '';
  return noticed === 0
    ? `It keeps all that readers see.${invisible}`
    : `It leaves out ${counted(noticed, 'thing')} that readers may notice.${invisible}`;
}
