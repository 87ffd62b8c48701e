<?xml version="1.0" encoding="UTF-8"?>
<GovTalkMessage xmlns="http://www.govtalk.gov.uk/CM/envelope">
  <EnvelopeVersion>2.0</EnvelopeVersion>
  <Header>
    <MessageDetails>
      <Class>HMRC-PAYE-RTI-NVR</Class>
      <Qualifier>request</Qualifier>
      <Function>submit</Function>
    </MessageDetails>
    <SenderDetails>
      <IDAuthentication>
        <SenderID>FELL01</SenderID>
        <Authentication>
          <Method>clear</Method>
          <Value>not-a-real-password</Value>
        </Authentication>
      </IDAuthentication>
    </SenderDetails>
  </Header>
  <GovTalkDetails>
    <Keys>
      <Key Type="TaxOfficeNumber">846</Key>
      <Key Type="TaxOfficeReference">FF20417</Key>
    </Keys>
    <ChannelRouting>
      <Channel>
        <URI>0000</URI>
      </Channel>
    </ChannelRouting>
  </GovTalkDetails>
  <Body>
    <IRenvelope xmlns="http://www.govtalk.gov.uk/taxation/PAYE/RTI/NINOverificationRequest/1">
      <IRheader>
        <Keys>
          <Key Type="TaxOfficeNumber">846</Key>
          <Key Type="TaxOfficeReference">FF20417</Key>
        </Keys>
        <PeriodEnd>2027-04-05</PeriodEnd>
        <IRmark Type="generic">SF90k/kbCHEI+p7KrCuLPflWp8o=</IRmark>
        <Sender>Employer</Sender>
      </IRheader>
      <NINOverificationRequest>
        <EmpRefs>
          <OfficeNo>846</OfficeNo>
          <PayeRef>FF20417</PayeRef>
          <AORef>846PA00012345</AORef>
        </EmpRefs>
        <Employee>
          <EmployeeDetails>
            <Name>
              <Fore>Sam</Fore>
              <Sur>O'Neill</Sur>
            </Name>
            <Address>
              <Line>9 Kirk Lane</Line>
              <Line>Penrith</Line>
            </Address>
            <BirthDate>1989-05-14</BirthDate>
            <Gender>M</Gender>
          </EmployeeDetails>
          <Employment>
            <PayId>S103</PayId>
          </Employment>
        </Employee>
      </NINOverificationRequest>
    </IRenvelope>
  </Body>
</GovTalkMessage>
