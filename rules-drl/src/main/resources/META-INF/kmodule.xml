<?xml version="1.0" encoding="UTF-8"?>
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <!-- The package functions is left out: Drools would make a class of each declaration, which slows the start. -->
  <kbase name="antiderive" packages="rules">
    <ksession name="antiderive"/>
  </kbase>
</kmodule>
