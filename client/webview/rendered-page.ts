import type { Preview } from '../../server/protocol';
import { describeLosses } from '../text/count';
import { element } from './elements';
import { lossGroups, totalOf } from './losses';
import { createSandbox, type Sandbox } from './sandbox';

const before = createSandbox('Before');
const after = createSandbox('After');
const header = element('header', '');
const losses = element('section', 'losses');

// Built once: a frame that is moved loads again, and loses its scroll position.
const page = element(
  'main',
  'rendered',
  header,
  element('div', 'sides', side(before), side(after)),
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

export function renderedPage(
  name: string,
  { source, clean, policy, mode, losses: groups }: Preview,
): HTMLElement {
  header.replaceChildren(
    element('h1', '', name),
    element('p', 'muted', `${policy.name} · ${mode} · this preview runs no script and loads nothing`),
    ...(policy.warning ? [element('p', 'banner', policy.warning)] : []),
  );
  before.show(source);
  after.show(clean);
  losses.replaceChildren(
    element('h2', '', describeLosses(totalOf(groups))),
    ...lossGroups(groups, ({ range }) => `line ${range.start.line + 1}`),
  );
  return page;
}
