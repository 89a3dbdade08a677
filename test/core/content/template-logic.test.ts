import { expect, test } from 'vitest';
import { findTemplateLogic, templateNotice } from '../../../core/content/templates';

/** The logic stands between « and ». */
test.each([
  ['Thymeleaf', '<p «th:text»="${a}" th:if="${b}">x</p>'],
  ['Thymeleaf', '<p «DATA-TH-each»="a : b">x</p>'],
  ['Thymeleaf', '«<th:block»>x</th:block>'],
  ['Thymeleaf', '<div «layout:fragment»="content"></div>'],
  ['Thymeleaf', '<script>a = /*«[[${»a}]]*/ 1</script>'],
  ['Thymeleaf or HTL', '«<!--/* note */-->»'],
  ['HTL', '<div «data-sly-use.model»="a.B"></div>'],
  ['HTL', '«<sly»></sly>'],
  ['an expression', "<p>«${text @ context='html'}»</p>"],
  ['JSP', '«<%@ page» session="false" %>'],
  ['JSP', '<!-- «<c:if» test="a"> -->'],
  ['JSP, ASP or ERB', '<a href="«<%= url %>»">'],
  ['a tag library', '«<shop:price» of="a"/>'],
  ['a tag library', '«<x:forEach» select="a">'],
  ['a tag library', '<span «wicket:id»="a">'],
  ['FreeMarker', '«<#if» a>b</#if>'],
  ['FreeMarker', '«<@layout.page» title="a">'],
  ['FreeMarker', '«[#list »a as b]'],
  ['Velocity', '«#foreach( $»a in $b ) #end'],
  ['Velocity', '<option «#if(!$»a) selected #end>'],
  ['Velocity', '«#parse("»a.vm")'],
  ['Velocity', '<p>«$user.getName(»)</p>'],
  ['Velocity', '<a href="«$link»">'],
  ['Velocity', `<img src="«#link('»a.png')">`],
  ['Vue', '<p «v-else»>'],
  ['Vue', '<p «v-on:click.once»="a">'],
  ['Vue', '<p «:class»="a">'],
  ['Vue', '<p «@click»="a">'],
  ['Vue', '«<template>»<p>{{ a }}</p></template>'],
  ['Vue', '«<script setup»></script>'],
  ['an expression', '<h1>«${properties.title}»</h1>'],
  ['Angular or Vue', '<template «#header»>'],
  ['Angular', '<p «*ngIf»="a">'],
  ['Angular', '<input «[(ngModel)]»="a">'],
  ['Angular', '<p «(click)»="a()">'],
  ['Angular', '«<router-outlet» />'],
  ['Angular or Razor', '«@if (»a) { <p>b</p> }'],
  ['AngularJS', '<li «ng-repeat»="a in b">'],
  ['an expression', "<p>«{{ 'title' | translate }}»</p>"],
  ['an expression', '<a href="/to/«{{ id }}»">'],
  ['an expression', '<a href=«{{» id }}>'],
  ['an expression', '<img src="«${image.src}»">'],
  ['an expression', '<style>p { color: «{{ink}}» }</style>'],
  ['Handlebars or Mustache', '«{{#each» a}}'],
  ['Jinja, Twig or Liquid', '«{% if a %}»'],
  ['PHP', '«<?php» echo 1 ?>'],
  ['a script template', '<script type="«text/x-template»"></script>'],
])('%s: %s', (language, marked) => {
  const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  expect(findTemplateLogic(marked.replace(/[«»]/g, ''))).toEqual({ language, start, end });
});

test.each([
  '<p onclick="a()">Dear {{name}}, {{ user.first_name }}, {{First Name}}, {{{body}}}, ${name}, $name, *|FNAME|*</p>',
  '<html xmlns:o="urn:o" xml:lang="en"><?xml:namespace prefix = o /><o:p></o:p><st1:City w:st="on">',
  '<v:shape o:spid="a" style="v-text-anchor:middle"></v:shape><img v:shapes="a"><td x:num="1">',
  '<!--[if gte mso 9]><xml><w:View>a</w:View></xml><![endif]--><![if !supportLists]>',
  '<p style="font-family:"Times New Roman"; color:red; v-text-anchor:top #fff (a)">',
  '<p title="$5.99">$5, US$10.50, ${5}, 5 <% and 100%</p>',
  '<p>#if #set #end #include <stdio.h> #foreach (or not) @if me@for(ever) <#C123> <@U123></p>',
  '<style>@media print{#if{top:0}#set {left:0}} @import "a"; a[href$="b"]{width:5%}</style>',
  '<script>$el.find(`${a}`); if (a) {{}}</script><b onclick="$el.hide(`${a}`)">',
  '<pre>&lt;c:if test="a"&gt; &lt;%= a %&gt; th:text="a" v-if="a"</pre>',
  '<a x-apple-data-detectors="true" data-v-1a2b _ngcontent-c1 ng-reflect-a="b" data-a=\'{"a":{"b":1}}\'>',
  '<svg><use xlink:href="#a"/></svg> <http://localhost/> <mailto:a@b> <my-widget>',
])('no logic: %s', (html) => {
  expect(findTemplateLogic(html)).toBeUndefined();
});

test('the notice names the language and quotes the logic', () => {
  const html = '<p th:text="a">';
  expect(templateNotice(html, findTemplateLogic(html)!)).toBe('it is a template (Thymeleaf: "th:text")');
});
