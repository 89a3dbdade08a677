<?xml version="1.0" encoding="UTF-8"?>
<!--
  For blog posts from a WYSIWYG editor.

  Allows text formatting: headings, lists, quotes, links, and the few styles that a toolbar writes.
  No images, no tables.

  This is a starter written for the AntiSamy editor tools. It is not the Java library's file of the
  same name. To predict what your server does, point the tools at the policy that you deploy.
-->
<anti-samy-rules>
  <directives>
    <!-- Keep the layout as written: in Java, formatOutput can change the visible text. -->
    <directive name="formatOutput" value="false"/>
    <directive name="preserveSpace" value="true"/>
    <directive name="omitDoctypeDeclaration" value="true"/>
    <directive name="maxInputSize" value="500000"/>
    <directive name="noopenerAndNoreferrerAnchors" value="true"/>
  </directives>

  <!-- A value is lower-cased, then has to match a regexp as a whole. -->
  <common-regexps>
    <regexp name="anyText" value=".*"/>
    <regexp name="keywords" value="[a-z -]*"/>
    <regexp name="language" value="[a-z0-9-]{0,35}"/>
    <regexp name="integer" value="-?\d{1,9}"/>
    <!-- A relative address: with no ":" or "&" before the first "/", "?" or "#", it cannot have a scheme. -->
    <regexp name="onsiteURL" value="(?!//| )[^\p{Cntrl}\\:&amp;/?#]*(?:[/?#][^\p{Cntrl}\\]*)?"/>
    <regexp name="offsiteURL" value="(?:https?:)?//[^\p{Cntrl}\\/ ][^\p{Cntrl}\\]*"/>
    <regexp name="contactURL" value="(?:mailto|tel):[^\p{Cntrl}\\]*"/>

    <!-- A CSS value is tested one component at a time, lower-cased and normalised:
         10px as "10.0px", #FFF as "rgb(255,255,255)"; "," and "/" are components too. -->
    <regexp name="cssKeyword" value="[a-z][\w-]*|[,/]"/>
    <regexp name="cssSize" value="[a-z][\w-]*|-?\d[\d.]*(?:e-?\d+)?(?:[a-z]{1,5}|%)?|[,/]"/>
    <regexp name="cssColor" value="[a-z]+|(?:rgba?|hsla?|hwb|oklab|oklch)\([a-z0-9 .,%/-]*\)"/>
    <!-- Java writes a string that has no space without its quotes, so ";", "(" and the like must stay out. -->
    <regexp name="cssFont" value="[\p{L}\p{N}_.-]+|'[\p{L}\p{N} _.-]+'|&quot;[\p{L}\p{N} _.-]+&quot;|[,/]"/>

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
    <attribute name="style"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="href">
      <regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/><regexp name="contactURL"/></regexp-list>
    </attribute>
    <attribute name="rel"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="target">
      <literal-list><literal value="_blank"/><literal value="_self"/></literal-list>
    </attribute>
    <attribute name="start"><regexp-list><regexp name="integer"/></regexp-list></attribute>
  </common-attributes>

  <global-tag-attributes>
    <attribute name="title"/> <attribute name="lang"/> <attribute name="dir"/> <attribute name="style"/>
  </global-tag-attributes>

  <!-- A tag with no rule goes, and its content stays. -->
  <tag-rules>
    <!-- Blocks -->
    <tag name="p" action="validate"/>
    <tag name="div" action="validate"/>
    <tag name="br" action="validate"/>
    <tag name="hr" action="validate"/>
    <tag name="h1" action="validate"/>
    <tag name="h2" action="validate"/>
    <tag name="h3" action="validate"/>
    <tag name="h4" action="validate"/>
    <tag name="h5" action="validate"/>
    <tag name="h6" action="validate"/>
    <tag name="blockquote" action="validate"/>
    <tag name="pre" action="validate"/>
    <tag name="ul" action="validate"/>
    <tag name="li" action="validate"/>
    <tag name="dl" action="validate"/>
    <tag name="dt" action="validate"/>
    <tag name="dd" action="validate"/>
    <tag name="ol" action="validate"><attribute name="start"/></tag>

    <!-- Inline text -->
    <tag name="span" action="validate"/>
    <tag name="b" action="validate"/>
    <tag name="strong" action="validate"/>
    <tag name="i" action="validate"/>
    <tag name="em" action="validate"/>
    <tag name="u" action="validate"/>
    <tag name="s" action="validate"/>
    <tag name="strike" action="validate"/>
    <tag name="del" action="validate"/>
    <tag name="ins" action="validate"/>
    <tag name="mark" action="validate"/>
    <tag name="small" action="validate"/>
    <tag name="sub" action="validate"/>
    <tag name="sup" action="validate"/>
    <tag name="code" action="validate"/>
    <tag name="kbd" action="validate"/>
    <tag name="abbr" action="validate"/>
    <tag name="cite" action="validate"/>
    <tag name="q" action="validate"/>
    <tag name="a" action="validate">
      <attribute name="href"/> <attribute name="rel"/> <attribute name="target"/>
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

  <css-rules>
    <!-- Text -->
    <property name="color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="background-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="font-family"><regexp-list><regexp name="cssFont"/></regexp-list></property>
    <property name="font-size"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="font-weight"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="line-height"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="padding-left"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="margin-left"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="font-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-align"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-decoration"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="list-style-type"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
  </css-rules>

  <!--
    Java's DOM scanner drops an empty element unless it is listed here. Some versions write a listed one as <tag/>,
    which a browser leaves open, so list a tag such as div only together with require-closing-tags. That section is
    left out because AntiSamy 1.6.2 to 1.6.5 and Sling refuse it.
  -->
  <allowed-empty-tags>
    <literal-list>
      <literal value="br"/> <literal value="hr"/>
    </literal-list>
  </allowed-empty-tags>
</anti-samy-rules>
