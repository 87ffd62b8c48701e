<GovTalkMessage xmlns="http://www.govtalk.gov.uk/CM/envelope">
<EnvelopeVersion>2.0</EnvelopeVersion>
<Header><MessageDetails><Class>HMRC-PAYE-RTI-EPS</Class><Qualifier>request</Qualifier><Function>submit</Function></MessageDetails>
<SenderDetails><IDAuthentication><SenderID>FELL01</SenderID><Authentication><Method>clear</Method><Value>Tarn-Hows-77</Value></Authentication></IDAuthentication></SenderDetails></Header>
<GovTalkDetails><Keys><Key Type="TaxOfficeNumber">846</Key><Key Type="TaxOfficeReference">FF20417</Key></Keys></GovTalkDetails>
<Body><IRenvelope xmlns="http://www.govtalk.gov.uk/taxation/PAYE/RTI/EmployerPaymentSummary/26-27/1">
<IRheader><Keys><Key Type="TaxOfficeNumber">846</Key><Key Type="TaxOfficeReference">FF20417</Key></Keys><PeriodEnd>2027-04-05</PeriodEnd><IRmark Type="generic">(irmark)</IRmark><Sender>Employer</Sender></IRheader>
<EmployerPaymentSummary><EmpRefs><OfficeNo>846</OfficeNo><PayeRef>FF20417</PayeRef><AORef>846PA00012345</AORef></EmpRefs>
<EmpAllceInd>yes</EmpAllceInd>
<RelatedTaxYear>26-27</RelatedTaxYear>
</EmployerPaymentSummary></IRenvelope></Body></GovTalkMessage>
