<?xml version="1.0" encoding="UTF-8"?>
<beanio xmlns="http://www.beanio.org/2012/03">
  <typeHandler type="java.lang.String" class="org.beanio.types.StringTypeHandler">
    <property name="nullIfEmpty" value="true"/>
  </typeHandler>

  <stream name="cpf-request" format="fixedlength" strict="true">
    <parser>
      <property name="recordTerminator" value="&#13;&#10;"/>
    </parser>
    <record name="header" class="org.payfile.bench.Cpf$Header" order="1" occurs="1">
      <field name="kind" length="9" ignore="true" rid="true" literal="000000000"/>
      <field name="fileSequence" getter="fileSequence" setter="#1" length="6" required="true" padding="0" justify="right"/>
      <field name="creationDate" getter="creationDate" setter="#2" length="8" required="true" format="uuuuMMdd"/>
      <field name="creationTime" getter="creationTime" setter="#3" length="6" required="true" format="HHmmss"/>
      <field name="originatingSystem" getter="originatingSystem" setter="#4" length="14" required="true"/>
      <field name="destination" length="14" ignore="true" literal="PFS"/>
      <field name="filler" length="327" ignore="true"/>
    </record>
    <record name="detail" class="org.payfile.bench.Cpf$Detail" order="2" occurs="1+">
      <field name="sequence" getter="sequence" setter="#1" length="9" required="true" padding="0" justify="right" rid="true" regex="(?!9{9})[0-9]+"/>
      <field name="nino" getter="nino" setter="#2" length="9" required="true" regex="[A-Z]{2}[0-9]{6}[A-D]?"/>
      <field name="surname" getter="surname" setter="#3" length="35" required="true" regex="[A-Z][A-Za-z '.-]*"/>
      <field name="forenames" getter="forenames" setter="#4" length="70" required="true" regex="[A-Z][A-Za-z '.-]*"/>
      <field name="birthDate" getter="birthDate" setter="#5" length="8" required="true" format="uuuuMMdd"/>
      <field name="sex" getter="sex" setter="#6" length="1" required="true" regex="[MF]"/>
      <field name="reserved" getter="reserved" setter="#7" length="99"/>
      <field name="filler" length="153" ignore="true"/>
    </record>
    <record name="trailer" class="org.payfile.bench.Cpf$Trailer" order="3" occurs="1">
      <field name="kind" length="9" ignore="true" rid="true" literal="999999999"/>
      <field name="fileSequence" getter="fileSequence" setter="#1" length="6" required="true" padding="0" justify="right"/>
      <field name="creationDate" getter="creationDate" setter="#2" length="8" required="true" format="uuuuMMdd"/>
      <field name="creationTime" getter="creationTime" setter="#3" length="6" required="true" format="HHmmss"/>
      <field name="recordCount" getter="recordCount" setter="#4" length="9" required="true" padding="0" justify="right"/>
      <field name="filler" length="346" ignore="true"/>
    </record>
  </stream>
</beanio>
