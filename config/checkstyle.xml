<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These rules keep files small and catch what it cannot see. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="400"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="OneTopLevelClass"/>
    <module name="ModifierOrder"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="ConstantName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
    <!-- The library is read without its source, so all that is public in it says what it does. -->
    <module name="MissingJavadocType">
      <property name="id" value="libraryJavadoc"/>
    </module>
    <module name="MissingJavadocMethod">
      <property name="id" value="libraryJavadoc"/>
    </module>
  </module>
  <module name="RegexpMultiline">
    <property name="id" value="libraryJavadoc"/>
    <property name="format" value="/\*\* \w+( \w+)?\.? \*/\s+public "/>
    <property name="message" value="A word or two only repeats the name. Say what a caller needs to know."/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="libraryJavadoc"/>
    <property name="files"
              value="^(?!.*main.java.dev.bandlot.((auction|interference|mechanism).\w+|formats.AuctionJson)\.java$)"/>
  </module>
</module>
