<?xml version="1.0" encoding="UTF-8"?>
<beanio xmlns="http://www.beanio.org/2012/03">
  <typeHandler type="java.lang.String" class="org.beanio.types.StringTypeHandler">
    <property name="nullIfEmpty" value="true"/>
  </typeHandler>
  <typeHandler name="yesNo" class="org.payfile.bench.YesNoHandler"/>

  <stream name="papdis" format="csv">
    <parser>
      <property name="recordTerminator" value="&#13;&#10;"/>
    </parser>
    <record name="headings" order="1" occurs="0-1">
      <field name="papdisVersion" rid="true" literal="PAPDISVersion"/>
    </record>
    <record name="detail" class="org.payfile.bench.Papdis" order="2" occurs="1+" minLength="43" maxLength="43">
      <field name="papdisVersion" getter="papdisVersion" setter="#1" required="true" regex="PAP[0-9]{2}"/>
      <field name="pensionProviderId" getter="pensionProviderId" setter="#2" maxLength="35"/>
      <field name="employerId" getter="employerId" setter="#3" required="true" maxLength="40"/>
      <field name="group" getter="group" setter="#4" required="true" maxLength="40"/>
      <field name="subGroup" getter="subGroup" setter="#5" maxLength="40"/>
      <field name="payPeriodStartDate" getter="payPeriodStartDate" setter="#6" required="true"/>
      <field name="payPeriodEndDate" getter="payPeriodEndDate" setter="#7" required="true"/>
      <field name="contributionDeductionDate" getter="contributionDeductionDate" setter="#8" required="true"/>
      <field name="frequencyCode" getter="frequencyCode" setter="#9" required="true" regex="W[124]|M[136A]"/>
      <field name="taxPeriod" getter="taxPeriod" setter="#10" required="true" maxLength="2" length="2" padding="0" justify="right"/>
      <field name="title" getter="title" setter="#11" maxLength="35"/>
      <field name="forename1" getter="forename1" setter="#12" required="true" maxLength="35" regex="[A-Za-z][A-Za-z '-]*"/>
      <field name="forename2" getter="forename2" setter="#13" maxLength="35" regex="[A-Za-z][A-Za-z '-]*"/>
      <field name="surname" getter="surname" setter="#14" required="true" maxLength="35" regex="[A-Za-z][A-Za-z '-]*"/>
      <field name="employeeId" getter="employeeId" setter="#15" required="true" maxLength="35"/>
      <field name="birthDate" getter="birthDate" setter="#16" required="true"/>
      <field name="gender" getter="gender" setter="#17" required="true" regex="[MF]"/>
      <field name="nino" getter="nino" setter="#18" regex="[A-Z]{2}[0-9]{6}[A-D ]"/>
      <field name="address1" getter="address1" setter="#19" required="true" maxLength="35"/>
      <field name="address2" getter="address2" setter="#20" required="true" maxLength="35"/>
      <field name="address3" getter="address3" setter="#21" maxLength="35"/>
      <field name="address4" getter="address4" setter="#22" maxLength="35"/>
      <field name="postcode" getter="postcode" setter="#23" maxLength="10" regex="[A-Za-z0-9 ]+"/>
      <field name="country" getter="country" setter="#24" maxLength="35"/>
      <field name="emailAddress" getter="emailAddress" setter="#25" maxLength="75" regex="[^@ ]+@[A-Za-z0-9.-]+"/>
      <field name="employmentStartDate" getter="employmentStartDate" setter="#26" required="true"/>
      <field name="exitDate" getter="exitDate" setter="#27"/>
      <field name="exitReasonCode" getter="exitReasonCode" setter="#28" regex="[1-3]"/>
      <field name="assessmentCode" getter="assessmentCode" setter="#29" regex="[0-3]"/>
      <field name="eventCode" getter="eventCode" setter="#30" required="true" regex="[0-4]"/>
      <field name="eventDate" getter="eventDate" setter="#31"/>
      <field name="deferralDate" getter="deferralDate" setter="#32"/>
      <field name="optOutDate" getter="optOutDate" setter="#33"/>
      <field name="optOutReference" getter="optOutReference" setter="#34" maxLength="35"/>
      <field name="enrolmentCommunicationsIssuedDate" getter="enrolmentCommunicationsIssuedDate" setter="#35"/>
      <field name="employerContributionsAmount" getter="employerContributionsAmount" setter="#36" required="true" maxLength="13"/>
      <field name="employeeContributionsAmount" getter="employeeContributionsAmount" setter="#37" required="true" maxLength="13"/>
      <field name="additionalVoluntaryContributionsAmount" getter="additionalVoluntaryContributionsAmount" setter="#38" maxLength="13"/>
      <field name="additionalVoluntaryContributionsPercent" getter="additionalVoluntaryContributionsPercent" setter="#39" maxLength="7"/>
      <field name="pensionableEarningsAmount" getter="pensionableEarningsAmount" setter="#40" maxLength="13"/>
      <field name="employerContributionsPercent" getter="employerContributionsPercent" setter="#41" maxLength="7"/>
      <field name="employeeContributionsPercent" getter="employeeContributionsPercent" setter="#42" maxLength="7"/>
      <field name="salarySacrificeIndicator" getter="salarySacrificeIndicator" setter="#43" typeHandler="yesNo"/>
    </record>
  </stream>
</beanio>
