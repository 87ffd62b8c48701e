<?xml version="1.0" encoding="UTF-8"?>
<GovTalkMessage xmlns="http://www.govtalk.gov.uk/CM/envelope">
  <EnvelopeVersion>2.0</EnvelopeVersion>
  <Header>
    <MessageDetails>
      <Class>HMRC-PAYE-RTI-NVR</Class>
      <Qualifier>request</Qualifier>
      <Function>submit</Function>
      <TransactionID>A1</TransactionID>
      <AuditID>B2</AuditID>
      <CorrelationID>C3</CorrelationID>
      <ResponseEndPoint PollInterval="10">poll</ResponseEndPoint>
      <Transformation>XML</Transformation>
      <GatewayTest>1</GatewayTest>
      <GatewayTimestamp>2026-12-19T09:30:00</GatewayTimestamp>
    </MessageDetails>
    <SenderDetails>
      <IDAuthentication>
        <SenderID>EXAMPLE1</SenderID>
        <Authentication>
          <Method>clear</Method>
          <Role>principal</Role>
          <Value>not-a-password</Value>
        </Authentication>
      </IDAuthentication>
      <X509Certificate>QUJDRA==</X509Certificate>
      <EmailAddress>pay@example.org</EmailAddress>
    </SenderDetails>
  </Header>
  <GovTalkDetails>
    <Keys>
      <Key Type="TaxOfficeNumber">417</Key>
      <Key Type="TaxOfficeReference">KQ20931</Key>
      <Key Type="Branch">North</Key>
      <Key Type="Desk">Two</Key>
    </Keys>
    <TargetDetails>
      <Organisation>IR</Organisation>
    </TargetDetails>
    <GatewayValidation>
      <Processed>yes</Processed>
      <Result>pass</Result>
    </GatewayValidation>
    <ChannelRouting>
      <Channel>
        <URI>0000</URI>
        <Product>Payroll</Product>
        <Version>1.0</Version>
      </Channel>
      <ID Type="run">7</ID>
      <Timestamp>2026-12-19T09:00:00</Timestamp>
    </ChannelRouting>
    <ChannelRouting>
      <Channel>
        <Name>Bureau</Name>
      </Channel>
    </ChannelRouting>
    <GovTalkErrors>
      <Error>
        <RaisedBy>Gateway</RaisedBy>
        <Number>1</Number>
        <Type>warning</Type>
        <Text>Late</Text>
        <Location>Body</Location>
      </Error>
    </GovTalkErrors>
  </GovTalkDetails>
  <Body>
    <IRenvelope xmlns="http://www.govtalk.gov.uk/taxation/PAYE/RTI/NINOverificationRequest/1">
      <IRheader>
        <Keys>
          <Key Type="TaxOfficeNumber">417</Key>
          <Key Type="TaxOfficeReference">KQ20931</Key>
          <Key Type="Branch">North</Key>
        </Keys>
        <PeriodEnd>2027-04-05</PeriodEnd>
        <Principal>
          <Contact>
            <Name>
              <Ttl>Dr</Ttl>
              <Fore>Ada</Fore>
              <Fore>May</Fore>
              <Sur>Quill</Sur>
            </Name>
            <Email Type="work" Preferred="yes">ada@example.org</Email>
            <Telephone Type="work" Mobile="no" Preferred="yes">
              <Number>0113 496 0000</Number>
              <Extension>12</Extension>
            </Telephone>
            <Fax>
              <Number>01134960001</Number>
            </Fax>
          </Contact>
        </Principal>
        <Agent>
          <AgentID>A7</AgentID>
          <Company>Quill Ltd</Company>
          <Address>
            <Line>1 Mill Lane</Line>
            <Line>Leeds</Line>
            <PostCode>LS1 4AB</PostCode>
            <Country>England</Country>
          </Address>
          <Contact>
            <Name>
              <Ttl>Dr</Ttl>
              <Fore>Ada</Fore>
              <Fore>May</Fore>
              <Sur>Quill</Sur>
            </Name>
            <Email Type="work" Preferred="yes">ada@example.org</Email>
            <Telephone Type="work" Mobile="no" Preferred="yes">
              <Number>0113 496 0000</Number>
              <Extension>12</Extension>
            </Telephone>
            <Fax>
              <Number>01134960001</Number>
            </Fax>
          </Contact>
        </Agent>
        <DefaultCurrency>GBP</DefaultCurrency>
        <Manifest>
          <Contains>
            <Reference>
              <Namespace>urn:example:pay</Namespace>
              <SchemaVersion>2026-v1.0</SchemaVersion>
              <TopElementName>Return</TopElementName>
            </Reference>
          </Contains>
        </Manifest>
        <IRmark Type="generic">MarkMarkMarkMarkMarkMarkMar=</IRmark>
        <Sender>Employer</Sender>
      </IRheader>
      <NINOverificationRequest>
        <EmpRefs>
          <OfficeNo>417</OfficeNo>
          <PayeRef>KQ20931</PayeRef>
          <AORef>417PA00012345</AORef>
        </EmpRefs>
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
              <Line>Holbeck</Line>
              <Line>Leeds</Line>
              <Line>Yorkshire</Line>
              <UKPostcode>LS1 4AB</UKPostcode>
            </Address>
            <BirthDate>1980-02-29</BirthDate>
            <Gender>F</Gender>
          </EmployeeDetails>
          <Employment>
            <PayId>S1</PayId>
          </Employment>
        </Employee>
        <Employee>
          <EmployeeDetails>
            <Name>
              <Initials>B</Initials>
              <Sur>Marsh</Sur>
            </Name>
            <Address>
              <Line>3 Rue Haute</Line>
              <Line>Lille</Line>
              <ForeignCountry>France</ForeignCountry>
            </Address>
            <BirthDate>1990-01-31</BirthDate>
            <Gender>M</Gender>
          </EmployeeDetails>
          <Employment>
          </Employment>
        </Employee>
      </NINOverificationRequest>
    </IRenvelope>
  </Body>
</GovTalkMessage>
