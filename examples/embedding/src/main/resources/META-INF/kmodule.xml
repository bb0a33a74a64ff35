<?xml version="1.0" encoding="UTF-8"?>
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <!-- Without this, Drools warns of each of Antiderive's rule files, whose folders are not its packages. -->
  <configuration>
    <property key="drools.groupDRLsInKieBasesByFolder" value="true"/>
  </configuration>
  <kbase name="reporting" includes="antiderive">
    <ksession name="reporting"/>
  </kbase>
</kmodule>
