<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the workbench for each system. The archives differ only in SWT's native part and the starter. -->
<project default="archives">
  <macrodef name="archive">
    <attribute name="system"/>
    <attribute name="swt"/>
    <attribute name="home" default="prognosis"/>
    <element name="starter" implicit="true"/>
    <sequential>
      <delete file="${archives}-@{system}.zip"/>
      <zip destfile="${archives}-@{system}.zip">
        <zipfileset dir="${workbench}" prefix="@{home}" excludes="plugins/org.eclipse.swt.*.*.*.jar"/>
        <zipfileset file="${fragments}/org.eclipse.swt.@{swt}.jar" prefix="@{home}/plugins"/>
        <zipfileset dir="${root}" includes="LICENSE,THIRD-PARTY.txt" prefix="@{home}"/>
        <starter/>
      </zip>
    </sequential>
  </macrodef>

  <macrodef name="macos">
    <attribute name="processor"/>
    <attribute name="architecture" description="Apple's name for the processor"/>
    <attribute name="native" description="Whether to forbid Rosetta, which the Intel archive needs on Apple silicon"/>
    <sequential>
      <copy file="Info.plist" todir="${fragments}/@{processor}" overwrite="true">
        <filterset>
          <filter token="architecture" value="@{architecture}"/>
          <filter token="native" value="@{native}"/>
        </filterset>
      </copy>
      <archive system="macos-@{processor}" swt="cocoa.macosx.@{processor}" home="Prognosis.app/Contents/Resources">
        <zipfileset file="macos.sh" fullpath="Prognosis.app/Contents/MacOS/prognosis" filemode="755"/>
        <zipfileset file="${fragments}/@{processor}/Info.plist" prefix="Prognosis.app/Contents"/>
      </archive>
    </sequential>
  </macrodef>

  <target name="archives">
    <archive system="linux-x86_64" swt="gtk.linux.x86_64">
      <zipfileset file="prognosis.sh" prefix="prognosis" filemode="755"/>
    </archive>
    <archive system="windows-x86_64" swt="win32.win32.x86_64">
      <zipfileset file="prognosis.cmd" prefix="prognosis"/>
    </archive>
    <macos processor="aarch64" architecture="arm64" native="true"/>
    <macos processor="x86_64" architecture="x86_64" native="false"/>
  </target>
</project>
