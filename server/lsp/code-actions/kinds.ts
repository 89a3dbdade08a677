export const QUICK_FIX = 'quickfix';
export const FIX_ALL = 'source.fixAll.antisamy';
export const REMOVE_ALL = 'source.removeAll.antisamy';
export const SANITIZE = 'source.sanitize.antisamy';

export const ACTION_KINDS: string[] = [QUICK_FIX, FIX_ALL, REMOVE_ALL, SANITIZE];

/** Kinds form a hierarchy: asking for `source` asks for `source.fixAll.antisamy` too. */
export function isAskedFor(kind: string, only: readonly string[]): boolean {
  return only.some((asked) => asked === '' || kind === asked || kind.startsWith(`${asked}.`));
}
