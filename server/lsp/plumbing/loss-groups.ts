import type { TextDocument } from 'vscode-languageserver-textdocument';
import { noticeabilityOf, outcomeOf } from '../../../core/for-content';
import type { Finding } from '../../../core/judge/finding';
import { weightOf } from '../../../core/judge/overflow';
import { excerpt } from '../../../core/text/quote';
import type { LossGroup } from '../../protocol';
import type { Locator } from './locator';
import { rangeOf } from './positions';

const MOST_ITEMS = 50;

interface GrowingGroup extends LossGroup {
  readonly rank: number;
  total: number;
  readonly items: LossGroup['items'][number][];
}

/** Gathers what a verdict counts, by kind and deciding rule. Past a few of each it only counts, so a large report stays small. */
export class LossGroups {
  private readonly groups = new Map<string, GrowingGroup>();

  add(document: TextDocument, findings: readonly Finding[], locator: Locator): void {
    const html = document.getText();
    for (const finding of findings.filter(outcomeOf)) {
      const { code, rule, message, start, end } = finding;
      const { harm, rank, label } = noticeabilityOf(html, finding);
      const visible = harm !== 'invisible';
      const key = `${code} ${label} ${rank} ${rule?.file} ${rule?.start}`;
      const group = this.groups.get(key) ?? {
        code,
        label,
        visible,
        rank,
        rule: rule && locator.locate(rule),
        total: 0,
        items: [],
      };
      this.groups.set(key, group);
      group.total += weightOf(finding);
      if (group.items.length === MOST_ITEMS) continue;
      group.items.push({
        location: { uri: document.uri, range: rangeOf(document, finding) },
        message,
        excerpt: excerpt(html.slice(start, Math.min(end, start + 400)).replace(/\s+/g, ' '), 80),
      });
    }
  }

  /** By what a reader notices, and then by number. */
  inOrder(): LossGroup[] {
    return [...this.groups.values()].sort((a, b) => a.rank - b.rank || b.total - a.total);
  }
}
