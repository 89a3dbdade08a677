import type { Element, Node, Text } from '../../../html/tree';
import { cleanComment } from '../../../judge/html/comments';
import { Within } from '../../../judge/html/misreading';
import type { ScanState } from '../../../judge/html/state';
import { reportTagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import { CleaningWalk } from '../../../judge/html/walk';
import type { JavaLayout } from '../write/elements';
import { ElementChecks } from './element-checks';
import { SaxAttributes } from './sax-attributes';

export class SaxWalk extends CleaningWalk {
  private readonly checks: ElementChecks;

  constructor(
    state: ScanState,
    private readonly layout: JavaLayout,
  ) {
    super(state, new SaxAttributes(state, layout));
    this.checks = new ElementChecks(state, layout);
  }

  protected cleanElement(element: Element, clean: Node[], surroundings: number): void {
    const { checks } = this;
    const rule = this.ruleFor(element);
    if ('code' in rule) return this.lose(element, rule, clean, surroundings);
    const loss = this.cleanStartTag(element, rule, () => checks.findUnwritable(element, surroundings));
    if (loss) return this.lose(element, loss, clean, surroundings);
    if (element.name !== 'style')
      checks.earlyEnds.inside(element, surroundings, () => this.cleanContent(element, clean, surroundings));
    else if (!checks.cleanStyle(element, rule, surroundings, rule.action === 'truncate' ? '' : undefined))
      return;
    checks.checkKept(element, rule, surroundings);
    this.keep(element, rule, clean);
  }

  private lose(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    if (loss.action === 'encode') {
      const { encodedEndTagLost } = this.layout.release.has;
      return this.encode(element, loss, clean, surroundings, ({ name }) => [
        `<${name}>`,
        encodedEndTagLost ? '' : `</${name}>`,
      ]);
    }
    this.checks.countUnwritten(element, loss);
    if (loss.action === 'filter') return this.unwrap(element, loss, clean, surroundings);
    reportTagLoss(this.state, element, loss);
    if (this.state.policy.directives.preserveComments)
      this.rescueComments(element, clean, (surroundings & Within.textOnly) !== 0);
  }

  /** The SAX scanner passes on the comments of a removed element. */
  private rescueComments(removed: Element, clean: Node[], inTextOnly: boolean): void {
    for (const child of removed.children) {
      if (child.kind === 'element') this.rescueComments(child, clean, inTextOnly);
      if (child.kind !== 'comment') continue;
      const { findings } = this.state;
      const comment = cleanComment(this.state, child, inTextOnly);
      const loss = findings.at(-1);
      if (comment) clean.push(comment);
      // Only this code is shown inside a loss.
      else if (loss?.leak) findings[findings.length - 1] = { ...loss, code: 'server-lets-through' };
    }
  }

  protected override noteCdata(section: Text): void {
    this.checks.countCdata(section);
  }
}
