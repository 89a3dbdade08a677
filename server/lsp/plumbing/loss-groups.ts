import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isInvisible } from '../../../core/content/visibility';
import type { Finding } from '../../../core/judge/finding';
import { excerpt } from '../../../core/text/quote';
import type { LossGroup } from '../../protocol';
import type { Locator } from './locator';
import { rangeOf } from './positions';
import { countsAsLoss } from './scan-content';

const MOST_ITEMS = 50;

interface GrowingGroup extends LossGroup {
  total: number;
  readonly items: LossGroup['items'][number][];
}

function nameOf({ subject }: Finding): string {
  switch (subject.kind) {
    case 'tag':
      return `<${subject.tag}>`;
    case 'attribute':
      return `${subject.attribute} on <${subject.tag}>`;
    case 'css-declaration':
      return subject.property;
    case 'css-selector':
      return 'selector';
    case 'css-media':
      return '@media';
    case 'css-import':
      return '@import';
    case 'other':
      return subject.name;
  }
}

/** Gathers losses by kind and deciding rule. Past a few of each it only counts, so a large report stays small. */
export class LossGroups {
  private readonly groups = new Map<string, GrowingGroup>();

  add(document: TextDocument, findings: readonly Finding[], locator: Locator): void {
    for (const finding of findings.filter(countsAsLoss)) {
      const { code, rule, message, start, end } = finding;
      const label = `${excerpt(nameOf(finding))} ${finding.effect}`;
      const visible = !isInvisible(finding);
      const key = `${code} ${label} ${visible} ${rule?.file} ${rule?.start}`;
      const group = this.groups.get(key) ?? {
        code,
        label,
        visible,
        rule: rule && locator.locate(rule),
        total: 0,
        items: [],
      };
      this.groups.set(key, group);
      if (++group.total > MOST_ITEMS) continue;
      group.items.push({
        location: { uri: document.uri, range: rangeOf(document, finding) },
        message,
        excerpt: excerpt(
          document
            .getText()
            .slice(start, Math.min(end, start + 400))
            .replace(/\s+/g, ' '),
          80,
        ),
      });
    }
  }

  /** The visible ones first, and then the most frequent. */
  inOrder(): LossGroup[] {
    return [...this.groups.values()].sort(
      (a, b) => Number(b.visible) - Number(a.visible) || b.total - a.total,
    );
  }
}
