import type { PolicyCheck } from '../../policy/checks/check';
import { removal } from '../../policy/checks/fixes';
import { findDirective, fixedValue, parseDirective } from '../../policy/directives';
import { placeOfValue, valueOf } from '../../policy/xml';
import { serversToSuit } from '../../servers';

export const ignoredDirective: PolicyCheck = {
  code: 'ignored-directive',
  severity: 'warning',
  summary:
    'The server does not act on this directive, and the value asks for something that it does not do. No Java release writes an XML declaration, `useXHTML` works only up to 1.6.8, no server knows `modernCss`, and Sling from 2.3 reads only `allowDynamicAttributes`. Removing the line is offered only if no version that you may run reads it.',
  *run(context) {
    for (const element of context.ofKind('directive')) {
      const name = findDirective(valueOf(element, 'name'), context.traits);
      const fixed = name && fixedValue(name, context.traits);
      if (
        !name ||
        fixed === undefined ||
        (parseDirective(name, valueOf(element, 'value'), context.traits) ?? fixed) === fixed
      )
        continue;
      const reader = serversToSuit(context).find((server) => fixedValue(name, server) === undefined);
      const instead = typeof fixed === 'number' ? '' : `: the output is always as if it were ${fixed}`;
      const elsewhere =
        name === 'modernCss'
          ? ' Only documented mode acts on it.'
          : reader
            ? ' Other versions act on it.'
            : '';
      yield {
        ...placeOfValue(element, 'name'),
        message: `${context.traits.software} ignores ${name}${instead}.${elsewhere}`,
        fixes: reader ? [] : [removal(element, 'the directive')],
      };
    }
  },
};
