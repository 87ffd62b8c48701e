# What the Real Time Information returns share: the tests of HMRC's Schematron files, and the types of its schemas.
# In each base file, the envelope is on lines 1 to 5, IRheader on line 7, EmpRefs on line 8 and any employee on line 9.
layouts: [&fps hmrc/fps-2027, &eps hmrc/eps-2027, &nvr hmrc/nvr]
for:
  *fps : {file: hmrc/fps.xml}
  *eps : {file: hmrc/eps.xml}
  *nvr : {file: hmrc/nvr.xml}

bases:
  any: {}
  person: {only: [*fps, *nvr]}
  year: {only: [*fps, *eps]}
  company: {only: [*fps, *eps], replace: {</AORef>: </AORef><COTAXRef>1123456789</COTAXRef>}}
  ceased:
    only: [*fps, *eps]
    for:
      *fps : {replaceIn: {14/</Full: "<FinalSubmission><BecauseSchemeCeased>yes</BecauseSchemeCeased><DateSchemeCeased>2026-11-30</DateSchemeCeased></FinalSubmission></Full"}}
      *eps : {replace: {</EmployerP: "\n\n\n<FinalSubmission><BecauseSchemeCeased>yes</BecauseSchemeCeased><DateSchemeCeased>2026-11-30</DateSchemeCeased></FinalSubmission></EmployerP"}}

