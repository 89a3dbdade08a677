import { ruleFor } from '../../engines';
import { SCRIPT_CAPABLE_TAGS } from '../../html/script-risk';
import type { PolicyCheck } from '../../policy/checks/check';
import { changeTo } from '../../policy/checks/fixes';
import type { Policy, TagRule } from '../../policy/model';
import type { Sample } from '../../probe/samples';
import { firstThrough } from '../../probe/trial';
import { findValue, showProof } from './values';

const ADDRESS = 'https://example.com/x';
const EMBEDDING = { src: ADDRESS, srcdoc: '<script>alert(1)</script>' };
const LINKING = { href: ADDRESS, 'xlink:href': ADDRESS };
const ANIMATING = { attributename: 'href' };

/** The attributes that make a tag load or do something, each with a telling value. Other tags embed. */
const ARMING: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  object: { data: ADDRESS, classid: ADDRESS },
  applet: { code: 'x.class', archive: ADDRESS },
  meta: { 'http-equiv': 'refresh' },
  base: LINKING,
  link: LINKING,
  use: LINKING,
  animate: ANIMATING,
  set: ANIMATING,
  frameset: {},
  foreignobject: {},
};

function armedSamples(policy: Policy, tag: TagRule): Sample[] {
  if (tag.name === 'script' || tag.name === 'handler') return [{ tag: tag.name, content: 'alert(1)' }];
  return Object.entries(ARMING[tag.name] ?? EMBEDDING).flatMap(([attribute, telling]) => {
    const rule = ruleFor(policy, tag, attribute);
    const value = rule && findValue(rule, telling);
    return value === undefined ? [] : { tag: tag.name, attribute, value };
  });
}

export const scriptTagKept: PolicyCheck = {
  code: 'script-tag-kept',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'The policy keeps a tag that runs script or loads active content, such as `<script>`, `<iframe>` or `<base>`. The mark shows an input that our scanner lets through. While no attribute that would make the tag load anything is allowed, it is only information.',
  *run(context) {
    const { policy } = context;
    for (const name of SCRIPT_CAPABLE_TAGS) {
      const tag = policy.tags.get(name);
      if (tag?.action !== 'validate' && tag?.action !== 'truncate') continue;
      const armed = firstThrough(policy, armedSamples(policy, tag));
      const proof = armed ?? firstThrough(policy, [{ tag: name }]);
      const element = context.elementAt(tag.place);
      if (proof === undefined || !element) continue;
      const risk = armed
        ? `and it can ${name === 'script' ? 'run script' : 'bring active content into the page'}`
        : 'though with no attribute that makes it load anything';
      yield {
        ...context.nameAt(tag.place),
        ...(!armed && { severity: 'information' }),
        message: `<${name}> is kept, ${risk}. ${showProof(proof)}`,
        fixes: changeTo(element, 'action', 'remove'),
      };
    }
  },
};
