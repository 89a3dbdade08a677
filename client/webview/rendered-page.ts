import type { Preview, Refusal } from '../../server/protocol';
import { element, jump } from './elements';
import { describeGroups, lossGroups } from './losses';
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
    'The output belongs between tags, never in an attribute, ',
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
  { source, clean, policy, mode, approximation, refusal, losses: groups }: Preview,
): HTMLElement {
  header.replaceChildren(
    element('h1', '', name),
    element('p', 'muted', `${policy.name} · ${mode} · this preview runs no script and loads nothing`),
    ...[policy.warning, approximation].flatMap((text) => (text ? element('p', 'banner', text) : [])),
  );
  before.show(source);
  after.show(clean);
  afterSide.hidden = refusal !== undefined;
  refusedSide.hidden = refusal === undefined;
  refusedSide.replaceChildren(...(refusal ? describeRefusal(refusal) : []));
  losses.replaceChildren(
    element('h2', '', describeGroups(groups)),
    ...lossGroups(groups, ({ range }) => `line ${range.start.line + 1}`),
  );
  return page;
}
