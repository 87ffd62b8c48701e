<GovTalkMessage xmlns="http://www.govtalk.gov.uk/CM/envelope">
<EnvelopeVersion>2.0</EnvelopeVersion>
<Header><MessageDetails><Class>HMRC-PAYE-RTI-FPS</Class><Qualifier>request</Qualifier><Function>submit</Function></MessageDetails>
<SenderDetails><IDAuthentication><SenderID>FELL01</SenderID><Authentication><Method>clear</Method><Value>Tarn-Hows-77</Value></Authentication></IDAuthentication></SenderDetails></Header>
<GovTalkDetails><Keys><Key Type="TaxOfficeNumber">846</Key><Key Type="TaxOfficeReference">FF20417</Key></Keys></GovTalkDetails>
<Body><IRenvelope xmlns="http://www.govtalk.gov.uk/taxation/PAYE/RTI/FullPaymentSubmission/26-27/1">
<IRheader><Keys><Key Type="TaxOfficeNumber">846</Key><Key Type="TaxOfficeReference">FF20417</Key></Keys><PeriodEnd>2027-04-05</PeriodEnd><IRmark Type="generic">(irmark)</IRmark><Sender>Employer</Sender></IRheader>
<FullPaymentSubmission><EmpRefs><OfficeNo>846</OfficeNo><PayeRef>FF20417</PayeRef><AORef>846PA00012345</AORef></EmpRefs><RelatedTaxYear>26-27</RelatedTaxYear>
<Employee><EmployeeDetails><NINO>JC204817A</NINO><Name><Fore>Tola</Fore><Sur>Adeyemi</Sur></Name><Address><Line>9 Kirk Lane</Line><Line>Penrith</Line></Address><BirthDate>1978-10-21</BirthDate><Gender>F</Gender></EmployeeDetails>
<Employment><PayId>S101</PayId><FiguresToDate><TaxablePay>3600.00</TaxablePay><TotalTax>720.00</TotalTax></FiguresToDate>
<Payment><PayFreq>M1</PayFreq><PmtDate>2026-12-18</PmtDate><MonthNo>9</MonthNo><PeriodsCovered>1</PeriodsCovered><HoursWorked>A</HoursWorked><TaxCode>BR</TaxCode><TaxablePay>400.00</TaxablePay><TaxDeductedOrRefunded>80.00</TaxDeductedOrRefunded></Payment>
<NIlettersAndValues><NIletter>A</NIletter><GrossEarningsForNICsInPd>0.00</GrossEarningsForNICsInPd><GrossEarningsForNICsYTD>0.00</GrossEarningsForNICsYTD><AtLELYTD>0.00</AtLELYTD><LELtoPTYTD>0.00</LELtoPTYTD><PTtoUELYTD>0.00</PTtoUELYTD><TotalEmpNICInPd>0.00</TotalEmpNICInPd><TotalEmpNICYTD>0.00</TotalEmpNICYTD><EmpeeContribnsInPd>0.00</EmpeeContribnsInPd><EmpeeContribnsYTD>0.00</EmpeeContribnsYTD></NIlettersAndValues>
</Employment></Employee>
</FullPaymentSubmission></IRenvelope></Body></GovTalkMessage>
