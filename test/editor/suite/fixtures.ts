import { writeFiles } from '../support/files';

export const POLICY = `<?xml version="1.0" encoding="UTF-8"?>
<anti-samy-rules>
  <directives>
    <directive name="formatOutput" value="false"/>
    <directive name="preserveSpace" value="true"/>
    <directive name="omitDoctypeDeclaration" value="true"/>
    <directive name="nofollowAnchors" value="true"/>
  </directives>
  <common-regexps>
    <regexp name="sitePath" value="/[a-z/]*"/>
  </common-regexps>
  <common-attributes/>
  <global-tag-attributes/>
  <tag-rules>
    <tag name="p" action="validate"/>
    <tag name="a" action="validate">
      <attribute name="href">
        <regexp-list><regexp name="sitePath"/></regexp-list>
      </attribute>
    </tag>
    <tag name="script" action="remove"/>
  </tag-rules>
  <css-rules/>
</anti-samy-rules>
`;

/** A folder whose configuration names `policy.xml`. */
export function writeSite(files = {}) {
  writeFiles({ '.antisamy.json': '{ "policy": "policy.xml" }\n', 'policy.xml': POLICY, ...files });
}
