<?xml version="1.0" encoding="UTF-8"?>
<GovTalkMessage xmlns="http://www.govtalk.gov.uk/CM/envelope">
  <EnvelopeVersion>2.0</EnvelopeVersion>
  <Header>
    <MessageDetails>
      <Class>HMRC-PAYE-RTI-FPS</Class>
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
    <IRenvelope xmlns="http://www.govtalk.gov.uk/taxation/PAYE/RTI/FullPaymentSubmission/26-27/1">
      <IRheader>
        <Keys>
          <Key Type="TaxOfficeNumber">417</Key>
          <Key Type="TaxOfficeReference">KQ20931</Key>
        </Keys>
        <PeriodEnd>2027-04-05</PeriodEnd>
        <IRmark Type="generic">MarkMarkMarkMarkMarkMarkMar=</IRmark>
        <Sender>Employer</Sender>
      </IRheader>
      <FullPaymentSubmission>
        <EmpRefs>
          <OfficeNo>417</OfficeNo>
          <PayeRef>KQ20931</PayeRef>
          <AORef>417PA00012345</AORef>
          <SAUTR>1123456789</SAUTR>
        </EmpRefs>
        <RelatedTaxYear>26-27</RelatedTaxYear>
        <Employee>
          <EmployeeDetails>
            <NINO>AB123456C</NINO>
            <Name>
              <Ttl>Ms</Ttl>
              <Fore>Ann</Fore>
              <Fore>Eve</Fore>
              <Initials>AE</Initials>
              <Sur>Reed</Sur>
            </Name>
            <Address>
              <Line>2 Mill Lane</Line>
              <Line>Leeds</Line>
              <UKPostcode>LS1 4AB</UKPostcode>
            </Address>
            <BirthDate>1960-02-29</BirthDate>
            <Gender>F</Gender>
            <PassportNumber>123456789</PassportNumber>
            <PartnerDetails>
              <NINO>CE123456A</NINO>
              <Name>
                <Fore>Bob</Fore>
                <Initials>B</Initials>
                <Sur>Reed</Sur>
              </Name>
            </PartnerDetails>
          </EmployeeDetails>
          <Employment>
            <OffPayrollWorker>yes</OffPayrollWorker>
            <DirectorsNIC>AN</DirectorsNIC>
            <TaxWkOfApptOfDirector>12</TaxWkOfApptOfDirector>
            <Starter>
              <StartDate>2026-12-01</StartDate>
              <StartDec>A</StartDec>
              <StudentLoan>yes</StudentLoan>
              <PostgradLoan>yes</PostgradLoan>
              <StatePension>
                <Bereaved>yes</Bereaved>
                <Amount>10.00</Amount>
              </StatePension>
            </Starter>
            <EmployeeWorkplacePostcode>LS1 4AB</EmployeeWorkplacePostcode>
            <PayId>S1</PayId>
            <PayIdChgd>
              <PayrollIdChangedIndicator>yes</PayrollIdChangedIndicator>
              <OldPayrollId>S0</OldPayrollId>
            </PayIdChgd>
            <IrrEmp>yes</IrrEmp>
            <LeavingDate>2026-12-10</LeavingDate>
            <FiguresToDate>
              <TaxablePay>10.00</TaxablePay>
              <TotalTax>10.00</TotalTax>
              <StudentLoansTD>10.00</StudentLoansTD>
              <PostgradLoansTD>10.00</PostgradLoansTD>
              <BenefitsTaxedViaPayrollYTD>10.00</BenefitsTaxedViaPayrollYTD>
              <EmpeePenContribnsPaidYTD>10.00</EmpeePenContribnsPaidYTD>
              <EmpeePenContribnsNotPaidYTD>10.00</EmpeePenContribnsNotPaidYTD>
            </FiguresToDate>
            <Payment>
              <PayFreq>M1</PayFreq>
              <PmtDate>2026-12-18</PmtDate>
              <LateReason>A</LateReason>
              <MonthNo>9</MonthNo>
              <PeriodsCovered>1</PeriodsCovered>
              <AggregatedEarnings>yes</AggregatedEarnings>
              <PmtAfterLeaving>yes</PmtAfterLeaving>
              <HoursWorked>D</HoursWorked>
              <TaxCode BasisNonCumulative="yes" TaxRegime="S">1257L</TaxCode>
              <TaxablePay>10.00</TaxablePay>
              <NonTaxOrNICPmt>10.00</NonTaxOrNICPmt>
              <DednsFromNetPay>10.00</DednsFromNetPay>
              <PayAfterStatDedns>10.00</PayAfterStatDedns>
              <BenefitsTaxedViaPayroll>10.00</BenefitsTaxedViaPayroll>
              <Class1ANICsYTD>10.00</Class1ANICsYTD>
              <Benefits>
                <Car>
                  <Make>Estate 1.6</Make>
                  <FirstRegd>2024-03-01</FirstRegd>
                  <CO2>45</CO2>
                  <ZeroEmissionsMileage>40</ZeroEmissionsMileage>
                  <Fuel>A</Fuel>
                  <ID>CAR1</ID>
                  <Amendment>no</Amendment>
                  <Price>21000.00</Price>
                  <AvailFrom>2026-05-01</AvailFrom>
                  <CashEquiv>10.00</CashEquiv>
                  <AvailTo>2026-11-30</AvailTo>
                  <FreeFuel>
                    <Provided>2026-06-01</Provided>
                    <CashEquiv>10.00</CashEquiv>
                    <Withdrawn>2026-10-31</Withdrawn>
                  </FreeFuel>
                </Car>
              </Benefits>
              <EmpeePenContribnsPaid>10.00</EmpeePenContribnsPaid>
              <ItemsSubjectToClass1NIC>10.00</ItemsSubjectToClass1NIC>
              <EmpeePenContribnsNotPaid>10.00</EmpeePenContribnsNotPaid>
              <StudentLoanRecovered PlanType="02">10.00</StudentLoanRecovered>
              <PostgradLoanRecovered>10.00</PostgradLoanRecovered>
              <TaxDeductedOrRefunded>10.00</TaxDeductedOrRefunded>
              <OnStrike>yes</OnStrike>
              <UnpaidAbsence>yes</UnpaidAbsence>
              <SMPYTD>10.00</SMPYTD>
              <SPPYTD>10.00</SPPYTD>
              <SAPYTD>10.00</SAPYTD>
              <ShPPYTD>10.00</ShPPYTD>
              <SPBPYTD>10.00</SPBPYTD>
              <SPBPNIREYTD>10.00</SPBPNIREYTD>
              <MiscarriageNIRE>no</MiscarriageNIRE>
              <EmployeeWorkplacePostcodeNIRE>BT1 4AB</EmployeeWorkplacePostcodeNIRE>
              <SNCPYTD>10.00</SNCPYTD>
              <TrivialCommutationPayment type="A">10.00</TrivialCommutationPayment>
              <TrivialCommutationPayment type="B">10.00</TrivialCommutationPayment>
              <FlexibleDrawdown>
                <FlexiblyAccessingPensionRights>yes</FlexiblyAccessingPensionRights>
                <TaxablePayment>10.00</TaxablePayment>
                <NontaxablePayment>10.00</NontaxablePayment>
              </FlexibleDrawdown>
            </Payment>
            <NIlettersAndValues>
              <NIletter>B</NIletter>
              <GrossEarningsForNICsInPd>10.00</GrossEarningsForNICsInPd>
              <GrossEarningsForNICsYTD>10.00</GrossEarningsForNICsYTD>
              <AtLELYTD>10.00</AtLELYTD>
              <LELtoPTYTD>10.00</LELtoPTYTD>
              <PTtoUELYTD>10.00</PTtoUELYTD>
              <TotalEmpNICInPd>10.00</TotalEmpNICInPd>
              <TotalEmpNICYTD>10.00</TotalEmpNICYTD>
              <EmpeeContribnsInPd>10.00</EmpeeContribnsInPd>
              <EmpeeContribnsYTD>10.00</EmpeeContribnsYTD>
            </NIlettersAndValues>
          </Employment>
        </Employee>
        <FinalSubmission>
          <BecauseSchemeCeased>yes</BecauseSchemeCeased>
          <DateSchemeCeased>2026-12-01</DateSchemeCeased>
          <ForYear>yes</ForYear>
        </FinalSubmission>
      </FullPaymentSubmission>
    </IRenvelope>
  </Body>
</GovTalkMessage>
