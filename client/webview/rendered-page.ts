import type { Preview, Refusal } from '../../server/protocol';
import { element, jump } from './elements';
import { lossGroups, verdictLine } from './losses';
import { createSandbox, type Sandbox } from './sandbox';

const before = createSandbox('Before');
const after = createSandbox('After');
const header = element('header', '');
const afterSide = side(after);
const refusedSide = element('section', 'side refusal');
const losses = element('section', 'losses');

// Built once: a frame that is moved loads again, and loses its scroll position.
const page = element(
  'main',
  'rendered',
  header,
  element('div', 'sides', side(before), afterSide, refusedSide),
  element(
    'p',
    'muted notice',
    'This preview runs no script and loads nothing. The output belongs between tags, never in an attribute, ',
    element('code', '', '<textarea>'),
    ' or ',
    element('code', '', '<script>'),
    '.',
  ),
  losses,
);

function side({ frame }: Sandbox): HTMLElement {
  return element('section', 'side', element('h2', '', frame.title), frame);
}

function describeRefusal({ kind, message, causes }: Refusal): HTMLElement[] {
  return [
    element('h2', '', kind === 'throws' ? 'No output' : 'Rejected'),
    element('p', 'banner', message),
    ...causes.map(({ location, message: cause }) =>
      jump(location, 'link cause', 'Go to the cause', `Line ${location.range.start.line + 1}: ${cause}`),
    ),
  ];
}

export function renderedPage(
  name: string,
  { source, clean, policy, verdict, approximation, refusal, losses: groups }: Preview,
): HTMLElement {
  const stricter = verdict.outcome === 'lets-through' && '"After" is stricter than the server\'s output.';
  header.replaceChildren(
    element('h1', '', name),
    verdictLine(verdict),
    ...[stricter, policy.warning, approximation].flatMap((text) =>
      text ? element('p', 'banner', text) : [],
    ),
  );
  before.show(source);
  after.show(clean);
  afterSide.hidden = refusal !== undefined;
  refusedSide.hidden = refusal === undefined;
  refusedSide.replaceChildren(...(refusal ? describeRefusal(refusal) : []));
  losses.replaceChildren(...lossGroups(groups, ({ range }) => `line ${range.start.line + 1}`));
  return page;
}
