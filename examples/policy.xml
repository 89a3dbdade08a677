<?xml version="1.0" encoding="UTF-8"?>
<!-- The policy of a small gardening blog. Edit it beside article.html: the marks follow as you type. -->
<anti-samy-rules>
  <directives>
    <directive name="formatOutput" value="false"/>
    <directive name="preserveSpace" value="true"/>
    <directive name="omitDoctypeDeclaration" value="true"/>
    <directive name="nofollowAnchors" value="true"/>
  </directives>

  <common-regexps>
    <regexp name="plainText" value="[\p{L}\p{N}\s.,:;!?'()-]*"/>
    <regexp name="onsiteURL" value="(?!//)[\w./#?=%-]+"/>
    <regexp name="offsiteURL" value="https://[\w./#?=%&amp;-]+"/>
    <!-- CSS values are tested in Java's spelling: 10px as "10.0px", #FFF as "rgb(255,255,255)". -->
    <regexp name="length" value="0|\d+\.\d+(?:px|pt|em|%)"/>
    <regexp name="color" value="[a-z]+|rgb\(\d+,\d+,\d+\)"/>
  </common-regexps>

  <common-attributes>
    <attribute name="title">
      <regexp-list>
        <regexp name="plainText"/>
      </regexp-list>
    </attribute>
    <attribute name="style">
      <regexp-list>
        <regexp value=".*"/>
      </regexp-list>
    </attribute>
    <attribute name="href">
      <regexp-list>
        <regexp name="onsiteURL"/>
        <regexp name="offsiteURL"/>
      </regexp-list>
    </attribute>
  </common-attributes>

  <global-tag-attributes>
    <attribute name="title"/>
    <attribute name="style"/>
  </global-tag-attributes>

  <tag-rules>
    <tag name="h1" action="validate"/>
    <tag name="h2" action="validate"/>
    <tag name="p" action="validate"/>
    <tag name="br" action="validate"/>
    <tag name="b" action="validate"/>
    <tag name="em" action="validate"/>
    <tag name="span" action="validate"/>
    <tag name="ul" action="validate"/>
    <tag name="li" action="validate"/>
    <tag name="a" action="validate">
      <attribute name="href"/>
      <attribute name="rel">
        <literal-list>
          <literal value="nofollow"/>
        </literal-list>
      </attribute>
    </tag>
    <tag name="img" action="validate">
      <attribute name="src" onInvalid="removeTag">
        <regexp-list>
          <regexp name="onsiteURL"/>
        </regexp-list>
      </attribute>
      <attribute name="alt">
        <regexp-list>
          <regexp name="plainText"/>
        </regexp-list>
      </attribute>
    </tag>
    <tag name="font" action="filter"/>
    <tag name="script" action="remove"/>
    <tag name="style" action="remove"/>
    <tag name="iframe" action="remove"/>
  </tag-rules>

  <css-rules>
    <property name="color">
      <regexp-list>
        <regexp name="color"/>
      </regexp-list>
    </property>
    <property name="margin">
      <regexp-list>
        <regexp name="length"/>
      </regexp-list>
    </property>
    <property name="text-align">
      <literal-list>
        <literal value="left"/>
        <literal value="center"/>
        <literal value="right"/>
      </literal-list>
    </property>
  </css-rules>
</anti-samy-rules>
