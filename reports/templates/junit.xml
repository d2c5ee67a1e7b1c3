<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="ellcheck" tests="{{tests}}" failures="{{failures}}" errors="{{errors}}">
{{#suites}}
  <testsuite name="{{name}}" tests="{{tests}}" failures="{{failures}}" errors="{{errors}}" skipped="{{skipped}}">
    <properties>
      {{#properties}}
      <property name="{{property}}" value="{{value}}"/>
      {{/properties}}
      <property name="account" value="{{account}}"/>
      <property name="version" value="{{version}}"/>
      <property name="scope" value="{{scope}}"/>
      <property name="command" value="{{command}}"/>
    </properties>
    {{#cases}}
    <testcase classname="{{name}}" name="{{id}}">
      {{#failed}}<failure message="{{headline}}">{{details}}</failure>{{/failed}}
      {{#undecided}}<error message="undecided: {{headline}}">{{details}}</error>{{/undecided}}
      {{#not_applicable}}<skipped message="{{headline}}"/>{{/not_applicable}}
      {{#known_fault}}<system-out>known fault: {{headline}}</system-out>{{/known_fault}}
    </testcase>
    {{/cases}}
    {{#findings}}<system-out>{{findings}}</system-out>{{/findings}}
  </testsuite>
{{/suites}}
</testsuites>
