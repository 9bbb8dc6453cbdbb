<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- The AOSP conventions that a formatter cannot apply. Layout is Spotless's job. -->
<module name="Checker">
  <module name="SuppressWarningsFilter"/>
  <module name="SuppressionSingleFilter">
    <property name="checks" value="MissingJavadocType"/>
    <property name="files" value="[\\/]src[\\/]test[\\/]"/>
  </module>
  <module name="TreeWalker">
    <module name="SuppressWarningsHolder"/>
    <module name="MemberName">
      <property name="format" value="^m[A-Z][a-zA-Z0-9]*$"/>
      <property name="applyToPublic" value="false"/>
      <!-- AOSP's record classes, such as ProcessRecord, give their shared fields plain names. -->
      <property name="applyToPackage" value="false"/>
    </module>
    <module name="StaticVariableName">
      <property name="format" value="^s[A-Z][a-zA-Z0-9]*$"/>
      <property name="applyToPublic" value="false"/>
    </module>
    <module name="ConstantName">
      <property name="format" value="^([A-Z][A-Z0-9]*(_[A-Z0-9]+)*|s[A-Z][a-zA-Z0-9]*)$"/>
      <property name="applyToPublic" value="false"/>
    </module>
    <module name="TypeName"/>
    <module name="AvoidStarImport"/>
    <module name="OneTopLevelClass"/>
    <module name="NeedBraces">
      <property name="allowSingleLineStatement" value="true"/>
    </module>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="ModifierOrder"/>
    <module name="StringLiteralEquality"/>
    <module name="UnusedLocalVariable"/>
    <module name="MissingJavadocType">
      <property name="scope" value="package"/>
    </module>
  </module>
</module>
