# The SEPA rules beyond ISO 20022's schemas. The IBANs are the usual published examples.
# The group header is on line 2, the payment information on lines 3 to 5, and the transfers on lines 6 and 7.
layouts: [&new sepa/pain-001-09, &old sepa/pain-001-03]
for:
  *new : {file: sepa/pain-09.xml}
  *old : {file: sepa/pain-03.xml}

bases:
  salaries: {}
  addressed: {replace: {</Nm></Dbtr>: </Nm><PstlAdr><TwnNm>Bonn</TwnNm><Ctry>DE</Ctry></PstlAdr></Dbtr>}}

cases:
  count in the header: {replaceIn: {2/Txs>2: Txs>3}, expect: error field.computed 2 transferCount}
  count in the batch: {replaceIn: {3/Txs>2: Txs>1}, expect: error field.computed 3 transferCount}
  sum in the header: {replaceIn: {2/3845.50: 3845.51}, expect: error field.computed 2 controlSum}
  sum in the batch: {replaceIn: {3/3845.50: 3845.49}, expect: error field.computed 3 controlSum}
  no sums: {replace: {<CtrlSum>3845.50</CtrlSum>: ""}}
  smallest amount: {replace: {2005.00: 0.01, 3845.50: 1840.51}}
  largest amount: {replace: {2005.00: 999999999.99, 3845.50: 1000001840.49}}
  amount out of range: {replace: {2005.00: [0.00, 1000000000.00]}, expect: error field.range 6 amount}
  pounds: {replaceIn: {6/EUR: GBP}, expect: error field.code 6 currency}
  cheque: {replace: {TRF: CHK}, expect: error field.constant 3}
  urgent: {replace: {">SEPA<": ">URGP<"}, expect: error field.code 3 serviceLevel}
  shared charges: {replace: {SLEV: SHAR}, expect: error field.code 5 chargeBearer}

  name: {replace: {Alex Becker: [(A*70), "A ':?,-(+.)/"]}, passes: [sepa.blank, sepa.national-characters]}
  long name: {replace: {Alex Becker: (A*71)}, expect: error field.length 6 creditorName}
  German name: {replace: {Alex Becker: [Jörg Weiß, "A &amp; B", 5%]}, expect: warning sepa.national-characters 6 creditorName}
  French name: {replace: {Alex Becker: René}, expect: error field.character 6 creditorName}
  name of spaces: {replace: {Alex Becker: "  "}, expect: error sepa.blank 6 creditorName}
  id: {replace: {S101: [S/1/01, (A*35)]}, passes: sepa.slashes}
  misplaced slash: {replace: {S101: [/S101, S101/, S//101]}, expect: error sepa.slashes 6 endToEndId}

  IBAN: {replace: {NL91ABNA0417164300: [FR1420041010050500013M02606, NO9386011117947]}, passes: [common.iban-shape, common.iban]}
  mistyped IBAN: {replace: {NL91ABNA0417164300: [NL91ABNA0417164301, NL19ABNA0417164300]}, expect: error common.iban 6 creditorIban}
  IBAN with spaces: {replace: {NL91ABNA0417164300: NL91 ABNA 0417 1643 00}, expect: error common.iban-shape 6 creditorIban}
  bank not provided: {passes: sepa.debtor-bank}
  no bank: {replace: {<Othr><Id>NOTPROVIDED</Id></Othr>: ""}, expect: error sepa.debtor-bank 5}

  town and country: {base: addressed, passes: sepa.address}
  country code: {base: addressed, replace2: {">DE<": ">AT<"}, passes: field.pattern}
  country name: {base: addressed, replace2: {">DE<": [">DEU<", ">D<"]}, expect: error field.pattern 4 debtorCountry}
  BIC with a branch: {replace: {EXMPBEBB: EXMPBEBB001}}
  short BIC: {replace: {EXMPBEBB: [EXMPBEB, EXMPBEBB0]}, expect: error field.pattern 7 creditorBic}
  lines alone: {base: addressed, replace2: {<TwnNm>Bonn</TwnNm><Ctry>DE</Ctry>: <AdrLine>Bonn</AdrLine>}, expect: warning sepa.address 4}
  Switzerland: {base: addressed, replace2: {BE68539007547034: CH9300762011623852957}, passes: sepa.outside-eea}
  Switzerland without a BIC: {base: addressed, replace2: {NL91ABNA0417164300: CH9300762011623852957}, expect: warning sepa.outside-eea 6}
  Switzerland without the payer's address: {replace: {BE68539007547034: CH9300762011623852957}, expect: warning sepa.outside-eea 7}
  an element that the layout lacks: {replaceIn: {6/</CdtrAcct>: </CdtrAcct><InstrForDbtrAgt>Call</InstrForDbtrAgt>}, expect: warning xml.unread 6}
