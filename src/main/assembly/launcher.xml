<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts dev.bandlot.app.launch in front of Spring Boot's launcher in the executable jar. -->
<project default="add-launcher">
  <property name="launcher.folder" location="${project.build.directory}/launcher"/>
  <property name="launcher.added" location="${launcher.folder}/added"/>

  <target name="add-launcher">
    <delete dir="${launcher.folder}"/>
    <copy todir="${launcher.added}">
      <fileset dir="${project.build.outputDirectory}" includes="dev/bandlot/app/launch/"/>
    </copy>

    <!-- What every clearing needs, for FlatClassLoader. -->
    <unzip dest="${launcher.added}/BOOT-INF/unpacked">
      <patternset excludes="META-INF/ module-info.class"/>
      <file file="${tools.jackson.core:jackson-core:jar}"/>
      <file file="${tools.jackson.core:jackson-databind:jar}"/>
      <file file="${com.fasterxml.jackson.core:jackson-annotations:jar}"/>
      <file file="${org.jspecify:jspecify:jar}"/>
      <file file="${net.sf.geographiclib:GeographicLib-Java:jar}"/>
    </unzip>

    <!-- Tools that split the jar into image layers want every entry in one. These join the last, the application's. -->
    <unzip src="${launcher.jar}" dest="${launcher.added}">
      <patternset includes="BOOT-INF/layers.idx"/>
    </unzip>
    <echo file="${launcher.added}/BOOT-INF/layers.idx" append="true">  - "BOOT-INF/unpacked/"&#10;  - "dev/"&#10;</echo>

    <!-- For JvmCommand. -->
    <echo file="${launcher.folder}/manifest">Add-Opens: jdk.management/com.sun.management.internal&#10;</echo>

    <!-- Unlike Ant's own task, this leaves the nested jars uncompressed, as Spring Boot needs them. -->
    <exec executable="${java.home}/bin/jar" failonerror="true">
      <arg value="--update"/>
      <arg value="--file=${launcher.jar}"/>
      <arg value="--main-class=dev.bandlot.app.launch.Launcher"/>
      <arg value="--manifest=${launcher.folder}/manifest"/>
      <arg value="-C"/>
      <arg value="${launcher.added}"/>
      <arg value="."/>
    </exec>
  </target>
</project>
