import type { Element, Node } from '../../../html/tree';
import { cleanComment } from '../../../judge/html/comments';
import type { TagLoss } from '../../../judge/html/fate';
import { Within } from '../../../judge/html/misreading';
import { ScanState } from '../../../judge/html/state';
import type { TagAction } from '../../../policy/model';
import type { JavaLayout } from '../write/elements';
import { SaxAttributes } from './sax-attributes';
import { JavaWalk } from './walk';

export class SaxWalk extends JavaWalk {
  constructor(state: ScanState, layout: JavaLayout) {
    super(state, new SaxAttributes(state, layout), layout);
  }

  protected cssOfEmptyStyle(_style: Element, action: TagAction): string | undefined {
    return action === 'truncate' ? '' : undefined;
  }

  protected override remove(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    super.remove(element, loss, clean, surroundings);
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

  protected spellEncoded({ name }: Element): [string, string] {
    return [`<${name}>`, this.layout.release.has.encodedEndTagLost ? '' : `</${name}>`];
  }
}
