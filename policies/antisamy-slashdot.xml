<?xml version="1.0" encoding="UTF-8"?>
<!--
  For comment threads.

  Allows strict text formatting and links. No images, no CSS.

  This is a starter written for the AntiSamy editor tools. It is not the Java library's file of the
  same name. To predict what your server does, point the tools at the policy that you deploy.
-->
<anti-samy-rules>
  <directives>
    <!-- Keep the layout as written: in Java, formatOutput can change the visible text. -->
    <directive name="formatOutput" value="false"/>
    <directive name="preserveSpace" value="true"/>
    <directive name="omitDoctypeDeclaration" value="true"/>
    <directive name="maxInputSize" value="200000"/>
    <directive name="nofollowAnchors" value="true"/>
  </directives>

  <!-- A value is lower-cased, then has to match a regexp as a whole. -->
  <common-regexps>
    <regexp name="anyText" value=".*"/>
    <regexp name="keywords" value="[a-z -]*"/>
    <regexp name="language" value="[a-z0-9-]{0,35}"/>
    <!-- A relative address: with no ":" or "&" before the first "/", "?" or "#", it cannot have a scheme. -->
    <regexp name="onsiteURL" value="(?!//| )[^\p{Cntrl}\\:&amp;/?#]*(?:[/?#][^\p{Cntrl}\\]*)?"/>
    <regexp name="offsiteURL" value="(?:https?:)?//[^\p{Cntrl}\\/ ][^\p{Cntrl}\\]*"/>
    <regexp name="contactURL" value="(?:mailto|tel):[^\p{Cntrl}\\]*"/>

    <!-- Sling judges the selectors even of a <style> that it removes, and throws without these. They accept none. -->
    <regexp name="cssElementSelector" value=""/>
    <regexp name="cssClassSelector" value=""/>
    <regexp name="cssIDSelector" value=""/>
    <regexp name="cssPseudoElementSelector" value=""/>
    <regexp name="cssAttributeSelector" value=""/>
  </common-regexps>

  <common-attributes>
    <attribute name="title"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="lang"><regexp-list><regexp name="language"/></regexp-list></attribute>
    <attribute name="dir">
      <literal-list><literal value="ltr"/><literal value="rtl"/><literal value="auto"/></literal-list>
    </attribute>
    <attribute name="href">
      <regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/><regexp name="contactURL"/></regexp-list>
    </attribute>
    <attribute name="rel"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
  </common-attributes>

  <global-tag-attributes>
    <attribute name="lang"/> <attribute name="dir"/>
  </global-tag-attributes>

  <!-- A tag with no rule goes, and its content stays. -->
  <tag-rules>
    <!-- Text -->
    <tag name="p" action="validate"/>
    <tag name="br" action="validate"/>
    <tag name="b" action="validate"/>
    <tag name="strong" action="validate"/>
    <tag name="i" action="validate"/>
    <tag name="em" action="validate"/>
    <tag name="u" action="validate"/>
    <tag name="s" action="validate"/>
    <tag name="sub" action="validate"/>
    <tag name="sup" action="validate"/>
    <tag name="code" action="validate"/>
    <tag name="pre" action="validate"/>
    <tag name="blockquote" action="validate"/>
    <tag name="ul" action="validate"/>
    <tag name="ol" action="validate"/>
    <tag name="li" action="validate"/>
    <tag name="a" action="validate">
      <attribute name="href"/> <attribute name="title"/> <attribute name="rel"/>
    </tag>

    <!-- These go with everything in them. -->
    <tag name="script" action="remove"/>
    <tag name="noscript" action="remove"/>
    <tag name="template" action="remove"/>
    <tag name="iframe" action="remove"/>
    <tag name="frameset" action="remove"/>
    <tag name="noframes" action="remove"/>
    <tag name="object" action="remove"/>
    <tag name="embed" action="remove"/>
    <tag name="noembed" action="remove"/>
    <tag name="applet" action="remove"/>
    <tag name="style" action="remove"/>
    <tag name="title" action="remove"/>
    <tag name="svg" action="remove"/>
    <tag name="math" action="remove"/>
    <tag name="select" action="remove"/>
    <tag name="textarea" action="remove"/>
  </tag-rules>

  <css-rules/>

  <!-- Java's DOM scanner drops an empty element unless it is listed here. -->
  <allowed-empty-tags>
    <literal-list><literal value="br"/></literal-list>
  </allowed-empty-tags>
</anti-samy-rules>
