<?xml version="1.0" encoding="UTF-8"?>
<!--
  For an entire page that its author may shape freely.

  Allows modern HTML and stylesheets, with forms, inline SVG shapes, positioning and effects. No script.
  Such a page can imitate yours and ask for a password: serve it from a domain of its own.

  This is a starter written for the AntiSamy editor tools. It is not the Java library's file of the
  same name. To predict what your server does, point the tools at the policy that you deploy.
-->
<anti-samy-rules>
  <directives>
    <!-- Keep the layout as written: in Java, formatOutput can change the visible text. -->
    <directive name="formatOutput" value="false"/>
    <directive name="preserveSpace" value="true"/>
    <directive name="omitDoctypeDeclaration" value="true"/>
    <directive name="maxInputSize" value="2000000"/>
    <directive name="nofollowAnchors" value="true"/>
    <directive name="noopenerAndNoreferrerAnchors" value="true"/>
    <directive name="allowDynamicAttributes" value="true"/>
  </directives>

  <!-- A value is lower-cased, then has to match a regexp as a whole. -->
  <common-regexps>
    <regexp name="anyText" value=".*"/>
    <regexp name="identifier" value="[\p{L}\p{N}_:.-]+"/>
    <regexp name="keywords" value="[a-z -]*"/>
    <regexp name="language" value="[a-z0-9-]{0,35}"/>
    <regexp name="integer" value="-?\d{1,9}"/>
    <regexp name="size" value="\d{1,5}(?:\.\d+)?(?:px|%)?|(?:auto)?"/>
    <regexp name="color" value="#[0-9a-f]{3,8}|[a-z]{3,20}"/>
    <!-- A relative address: with no ":" or "&" before the first "/", "?" or "#", it cannot have a scheme. -->
    <regexp name="onsiteURL" value="(?!//| )[^\p{Cntrl}\\:&amp;/?#]*(?:[/?#][^\p{Cntrl}\\]*)?"/>
    <regexp name="offsiteURL" value="(?:https?:)?//[^\p{Cntrl}\\/ ][^\p{Cntrl}\\]*"/>
    <regexp name="contactURL" value="(?:mailto|tel):[^\p{Cntrl}\\]*"/>
    <!-- Not SVG, which can hold script. -->
    <regexp name="inlineImage" value="data:image/(?:png|gif|jpeg|webp|avif);base64,[a-z0-9+/=\s]+"/>
    <!-- For srcset: every ":" ends "http" or "https". -->
    <regexp name="imageList" value="(?:[^:\\]*https?:){0,12}[^:\\]*"/>
    <!-- SVG coordinates and path data. -->
    <regexp name="drawing" value="[a-z0-9\s.,%+-]*"/>

    <!-- A CSS value is tested one component at a time, lower-cased and normalised:
         10px as "10.0px", #FFF as "rgb(255,255,255)"; "," and "/" are components too. -->
    <regexp name="cssKeyword" value="[a-z][\w-]*|[,/]"/>
    <regexp name="cssSize" value="[a-z][\w-]*|-?\d[\d.]*(?:e-?\d+)?(?:[a-z]{1,5}|%)?|[,/]"/>
    <regexp name="cssColor" value="[a-z]+|(?:rgba?|hsla?|hwb|oklab|oklch)\([a-z0-9 .,%/-]*\)"/>
    <!-- Java writes a string that has no space without its quotes, so ";", "(" and the like must stay out. -->
    <regexp name="cssFont" value="[\p{L}\p{N}_.-]+|'[\p{L}\p{N} _.-]+'|&quot;[\p{L}\p{N} _.-]+&quot;|[,/]"/>
    <regexp name="cssImage" value="url\((?:https?://[\w.:-]+/)?[\w./~%+,@=-]*(?:\?[\w./~%+,@=&amp;-]*)?\)"/>
    <regexp name="cssGradient" value="(?:repeating-)?(?:linear|radial|conic)-gradient\((?:[a-z0-9 .,%/#-]*(?:rgb|hsl)a?\([a-z0-9 .,%/-]*\)){0,16}[a-z0-9 .,%/#-]*\)"/>
    <!-- Only functions named here can open a bracket, however they are nested. -->
    <regexp name="cssFunction" value="(?:(?:min|max|clamp|repeat|minmax|fit-content)\([a-z0-9 .,%/)-]*){1,6}\)"/>
    <regexp name="cssEffect" value="(?:(?:(?:translate|rotate|scale|skew|matrix)(?:[xyz]|3d)?|perspective|cubic-bezier|steps|blur|brightness|contrast|grayscale|hue-rotate|invert|opacity|saturate|sepia|circle|ellipse|inset|polygon)\([a-z0-9 .,%/)-]*){1,6}\)"/>
    <regexp name="cssMedia" value="[a-z0-9 ./-]*"/>

    <!-- AntiSamy finds these by name. Each part of a selector must match a Selector and not its Exclusion. -->
    <regexp name="cssElementSelector" value="[a-z][a-z0-9-]*|\*|:(?:before|after|first-line|first-letter)"/>
    <regexp name="cssClassSelector" value="\.[\p{L}\p{N}_-]+"/>
    <regexp name="cssIDSelector" value="#[\p{L}\p{N}_-]+"/>
    <regexp name="cssPseudoElementSelector" value="::?[a-z][a-z-]*"/>
    <regexp name="cssAttributeSelector" value="\[[a-z][\w-]*(?:[~|^$*]?=&quot;[\w .:/#%-]*&quot;)?\]"/>
    <!-- Put the names that your own page relies on here, so that a stylesheet cannot aim at them. -->
    <regexp name="cssElementExclusion" value="script|style"/>
    <regexp name="cssClassExclusion" value="\.site-reserved"/>
    <regexp name="cssIDExclusion" value="#site-reserved"/>
    <regexp name="cssPseudoElementExclusion" value="::?backdrop"/>
    <!-- The same, as AntiSamy spells it up to 1.7.6. Change both together. -->
    <regexp name="cssPsuedoElementExclusion" value="::?backdrop"/>
    <regexp name="cssAttributeExclusion" value="\[(?:value|nonce)\W.*"/>
  </common-regexps>

  <common-attributes>
    <attribute name="title"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="lang"><regexp-list><regexp name="language"/></regexp-list></attribute>
    <attribute name="dir">
      <literal-list><literal value="ltr"/><literal value="rtl"/><literal value="auto"/></literal-list>
    </attribute>
    <attribute name="id"><regexp-list><regexp name="identifier"/></regexp-list></attribute>
    <attribute name="class"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="style"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="role"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="hidden"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="translate">
      <literal-list><literal value="yes"/><literal value="no"/></literal-list>
    </attribute>
    <attribute name="itemscope"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="itemtype"><regexp-list><regexp name="offsiteURL"/></regexp-list></attribute>
    <attribute name="itemprop"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="data-*"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="aria-*"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="href">
      <regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/><regexp name="contactURL"/></regexp-list>
    </attribute>
    <attribute name="rel"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="target">
      <literal-list><literal value="_blank"/><literal value="_self"/></literal-list>
    </attribute>
    <attribute name="name"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="hreflang"><regexp-list><regexp name="language"/></regexp-list></attribute>
    <attribute name="cite">
      <regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/></regexp-list>
    </attribute>
    <attribute name="datetime"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="src">
      <regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/><regexp name="inlineImage"/></regexp-list>
    </attribute>
    <attribute name="srcset"><regexp-list><regexp name="imageList"/></regexp-list></attribute>
    <attribute name="sizes"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="media"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="alt"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="loading">
      <literal-list><literal value="lazy"/><literal value="eager"/></literal-list>
    </attribute>
    <attribute name="decoding"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="poster">
      <regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/></regexp-list>
    </attribute>
    <attribute name="background">
      <regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/></regexp-list>
    </attribute>
    <attribute name="width"><regexp-list><regexp name="size"/></regexp-list></attribute>
    <attribute name="height"><regexp-list><regexp name="size"/></regexp-list></attribute>
    <attribute name="border"><regexp-list><regexp name="size"/></regexp-list></attribute>
    <attribute name="hspace"><regexp-list><regexp name="size"/></regexp-list></attribute>
    <attribute name="vspace"><regexp-list><regexp name="size"/></regexp-list></attribute>
    <attribute name="cellpadding"><regexp-list><regexp name="size"/></regexp-list></attribute>
    <attribute name="cellspacing"><regexp-list><regexp name="size"/></regexp-list></attribute>
    <attribute name="align"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="valign"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="bgcolor"><regexp-list><regexp name="color"/></regexp-list></attribute>
    <attribute name="color"><regexp-list><regexp name="color"/></regexp-list></attribute>
    <attribute name="face"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="size"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="colspan"><regexp-list><regexp name="integer"/></regexp-list></attribute>
    <attribute name="rowspan"><regexp-list><regexp name="integer"/></regexp-list></attribute>
    <attribute name="span"><regexp-list><regexp name="integer"/></regexp-list></attribute>
    <attribute name="start"><regexp-list><regexp name="integer"/></regexp-list></attribute>
    <attribute name="scope">
      <literal-list>
        <literal value="row"/> <literal value="col"/> <literal value="rowgroup"/>
        <literal value="colgroup"/>
      </literal-list>
    </attribute>
    <attribute name="headers"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="type"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="value"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="label"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="summary"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="for"><regexp-list><regexp name="identifier"/></regexp-list></attribute>
    <attribute name="srclang"><regexp-list><regexp name="language"/></regexp-list></attribute>
    <attribute name="action">
      <regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/></regexp-list>
    </attribute>
    <attribute name="method">
      <literal-list><literal value="get"/><literal value="post"/><literal value="dialog"/></literal-list>
    </attribute>
    <attribute name="placeholder"><regexp-list><regexp name="anyText"/></regexp-list></attribute>
    <attribute name="rows"><regexp-list><regexp name="integer"/></regexp-list></attribute>
    <attribute name="cols"><regexp-list><regexp name="integer"/></regexp-list></attribute>
    <attribute name="maxlength"><regexp-list><regexp name="integer"/></regexp-list></attribute>
    <attribute name="viewbox"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="xmlns">
      <literal-list>
        <literal value="http://www.w3.org/2000/svg"/> <literal value="http://www.w3.org/1999/xhtml"/>
        <literal value="http://www.w3.org/tr/rec-html40"/>
      </literal-list>
    </attribute>
    <attribute name="fill"><regexp-list><regexp name="color"/></regexp-list></attribute>
    <attribute name="stroke"><regexp-list><regexp name="color"/></regexp-list></attribute>
    <attribute name="reversed"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="open"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="controls"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="loop"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="muted"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="autoplay"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="playsinline"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="preload"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="kind"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="default"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="nowrap"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="checked"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="disabled"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="selected"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="readonly"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="required"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="multiple"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="direction"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="behavior"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="fill-rule"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="stroke-linecap"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="stroke-linejoin"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="clear"><regexp-list><regexp name="keywords"/></regexp-list></attribute>
    <attribute name="min"><regexp-list><regexp name="identifier"/></regexp-list></attribute>
    <attribute name="max"><regexp-list><regexp name="identifier"/></regexp-list></attribute>
    <attribute name="step"><regexp-list><regexp name="identifier"/></regexp-list></attribute>
    <attribute name="d"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="points"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="x"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="y"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="cx"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="cy"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="r"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="rx"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="ry"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="x1"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="y1"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="x2"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="y2"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
    <attribute name="stroke-width"><regexp-list><regexp name="drawing"/></regexp-list></attribute>
  </common-attributes>

  <global-tag-attributes>
    <attribute name="id"/> <attribute name="class"/> <attribute name="title"/> <attribute name="lang"/>
    <attribute name="dir"/> <attribute name="align"/> <attribute name="style"/> <attribute name="role"/>
    <attribute name="hidden"/> <attribute name="translate"/> <attribute name="itemscope"/>
    <attribute name="itemtype"/> <attribute name="itemprop"/>
  </global-tag-attributes>

  <!-- Drop data-* if a script on your site acts on such attributes. -->
  <dynamic-tag-attributes>
    <attribute name="data-*"/>
    <attribute name="aria-*"/>
  </dynamic-tag-attributes>

  <!-- A tag with no rule goes, and its content stays. -->
  <tag-rules>
    <!-- The page -->
    <tag name="html" action="validate"><attribute name="xmlns"/></tag>
    <tag name="head" action="validate"/> <tag name="title" action="validate"/>
    <tag name="body" action="validate"><attribute name="bgcolor"/><attribute name="background"/></tag>
    <tag name="style" action="validate"><attribute name="type"/><attribute name="media"/></tag>

    <!-- Sections and blocks -->
    <tag name="header" action="validate"/> <tag name="footer" action="validate"/>
    <tag name="main" action="validate"/> <tag name="nav" action="validate"/>
    <tag name="section" action="validate"/> <tag name="article" action="validate"/>
    <tag name="aside" action="validate"/> <tag name="address" action="validate"/>
    <tag name="hgroup" action="validate"/> <tag name="search" action="validate"/>
    <tag name="h1" action="validate"/> <tag name="h2" action="validate"/> <tag name="h3" action="validate"/>
    <tag name="h4" action="validate"/> <tag name="h5" action="validate"/> <tag name="h6" action="validate"/>
    <tag name="p" action="validate"/> <tag name="div" action="validate"/>
    <tag name="center" action="validate"/> <tag name="pre" action="validate"/>
    <tag name="ul" action="validate"/> <tag name="menu" action="validate"/> <tag name="dl" action="validate"/>
    <tag name="dt" action="validate"/> <tag name="dd" action="validate"/>
    <tag name="figure" action="validate"/> <tag name="figcaption" action="validate"/>
    <tag name="summary" action="validate"/>
    <tag name="br" action="validate"><attribute name="clear"/></tag>
    <tag name="hr" action="validate">
      <attribute name="width"/> <attribute name="size"/> <attribute name="color"/>
    </tag>
    <tag name="blockquote" action="validate"><attribute name="cite"/></tag>
    <tag name="ol" action="validate">
      <attribute name="start"/> <attribute name="reversed"/> <attribute name="type"/>
    </tag>
    <tag name="li" action="validate"><attribute name="value"/></tag>
    <tag name="details" action="validate"><attribute name="open"/></tag>

    <!-- Inline text -->
    <tag name="span" action="validate"/> <tag name="b" action="validate"/>
    <tag name="strong" action="validate"/> <tag name="i" action="validate"/>
    <tag name="em" action="validate"/> <tag name="u" action="validate"/> <tag name="s" action="validate"/>
    <tag name="strike" action="validate"/> <tag name="mark" action="validate"/>
    <tag name="small" action="validate"/> <tag name="big" action="validate"/>
    <tag name="tt" action="validate"/> <tag name="sub" action="validate"/> <tag name="sup" action="validate"/>
    <tag name="code" action="validate"/> <tag name="kbd" action="validate"/>
    <tag name="samp" action="validate"/> <tag name="var" action="validate"/>
    <tag name="abbr" action="validate"/> <tag name="dfn" action="validate"/>
    <tag name="cite" action="validate"/> <tag name="bdi" action="validate"/>
    <tag name="bdo" action="validate"/> <tag name="ruby" action="validate"/>
    <tag name="rt" action="validate"/> <tag name="rp" action="validate"/> <tag name="wbr" action="validate"/>
    <tag name="q" action="validate"><attribute name="cite"/></tag>
    <tag name="del" action="validate"><attribute name="cite"/><attribute name="datetime"/></tag>
    <tag name="ins" action="validate"><attribute name="cite"/><attribute name="datetime"/></tag>
    <tag name="time" action="validate"><attribute name="datetime"/></tag>
    <tag name="data" action="validate"><attribute name="value"/></tag>
    <tag name="font" action="validate">
      <attribute name="color"/> <attribute name="face"/> <attribute name="size"/>
    </tag>
    <tag name="progress" action="validate">
      <attribute name="value"/> <attribute name="min"/> <attribute name="max"/>
    </tag>
    <tag name="meter" action="validate">
      <attribute name="value"/> <attribute name="min"/> <attribute name="max"/>
    </tag>

    <!-- Links and media -->
    <tag name="a" action="validate">
      <attribute name="href"/> <attribute name="rel"/> <attribute name="target"/> <attribute name="name"/>
      <attribute name="hreflang"/>
    </tag>
    <tag name="img" action="validate">
      <attribute name="src"/> <attribute name="srcset"/> <attribute name="sizes"/> <attribute name="alt"/>
      <attribute name="width"/> <attribute name="height"/> <attribute name="border"/>
      <attribute name="hspace"/> <attribute name="vspace"/> <attribute name="loading"/>
      <attribute name="decoding"/>
    </tag>
    <tag name="picture" action="validate"/>
    <tag name="source" action="validate">
      <attribute name="src"/> <attribute name="srcset"/> <attribute name="sizes"/> <attribute name="media"/>
      <attribute name="type"/>
    </tag>
    <tag name="video" action="validate">
      <attribute name="src"/> <attribute name="poster"/> <attribute name="width"/> <attribute name="height"/>
      <attribute name="controls"/> <attribute name="loop"/> <attribute name="muted"/>
      <attribute name="playsinline"/> <attribute name="preload"/> <attribute name="autoplay"/>
    </tag>
    <tag name="audio" action="validate">
      <attribute name="src"/> <attribute name="controls"/> <attribute name="loop"/> <attribute name="muted"/>
      <attribute name="preload"/> <attribute name="autoplay"/>
    </tag>
    <tag name="track" action="validate">
      <attribute name="src"/> <attribute name="kind"/> <attribute name="srclang"/> <attribute name="label"/>
      <attribute name="default"/>
    </tag>

    <!-- Tables -->
    <tag name="table" action="validate">
      <attribute name="width"/> <attribute name="height"/> <attribute name="border"/>
      <attribute name="cellpadding"/> <attribute name="cellspacing"/> <attribute name="bgcolor"/>
      <attribute name="summary"/> <attribute name="background"/>
    </tag>
    <tag name="caption" action="validate"/> <tag name="thead" action="validate"/>
    <tag name="tbody" action="validate"/> <tag name="tfoot" action="validate"/>
    <tag name="colgroup" action="validate"><attribute name="span"/><attribute name="width"/></tag>
    <tag name="col" action="validate"><attribute name="span"/><attribute name="width"/></tag>
    <tag name="tr" action="validate">
      <attribute name="height"/> <attribute name="valign"/> <attribute name="bgcolor"/>
    </tag>
    <tag name="th" action="validate">
      <attribute name="colspan"/> <attribute name="rowspan"/> <attribute name="scope"/>
      <attribute name="headers"/> <attribute name="width"/> <attribute name="height"/>
      <attribute name="valign"/> <attribute name="bgcolor"/> <attribute name="nowrap"/>
      <attribute name="background"/>
    </tag>
    <tag name="td" action="validate">
      <attribute name="colspan"/> <attribute name="rowspan"/> <attribute name="scope"/>
      <attribute name="headers"/> <attribute name="width"/> <attribute name="height"/>
      <attribute name="valign"/> <attribute name="bgcolor"/> <attribute name="nowrap"/>
      <attribute name="background"/>
    </tag>
    <tag name="marquee" action="validate"><attribute name="direction"/><attribute name="behavior"/></tag>

    <!-- Forms -->
    <tag name="form" action="validate"><attribute name="action"/><attribute name="method"/></tag>
    <tag name="fieldset" action="validate"/> <tag name="legend" action="validate"/>
    <tag name="label" action="validate"><attribute name="for"/></tag>
    <tag name="input" action="validate">
      <attribute name="type"/> <attribute name="name"/> <attribute name="value"/>
      <attribute name="placeholder"/> <attribute name="checked"/> <attribute name="disabled"/>
      <attribute name="readonly"/> <attribute name="required"/> <attribute name="min"/>
      <attribute name="max"/> <attribute name="step"/> <attribute name="maxlength"/> <attribute name="size"/>
    </tag>
    <tag name="button" action="validate">
      <attribute name="type"/> <attribute name="name"/> <attribute name="value"/> <attribute name="disabled"/>
    </tag>
    <tag name="select" action="validate">
      <attribute name="name"/> <attribute name="multiple"/> <attribute name="disabled"/>
      <attribute name="required"/>
    </tag>
    <tag name="optgroup" action="validate"><attribute name="label"/></tag>
    <tag name="option" action="validate">
      <attribute name="value"/> <attribute name="selected"/> <attribute name="disabled"/>
    </tag>
    <tag name="textarea" action="validate">
      <attribute name="name"/> <attribute name="rows"/> <attribute name="cols"/>
      <attribute name="placeholder"/> <attribute name="disabled"/> <attribute name="readonly"/>
      <attribute name="required"/> <attribute name="maxlength"/>
    </tag>

    <!-- SVG shapes, without the elements that link, animate or embed -->
    <tag name="svg" action="validate">
      <attribute name="xmlns"/> <attribute name="viewbox"/> <attribute name="width"/>
      <attribute name="height"/> <attribute name="fill"/> <attribute name="stroke"/>
      <attribute name="stroke-width"/> <attribute name="stroke-linecap"/> <attribute name="stroke-linejoin"/>
    </tag>
    <tag name="g" action="validate">
      <attribute name="fill"/> <attribute name="stroke"/> <attribute name="stroke-width"/>
    </tag>
    <tag name="path" action="validate">
      <attribute name="d"/> <attribute name="fill-rule"/> <attribute name="fill"/> <attribute name="stroke"/>
      <attribute name="stroke-width"/> <attribute name="stroke-linecap"/> <attribute name="stroke-linejoin"/>
    </tag>
    <tag name="rect" action="validate">
      <attribute name="x"/> <attribute name="y"/> <attribute name="width"/> <attribute name="height"/>
      <attribute name="rx"/> <attribute name="ry"/> <attribute name="fill"/> <attribute name="stroke"/>
      <attribute name="stroke-width"/>
    </tag>
    <tag name="circle" action="validate">
      <attribute name="cx"/> <attribute name="cy"/> <attribute name="r"/> <attribute name="fill"/>
      <attribute name="stroke"/> <attribute name="stroke-width"/>
    </tag>
    <tag name="ellipse" action="validate">
      <attribute name="cx"/> <attribute name="cy"/> <attribute name="rx"/> <attribute name="ry"/>
      <attribute name="fill"/> <attribute name="stroke"/> <attribute name="stroke-width"/>
    </tag>
    <tag name="line" action="validate">
      <attribute name="x1"/> <attribute name="y1"/> <attribute name="x2"/> <attribute name="y2"/>
      <attribute name="fill"/> <attribute name="stroke"/> <attribute name="stroke-width"/>
    </tag>
    <tag name="polyline" action="validate">
      <attribute name="points"/> <attribute name="fill"/> <attribute name="stroke"/>
      <attribute name="stroke-width"/>
    </tag>
    <tag name="polygon" action="validate">
      <attribute name="points"/> <attribute name="fill"/> <attribute name="stroke"/>
      <attribute name="stroke-width"/>
    </tag>

    <!-- These go with everything in them. -->
    <tag name="script" action="remove"/> <tag name="noscript" action="remove"/>
    <tag name="template" action="remove"/> <tag name="iframe" action="remove"/>
    <tag name="frameset" action="remove"/> <tag name="noframes" action="remove"/>
    <tag name="object" action="remove"/> <tag name="embed" action="remove"/>
    <tag name="noembed" action="remove"/> <tag name="applet" action="remove"/>
    <tag name="base" action="remove"/> <tag name="link" action="remove"/> <tag name="meta" action="remove"/>
    <tag name="math" action="remove"/> <tag name="foreignobject" action="remove"/>
  </tag-rules>

  <css-rules>
    <!-- Text -->
    <property name="color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="text-decoration-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="caret-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="accent-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="font-family"><regexp-list><regexp name="cssFont"/></regexp-list></property>
    <property name="font">
      <regexp-list><regexp name="cssFont"/><regexp name="cssSize"/></regexp-list>
    </property>
    <property name="font-weight"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="font-stretch"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="orphans"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="widows"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="tab-size"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="text-size-adjust"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="-webkit-text-size-adjust"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="-ms-text-size-adjust"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="counter-reset"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="counter-increment"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="columns"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="column-count"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="font-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="font-variant"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="font-variant-caps"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="font-variant-ligatures"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="font-variant-numeric"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="font-kerning"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-align"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-align-last"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-transform"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-overflow"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-wrap"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-rendering"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-decoration-line"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-decoration-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="text-decoration-skip-ink"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="white-space"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="word-break"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="word-wrap"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="overflow-wrap"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="hyphens"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="direction"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="unicode-bidi"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="writing-mode"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="list-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="list-style-type"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="list-style-position"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="color-scheme"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>

    <!-- Sizes and spacing. A shorthand accepts whatever the property it names accepts. -->
    <property name="width">
      <regexp-list><regexp name="cssSize"/><regexp name="cssFunction"/></regexp-list>
    </property>
    <property name="min-width"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="max-width"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="height"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="min-height"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="max-height"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="inline-size"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="max-inline-size"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="block-size"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="aspect-ratio"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="font-size"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="line-height"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="letter-spacing"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="word-spacing"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="text-indent"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="vertical-align"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="text-decoration-thickness"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="text-underline-offset"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-top"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-right"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-bottom"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-left"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-block"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-block-start"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-block-end"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-inline"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-inline-start"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="margin-inline-end"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-top"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-right"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-bottom"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-left"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-block"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-block-start"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-block-end"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-inline"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-inline-start"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="padding-inline-end"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="gap"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="row-gap"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="column-gap"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="column-width"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="flex"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="flex-basis"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="grid-template-columns"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="grid-template-rows"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="grid-auto-columns"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="grid-auto-rows"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="top"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="right"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="bottom"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="left"><shorthand-list><shorthand name="width"/></shorthand-list></property>
    <property name="inset"><shorthand-list><shorthand name="width"/></shorthand-list></property>

    <!-- Layout -->
    <property name="display"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="visibility"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="float"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="clear"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="overflow"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="overflow-x"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="overflow-y"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="box-sizing"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="object-fit"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="flex-direction"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="flex-wrap"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="flex-flow"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="grid-auto-flow"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="justify-content"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="justify-items"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="justify-self"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="align-content"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="align-items"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="align-self"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="place-content"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="place-items"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="place-self"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="table-layout"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="border-collapse"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="caption-side"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="empty-cells"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="break-before"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="break-after"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="break-inside"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="page-break-before"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="page-break-after"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="page-break-inside"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="cursor"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="flex-grow"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="flex-shrink"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="order"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="grid-area"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="grid-column"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="grid-row"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="object-position"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="opacity"><regexp-list><regexp name="cssSize"/></regexp-list></property>

    <!-- Borders and shadows -->
    <property name="border">
      <regexp-list><regexp name="cssSize"/><regexp name="cssColor"/></regexp-list>
    </property>
    <property name="border-top"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-right"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-bottom"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-left"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-block"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-block-start"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-block-end"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-inline"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-inline-start"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-inline-end"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="outline"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="column-rule"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="box-shadow"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="text-shadow"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="text-decoration"><shorthand-list><shorthand name="border"/></shorthand-list></property>
    <property name="border-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="border-top-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="border-right-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="border-bottom-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="border-left-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="outline-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="border-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="border-top-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="border-right-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="border-bottom-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="border-left-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="outline-style"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="border-width"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-top-width"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-right-width"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-bottom-width"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-left-width"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-radius"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="-webkit-border-radius"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="-moz-border-radius"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-top-left-radius"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-top-right-radius"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-bottom-right-radius"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-bottom-left-radius"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="border-spacing"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="outline-width"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="outline-offset"><regexp-list><regexp name="cssSize"/></regexp-list></property>

    <!-- Backgrounds -->
    <property name="background">
      <regexp-list>
        <regexp name="cssSize"/> <regexp name="cssColor"/> <regexp name="cssImage"/>
        <regexp name="cssGradient"/>
      </regexp-list>
    </property>
    <property name="background-image"><shorthand-list><shorthand name="background"/></shorthand-list></property>
    <property name="list-style-image"><shorthand-list><shorthand name="background"/></shorthand-list></property>
    <property name="background-color"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="background-position"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="background-size"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="background-repeat"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="background-attachment"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="background-clip"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="background-origin"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>

    <!-- Positioning, motion and effects -->
    <property name="position"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="pointer-events"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="user-select"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="resize"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="mix-blend-mode"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="isolation"><regexp-list><regexp name="cssKeyword"/></regexp-list></property>
    <property name="z-index"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="transform-origin"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="translate"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="rotate"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="scale"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="perspective"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="stroke-width"><regexp-list><regexp name="cssSize"/></regexp-list></property>
    <property name="transform">
      <regexp-list><regexp name="cssSize"/><regexp name="cssEffect"/></regexp-list>
    </property>
    <property name="transition"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="transition-property"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="transition-duration"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="transition-delay"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="transition-timing-function"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="animation"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="filter"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="backdrop-filter"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="clip-path"><shorthand-list><shorthand name="transform"/></shorthand-list></property>
    <property name="content"><regexp-list><regexp name="cssFont"/></regexp-list></property>
    <property name="quotes"><regexp-list><regexp name="cssFont"/></regexp-list></property>
    <property name="fill"><regexp-list><regexp name="cssColor"/></regexp-list></property>
    <property name="stroke"><regexp-list><regexp name="cssColor"/></regexp-list></property>

    <!-- Media queries are allowed through these pseudo-properties. -->
    <property name="_mediatype"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_width"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_min-width"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_max-width"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_height"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_min-height"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_max-height"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_min-device-width"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_max-device-width"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_min-resolution"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_max-resolution"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_orientation"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_hover"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_pointer"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_prefers-color-scheme"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
    <property name="_mediafeature_prefers-reduced-motion"><regexp-list><regexp name="cssMedia"/></regexp-list></property>
  </css-rules>

  <!--
    Java's DOM scanner drops an empty element unless it is listed here. Some versions write a listed one as <tag/>,
    which a browser leaves open, so list a tag such as div only together with require-closing-tags. That section is
    left out because AntiSamy 1.6.2 to 1.6.5 and Sling refuse it.
  -->
  <allowed-empty-tags>
    <literal-list>
      <literal value="head"/> <literal value="br"/> <literal value="hr"/> <literal value="wbr"/>
      <literal value="img"/> <literal value="source"/> <literal value="track"/> <literal value="col"/>
      <literal value="colgroup"/> <literal value="a"/> <literal value="li"/> <literal value="td"/>
      <literal value="th"/> <literal value="tr"/> <literal value="input"/> <literal value="option"/>
      <literal value="svg"/> <literal value="path"/> <literal value="rect"/> <literal value="circle"/>
      <literal value="ellipse"/> <literal value="line"/> <literal value="polyline"/> <literal value="polygon"/>
    </literal-list>
  </allowed-empty-tags>
</anti-samy-rules>
