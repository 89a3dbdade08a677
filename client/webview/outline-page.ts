// Sections of nested lines: the effective policy, and the comparison of two policies.
import type { Page, PageLine } from '../../server/protocol';
import { badge, element, fold, jump } from './elements';
import { saveState, state } from './host';

const header = element('header', '');
const filter = element('input', 'filter');
const sections = element('div', '');
// Built once, so that a redraw does not take the cursor out of the filter.
const root = element('main', 'outline', header, filter, sections);

filter.type = 'text';
filter.placeholder = filter.ariaLabel = 'Filter';
filter.value = state.filter;

export function outlinePage(page: Page): HTMLElement {
  header.replaceChildren(element('h1', '', page.title), element('p', 'muted', page.summary));
  filter.hidden = page.sections.length === 0;
  filter.oninput = () => {
    state.filter = filter.value;
    saveState();
    drawSections(page);
  };
  drawSections(page);
  return root;
}

function drawSections(page: Page): void {
  const wanted = filter.value.trim().toLowerCase();
  const shown = page.sections
    .map(({ heading, note, lines }) => ({ heading, note, lines: matching(lines, wanted) }))
    .filter(({ lines }) => lines.length > 0 || wanted === '');
  const folds = shown.map(({ heading, note, lines }) =>
    fold({
      key: `${wanted}/${heading}`,
      open: true,
      summary: [element('h2', '', heading), badge(lines.length)],
      body: () => [
        note && element('p', 'note muted', note),
        ...lines.map((line) => drawLine(line, `${wanted}/${heading}`, wanted)),
      ],
    }),
  );
  sections.replaceChildren(...folds);
  if (folds.length === 0 && !filter.hidden)
    sections.append(element('p', 'muted', 'Nothing matches the filter.'));
}

function matches({ subject, text }: PageLine, wanted: string): boolean {
  return `${subject} ${text}`.toLowerCase().includes(wanted);
}

/** The lines that match, whole, and the lines that lead to one. */
function matching(lines: readonly PageLine[], wanted: string): PageLine[] {
  return lines.flatMap((line) => {
    if (matches(line, wanted)) return [line];
    const children = matching(line.children ?? [], wanted);
    return children.length > 0 ? [{ ...line, children }] : [];
  });
}

function drawLine(line: PageLine, parentKey: string, wanted: string): HTMLElement {
  const { subject, text, location, danger, children = [] } = line;
  const name = element('code', '', subject);
  const parts = [
    location ? jump(location, 'link subject', 'Go to the source', name) : element('span', 'subject', name),
    element('span', 'label', danger && element('span', 'danger', 'danger'), text),
  ];
  if (children.length === 0) return element('div', 'row leaf', ...parts);
  const key = `${parentKey}/${subject}`;
  return fold({
    key,
    open: danger === true || !matches(line, wanted),
    summary: parts,
    body: () => children.map((child) => drawLine(child, key, wanted)),
  });
}
