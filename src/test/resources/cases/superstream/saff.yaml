# Line 4 is a usual contribution, line 5 has only what is mandatory, and line 6 is for a self-managed fund and a member abroad.
bases:
  monthly: {file: superstream/monthly.csv}

cases:
  # 2.1.1: dates
  day-first dates: {cell: {4/41: 19/03/1984, 5/41: 27/08/1991, 6/41: 30/12/1970, 4-6/58: 01/11/2026, 4-6/59: 30/11/2026, 4/68: 04/02/2019}}
  mixed dates: {cell: {5/41: 27/08/1991}, expect: error saff.21 5 birthDate repairable}

  # 2.2.1: the header
  quoted header: {line: {1: '"VERSION","1.0","NEGATIVES SUPPORTED","false","FILE ID","1"'}}
  respelt labels: {cell: {1/1: Version, 1/3: [negatives supported, NegativesSupported, Negatives Supported], 1/5: FileId}}
  header filled up by a spreadsheet: {cell: {1/133: ""}}
  wrong version label: {cell: {1/1: EDITION}, expect: error saff.01 1}
  wrong version: {cell: {1/2: ["2.0", ""]}, expect: error saff.01 1}
  version saved as a number: {cell: {1/2: 1}, expect: error saff.01 1 repairable}
  wrong negatives label: {cell: {1/3: NEGATIVES}, expect: error saff.01 1}
  wrong file ID label: {cell: {1/5: FILE}, expect: error saff.01 1}
  header cut short: {cut: {1: 4}, expect: error saff.01 1}
  comma in the file ID: {cell: {1/7: x}, expect: error saff.01 1}
  no header: {delete: 1, expect: error saff.01 1}
  negatives promised: {cell: {1/4: ["true", maybe, ""]}, expect: warning saff.negatives-supported 1 negativesSupported}
  no negatives: {cell: {1/4: "FALSE"}, passes: saff.negatives-supported}
  good fileId: {cell: {1/6: ["", (a*20)]}}
  bad fileId: {cell: {1/6: [(a*21), "XYZ!", NOV 26]}, expect: error saff.10 1 fileId}

  # 2.2.2 and 2.2.3: the headings
  any section headings: {line: {2: [anything, "(1,*132)1", "", "(,*132)"]}}
  no section headings: {delete: 2, expect: error headings.missing 2 repairable}
  no headings at all: {delete: 2-3, expect: error headings.missing 2 repairable}
  no column headings: {delete: 3, expect: error headings.missing 3 repairable}
  other spellings: {cell: {3/5: ElectronicErrorMessage, 3/22: PaymentMethodCode, 3/37: FAMILYNAME, 3/53: Telephone Miminal Number Mobile}}
  wrong heading: {cell: {3/37: Surname}, expect: error headings.name 3 repairable}
  added column: {cell: {3/134: Notes, 4-6/134: x}, expect: error headings.extra 3 repairable}
  stray comma: {cell: {4/43: "14, Banksia Road"}, expect: error record.cells 4}
  row cut short: {cut: {5: 132}, expect: error record.cells 5}
  no rows: {delete: 4-6, expect: error record.missing 3}

  # 2.2.4.1 to 2.2.4.6: line, fund and employer
  good lineId: {cell: {4/1: ["(a*20)", a_B-1.2]}}
  bad lineId: {cell: {4/1: ["(a*21)", "A 1", "A/1"]}, expect: error saff.41 4 lineId}
  repeated lineId: {cell: {6/1: A1}, expect: warning saff.41.repeated 6 lineId}
  own lineId: {cell: {5/1: A2}, passes: saff.41.repeated}
  anything in ignored columns: {cell: {4/2: " é? (x*300)", 4/3: "?", 4/4: "?", 4/5: "?", 4/6: "?", 4/7: "?", 4/8: "?", 4/9: "?", 4/10: "?", 4/11: "?", 4/12: "?", 4/13: "?", 4/14: "?", 4/15: "?", 4/16: "?", 4/17: "?", 4/22: "?", 4/23: "?", 4/24: "?", 4/25: "?", 4/26: "?", 4/27: "?", 4/28: "?", 4/29: "?", 4/32: "?"}}
  rounded number in an ignored column: {cell: {4/24: "7.41853E+17"}, expect: warning field.spreadsheet 4 paymentReference}
  good usi: {cell: {4/19: ["(a*20)", "#(1*20)", QS12345XYZ]}, passes: saff.35}
  bad usi: {cell: {4/19: ["(a*21)", ZZA-0100, "9.81111E+13", ""]}, expect: error saff.35 4 usi}
  good fundAbn: {cell: {4/18: [99999990431, ""]}, passes: saff.35}
  bad fundAbn: {cell: {4/18: [999999903820, "99 999 990", ABN]}, expect: error saff.35 4 fundAbn}
  good fundAbn check digits: {cell: {4/18: [99999990382]}, passes: saff.35.check-digits}
  bad fundAbn check digits: {cell: {4/18: [99999990383, 9999999038]}, expect: warning saff.35.check-digits 4 fundAbn}
  good fundName: {cell: {4/20: ["(a*200)", "Café Super"]}, passes: saff.trimmed}
  bad fundName: {cell: {4/20: ["(a*201)"]}, expect: warning saff.trimmed 4 fundName}
  good fundServiceAddress beside a USI: {cell: {4/21: ["https://gateway.example.org/superstream"]}, passes: saff.35}
  bad fundServiceAddress beside a USI: {cell: {4/21: [SMSFPOST]}, expect: error saff.35 4 fundServiceAddress}
  good fundServiceAddress of a self-managed fund: {cell: {6/21: ["(a*16)"]}, passes: saff.35}
  bad fundServiceAddress of a self-managed fund: {cell: {6/21: ["", "(a*17)", SMSF-POST, "http://example.org"]}, expect: error saff.35 6 fundServiceAddress}
  good employerAbn: {cell: {4/30: [99999990431]}, passes: saff.14}
  bad employerAbn: {cell: {4/30: ["", 999999903500, 9999999000A]}, expect: error saff.14 4 employerAbn}
  good employerAbn check digits: {cell: {4/30: [99999990382]}, passes: saff.14.check-digits}
  bad employerAbn check digits: {cell: {4/30: [99999990351]}, expect: warning saff.14.check-digits 4 employerAbn}
  good locationId: {cell: {5/31: ["(a*20)", QS12345EMP1, a_b-c.d]}, passes: saff.14}
  bad locationId: {cell: {5/31: ["(a*21)", "NEW WEST"]}, expect: error saff.14 5 locationId}
  good fundEmployerId: {cell: {4/33: ["(!*20)"]}}
  bad fundEmployerId: {cell: {4/33: ["(a*21)"]}, expect: error saff.36 4 fundEmployerId}

  # 2.2.4.7: the member
  good tfn: {cell: {4/34: [999000014, 99000001]}, passes: saff.23}
  tfn not given: {cell: {4/34: ""}, exempt: saff.23}
  bad tfn: {cell: {4/34: [999000007, 9990000, 9990000060, "999 000 005"]}, expect: error saff.23 4 tfn}
  good title: {cell: {4/35: [Mrs, "assoc prof", "\"CAPT, RAN\"", 2LT]}, passes: saff.16}
  bad title: {cell: {4/35: [MX, MR.]}, expect: error saff.16 4 title}
  good nameSuffix: {cell: {4/36: [Jnr, OAM]}, passes: saff.20}
  bad nameSuffix: {cell: {4/36: [JR, III]}, expect: error saff.20 4 nameSuffix}
  good familyName: {cell: {4/37: ["St. John-O'Hara (Jo)"]}}
  bad familyName: {cell: {4/37: ["J@n", Ann2, Zoë, ""]}, expect: error saff.17 4 familyName}
  good familyName length: {cell: {4/37: ["(a*40)"]}, passes: saff.17.trimmed}
  bad familyName length: {cell: {4/37: ["(a*41)"]}, expect: warning saff.17.trimmed 4 familyName}
  good givenName: {cell: {4/38: ["St. John-O'Hara (Jo)"]}}
  bad givenName: {cell: {4/38: ["J@n", Ann2, Zoë, ""]}, expect: error saff.18 4 givenName}
  good givenName length: {cell: {4/38: ["(a*40)"]}, passes: saff.18.trimmed}
  bad givenName length: {cell: {4/38: ["(a*41)"]}, expect: warning saff.18.trimmed 4 givenName}
  good otherGivenName: {cell: {4/39: ["St. John-O'Hara (Jo)"]}}
  bad otherGivenName: {cell: {4/39: ["J@n", Ann2, Zoë]}, expect: error saff.19 4 otherGivenName}
  good otherGivenName length: {cell: {4/39: ["(a*40)"]}, passes: saff.19.trimmed}
  bad otherGivenName length: {cell: {4/39: ["(a*41)"]}, expect: warning saff.19.trimmed 4 otherGivenName}
  good givenName as an initial: {cell: {4/38: [Jo, J.R.]}, passes: saff.18.initial}
  bad givenName as an initial: {cell: {4/38: [J, J.]}, expect: warning saff.18.initial 4 givenName}
  good sex: {cell: {4/40: [0, 1, 3, ""]}}
  bad sex: {cell: {4/40: [4, F]}, expect: error saff.22 4 sex}
  good birthDate: {cell: {5/41: [2026-12-18, 1926-12-18]}, passes: saff.21}
  bad birthDate: {cell: {5/41: [2026-12-19, 1926-12-17, "", 99999999, 1991-02-29]}, expect: error saff.21 5 birthDate}
  good addressUsage: {cell: {4/42: [POS, ""]}}
  bad addressUsage: {cell: {4/42: [HOM]}, expect: error field.code 4 addressUsage}
  good email: {cell: {4/51: ["(a*48)@example.org"]}, passes: saff.26}
  bad email: {cell: {4/51: ["(a*49)@example.org", imogen, "a@b@example.org"]}, expect: error saff.26 4 email}
  good landline: {cell: {4/52: ["+61 (2) 5550-01", "(1*15)"]}, passes: saff.24}
  bad landline: {cell: {4/52: ["(1*16)", 02.5550.0100, "()"]}, expect: error saff.24 4 landline}
  good mobile: {cell: {4/53: ["+61 (2) 5550-01", "(1*15)"]}, passes: saff.25}
  bad mobile: {cell: {4/53: ["(1*16)", 02.5550.0100, "()"]}, expect: error saff.25 4 mobile}
  good memberId: {cell: {4/54: ["(a*20)", "#(1*20)"]}}
  bad memberId: {cell: {4/54: ["(a*21)", "M 1", M_1]}, expect: error saff.37 4 memberId}
  good payrollId: {cell: {4/55: ["(!*20)", "#(1*20)"]}}
  bad payrollId: {cell: {4/55: ["(a*21)"]}, expect: error saff.15 4 payrollId}
  good employmentEndDate: {cell: {5/56: [2027-06-18, 1926-12-18]}, passes: saff.33}
  bad employmentEndDate: {cell: {5/56: [2027-06-19, 1926-12-17, 99999999]}, expect: error saff.33 5 employmentEndDate}
  good employmentEndReason: {cell: {4/57: [LWOP, "moved ~ {away}"]}}
  bad employmentEndReason: {cell: {4/57: [Décès]}, expect: error saff.34 4 employmentEndReason}
  good employmentEndReason length: {cell: {4/57: ["(a*80)"]}, passes: saff.34.trimmed}
  bad employmentEndReason length: {cell: {4/57: ["(a*81)"]}, expect: warning saff.34.trimmed 4 employmentEndReason}
  good employmentStartDate: {cell: {4/68: [1984-03-19, 2027-06-18]}, passes: saff.32}
  bad employmentStartDate: {cell: {4/68: [1984-03-18, 2027-06-19, 1900-01-01, 2019-13-01]}, expect: error saff.32 4 employmentStartDate}
  good employmentStartDate of a leaver: {cell: {4/68: [2026-11-20], 4/56: 2026-11-20}, passes: saff.32}
  bad employmentStartDate of a leaver: {cell: {4/68: [2026-11-21], 4/56: 2026-11-20}, expect: error saff.32 4 employmentStartDate}

  # 2.3: the address
  good address1: {cell: {4/43: ["(a*50)"]}, passes: saff.27}
  bad address1: {cell: {4/43: ["(a*51)", ""]}, expect: error saff.27 4 address1}
  good address2: {cell: {4/44: ["(a*50)"]}, passes: saff.27}
  bad address2: {cell: {4/44: ["(a*51)"]}, expect: error saff.27 4 address2}
  good address3: {cell: {4/45: ["(a*50)"]}, passes: saff.27}
  bad address3: {cell: {4/45: ["(a*51)"]}, expect: error saff.27 4 address3}
  good address4: {cell: {4/46: ["(a*50)"]}, passes: saff.27}
  bad address4: {cell: {4/46: ["(a*51)"]}, expect: error saff.27 4 address4}
  only address2: {cell: {5/44: x}, expect: error saff.27 5 address1}
  only address3: {cell: {5/45: x}, expect: error saff.27 5 address1}
  only address4: {cell: {5/46: x}, expect: error saff.27 5 address1}
  only suburb: {cell: {5/47: ORANGE}, expect: error saff.27 5 address1}
  only postcode: {cell: {5/48: 2800}, expect: error saff.27 5 address1}
  only state: {cell: {5/49: NSW}, expect: error saff.27 5 address1}
  only country: {cell: {5/50: NZ}, expect: error saff.27 5 address1}
  only Australia: {cell: {5/50: AU}, expect: warning saff.27.country-only 5 address1}
  only a usage: {cell: {5/42: RES}, passes: saff.27.country-only}
  good suburb: {cell: {4/47: ["(a*50)"]}, passes: saff.28}
  bad suburb: {cell: {4/47: ["(a*51)", ""]}, expect: error saff.28 4 suburb}
  good postcode: {cell: {4/48: [2000]}, passes: saff.30}
  bad postcode: {cell: {4/48: ["", 280, 28000, ABCD]}, expect: error saff.30 4 postcode}
  good state: {cell: {4/49: [nsw, AAT]}, passes: saff.29}
  bad state: {cell: {4/49: ["", NZ, "New South Wales"]}, expect: error saff.29 4 state}
  good country: {cell: {4/50: ["", au]}, passes: saff.31}
  bad country: {cell: {4/50: [ZZ, UK, AUS]}, expect: error saff.31 4 country}
  suburb abroad: {cell: {6/47: NELSON}, expect: error saff.28 6 suburb}
  postcode abroad: {cell: {6/48: 7010}, expect: error saff.30 6 postcode}
  state abroad: {cell: {6/49: NSW}, expect: error saff.29 6 state}
  postcode in NSW: {cell: {4/49: NSW, 4/48: 2619}, passes: saff.29.postcode}
  postcode outside NSW: {cell: {4/49: NSW, 4/48: 2618}, expect: warning saff.29.postcode 4 state}
  postcode in ACT: {cell: {4/49: ACT, 4/48: 2618}, passes: saff.29.postcode}
  postcode outside ACT: {cell: {4/49: ACT, 4/48: 2619}, expect: warning saff.29.postcode 4 state}
  postcode in VIC: {cell: {4/49: VIC, 4/48: 3000}, passes: saff.29.postcode}
  postcode outside VIC: {cell: {4/49: VIC, 4/48: 2999}, expect: warning saff.29.postcode 4 state}
  postcode in QLD: {cell: {4/49: QLD, 4/48: 4000}, passes: saff.29.postcode}
  postcode outside QLD: {cell: {4/49: QLD, 4/48: 3999}, expect: warning saff.29.postcode 4 state}
  postcode in SA: {cell: {4/49: SA, 4/48: 5000}, passes: saff.29.postcode}
  postcode outside SA: {cell: {4/49: SA, 4/48: 4999}, expect: warning saff.29.postcode 4 state}
  postcode in WA: {cell: {4/49: WA, 4/48: 6000}, passes: saff.29.postcode}
  postcode outside WA: {cell: {4/49: WA, 4/48: 2000}, expect: warning saff.29.postcode 4 state}
  postcode in TAS: {cell: {4/49: TAS, 4/48: 7000}, passes: saff.29.postcode}
  postcode outside TAS: {cell: {4/49: TAS, 4/48: 6999}, expect: warning saff.29.postcode 4 state}
  postcode in NT: {cell: {4/49: NT, 4/48: 0800}, passes: saff.29.postcode}
  postcode outside NT: {cell: {4/49: NT, 4/48: 0799}, expect: warning saff.29.postcode 4 state}

  # 2.2.4.8: the pay period and the amounts
  good payPeriodStartDate: {cell: {4/58: [2024-12-18]}, passes: saff.12}
  bad payPeriodStartDate: {cell: {4/58: [2024-12-17, 2026-12-01, 2030-01-01, "", 2026-11-31]}, expect: error saff.12 4 payPeriodStartDate}
  good payPeriodEndDate: {cell: {4/59: [2027-06-18]}, passes: saff.13}
  bad payPeriodEndDate: {cell: {4/59: [2027-06-19, "", soon]}, expect: error saff.13 4 payPeriodEndDate}
  good payPeriodStartDate beside the end: {cell: {4/58: [2026-11-29]}, passes: saff.12.one-day}
  bad payPeriodStartDate beside the end: {cell: {4/58: [2026-11-30]}, expect: warning saff.12.one-day 4 payPeriodStartDate}
  registration: {cell: {5/58: "", 5/59: ""}, expect: warning saff.12.registration 5 payPeriodStartDate}
  period without amounts: {cell: {5/58: 2026-11-02}, passes: [saff.12.registration, saff.04.registrations-only]}
  amount without a period: {cell: {4/58: "", 4/59: ""}, expect: [error saff.12 4 payPeriodStartDate, error saff.13 4 payPeriodEndDate]}
  defined benefit without a period: {cell: {5/58: "", 5/59: "", 5/86: 1}, expect: [error saff.12 5 payPeriodStartDate, error saff.13 5 payPeriodEndDate]}
  registrations only: {cell: {5/58: "", 5/59: ""}, delete: 6, delete2: 4,
    expect: [warning saff.04.registrations-only 1, warning saff.12.registration 4]}
  good superGuaranteeAmount: {cell: {4/60: ["$100.00", "$100", 100, 99999999.99]}}
  bad superGuaranteeAmount: {cell: {4/60: ["-300.55", "$-1", 300.5577, ABC, 300.00.2, 100000000]}, expect: error saff.38 4 superGuaranteeAmount}
  thousands separator: {cell: {4/60: "\"$1,200.00\""}, expect: error saff.38 4 superGuaranteeAmount repairable}
  nothing paid: {cell: {4/60: [0, ""]}, expect: error saff.04 1}
  only notional amounts: {cell: {4/60: "", 4/89: 5}, expect: error saff.04 1}
  only awardAmount: {cell: {4/60: "", 4/61: 0.01}, passes: saff.04}
  only personalAmount: {cell: {4/60: "", 4/62: 0.01}, passes: saff.04}
  only salarySacrificeAmount: {cell: {4/60: "", 4/63: 0.01}, passes: saff.04}
  only voluntaryAmount: {cell: {4/60: "", 4/64: 0.01}, passes: saff.04}
  only spouseAmount: {cell: {4/60: "", 4/65: 0.01}, passes: saff.04}
  only childAmount: {cell: {4/60: "", 4/66: 0.01}, passes: saff.04}
  only otherThirdPartyAmount: {cell: {4/60: "", 4/67: 0.01}, passes: saff.04}
  only dbMemberPreTaxAmount: {cell: {4/60: "", 4/84: 0.01}, passes: saff.04}
  only dbMemberPostTaxAmount: {cell: {4/60: "", 4/85: 0.01}, passes: saff.04}
  only dbEmployerAmount: {cell: {4/60: "", 4/86: 0.01}, passes: saff.04}
  bad awardAmount: {cell: {4/61: ["-1", 100000000]}, expect: error saff.38 4 awardAmount}
  bad personalAmount: {cell: {4/62: ["-1", 100000000]}, expect: error saff.38 4 personalAmount}
  bad salarySacrificeAmount: {cell: {4/63: ["-1", 100000000]}, expect: error saff.38 4 salarySacrificeAmount}
  bad voluntaryAmount: {cell: {4/64: ["-1", 100000000]}, expect: error saff.38 4 voluntaryAmount}
  bad spouseAmount: {cell: {4/65: ["-1", 100000000]}, expect: error saff.38 4 spouseAmount}
  bad childAmount: {cell: {4/66: ["-1", 100000000]}, expect: error saff.38 4 childAmount}
  bad otherThirdPartyAmount: {cell: {4/67: ["-1", 100000000]}, expect: error saff.38 4 otherThirdPartyAmount}
  bad benefitsSalary: {cell: {4/70: ["-1", 100000000]}, expect: error saff.38 4 benefitsSalary}
  bad contributionsSalary: {cell: {4/71: ["-1", 100000000]}, expect: error saff.38 4 contributionsSalary}
  bad insuranceSalary: {cell: {4/74: ["-1", 100000000]}, expect: error saff.38 4 insuranceSalary}
  bad dbMemberPreTaxAmount: {cell: {4/84: ["-1", 100000000]}, expect: error saff.38 4 dbMemberPreTaxAmount}
  bad dbMemberPostTaxAmount: {cell: {4/85: ["-1", 100000000]}, expect: error saff.38 4 dbMemberPostTaxAmount}
  bad dbEmployerAmount: {cell: {4/86: ["-1", 100000000]}, expect: error saff.38 4 dbEmployerAmount}
  bad dbNotionalMemberPreTaxAmount: {cell: {4/87: ["-1", 100000000]}, expect: error saff.38 4 dbNotionalMemberPreTaxAmount}
  bad dbNotionalMemberPostTaxAmount: {cell: {4/88: ["-1", 100000000]}, expect: error saff.38 4 dbNotionalMemberPostTaxAmount}
  bad dbNotionalEmployerAmount: {cell: {4/89: ["-1", 100000000]}, expect: error saff.38 4 dbNotionalEmployerAmount}
  bad ordinaryTimeEarnings: {cell: {4/90: ["-1", 100000000]}, expect: error saff.38 4 ordinaryTimeEarnings}
  bad actualEarnings: {cell: {4/91: ["-1", 100000000]}, expect: error saff.38 4 actualEarnings}
  bad allowancesPaid: {cell: {4/92: ["-1", 100000000]}, expect: error saff.38 4 allowancesPaid}
  bad notionalAllowances: {cell: {4/93: ["-1", 100000000]}, expect: error saff.38 4 notionalAllowances}

  # 2.2.4.9 to 2.2.4.11: registration and defined benefits
  good atWork: {cell: {4/69: [TRUE, false]}}
  bad atWork: {cell: {4/69: [Y]}, expect: error field.code 4 atWork}
  good insuranceOptOut: {cell: {4/77: [TRUE, false]}}
  bad insuranceOptOut: {cell: {4/77: [Y]}, expect: error field.code 4 insuranceOptOut}
  good weeklyHours: {cell: {4/75: [0, 168, 37.125]}}
  bad weeklyHours: {cell: {4/75: [168.001, "-1"]}, expect: error field.range 4 weeklyHours}
  good weeklyHours places: {cell: {4/75: [160.125]}}
  bad weeklyHours places: {cell: {4/75: [7.1255]}, expect: error field.scale 4 weeklyHours}
  good fullTimeHours places: {cell: {4/96: [160.125]}}
  bad fullTimeHours places: {cell: {4/96: [7.1255]}, expect: error field.scale 4 fullTimeHours}
  good contractedHours places: {cell: {4/97: [160.125]}}
  bad contractedHours places: {cell: {4/97: [7.1255]}, expect: error field.scale 4 contractedHours}
  good actualHours places: {cell: {4/98: [160.125]}}
  bad actualHours places: {cell: {4/98: [7.1255]}, expect: error field.scale 4 actualHours}
  good occupation: {cell: {4/76: ["(a*80)"]}}
  bad occupation: {cell: {4/76: ["(a*81)"]}, expect: error field.length 4 occupation}
  good benefitCategory: {cell: {4/79: ["(a*80)"]}}
  bad benefitCategory: {cell: {4/79: ["(a*81)"]}, expect: error field.length 4 benefitCategory}
  good amendmentReason: {cell: {4/83: ["(a*4000)"]}}
  bad amendmentReason: {cell: {4/83: ["(a*4001)"]}, expect: error field.length 4 amendmentReason}
  good periodEmployeeLocation: {cell: {4/99: ["(a*20)"]}}
  bad periodEmployeeLocation: {cell: {4/99: ["(a*21)"]}, expect: error field.length 4 periodEmployeeLocation}
  good employeeLocation: {cell: {4/131: ["(a*20)"], 4/132: 2026-07-01}}
  bad employeeLocation: {cell: {4/131: ["(a*21)"], 4/132: 2026-07-01}, expect: error field.length 4 employeeLocation}
  good employmentStatus: {cell: {4/80: [Casual, Contractor, "Part time"]}}
  bad employmentStatus: {cell: {4/80: [Permanent]}, expect: error field.code 4 employmentStatus}
  employmentStatus in capitals: {cell: {4/80: CASUAL}, expect: warning field.case 4 employmentStatus repairable}
  good periodServiceFraction: {cell: {4/94: [0, 1, 0.12345]}}
  bad periodServiceFraction: {cell: {4/94: [1.00001]}, expect: error field.range 4 periodServiceFraction}
  good serviceFraction: {cell: {4/100: [1], 4/101: July, 4/102: later}}
  bad serviceFraction: {cell: {4/100: [1.1], 4/101: July, 4/102: later}, expect: error field.range 4 serviceFraction}
  good dbEmployerRate: {cell: {4/103: [12.5], 4/104: 2026-07-01}}
  bad dbEmployerRate: {cell: {4/103: ["12.5%"], 4/104: 2026-07-01}, expect: error field.number 4 dbEmployerRate}
  good leaveWithoutPay: {cell: {4/124: [1, 6], 4/125: 2026-11-02, 4/126: 2026-11-06}}
  bad leaveWithoutPay: {cell: {4/124: [0, 7], 4/125: 2026-11-02, 4/126: 2026-11-06}, expect: error field.range 4 leaveWithoutPay}
  serviceFraction undated: {cell: {4/100: 1}, expect: error saff.start-date 4 serviceFractionStartDate}
  serviceFraction dated: {cell: {4/100: 1, 4/101: 2026-07-01}, passes: saff.start-date}
  dbEmployerRate undated: {cell: {4/103: 1}, expect: error saff.start-date 4 dbEmployerRateStartDate}
  dbEmployerRate dated: {cell: {4/103: 1, 4/104: 2026-07-01}, passes: saff.start-date}
  dbMemberRate undated: {cell: {4/106: 1}, expect: error saff.start-date 4 dbMemberRateStartDate}
  dbMemberRate dated: {cell: {4/106: 1, 4/107: 2026-07-01}, passes: saff.start-date}
  dbSalary1 undated: {cell: {4/109: 1}, expect: error saff.start-date 4 dbSalary1StartDate}
  dbSalary1 dated: {cell: {4/109: 1, 4/110: 2026-07-01}, passes: saff.start-date}
  dbSalary2 undated: {cell: {4/112: 1}, expect: error saff.start-date 4 dbSalary2StartDate}
  dbSalary2 dated: {cell: {4/112: 1, 4/113: 2026-07-01}, passes: saff.start-date}
  dbSalary3 undated: {cell: {4/115: 1}, expect: error saff.start-date 4 dbSalary3StartDate}
  dbSalary3 dated: {cell: {4/115: 1, 4/116: 2026-07-01}, passes: saff.start-date}
  dbSalary4 undated: {cell: {4/118: 1}, expect: error saff.start-date 4 dbSalary4StartDate}
  dbSalary4 dated: {cell: {4/118: 1, 4/119: 2026-07-01}, passes: saff.start-date}
  dbSalary5 undated: {cell: {4/121: 1}, expect: error saff.start-date 4 dbSalary5StartDate}
  dbSalary5 dated: {cell: {4/121: 1, 4/122: 2026-07-01}, passes: saff.start-date}
  employeeLocation undated: {cell: {4/131: 1}, expect: error saff.start-date 4 employeeLocationStartDate}
  employeeLocation dated: {cell: {4/131: 1, 4/132: 2026-07-01}, passes: saff.start-date}
  leave without a start: {cell: {4/124: 2, 4/126: 2026-11-06}, expect: error saff.start-date 4 leaveWithoutPayStartDate}
  leave without an end: {cell: {4/124: 2, 4/125: 2026-11-02}, expect: error saff.end-date 4 leaveWithoutPayEndDate}
  leave with both dates: {cell: {4/124: 2, 4/125: 2026-11-02, 4/126: 2026-11-06}, passes: saff.end-date}
  bad contributionsSalaryStartDate: {cell: {4/72: 2026-02-30}, expect: error field.date 4 contributionsSalaryStartDate}
  bad contributionsSalaryEndDate: {cell: {4/73: 2026-02-30}, expect: error field.date 4 contributionsSalaryEndDate}
  bad fundRegistrationDate: {cell: {4/78: 2026-02-30}, expect: error field.date 4 fundRegistrationDate}
  bad contributionStartDate: {cell: {4/81: 2026-02-30}, expect: error field.date 4 contributionStartDate}
  bad contributionEndDate: {cell: {4/82: 2026-02-30}, expect: error field.date 4 contributionEndDate}
  bad periodServiceFractionDate: {cell: {4/95: 2026-02-30}, expect: error field.date 4 periodServiceFractionDate}
  bad dbEmployerRateStartDate: {cell: {4/104: 2026-02-30}, expect: error field.date 4 dbEmployerRateStartDate}
  bad dbEmployerRateEndDate: {cell: {4/105: 2026-02-30}, expect: error field.date 4 dbEmployerRateEndDate}
  bad dbMemberRateStartDate: {cell: {4/107: 2026-02-30}, expect: error field.date 4 dbMemberRateStartDate}
  bad dbMemberRateEndDate: {cell: {4/108: 2026-02-30}, expect: error field.date 4 dbMemberRateEndDate}
  bad dbSalary1StartDate: {cell: {4/110: 2026-02-30}, expect: error field.date 4 dbSalary1StartDate}
  bad dbSalary1EndDate: {cell: {4/111: 2026-02-30}, expect: error field.date 4 dbSalary1EndDate}
  bad dbSalary2StartDate: {cell: {4/113: 2026-02-30}, expect: error field.date 4 dbSalary2StartDate}
  bad dbSalary2EndDate: {cell: {4/114: 2026-02-30}, expect: error field.date 4 dbSalary2EndDate}
  bad dbSalary3StartDate: {cell: {4/116: 2026-02-30}, expect: error field.date 4 dbSalary3StartDate}
  bad dbSalary3EndDate: {cell: {4/117: 2026-02-30}, expect: error field.date 4 dbSalary3EndDate}
  bad dbSalary4StartDate: {cell: {4/119: 2026-02-30}, expect: error field.date 4 dbSalary4StartDate}
  bad dbSalary4EndDate: {cell: {4/120: 2026-02-30}, expect: error field.date 4 dbSalary4EndDate}
  bad dbSalary5StartDate: {cell: {4/122: 2026-02-30}, expect: error field.date 4 dbSalary5StartDate}
  bad dbSalary5EndDate: {cell: {4/123: 2026-02-30}, expect: error field.date 4 dbSalary5EndDate}
  bad leaveWithoutPayStartDate: {cell: {4/125: 2026-02-30}, expect: error field.date 4 leaveWithoutPayStartDate}
  bad leaveWithoutPayEndDate: {cell: {4/126: 2026-02-30}, expect: error field.date 4 leaveWithoutPayEndDate}
  bad insuranceSalaryDate: {cell: {4/127: 2026-02-30}, expect: error field.date 4 insuranceSalaryDate}
  bad benefitsSalaryDate: {cell: {4/128: 2026-02-30}, expect: error field.date 4 benefitsSalaryDate}
  bad employmentStatusDate: {cell: {4/129: 2026-02-30}, expect: error field.date 4 employmentStatusDate}
  bad benefitCategoryDate: {cell: {4/130: 2026-02-30}, expect: error field.date 4 benefitCategoryDate}
  bad employeeLocationStartDate: {cell: {4/132: 2026-02-30}, expect: error field.date 4 employeeLocationStartDate}
  bad employeeLocationEndDate: {cell: {4/133: 2026-02-30}, expect: error field.date 4 employeeLocationEndDate}
