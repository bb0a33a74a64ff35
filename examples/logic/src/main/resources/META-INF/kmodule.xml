<?xml version="1.0" encoding="UTF-8"?>
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <kbase name="logic">
    <ksession name="logic"/>
  </kbase>
</kmodule>
