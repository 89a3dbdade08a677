<?xml version="1.0" encoding="UTF-8"?>
<!--
  NEVER USE THIS IN PRODUCTION: it lets script through.

  Allows all HTML, CSS and JavaScript, as far as a policy can: tags and CSS properties have no
  wildcard, so they are listed. Use it to see what AntiSamy itself changes, whatever the rules.

  This is a starter written for the AntiSamy editor tools. It is not the Java library's file of the
  same name. To predict what your server does, point the tools at the policy that you deploy.
-->
<anti-samy-rules>
  <directives>
    <!-- Keep the layout as written: in Java, formatOutput can change the visible text. -->
    <directive name="formatOutput" value="false"/>
    <directive name="preserveSpace" value="true"/>
    <directive name="omitDoctypeDeclaration" value="true"/>
    <directive name="maxInputSize" value="20000000"/>
    <directive name="preserveComments" value="true"/>
    <directive name="allowDynamicAttributes" value="true"/>
    <!-- antisamy-ignore ignored-directive: only documented mode reads calc(), var() and ::before; servers pass over this. -->
    <directive name="modernCss" value="true"/>
  </directives>

  <!-- A value is lower-cased, then has to match a regexp as a whole. -->
  <common-regexps>
    <regexp name="anyText" value=".*"/>

    <!-- AntiSamy finds these by name. No part of a selector is empty, so nothing is excluded. -->
    <regexp name="cssElementSelector" value=".*"/>
    <regexp name="cssElementExclusion" value=""/>
    <regexp name="cssClassSelector" value=".*"/>
    <regexp name="cssClassExclusion" value=""/>
    <regexp name="cssIDSelector" value=".*"/>
    <regexp name="cssIDExclusion" value=""/>
    <regexp name="cssPseudoElementSelector" value=".*"/>
    <regexp name="cssPseudoElementExclusion" value=""/>
    <!-- The same, as AntiSamy spells it up to 1.7.6. Change both together. -->
    <regexp name="cssPsuedoElementExclusion" value=""/>
    <regexp name="cssAttributeSelector" value=".*"/>
    <regexp name="cssAttributeExclusion" value=""/>
  </common-regexps>

  <common-attributes>
    <attribute name="style"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="*"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
  </common-attributes>

  <global-tag-attributes>
    <attribute name="style"/>
  </global-tag-attributes>

  <!-- A bare * is every attribute. -->
  <dynamic-tag-attributes>
    <attribute name="*"/>
  </dynamic-tag-attributes>

  <!-- A tag with no rule goes, and its content stays. -->
  <tag-rules>
    <!-- HTML -->
    <tag name="a" action="validate"/> <tag name="abbr" action="validate"/>
    <tag name="address" action="validate"/> <tag name="area" action="validate"/>
    <tag name="article" action="validate"/> <tag name="aside" action="validate"/>
    <tag name="audio" action="validate"/> <tag name="b" action="validate"/>
    <tag name="base" action="validate"/> <tag name="bdi" action="validate"/>
    <tag name="bdo" action="validate"/> <tag name="blockquote" action="validate"/>
    <tag name="body" action="validate"/> <tag name="br" action="validate"/>
    <tag name="button" action="validate"/> <tag name="canvas" action="validate"/>
    <tag name="caption" action="validate"/> <tag name="cite" action="validate"/>
    <tag name="code" action="validate"/> <tag name="col" action="validate"/>
    <tag name="colgroup" action="validate"/> <tag name="data" action="validate"/>
    <tag name="datalist" action="validate"/> <tag name="dd" action="validate"/>
    <tag name="del" action="validate"/> <tag name="details" action="validate"/>
    <tag name="dfn" action="validate"/> <tag name="dialog" action="validate"/>
    <tag name="div" action="validate"/> <tag name="dl" action="validate"/> <tag name="dt" action="validate"/>
    <tag name="em" action="validate"/> <tag name="embed" action="validate"/>
    <tag name="fencedframe" action="validate"/> <tag name="fieldset" action="validate"/>
    <tag name="figcaption" action="validate"/> <tag name="figure" action="validate"/>
    <tag name="footer" action="validate"/> <tag name="form" action="validate"/>
    <tag name="h1" action="validate"/> <tag name="h2" action="validate"/> <tag name="h3" action="validate"/>
    <tag name="h4" action="validate"/> <tag name="h5" action="validate"/> <tag name="h6" action="validate"/>
    <tag name="head" action="validate"/> <tag name="header" action="validate"/>
    <tag name="hgroup" action="validate"/> <tag name="hr" action="validate"/>
    <tag name="html" action="validate"/> <tag name="i" action="validate"/>
    <tag name="iframe" action="validate"/> <tag name="img" action="validate"/>
    <tag name="input" action="validate"/> <tag name="ins" action="validate"/>
    <tag name="kbd" action="validate"/> <tag name="label" action="validate"/>
    <tag name="legend" action="validate"/> <tag name="li" action="validate"/>
    <tag name="link" action="validate"/> <tag name="main" action="validate"/>
    <tag name="map" action="validate"/> <tag name="mark" action="validate"/>
    <tag name="menu" action="validate"/> <tag name="meta" action="validate"/>
    <tag name="meter" action="validate"/> <tag name="nav" action="validate"/>
    <tag name="noscript" action="validate"/> <tag name="object" action="validate"/>
    <tag name="ol" action="validate"/> <tag name="optgroup" action="validate"/>
    <tag name="option" action="validate"/> <tag name="output" action="validate"/>
    <tag name="p" action="validate"/> <tag name="param" action="validate"/>
    <tag name="picture" action="validate"/> <tag name="pre" action="validate"/>
    <tag name="progress" action="validate"/> <tag name="q" action="validate"/>
    <tag name="rb" action="validate"/> <tag name="rp" action="validate"/> <tag name="rt" action="validate"/>
    <tag name="ruby" action="validate"/> <tag name="s" action="validate"/>
    <tag name="samp" action="validate"/> <tag name="script" action="validate"/>
    <tag name="search" action="validate"/> <tag name="section" action="validate"/>
    <tag name="select" action="validate"/> <tag name="selectedcontent" action="validate"/>
    <tag name="slot" action="validate"/> <tag name="small" action="validate"/>
    <tag name="source" action="validate"/> <tag name="span" action="validate"/>
    <tag name="strong" action="validate"/> <tag name="style" action="validate"/>
    <tag name="sub" action="validate"/> <tag name="summary" action="validate"/>
    <tag name="sup" action="validate"/> <tag name="table" action="validate"/>
    <tag name="tbody" action="validate"/> <tag name="td" action="validate"/>
    <tag name="template" action="validate"/> <tag name="textarea" action="validate"/>
    <tag name="tfoot" action="validate"/> <tag name="th" action="validate"/>
    <tag name="thead" action="validate"/> <tag name="time" action="validate"/>
    <tag name="title" action="validate"/> <tag name="tr" action="validate"/>
    <tag name="track" action="validate"/> <tag name="u" action="validate"/> <tag name="ul" action="validate"/>
    <tag name="var" action="validate"/> <tag name="video" action="validate"/>
    <tag name="wbr" action="validate"/>

    <!-- Obsolete HTML -->
    <tag name="acronym" action="validate"/> <tag name="applet" action="validate"/>
    <tag name="basefont" action="validate"/> <tag name="big" action="validate"/>
    <tag name="blink" action="validate"/> <tag name="center" action="validate"/>
    <tag name="dir" action="validate"/> <tag name="font" action="validate"/>
    <tag name="frame" action="validate"/> <tag name="frameset" action="validate"/>
    <tag name="keygen" action="validate"/> <tag name="listing" action="validate"/>
    <tag name="marquee" action="validate"/> <tag name="nobr" action="validate"/>
    <tag name="noembed" action="validate"/> <tag name="noframes" action="validate"/>
    <tag name="plaintext" action="validate"/> <tag name="rtc" action="validate"/>
    <tag name="strike" action="validate"/> <tag name="tt" action="validate"/>
    <tag name="xmp" action="validate"/>

    <!-- SVG -->
    <tag name="svg" action="validate"/> <tag name="animate" action="validate"/>
    <tag name="animatemotion" action="validate"/> <tag name="animatetransform" action="validate"/>
    <tag name="circle" action="validate"/> <tag name="clippath" action="validate"/>
    <tag name="defs" action="validate"/> <tag name="desc" action="validate"/>
    <tag name="ellipse" action="validate"/> <tag name="feblend" action="validate"/>
    <tag name="fecolormatrix" action="validate"/> <tag name="fecomponenttransfer" action="validate"/>
    <tag name="fecomposite" action="validate"/> <tag name="feconvolvematrix" action="validate"/>
    <tag name="fediffuselighting" action="validate"/> <tag name="fedisplacementmap" action="validate"/>
    <tag name="fedistantlight" action="validate"/> <tag name="fedropshadow" action="validate"/>
    <tag name="feflood" action="validate"/> <tag name="fefunca" action="validate"/>
    <tag name="fefuncb" action="validate"/> <tag name="fefuncg" action="validate"/>
    <tag name="fefuncr" action="validate"/> <tag name="fegaussianblur" action="validate"/>
    <tag name="feimage" action="validate"/> <tag name="femerge" action="validate"/>
    <tag name="femergenode" action="validate"/> <tag name="femorphology" action="validate"/>
    <tag name="feoffset" action="validate"/> <tag name="fepointlight" action="validate"/>
    <tag name="fespecularlighting" action="validate"/> <tag name="fespotlight" action="validate"/>
    <tag name="fetile" action="validate"/> <tag name="feturbulence" action="validate"/>
    <tag name="filter" action="validate"/> <tag name="foreignobject" action="validate"/>
    <tag name="g" action="validate"/> <tag name="image" action="validate"/>
    <tag name="line" action="validate"/> <tag name="lineargradient" action="validate"/>
    <tag name="marker" action="validate"/> <tag name="mask" action="validate"/>
    <tag name="metadata" action="validate"/> <tag name="mpath" action="validate"/>
    <tag name="path" action="validate"/> <tag name="pattern" action="validate"/>
    <tag name="polygon" action="validate"/> <tag name="polyline" action="validate"/>
    <tag name="radialgradient" action="validate"/> <tag name="rect" action="validate"/>
    <tag name="set" action="validate"/> <tag name="stop" action="validate"/>
    <tag name="switch" action="validate"/> <tag name="symbol" action="validate"/>
    <tag name="text" action="validate"/> <tag name="textpath" action="validate"/>
    <tag name="tspan" action="validate"/> <tag name="use" action="validate"/>
    <tag name="view" action="validate"/>

    <!-- MathML -->
    <tag name="math" action="validate"/> <tag name="annotation" action="validate"/>
    <tag name="annotation-xml" action="validate"/> <tag name="maction" action="validate"/>
    <tag name="menclose" action="validate"/> <tag name="merror" action="validate"/>
    <tag name="mfrac" action="validate"/> <tag name="mi" action="validate"/>
    <tag name="mmultiscripts" action="validate"/> <tag name="mn" action="validate"/>
    <tag name="mo" action="validate"/> <tag name="mover" action="validate"/>
    <tag name="mpadded" action="validate"/> <tag name="mphantom" action="validate"/>
    <tag name="mprescripts" action="validate"/> <tag name="mroot" action="validate"/>
    <tag name="mrow" action="validate"/> <tag name="ms" action="validate"/>
    <tag name="mspace" action="validate"/> <tag name="msqrt" action="validate"/>
    <tag name="mstyle" action="validate"/> <tag name="msub" action="validate"/>
    <tag name="msubsup" action="validate"/> <tag name="msup" action="validate"/>
    <tag name="mtable" action="validate"/> <tag name="mtd" action="validate"/>
    <tag name="mtext" action="validate"/> <tag name="mtr" action="validate"/>
    <tag name="munder" action="validate"/> <tag name="munderover" action="validate"/>
    <tag name="semantics" action="validate"/>
  </tag-rules>

  <css-rules>
    <!-- Every custom property, under modernCss -->
    <property name="--*"><regexp-list><regexp name="anyText"/></regexp-list></property>

    <!-- Properties -->
    <property name="-moz-animation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-animation-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-animation-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-animation-duration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-animation-iteration-count"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-animation-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-animation-play-state"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-animation-timing-function"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-appearance"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-backface-visibility"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-background-clip"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-background-inline-policy"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-background-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-binding"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-border-bottom-colors"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-border-image"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-border-left-colors"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-border-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-border-right-colors"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-border-top-colors"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-box-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-box-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-box-flex"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-box-flexgroup"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-box-ordinal-group"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-box-orient"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-box-pack"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-box-sizing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-column-count"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-column-gap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-column-rule"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-column-rule-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-column-rule-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-column-rule-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-column-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-columns"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-context-properties"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-float-edge"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-font-feature-settings"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-force-broken-image-icon"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-hyphens"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-orient"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-outline-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-outline-radius-bottomleft"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-outline-radius-bottomright"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-outline-radius-topleft"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-outline-radius-topright"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-perspective"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-perspective-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-stack-sizing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-text-align-last"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-text-blink"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-text-decoration-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-text-decoration-line"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-text-decoration-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-text-size-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-transform"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-transform-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-transition"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-transition-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-transition-duration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-transition-property"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-transition-timing-function"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-user-focus"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-user-input"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-user-modify"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-user-select"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-window-dragging"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-moz-window-shadow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-accelerator"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-behavior"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-block-progression"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-content-zoom-chaining"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-content-zoom-limit"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-content-zoom-limit-max"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-content-zoom-limit-min"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-content-zoom-snap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-content-zoom-snap-points"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-content-zoom-snap-type"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-content-zooming"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-filter"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex-flow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex-item-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex-line-pack"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex-order"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex-pack"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flex-wrap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flow-from"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-flow-into"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-column"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-column-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-column-span"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-columns"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-layer"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-row"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-row-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-row-span"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-grid-rows"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-high-contrast-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-hyphenate-limit-chars"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-hyphenate-limit-lines"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-hyphenate-limit-zone"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-hyphens"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-ime-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-ime-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-interpolation-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-layout-grid"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-layout-grid-char"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-layout-grid-line"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-layout-grid-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-layout-grid-type"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-line-break"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-overflow-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-perspective"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-perspective-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-perspective-origin-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-perspective-origin-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-progress-appearance"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-chaining"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-limit"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-limit-x-max"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-limit-x-min"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-limit-y-max"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-limit-y-min"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-rails"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-snap-points-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-snap-points-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-snap-type"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-snap-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-snap-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scroll-translation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scrollbar-3dlight-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scrollbar-arrow-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scrollbar-base-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scrollbar-darkshadow-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scrollbar-face-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scrollbar-highlight-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scrollbar-shadow-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-scrollbar-track-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-text-align-last"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-text-autospace"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-text-combine-horizontal"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-text-justify"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-text-kashida-space"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-text-overflow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-text-size-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-text-underline-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-touch-action"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-touch-select"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-transform"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-transform-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-transform-origin-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-transform-origin-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-transform-origin-z"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-user-select"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-word-break"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-word-wrap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-wrap-flow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-wrap-margin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-wrap-through"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-writing-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-zoom"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-ms-zoom-animation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation-duration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation-fill-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation-iteration-count"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation-play-state"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-animation-timing-function"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-border-image"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-object-fit"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-object-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-tab-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-table-baseline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-text-overflow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-transform"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-transform-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-transition"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-transition-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-transition-duration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-transition-property"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-o-transition-timing-function"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation-duration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation-fill-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation-iteration-count"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation-play-state"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-animation-timing-function"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-appearance"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-backdrop-filter"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-backface-visibility"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-background-clip"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-background-composite"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-background-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-border-before"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-border-before-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-border-before-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-border-before-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-border-image"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-border-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-flex"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-flex-group"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-ordinal-group"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-orient"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-pack"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-reflect"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-box-sizing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-break-after"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-break-before"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-break-inside"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-break-after"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-break-before"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-break-inside"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-count"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-gap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-rule"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-rule-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-rule-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-rule-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-span"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-column-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-columns"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-filter"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-flow-from"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-flow-into"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-font-feature-settings"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-font-smoothing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-hyphens"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-line-break"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-line-clamp"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-margin-bottom-collapse"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-margin-collapse"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-margin-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-margin-top-collapse"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-attachment"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-clip"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-composite"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-image"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-position-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-position-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-repeat"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-repeat-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-repeat-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-mask-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-nbsp-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-overflow-scrolling"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-padding-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-perspective"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-perspective-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-region-fragment"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-tap-highlight-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-text-fill-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-text-size-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-text-stroke"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-text-stroke-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-text-stroke-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-touch-callout"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transform"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transform-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transform-origin-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transform-origin-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transform-origin-z"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transform-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transition"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transition-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transition-duration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transition-property"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-transition-timing-function"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-user-drag"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-user-modify"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="-webkit-user-select"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="accent-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="additive-symbols"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="align-content"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="align-items"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="align-self"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="align-tracks"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="alignment-baseline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="all"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="alt"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="anchor-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="anchor-scope"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-composition"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-duration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-fill-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-iteration-count"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-play-state"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-range"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-range-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-range-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-timeline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-timing-function"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="animation-trigger"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="appearance"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="ascent-override"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="aspect-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="backdrop-filter"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="backface-visibility"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-attachment"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-blend-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-clip"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-image"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-position-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-position-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-repeat"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="background-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="base-palette"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="baseline-shift"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="baseline-source"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="behavior"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="bleed"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="block-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-end-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-end-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-end-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-start-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-start-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-start-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-block-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-bottom"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-bottom-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-bottom-left-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-bottom-right-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-bottom-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-bottom-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-collapse"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-end-end-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-end-start-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-image"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-image-outset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-image-repeat"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-image-slice"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-image-source"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-image-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-end-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-end-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-end-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-start-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-start-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-start-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-inline-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-left"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-left-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-left-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-left-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-right"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-right-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-right-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-right-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-spacing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-start-end-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-start-start-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-top"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-top-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-top-left-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-top-right-radius"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-top-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-top-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="border-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="bottom"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-decoration-break"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-flex"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-flex-group"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-lines"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-ordinal-group"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-orient"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-pack"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-shadow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="box-sizing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="break-after"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="break-before"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="break-inside"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="caption-side"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="caret"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="caret-animation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="caret-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="caret-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="clear"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="clip"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="clip-path"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="clip-rule"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="color-interpolation-filters"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="color-scheme"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-count"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-fill"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-gap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-rule"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-rule-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-rule-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-rule-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-span"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="column-wrap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="columns"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="contain"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="contain-intrinsic-block-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="contain-intrinsic-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="contain-intrinsic-inline-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="contain-intrinsic-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="contain-intrinsic-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="container"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="container-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="container-type"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="content"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="content-visibility"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-block-end-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-block-start-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-bottom-left-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-bottom-right-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-bottom-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-end-end-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-end-start-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-inline-end-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-inline-start-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-left-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-right-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-start-end-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-start-start-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-top-left-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-top-right-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="corner-top-shape"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="counter-increment"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="counter-reset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="counter-set"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="cursor"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="cx"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="cy"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="d"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="descent-override"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="display"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="dominant-baseline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="dynamic-range-limit"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="empty-cells"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="enable-background"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="fallback"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="field-sizing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="fill"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="fill-opacity"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="fill-rule"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="filter"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flex"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flex-basis"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flex-direction"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flex-flow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flex-grow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flex-shrink"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flex-wrap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="float"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flood-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="flood-opacity"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-display"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-family"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-feature-settings"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-kerning"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-language-override"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-optical-sizing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-palette"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-size-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-smooth"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-stretch"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-synthesis"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-synthesis-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-synthesis-small-caps"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-synthesis-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-synthesis-weight"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variant"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variant-alternates"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variant-caps"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variant-east-asian"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variant-emoji"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variant-ligatures"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variant-numeric"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variant-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-variation-settings"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-weight"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="font-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="forced-color-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="gap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="glyph-orientation-horizontal"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="glyph-orientation-vertical"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-area"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-auto-columns"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-auto-flow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-auto-rows"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-column"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-column-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-column-gap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-column-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-gap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-row"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-row-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-row-gap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-row-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-template"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-template-areas"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-template-columns"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="grid-template-rows"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="hanging-punctuation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="hyphenate-character"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="hyphenate-limit-chars"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="hyphens"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="image-orientation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="image-rendering"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="image-resolution"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="ime-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inherits"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="initial-letter"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="initial-letter-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="initial-value"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inline-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inset-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inset-block-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inset-block-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inset-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inset-inline-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="inset-inline-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="interactivity"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="interest-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="interest-delay-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="interest-delay-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="interpolate-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="isolation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="justify-content"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="justify-items"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="justify-self"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="justify-tracks"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="kerning"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="left"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="letter-spacing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="lighting-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="line-break"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="line-clamp"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="line-gap-override"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="line-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="line-height-step"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="list-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="list-style-image"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="list-style-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="list-style-type"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-block-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-block-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-bottom"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-inline-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-inline-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-left"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-right"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-top"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="margin-trim"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="marker"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="marker-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="marker-mid"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="marker-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="marks"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-border"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-border-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-border-outset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-border-repeat"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-border-slice"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-border-source"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-border-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-clip"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-composite"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-image"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-repeat"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mask-type"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="masonry-auto-flow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="math-depth"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="math-shift"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="math-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="max-block-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="max-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="max-inline-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="max-lines"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="max-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="min-block-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="min-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="min-inline-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="min-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="mix-blend-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="motion"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="motion-offset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="motion-path"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="motion-rotation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="nav-down"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="nav-index"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="nav-left"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="nav-right"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="nav-up"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="navigation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="negative"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="object-fit"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="object-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="object-view-box"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-anchor"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-block-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-block-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-distance"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-inline-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-inline-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-path"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="offset-rotate"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="opacity"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="order"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="orphans"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="outline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="outline-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="outline-offset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="outline-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="outline-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow-anchor"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow-clip-box"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow-clip-margin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow-wrap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overflow-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overlay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="override-colors"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overscroll-behavior"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overscroll-behavior-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overscroll-behavior-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overscroll-behavior-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="overscroll-behavior-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="pad"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-block-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-block-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-bottom"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-inline-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-inline-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-left"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-right"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="padding-top"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="page"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="page-break-after"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="page-break-before"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="page-break-inside"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="page-orientation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="paint-order"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="perspective"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="perspective-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="place-content"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="place-items"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="place-self"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="pointer-events"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="position-anchor"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="position-area"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="position-try"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="position-try-fallbacks"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="position-try-order"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="position-visibility"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="prefix"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="print-color-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="quotes"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="r"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="range"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="reading-flow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="reading-order"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="resize"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="right"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="rotate"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="row-gap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="ruby-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="ruby-merge"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="ruby-overhang"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="ruby-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="ruby-span"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="rx"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="ry"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scale"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-behavior"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-initial-target"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-block-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-block-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-bottom"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-inline-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-inline-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-left"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-right"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-margin-top"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-marker-group"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-block-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-block-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-bottom"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-inline-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-inline-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-left"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-right"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-padding-top"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-coordinate"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-destination"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-points-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-points-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-stop"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-type"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-type-x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-snap-type-y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-target-group"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-timeline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-timeline-axis"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scroll-timeline-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-3dlight-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-arrow-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-base-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-darkshadow-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-face-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-gutter"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-highlight-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-shadow-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-track-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="scrollbar-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="shape-image-threshold"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="shape-margin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="shape-outside"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="shape-rendering"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="size-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="speak-as"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="src"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stop-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stop-opacity"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke-dasharray"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke-dashoffset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke-linecap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke-linejoin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke-miterlimit"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke-opacity"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="stroke-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="suffix"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="symbols"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="syntax"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="system"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="tab-size"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="table-layout"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-align-last"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-anchor"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-autospace"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-box"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-box-edge"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-box-trim"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-combine-upright"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-decoration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-decoration-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-decoration-inset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-decoration-line"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-decoration-skip"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-decoration-skip-ink"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-decoration-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-decoration-thickness"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-emphasis"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-emphasis-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-emphasis-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-emphasis-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-indent"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-justify"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-orientation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-overflow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-rendering"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-shadow"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-size-adjust"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-spacing-trim"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-transform"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-underline-offset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-underline-position"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-wrap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-wrap-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="text-wrap-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-scope"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger-exit-range"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger-exit-range-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger-exit-range-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger-range"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger-range-end"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger-range-start"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="timeline-trigger-source"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="top"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="touch-action"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transform"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transform-box"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transform-origin"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transform-style"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transition"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transition-behavior"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transition-delay"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transition-duration"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transition-property"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="transition-timing-function"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="translate"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="trigger-scope"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="types"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="unicode-bidi"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="unicode-range"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="user-select"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="vector-effect"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="vertical-align"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="view-timeline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="view-timeline-axis"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="view-timeline-inset"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="view-timeline-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="view-transition-class"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="view-transition-name"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="visibility"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="white-space"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="white-space-collapse"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="widows"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="will-change"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="word-break"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="word-spacing"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="word-wrap"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="writing-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="x"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="y"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="z-index"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="zoom"><regexp-list><regexp name="anyText"/></regexp-list></property>

    <!-- Media queries -->
    <property name="_mediatype"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_aspect-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-aspect-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-aspect-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_resolution"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-resolution"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-resolution"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-color"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_color-index"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-color-index"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-color-index"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_monochrome"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-monochrome"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-monochrome"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_device-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-device-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-device-width"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_device-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-device-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-device-height"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_device-aspect-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_min-device-aspect-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_max-device-aspect-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_-webkit-min-device-pixel-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_-webkit-max-device-pixel-ratio"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_any-hover"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_any-pointer"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_color-gamut"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_display-mode"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_dynamic-range"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_forced-colors"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_grid"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_hover"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_inverted-colors"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_orientation"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_overflow-block"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_overflow-inline"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_pointer"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_prefers-color-scheme"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_prefers-contrast"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_prefers-reduced-motion"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_prefers-reduced-transparency"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_scan"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_scripting"><regexp-list><regexp name="anyText"/></regexp-list></property>
    <property name="_mediafeature_update"><regexp-list><regexp name="anyText"/></regexp-list></property>
  </css-rules>

  <!--
    Java's DOM scanner drops an empty element unless it is listed here. Some versions write a listed one as <tag/>,
    which a browser leaves open, so list a tag such as div only together with require-closing-tags. That section is
    left out because AntiSamy 1.6.2 to 1.6.5 and Sling refuse it.
  -->
  <allowed-empty-tags>
    <literal-list>
      <literal value="a"/> <literal value="area"/> <literal value="base"/> <literal value="br"/>
      <literal value="col"/> <literal value="colgroup"/> <literal value="dd"/> <literal value="dt"/>
      <literal value="embed"/> <literal value="head"/> <literal value="hr"/> <literal value="iframe"/>
      <literal value="img"/> <literal value="input"/> <literal value="li"/> <literal value="link"/>
      <literal value="meta"/> <literal value="option"/> <literal value="param"/> <literal value="script"/>
      <literal value="source"/> <literal value="tbody"/> <literal value="td"/> <literal value="tfoot"/>
      <literal value="th"/> <literal value="thead"/> <literal value="tr"/> <literal value="track"/>
      <literal value="wbr"/> <literal value="basefont"/> <literal value="frame"/> <literal value="keygen"/>
      <literal value="svg"/> <literal value="circle"/> <literal value="ellipse"/> <literal value="line"/>
      <literal value="path"/> <literal value="polygon"/> <literal value="polyline"/> <literal value="rect"/>
      <literal value="math"/>
    </literal-list>
  </allowed-empty-tags>
</anti-samy-rules>
