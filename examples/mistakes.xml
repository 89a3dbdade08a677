<?xml version="1.0" encoding="UTF-8"?>
<!-- A policy with mistakes that are easy to make. Hover over each mark, then try its quick fix. -->
<anti-samy-rules>
  <directives>
    <directive name="nofollowAnchor" value="true"/>
    <directive name="maxInputSize" value="1MB"/>
  </directives>

  <common-regexps>
    <regexp name="number" value="[0-9]+"/>
    <regexp name="words" value="(\w+\s?)*"/>
    <regexp name="countryCode" value="[A-Z]{2}"/>
    <regexp name="link" value="[a-z]+:.*"/>
  </common-regexps>

  <common-attributes>
    <attribute name="title">
      <regexp-list><regexp name="words"/></regexp-list>
    </attribute>
    <attribute name="lang">
      <regexp-list><regexp name="countryCode"/></regexp-list>
    </attribute>
    <attribute name="width">
      <regexp-list><regexp value="number"/></regexp-list>
    </attribute>
    <attribute name="height">
      <regexp-list><regexp name="nubmer"/></regexp-list>
    </attribute>
  </common-attributes>

  <global-tag-attributes>
    <attribute name="title"/>
    <attribute name="lang"/>
  </global-tag-attributes>

  <tag-rules>
    <tag name="p" action="Validate"/>
    <tag name="b" action="validate"/>
    <tag name="a" action="validate">
      <attribute name="href">
        <regexp-list><regexp name="link"/></regexp-list>
      </attribute>
    </tag>
    <tag name="img" action="validate">
      <attribute name="width"/>
      <attribute name="height"/>
    </tag>
    <tag name="b" action="remove"/>
  </tag-rules>

  <css-rules/>
</anti-samy-rules>
