<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.wsn.feature" version="@version@"><category name="wsn"/></feature>
  <category-def name="wsn" label="WSN Workbench"/>
</site>
