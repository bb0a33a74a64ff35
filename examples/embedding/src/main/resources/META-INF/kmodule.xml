<?xml version="1.0" encoding="UTF-8"?>
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <kbase name="reporting" includes="antiderive">
    <ksession name="reporting"/>
  </kbase>
</kmodule>
