<?xml version="1.0" encoding="UTF-8"?>
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <!-- All rules are in one package. Choosing files by package would warn of each that is in a subfolder. -->
  <configuration>
    <property key="drools.groupDRLsInKieBasesByFolder" value="true"/>
  </configuration>
  <!-- Left out are textbook, which is optional, and functions: Drools would make a class of each declaration, which slows the start. -->
  <kbase name="antiderive" packages="rules,rules.*">
    <ksession name="antiderive"/>
  </kbase>
</kmodule>
