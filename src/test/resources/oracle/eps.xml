<?xml version="1.0" encoding="UTF-8"?>
<GovTalkMessage xmlns="http://www.govtalk.gov.uk/CM/envelope">
  <EnvelopeVersion>2.0</EnvelopeVersion>
  <Header>
    <MessageDetails>
      <Class>HMRC-PAYE-RTI-EPS</Class>
      <Qualifier>request</Qualifier>
    </MessageDetails>
  </Header>
  <GovTalkDetails>
    <Keys>
      <Key Type="TaxOfficeNumber">417</Key>
      <Key Type="TaxOfficeReference">KQ20931</Key>
    </Keys>
  </GovTalkDetails>
  <Body>
    <IRenvelope xmlns="http://www.govtalk.gov.uk/taxation/PAYE/RTI/EmployerPaymentSummary/26-27/1">
      <IRheader>
        <Keys>
          <Key Type="TaxOfficeNumber">417</Key>
          <Key Type="TaxOfficeReference">KQ20931</Key>
        </Keys>
        <PeriodEnd>2027-04-05</PeriodEnd>
        <IRmark Type="generic">MarkMarkMarkMarkMarkMarkMar=</IRmark>
        <Sender>Employer</Sender>
      </IRheader>
      <EmployerPaymentSummary>
        <EmpRefs>
          <OfficeNo>417</OfficeNo>
          <PayeRef>KQ20931</PayeRef>
          <AORef>417PA00012345</AORef>
          <COTAXRef>2234567890</COTAXRef>
        </EmpRefs>
        <NoPaymentForPeriod>yes</NoPaymentForPeriod>
        <NoPaymentDates>
          <From>2026-10-06</From>
          <To>2026-12-05</To>
        </NoPaymentDates>
        <PeriodOfInactivity>
          <From>2027-01-06</From>
          <To>2027-03-05</To>
        </PeriodOfInactivity>
        <EmpAllceInd>yes</EmpAllceInd>
        <RecoverableAmountsYTD>
          <TaxMonth>9</TaxMonth>
          <SMPRecovered>10.00</SMPRecovered>
          <SPPRecovered>10.00</SPPRecovered>
          <SAPRecovered>10.00</SAPRecovered>
          <ShPPRecovered>10.00</ShPPRecovered>
          <SPBPRecovered>10.00</SPBPRecovered>
          <SPBPRecoveredInNorthernIreland>10.00</SPBPRecoveredInNorthernIreland>
          <SNCPRecovered>10.00</SNCPRecovered>
          <NICCompensationOnSMP>10.00</NICCompensationOnSMP>
          <NICCompensationOnSPP>10.00</NICCompensationOnSPP>
          <NICCompensationOnSAP>10.00</NICCompensationOnSAP>
          <NICCompensationOnShPP>10.00</NICCompensationOnShPP>
          <NICCompensationOnSPBP>10.00</NICCompensationOnSPBP>
          <NICCompensationOnSPBPinNorthernIreland>10.00</NICCompensationOnSPBPinNorthernIreland>
          <NICCompensationOnSNCP>10.00</NICCompensationOnSNCP>
          <CISDeductionsSuffered>10.00</CISDeductionsSuffered>
        </RecoverableAmountsYTD>
        <ApprenticeshipLevy>
          <LevyDueYTD>10.00</LevyDueYTD>
          <TaxMonth>9</TaxMonth>
          <AnnualAllce>15000.00</AnnualAllce>
        </ApprenticeshipLevy>
        <Account>
          <AccountHoldersName>Quill Ltd</AccountHoldersName>
          <AccountNo>12345678</AccountNo>
          <SortCode>112233</SortCode>
          <BuildingSocRef>R1</BuildingSocRef>
        </Account>
        <RelatedTaxYear>26-27</RelatedTaxYear>
        <FinalSubmission>
          <BecauseSchemeCeased>yes</BecauseSchemeCeased>
          <DateSchemeCeased>2026-12-01</DateSchemeCeased>
          <ForYear>yes</ForYear>
        </FinalSubmission>
      </EmployerPaymentSummary>
    </IRenvelope>
  </Body>
</GovTalkMessage>
