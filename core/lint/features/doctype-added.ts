import type { PolicyCheck } from '../../policy/checks/check';
import { directiveElement, setDirective } from '../../policy/checks/fixes';
import { placeOf } from '../../policy/xml';

export const doctypeAdded: PolicyCheck = {
  code: 'doctype-added',
  severity: 'information',
  needsAllFiles: true,
  summary:
    'The user guide says that `omitDoctypeDeclaration` is true by default, but in Java an absent boolean is false, so a doctype is written into the output. Only in the Java modes.',
  *run(context) {
    const section = context.sources.main.root?.children.find(({ kind }) => kind === 'directives');
    if (
      !section ||
      context.policy.directives.omitDoctypeDeclaration ||
      directiveElement(context, 'omitDoctypeDeclaration')
    )
      return;
    yield {
      ...placeOf(section, section.nameSpan),
      message:
        'omitDoctypeDeclaration is not set, so Java writes a doctype before the first element of every output.',
      fixes: setDirective(context, 'omitDoctypeDeclaration', 'true'),
    };
  },
};
