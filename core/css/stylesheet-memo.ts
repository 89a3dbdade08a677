import { derived } from '../text/derived';
import { SequenceMemo } from '../text/sequence-memo';
import { declarationsPerPolicy, type DeclarationMemo } from './known-declarations';
import type { HeadMemo } from './known-heads';

export interface StylesheetMemo {
  readonly declarations: DeclarationMemo;
  /** Absent where every selector must be read. */
  readonly heads: HeadMemo | undefined;
}

export function stylesheetMemoPerPolicy(): (policy: object, wantsDetails: boolean) => StylesheetMemo {
  const declarationsOf = declarationsPerPolicy();
  const headsOf = derived((): HeadMemo => new SequenceMemo());
  return (policy, wantsDetails) => ({
    declarations: declarationsOf(policy, wantsDetails),
    heads: wantsDetails ? undefined : headsOf(policy),
  });
}
