<?xml version="1.0" encoding="UTF-8"?>
<!-- It pins only our own bundles. p2 takes the libraries from this site unless the installation has them. -->
<feature id="org.wsn.feature" label="WSN Workbench" version="@version@" provider-name="WSN Workbench">
  <description>Plans the tour of a mobile sink that gives a wireless sensor network its longest lifetime.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">EPL-2.0</license>
  <plugin id="org.wsn.solver" version="0.0.0"/>
  <plugin id="org.wsn.gis" version="0.0.0"/>
  <plugin id="org.wsn.dsl" version="0.0.0"/>
  <plugin id="org.wsn.planning" version="0.0.0"/>
  <plugin id="org.wsn.pictures" version="0.0.0"/>
  <plugin id="org.wsn.formats" version="0.0.0"/>
  <plugin id="org.wsn.dsl.ui" version="0.0.0"/>
  <plugin id="org.wsn.libraries" version="0.0.0"/>
</feature>
