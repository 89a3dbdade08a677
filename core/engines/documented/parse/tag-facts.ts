import { html } from 'parse5';
import { byTagName } from '../../../html/by-tag-name';
import { HEAD_CONTENT } from '../../../html/elements';
import { words } from '../../../text/words';

const FORMATTING = words('a b big code em font i nobr s small strike strong tt u');
const PLAINLY_CLOSED = words('blockquote center div h1 h2 h3 h4 h5 h6 li ol p span ul');

export interface TagFacts {
  readonly id: html.TAG_ID;
  readonly isFormatting: boolean;
  readonly belongsInHead: boolean;
  /** In a body or cell, its start tag only reopens formatting elements, and opens its own. */
  readonly opensPlainly: boolean;
  /** In a body or cell, its end tag does nothing but close the current element, if that has its name. */
  readonly closesPlainly: boolean;
}

export const factsOfTag = byTagName((name): TagFacts => {
  const id = html.getTagID(name);
  return {
    id,
    isFormatting: FORMATTING.has(name),
    belongsInHead: HEAD_CONTENT.has(name),
    opensPlainly: id === html.TAG_ID.UNKNOWN || id === html.TAG_ID.SPAN,
    closesPlainly: id === html.TAG_ID.UNKNOWN || PLAINLY_CLOSED.has(name),
  };
});