cases:
  # The envelope and header
  test in live: {replace: {</Class>: [</Class>, -TIL</Class>]}, passes: [rti.7837, rti.7838, rti.7839]}
  another class:
    replace: {</Class>: [-TEST</Class>, X</Class>]}
    for:
      *fps : {expect: error rti.7837 3 messageClass}
      *eps : {expect: error rti.7838 3 messageClass}
      *nvr : {expect: error rti.7839 3 messageClass}
  keys that agree: {passes: [rti.5004, rti.5005, rti.7821, rti.7822]}
  no keys in the header:
    replaceIn: {'7/<Keys><Key Type="TaxOfficeNumber">846</Key><Key Type="TaxOfficeReference">FF20417</Key></Keys>': ""}
    expect: error rti.5004 7
  another office in the envelope: {replaceIn: {5/846: 847}, expect: error rti.5005 7 taxOfficeNumber}
  another reference in the envelope: {replaceIn: {5/FF20417: ff20417}, expect: error rti.5005 7 taxOfficeReference}
  a further key in both: {replace: {</Keys>: <Key Type="Branch">7</Key></Keys>}, passes: rti.5005}
  a further key in the header alone: {replaceIn: {7/</Keys>: <Key Type="Branch">7</Key></Keys>}, expect: error rti.5005 7}
  another office: {replace: {<OfficeNo>846: <OfficeNo>847}, expect: error rti.7821 8 officeNumber}
  another reference: {replace: {<PayeRef>FF20417: <PayeRef>FF20418}, expect: error rti.7822 8 payeReference}
  accounts office reference: {replace: {846PA00012345: [001PZ0000000X, 999PA99999999]}, passes: field.pattern}
  bad accounts office reference:
    replace: {846PA00012345: [846PA0001234, 846QA00012345, 846PA0001234Y]}
    expect: error field.pattern 8 accountsOfficeReference
  wrong IRmark: {replace: {(irmark): dLgmXy13cUXXhHccgSsVjWLVN1k=}, expect: error rti.irmark 7}
  no IRmark: {replace: {<IRmark Type="generic">(irmark)</IRmark>: ""}, expect: warning rti.irmark-missing 6 repairable}
  inner space: {replace: {FF20417: FF 20417}, passes: rti.first-space}
  leading space: {replace: {FF20417</Pa: " F</Pa"}, expect: error rti.first-space 8 payeReference}
  contact:
    replace: {</PeriodEnd>: </PeriodEnd><Principal><Contact><Name><Fore>Jo-Ann</Fore><Sur>Fell</Sur></Name></Contact></Principal>}
    passes: rti.first-letter
  contact that starts with a hyphen:
    replace: {</PeriodEnd>: </PeriodEnd><Principal><Contact><Name><Fore>-Ann</Fore><Sur>Fell</Sur></Name></Contact></Principal>}
    expect: error rti.first-letter 7 principalForenames[0]

  # The tax year. The weighted sums of these references leave 10, 0, 1 and 2.
  check digit: {base: company, replace: {1123456789: [1123456789, 2000000000, 1000000006, 9000000001]}, passes: rti.7882}
  wrong check digit:
    base: company
    replace: {1123456789: [2123456789, 1000000000, 0000000006, 1123456798]}
    expect: error rti.7882 8 corporationTaxReference
  period in the year: {base: year, replace: {2027-04-05: [2026-04-06, 2027-04-05]}, passes: [rti.7844, rti.7889]}
  period outside the year:
    base: year
    replace: {2027-04-05: [2026-04-05, 2027-04-06]}
    for: {*fps : {expect: error rti.7844 8}, *eps : {expect: error rti.7844 10}}
  another related year:
    base: year
    replace: {">26-27<": [">26-28<", ">26-26<"]}
    for: {*fps : {expect: error rti.7889 8 relatedTaxYear}, *eps : {expect: error rti.7889 10 relatedTaxYear}}
  last year's namespace: {base: year, replace: {/26-27/1: /25-26/1}, expect: error xml.version 6}
  ceased by today:
    base: ceased
    replace2: {2026-11-30: [2026-04-06, 2026-12-18]}
    passes: [rti.7875, rti.7876, rti.7933, rti.tax-year]
  ceased tomorrow: {base: ceased, replace2: {2026-11-30: 2026-12-19}, expect: error rti.7876 14 schemeCeasedDate}
  ceased last year: {base: ceased, replace2: {2026-11-30: 2026-04-05}, expect: error rti.tax-year 14 schemeCeasedDate}
  ceased without a date:
    base: ceased
    replace2: {<DateSchemeCeased>2026-11-30</DateSchemeCeased>: ""}
    expect: error rti.7875 14 schemeCeasedDate
  final for no reason:
    base: ceased
    replace2: {<BecauseSchemeCeased>yes</BecauseSchemeCeased><DateSchemeCeased>2026-11-30</DateSchemeCeased>: ""}
    expect: error rti.7933 14

  # An employee's details
  NI number:
    base: person
    replace: {JC204817A: [JC204817D, "JC204817 ", KC000000B]}
    passes: [uk.nino, rti.nino-suffix]
  short NI number: {base: person, replace: {JC204817A: [JC20481A, JC204817E]}, expect: error uk.nino 9 nino}
  unissued prefix: {base: person, replace: {JC2: [DA2, AO2, GB2, TN2, ZZ2]}, expect: error uk.nino 9 nino}
  no suffix: {base: person, replace: {JC204817A: JC204817}, expect: error rti.nino-suffix 9 nino}
  address in place of an NI number: {base: person, replace: {<NINO>JC204817A</NINO>: ""}, passes: [rti.7823, rti.first-character]}
  neither NI number nor address:
    base: person
    replace: {<NINO>JC204817A</NINO>: "", <Line>Penrith</Line>: ""}
    expect: error rti.7823 9
  address that starts with a sign: {base: person, replace: {">Penrith": ">(Penrith)"}, expect: "error rti.first-character 9 addressLines[1]"}
  initials in place of a forename: {base: person, replace: {<Fore>Tola</Fore>: <Initials>T</Initials>}, passes: rti.7824}
  surname alone: {base: person, replace: {<Fore>Tola</Fore>: ""}, expect: error rti.7824 9}
  abroad: {base: person, replace: {</Address>: <ForeignCountry>France</ForeignCountry></Address>}, passes: rti.7825}
  abroad with one line:
    base: person
    replace: {<Line>Penrith</Line>: <ForeignCountry>France</ForeignCountry>}
    expect: error rti.7825 9 foreignCountry
  youngest and oldest: {base: person, replace: {1978-10-21: [2026-12-18, 1896-12-19]}, passes: [rti.5001, rti.7826]}
  born tomorrow: {base: person, replace: {1978-10-21: 2026-12-19}, expect: error rti.5001 9 birthDate}
  130 today: {base: person, replace: {1978-10-21: 1896-12-18}, expect: error rti.7826 9 birthDate}
  100 requests: {only: *nvr, duplicate: {9: 99}}
  101 requests: {only: *nvr, duplicate: {9: 100}, expect: error rti.7827 109}
