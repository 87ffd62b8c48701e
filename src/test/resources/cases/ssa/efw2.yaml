bases:
  # RA, then RE RW RO RS RW RT RU RV for regular staff, RE RW RT for Medicare-only staff, and RF.
  county: {file: ssa/county.txt}
  # RA RE RW RO RT RU RF, with no amount but a dollar under code A.
  bare: {file: ssa/bare.txt}
  # No two amounts are alike, so a total of the wrong field shows.
  every amount: {file: ssa/every-amount.txt}

cases:
  # Framing and order
  no separators: {replace: {"\r\n": ""}}
  line feeds alone: {replace: {"\r\n": "\n"}, expect: error file.line-ending 1 repairable}
  no final record: {delete: 13, expect: error record.missing 12}
  no total record: {delete: 12, expect: error record.missing 12}
  RO without RU: {delete: 8, expect: error efw2.optional-total-missing 7 recordCount}
  neither RO nor RU: {delete: [8, 4], exempt: [efw2.optional-total-missing, efw2.optional-total-empty]}
  both RO and RU: {passes: [efw2.optional-total-missing, efw2.optional-total-empty]}
  RU without RO: {delete: 4, put: {7/3: 0000000, 7/145: (0*15)}, expect: warning efw2.optional-total-empty 7 recordCount}
  no amount at all: {base: bare, delete: [6, 4], expect: warning efw2.no-amount 3 wages}
  a second employee without an amount:
    {base: bare, duplicate: {3: 1}, put: {6/9: 2, 8/16: 2}, expect: warning efw2.no-amount 3 wages}
  an amount in RO alone: {base: bare, passes: efw2.no-amount}
  a cent in the last box of RW: {base: bare, delete: [6, 4], put: {3/484: 1, 4/414: 1}, passes: efw2.no-amount}
  an amount in RS alone: {base: bare, delete: [6, 4], insert: {4: RS29}, put: {4/10: 412345678, 4/276: 00000000001, 4/512: " "}, passes: efw2.no-amount}
  RV without RS: {delete: 5, expect: error efw2.state-total 8}
  neither RS nor RV: {delete: [9, 5], exempt: efw2.state-total}
  both RS and RV: {passes: efw2.state-total}
  too many employees: {params: {maxEmployees: 2}, expect: warning efw2.file-size 13}
  too many employers: {params: {maxEmployers: 1}, expect: warning efw2.file-size 13}
  as many as advised: {params: {maxEmployees: 3, maxEmployers: 2}, passes: efw2.file-size}

  # Kinds of field
  small letters: {put: {3/42: Miller}, expect: error field.character 3 lastName}
  text not at the left: {put: {3/42: " MILLER"}, expect: error efw2.alignment 3 lastName}
  no last name: {put: {3/42-61: ""}, expect: error field.required 3 lastName}
  spaces for an amount: {put: {3/287-297: ""}, expect: error field.required 3 codeD}
  a sign or point in an amount: {put: {3/188: ["+0004000000", "0004000000X"]}, expect: error field.number 3 wages}
  zeros in a reserved field: {put: {3/265: (0*11)}, expect: error field.constant 3}
  a flag of 2: {put: {3/488: 2}, expect: error field.code 3 retirementPlan}
  punctuation in a telephone number: {put: {1/423: 417-555-0100}, expect: error efw2.digits 1 contactPhone}
  a short user id: {put: {1/12-19: AB12CD3}, expect: error field.length 1 userId}
  a point in a suffix: {put: {3/62: JR.}, expect: error efw2.suffix 3 suffix}
  an impossible SSN: {put: {6/3: [666123456, 900123456]}, expect: error efw2.ssn 6 ssn}
  an impossible SSN, put right: {put: {6/3: [000000000, 665123456, 667123456, 899123456]}, passes: efw2.ssn}
  a faulty e-mail address:
    put: {1/446-485: [a@@b.org, .a@b.org, a.@b.org, a..b@c.org, a@-b.org, a@b-.org, a b@c.org, a@b_c.org, a@b]}
    expect: error common.email 1 contactEmail
  a faulty e-mail address, put right: {put: {1/446-485: ["O'Neil+w2@Tax-Office.example.org"]}, passes: common.email}

  # Submitter
  an unused submitter EIN prefix: {put: {1/3: [07, 89]}, expect: error efw2.submitter-ein 1 ein}
  an unused submitter EIN prefix, put right: {put: {1/3: [000000000, 001234567, 06]}, passes: efw2.submitter-ein}
  a vendor code for in-house software: {put: {1/20: 1234}, expect: error efw2.vendor-code 1 vendorCode}
  a vendor code for in-house software, put right: {put: {1/20: 1234, 1/36: 99}, exempt: efw2.vendor-code}
  in-house software without a vendor code: {put: {1/36: 98}, passes: efw2.vendor-code}
  bought software without a code: {put: {1/36: 99}, expect: warning efw2.vendor-code-missing 1 vendorCode}
  bought software without a code, put right: {put: {1/20: 1234, 1/36: 99}, passes: efw2.vendor-code-missing}
  half a resubmission: {put: {1/29: ["1", "0AB1234"]}, expect: error efw2.resubmission 1 resubmissionFileId}
  half a resubmission, put right: {put: {1/29: 1AB1234}, passes: efw2.resubmission}
  abroad without a postal code:
    put: {1/340-346: "", 1/356: ONTARIO, 1/394: CA}
    expect: error efw2.submitter-foreign-address 1 foreignPostalCode
  abroad without a postal code, put right:
    put: {1/340-346: "", 1/356: ONTARIO, 1/394: CA, 1/379: K1A 0B1}
    passes: efw2.submitter-foreign-address
  a fax abroad:
    put: {1/340-346: "", 1/356: ONTARIO, 1/394: CA, 1/379: K1A 0B1, 1/489: 6135550100}
    expect: warning efw2.fax 1 contactFax
  a fax abroad, put right: {put: {1/489: 4175550101}, exempt: efw2.fax}
  abroad without a fax: {put: {1/340-346: "", 1/356: ONTARIO, 1/394: CA, 1/379: K1A 0B1}, passes: efw2.fax}
  no area code: {put: {1/423-437: 5550100}, expect: error efw2.area-code 1 contactPhone}
  no area code, put right: {put: {1/423-437: 14175550100}, passes: efw2.area-code}

  # Addresses
  both a state and a country: {put: {3/186: GM}, expect: error efw2.foreign-address 3 country}
  both a state and a country, put right: {put: {3/132-138: "", 3/186: [GM, UK, OC]}, passes: efw2.foreign-address}
  an ISO country code: {put: {3/132-138: "", 3/186: [DE, US]}, expect: error field.code 3 country}
  neither a state nor a country: {put: {3/132-138: ["", "  64801"]}, expect: error efw2.address-state 3 state}
  neither a state nor a country, put right: {put: {3/66-142: ""}, passes: efw2.address-state}
  an employer without a state: {put: {2/163-169: ""}, expect: error efw2.address-state 2 state}
  a company city alone: {put: {1/139: JOPLIN}, expect: error efw2.address-state 1 companyState}
  no ZIP code: {put: {3/134-138: ""}, expect: error efw2.address-zip 3 zip}
  no ZIP code, put right: {put: {3/132: AE09012}, passes: efw2.address-zip}
  an unknown state: {put: {3/132: XX}, expect: error us.state 3 state}

  # Employer
  a year to come: {put: {10/3: 2027}, expect: error efw2.tax-year 10 taxYear}
  a year to come, put right: {put: {10/3: [2026, 1983]}, passes: efw2.tax-year}
  a later current year: {params: {taxYear: 2027}, put: {10/3: 2027}}
  a year before 1978: {put: {10/3: 1977}, expect: error field.range 10 taxYear}
  an unused employer EIN prefix: {put: {2/8: [00, 07]}, expect: error us.ein 2 ein}
  an agent without a client: {put: {2/7: 1}, expect: error efw2.agent 2 agentForEin}
  a client without an agent: {put: {2/7: [" ", 2], 2/17: 441234567}, expect: error efw2.agent 2 agentForEin}
  a client without an agent, put right: {put: {2/7: 1, 2/17: 441234567}, passes: efw2.agent}
  no kind of employer: {put: {2/174: " "}, expect: error efw2.kind 2 kind}
  a kind of employer in Puerto Rico: {base: bare, put: {2/220: P}, expect: error efw2.kind 2 kind}
  a kind of employer in Puerto Rico, put right: {base: bare, put: {2/174: " ", 2/220: P}, passes: efw2.kind}
  a railroad in a territory: {base: bare, put: {2/219: XG}, expect: error efw2.railroad-territory 2 employmentCode}
  a railroad in a territory, put right: {base: bare, put: {2/219: X}, exempt: efw2.railroad-territory}
  regular employment in a territory: {base: bare, put: {2/219: RG}, passes: efw2.railroad-territory}
  no employer e-mail address: {put: {2/279-318: ""}, expect: warning efw2.employer-email 2 contactEmail}
  no employer e-mail address, put right: {put: {2/279-318: a@b.us}, passes: efw2.employer-email}
  a faulty PIN: {put: {2/319: [S-123456-5, S1234566, T-123456-6, (0*10)]}, expect: error efw2.signature-pin 2 signaturePin}
  a faulty PIN, put right: {put: {2/319: S-123456-6}, passes: efw2.signature-pin}
  zeros in the later fields of an earlier year: {put: {10/3: 2025, 10/319: (0*10), 11/490: ["000000", "   000"]}}

  # Amounts
  box 5 below boxes 3 and 7:
    base: bare
    put: {3/210: 00000010000, 5/40: 000000000010000, 3/254: 00000005000, 5/100: 000000000005000, 3/232: 00000014999, 5/70: 000000000014999}
    expect: error efw2.medicare-wages 3 medicareWages
  box 5 below boxes 3 and 7, put right:
    base: bare
    put: {3/210: 00000010000, 5/40: 000000000010000, 3/254: 00000005000, 5/100: 000000000005000, 3/232: 00000015000, 5/70: 000000000015000}
    passes: efw2.medicare-wages
  box 5 below box 3 in 1990: {base: bare, put: {2/3: 1990, 3/210: 00000010000, 5/40: 000000000010000}}
  box 4 alone:
    base: bare
    put: {3/221: 00000000001, 5/55: 000000000000001}
    expect: error efw2.social-security-tax 3 socialSecurityTax
  box 4 alone, put right:
    base: bare
    put: {3/221: 00000000001, 5/55: 000000000000001, 3/254: 00000000100, 5/100: 000000000000100, 3/232: 00000000100, 5/70: 000000000000100}
    exempt: efw2.social-security-tax
  box 6 alone: {base: bare, put: {3/243: 00000000001, 5/85: 000000000000001}, expect: error efw2.medicare-tax 3 medicareTax}
  box 6 alone, put right:
    base: bare
    put: {3/243: 00000000001, 5/85: 000000000000001, 3/232: 00000000100, 5/70: 000000000000100}
    exempt: efw2.medicare-tax
  no tax on no pay: {base: bare, passes: [efw2.medicare-tax, efw2.social-security-tax]}
  household pay below the minimum:
    base: bare
    put: {2/219: H, 3/210: 00000299999, 5/40: 000000000299999, 3/232: 00000299999, 5/70: 000000000299999}
    expect: error efw2.household-minimum 3 socialSecurityWages
  household pay below the minimum, put right:
    base: bare
    put: {2/219: H, 3/210: 00000200000, 5/40: 000000000200000, 3/254: 00000100000, 5/100: 000000000100000, 3/232: 00000300000, 5/70: 000000000300000}
    passes: efw2.household-minimum
  household Medicare wages below the minimum:
    base: bare
    put: {2/219: H, 3/232: 00000299999, 5/70: 000000000299999}
    expect: error efw2.household-minimum 3 medicareWages
  household minimum as a parameter:
    base: bare
    params: {householdMinimum: 2100}
    put: {2/3: 2018, 2/219: H, 3/232: 00000209900, 5/70: 000000000209900}
    expect: error efw2.household-minimum 3 medicareWages
  Social Security under code Q:
    base: bare
    put: {2/219: Q, 3/210: 00000010000, 5/40: 000000000010000, 3/221: 00000000620, 5/55: 000000000000620, 3/232: 00000010000, 5/70: 000000000010000}
    expect: error efw2.medicare-only 3 socialSecurityWages
  Social Security under code Q, put right:
    base: bare
    put: {2/219: Q, 3/232: 00000010000, 5/70: 000000000010000, 3/243: 00000000145, 5/85: 000000000000145}
    passes: efw2.medicare-only
  Medicare under code X:
    base: bare
    put: {2/219: X, 3/232: 00000010000, 5/70: 000000000010000, 3/243: 00000000145, 5/85: 000000000000145}
    expect: error efw2.railroad 3 medicareWages
  Medicare under code X, put right:
    base: bare
    put: {2/219: X, 3/188: 00000010000, 5/10: 000000000010000}
    passes: efw2.railroad
  at the limits of 2026:
    base: bare
    put: {2/3: 2026, 3/210: 00018450000, 5/40: 000000018450000, 3/221: 00001143900, 5/55: 000000001143900, 3/232: 00018450000, 5/70: 000000018450000}
    passes: [efw2.wage-base, efw2.maximum-tax]
  over the limits of 2026:
    base: bare
    put: {2/3: 2026, 3/210: 00018450001, 5/40: 000000018450001, 3/221: 00001143901, 5/55: 000000001143901, 3/232: 00018450100, 5/70: 000000018450100}
    expect: [warning efw2.wage-base 3, warning efw2.maximum-tax 3]
  at the household minimum of 2026: {base: bare, put: {2/3: 2026, 2/219: H, 3/232: 00000300000, 5/70: 000000000300000}}
  under the household minimum of 2026:
    base: bare
    put: {2/3: 2026, 2/219: H, 3/232: 00000299999, 5/70: 000000000299999}
    expect: error efw2.household-minimum 3
  at the limits of 2025:
    base: bare
    put: {2/3: 2025, 3/210: 00017610000, 5/40: 000000017610000, 3/221: 00001091820, 5/55: 000000001091820, 3/232: 00017610000, 5/70: 000000017610000}
    passes: [efw2.wage-base, efw2.maximum-tax]
  over the limits of 2025:
    base: bare
    put: {2/3: 2025, 3/210: 00017610001, 5/40: 000000017610001, 3/221: 00001091821, 5/55: 000000001091821, 3/232: 00017610100, 5/70: 000000017610100}
    expect: [warning efw2.wage-base 3, warning efw2.maximum-tax 3]
  at the household minimum of 2025: {base: bare, put: {2/3: 2025, 2/219: H, 3/232: 00000280000, 5/70: 000000000280000}}
  under the household minimum of 2025:
    base: bare
    put: {2/3: 2025, 2/219: H, 3/232: 00000279999, 5/70: 000000000279999}
    expect: error efw2.household-minimum 3
  at the limits of 2024:
    base: bare
    put: {2/3: 2024, 3/210: 00016860000, 5/40: 000000016860000, 3/221: 00001045320, 5/55: 000000001045320, 3/232: 00016860000, 5/70: 000000016860000}
    passes: [efw2.wage-base, efw2.maximum-tax]
  over the limits of 2024:
    base: bare
    put: {2/3: 2024, 3/210: 00016860001, 5/40: 000000016860001, 3/221: 00001045321, 5/55: 000000001045321, 3/232: 00016860100, 5/70: 000000016860100}
    expect: [warning efw2.wage-base 3, warning efw2.maximum-tax 3]
  at the household minimum of 2024: {base: bare, put: {2/3: 2024, 2/219: H, 3/232: 00000270000, 5/70: 000000000270000}}
  under the household minimum of 2024:
    base: bare
    put: {2/3: 2024, 2/219: H, 3/232: 00000269999, 5/70: 000000000269999}
    expect: error efw2.household-minimum 3
  at the limits of 2023:
    base: bare
    put: {2/3: 2023, 3/210: 00016020000, 5/40: 000000016020000, 3/221: 00000993240, 5/55: 000000000993240, 3/232: 00016020000, 5/70: 000000016020000}
    passes: [efw2.wage-base, efw2.maximum-tax]
  over the limits of 2023:
    base: bare
    put: {2/3: 2023, 3/210: 00016020001, 5/40: 000000016020001, 3/221: 00000993241, 5/55: 000000000993241, 3/232: 00016020100, 5/70: 000000016020100}
    expect: [warning efw2.wage-base 3, warning efw2.maximum-tax 3]
  at the household minimum of 2023: {base: bare, put: {2/3: 2023, 2/219: H, 3/232: 00000260000, 5/70: 000000000260000}}
  under the household minimum of 2023:
    base: bare
    put: {2/3: 2023, 2/219: H, 3/232: 00000259999, 5/70: 000000000259999}
    expect: error efw2.household-minimum 3
  at the limits of 2022:
    base: bare
    put: {2/3: 2022, 3/210: 00014700000, 5/40: 000000014700000, 3/221: 00000911400, 5/55: 000000000911400, 3/232: 00014700000, 5/70: 000000014700000}
    passes: [efw2.wage-base, efw2.maximum-tax]
  over the limits of 2022:
    base: bare
    put: {2/3: 2022, 3/210: 00014700001, 5/40: 000000014700001, 3/221: 00000911401, 5/55: 000000000911401, 3/232: 00014700100, 5/70: 000000014700100}
    expect: [warning efw2.wage-base 3, warning efw2.maximum-tax 3]
  at the household minimum of 2022: {base: bare, put: {2/3: 2022, 2/219: H, 3/232: 00000240000, 5/70: 000000000240000}}
  under the household minimum of 2022:
    base: bare
    put: {2/3: 2022, 2/219: H, 3/232: 00000239999, 5/70: 000000000239999}
    expect: error efw2.household-minimum 3
  at the limits of 2021:
    base: bare
    put: {2/3: 2021, 3/210: 00014280000, 5/40: 000000014280000, 3/221: 00000885360, 5/55: 000000000885360, 3/232: 00014280000, 5/70: 000000014280000}
    passes: [efw2.wage-base, efw2.maximum-tax]
  over the limits of 2021:
    base: bare
    put: {2/3: 2021, 3/210: 00014280001, 5/40: 000000014280001, 3/221: 00000885361, 5/55: 000000000885361, 3/232: 00014280100, 5/70: 000000014280100}
    expect: [warning efw2.wage-base 3, warning efw2.maximum-tax 3]
  at the household minimum of 2021: {base: bare, put: {2/3: 2021, 2/219: H, 3/232: 00000230000, 5/70: 000000000230000}}
  under the household minimum of 2021:
    base: bare
    put: {2/3: 2021, 2/219: H, 3/232: 00000229999, 5/70: 000000000229999}
    expect: error efw2.household-minimum 3
  at the limits of 2020:
    base: bare
    put: {2/3: 2020, 3/210: 00013770000, 5/40: 000000013770000, 3/221: 00000853740, 5/55: 000000000853740, 3/232: 00013770000, 5/70: 000000013770000}
    passes: [efw2.wage-base, efw2.maximum-tax]
  over the limits of 2020:
    base: bare
    put: {2/3: 2020, 3/210: 00013770001, 5/40: 000000013770001, 3/221: 00000853741, 5/55: 000000000853741, 3/232: 00013770100, 5/70: 000000013770100}
    expect: [warning efw2.wage-base 3, warning efw2.maximum-tax 3]
  at the household minimum of 2020: {base: bare, put: {2/3: 2020, 2/219: H, 3/232: 00000220000, 5/70: 000000000220000}}
  under the household minimum of 2020:
    base: bare
    put: {2/3: 2020, 2/219: H, 3/232: 00000219999, 5/70: 000000000219999}
    expect: error efw2.household-minimum 3
  at the limits of 2019:
    base: bare
    put: {2/3: 2019, 3/210: 00013290000, 5/40: 000000013290000, 3/221: 00000823980, 5/55: 000000000823980, 3/232: 00013290000, 5/70: 000000013290000}
    passes: [efw2.wage-base, efw2.maximum-tax]
  over the limits of 2019:
    base: bare
    put: {2/3: 2019, 3/210: 00013290001, 5/40: 000000013290001, 3/221: 00000823981, 5/55: 000000000823981, 3/232: 00013290100, 5/70: 000000013290100}
    expect: [warning efw2.wage-base 3, warning efw2.maximum-tax 3]
  at the household minimum of 2019: {base: bare, put: {2/3: 2019, 2/219: H, 3/232: 00000210000, 5/70: 000000000210000}}
  under the household minimum of 2019:
    base: bare
    put: {2/3: 2019, 2/219: H, 3/232: 00000209999, 5/70: 000000000209999}
    expect: error efw2.household-minimum 3
  sick pay that the employer does not declare: {put: {3/489: 1}, expect: error efw2.sick-pay 3 thirdPartySickPay}
  sick pay that the employer does not declare, put right: {put: {2/221: 1, 3/489: 1}, passes: efw2.sick-pay}
  tips without an occupation:
    base: bare
    put: {4/232: 00000005000, 6/310: 000000000005000}
    expect: error efw2.tipped-occupation 3 firstTippedOccupation
  tips without an occupation, put right:
    base: bare
    put: {3/490: 101, 4/232: 00000005000, 6/310: 000000000005000}
    passes: efw2.tipped-occupation
  a second occupation alone: {put: {3/493: 102}, expect: error efw2.second-occupation 3 secondTippedOccupation}
  a second occupation alone, put right: {put: {3/490: 101102}, passes: efw2.second-occupation}
  codes A and B together in 2026:
    base: bare
    put: {4/23: 00000000100, 6/25: 000000000000100}
    expect: error efw2.combined-codes 4 combinedCodesAB
  codes A and B together in 2026, put right:
    base: bare
    put: {2/3: 2025, 4/23: 00000000100, 6/25: 000000000000100}
    exempt: efw2.combined-codes
  code A alone in 2026: {base: bare, passes: efw2.combined-codes}
  an RO without an amount:
    base: bare
    put: {4/155: 00000000000, 6/205: 000000000000000}
    expect: [warning efw2.no-amount 3, warning efw2.optional-empty 4]
  an RO without an amount, put right:
    base: bare
    put: {4/155: 00000000001, 6/205: 000000000000001}
    passes: efw2.optional-empty
  spaces for a later amount: {put: {4/243-253: ""}, expect: error efw2.amount-missing 4 codeTt}
  spaces for a later amount, put right: {put: {2/3: 2025, 4/155-253: "", 8/205-339: ""}, passes: efw2.amount-missing}
  spaces for code II: {put: {2/3: 2024, 4/144-154: ""}, expect: error efw2.amount-missing 4 codeIi}
  spaces for code II, put right: {put: {2/3: 2023, 4/144-253: "", 8/190-339: ""}, exempt: efw2.amount-missing}
  spaces for a later total: {put: {8/325-339: ""}, expect: error efw2.total-missing 8 codeTt}
  spaces for a later total, put right: {put: {2/3: 2025, 8/325-339: ""}, passes: efw2.total-missing}
  spaces for a total that is not zero:
    base: bare
    put: {2/3: 2025, 6/205-219: ""}
    expect: error efw2.total-missing 6 codeA

  # The first tax year of each amount
  medicareWages in 1982: {base: bare, put: {2/3: 1982, 3/242: 1}, expect: error efw2.amount-year 3 medicareWages}
  medicareTax in 1982: {base: bare, put: {2/3: 1982, 3/253: 1}, expect: error efw2.amount-year 3 medicareTax}
  dependentCare in 1989: {base: bare, put: {2/3: 1989, 3/286: 1}, expect: error efw2.amount-year 3 dependentCare}
  dependentCare in 1990:
    base: bare
    put: {2/3: 1990, 3/276: 00000000001, 5/130: 000000000000001}
    passes: efw2.amount-year
  codeD in 1986: {base: bare, put: {2/3: 1986, 3/297: 1}, expect: error efw2.amount-year 3 codeD}
  codeD in 1987: {base: bare, put: {2/3: 1987, 3/287: 00000000001, 5/145: 000000000000001}, passes: efw2.amount-year}
  codeE in 1986: {base: bare, put: {2/3: 1986, 3/308: 1}, expect: error efw2.amount-year 3 codeE}
  codeE in 1987: {base: bare, put: {2/3: 1987, 3/298: 00000000001, 5/160: 000000000000001}, passes: efw2.amount-year}
  codeF in 1986: {base: bare, put: {2/3: 1986, 3/319: 1}, expect: error efw2.amount-year 3 codeF}
  codeF in 1987: {base: bare, put: {2/3: 1987, 3/309: 00000000001, 5/175: 000000000000001}, passes: efw2.amount-year}
  codeG in 1986: {base: bare, put: {2/3: 1986, 3/330: 1}, expect: error efw2.amount-year 3 codeG}
  codeG in 1987: {base: bare, put: {2/3: 1987, 3/320: 00000000001, 5/190: 000000000000001}, passes: efw2.amount-year}
  codeH in 1986: {base: bare, put: {2/3: 1986, 3/341: 1}, expect: error efw2.amount-year 3 codeH}
  codeH in 1987: {base: bare, put: {2/3: 1987, 3/331: 00000000001, 5/205: 000000000000001}, passes: efw2.amount-year}
  nonqualified457 in 1989: {base: bare, put: {2/3: 1989, 3/363: 1}, expect: error efw2.amount-year 3 nonqualified457}
  nonqualified457 in 1990:
    base: bare
    put: {2/3: 1990, 3/353: 00000000001, 5/235: 000000000000001}
    passes: efw2.amount-year
  codeW in 2003: {base: bare, put: {2/3: 2003, 3/374: 1}, expect: error efw2.amount-year 3 codeW}
  codeW in 2004: {base: bare, put: {2/3: 2004, 3/364: 00000000001, 5/250: 000000000000001}, passes: efw2.amount-year}
  nonqualifiedOther in 1989: {base: bare, put: {2/3: 1989, 3/385: 1}, expect: error efw2.amount-year 3 nonqualifiedOther}
  nonqualifiedOther in 1990:
    base: bare
    put: {2/3: 1990, 3/375: 00000000001, 5/265: 000000000000001}
    passes: efw2.amount-year
  codeQ in 2004: {base: bare, put: {2/3: 2004, 3/396: 1}, expect: error efw2.amount-year 3 codeQ}
  codeQ in 2005: {base: bare, put: {2/3: 2005, 3/386: 00000000001, 5/280: 000000000000001}, passes: efw2.amount-year}
  codeV in 2000: {base: bare, put: {2/3: 2000, 3/429: 1}, expect: error efw2.amount-year 3 codeV}
  codeV in 2001: {base: bare, put: {2/3: 2001, 3/419: 00000000001, 5/340: 000000000000001}, passes: efw2.amount-year}
  codeY in 2004: {base: bare, put: {2/3: 2004, 3/440: 1}, expect: error efw2.amount-year 3 codeY}
  codeY in 2005: {base: bare, put: {2/3: 2005, 3/430: 00000000001, 5/355: 000000000000001}, passes: efw2.amount-year}
  codeAa in 2005: {base: bare, put: {2/3: 2005, 3/451: 1}, expect: error efw2.amount-year 3 codeAa}
  codeAa in 2006: {base: bare, put: {2/3: 2006, 3/441: 00000000001, 5/370: 000000000000001}, passes: efw2.amount-year}
  codeBb in 2005: {base: bare, put: {2/3: 2005, 3/462: 1}, expect: error efw2.amount-year 3 codeBb}
  codeBb in 2006: {base: bare, put: {2/3: 2006, 3/452: 00000000001, 5/385: 000000000000001}, passes: efw2.amount-year}
  codeDd in 2010: {base: bare, put: {2/3: 2010, 3/473: 1}, expect: error efw2.amount-year 3 codeDd}
  codeDd in 2011: {base: bare, put: {2/3: 2011, 3/463: 00000000001, 5/295: 000000000000001}, passes: efw2.amount-year}
  codeFf in 2016: {base: bare, put: {2/3: 2016, 3/484: 1}, expect: error efw2.amount-year 3 codeFf}
  codeFf in 2017: {base: bare, put: {2/3: 2017, 3/474: 00000000001, 5/400: 000000000000001}, passes: efw2.amount-year}
  allocatedTips in 1982: {base: bare, put: {2/3: 1982, 4/22: 1}, expect: error efw2.amount-year 4 allocatedTips}
  allocatedTips in 1983: {base: bare, put: {2/3: 1983, 4/12: 00000000001, 6/10: 000000000000001}, passes: efw2.amount-year}
  codeR in 1996: {base: bare, put: {2/3: 1996, 4/44: 1}, expect: error efw2.amount-year 4 codeR}
  codeR in 1997: {base: bare, put: {2/3: 1997, 4/34: 00000000001, 6/40: 000000000000001}, passes: efw2.amount-year}
  codeS in 1996: {base: bare, put: {2/3: 1996, 4/55: 1}, expect: error efw2.amount-year 4 codeS}
  codeS in 1997: {base: bare, put: {2/3: 1997, 4/45: 00000000001, 6/55: 000000000000001}, passes: efw2.amount-year}
  codeT in 1996: {base: bare, put: {2/3: 1996, 4/66: 1}, expect: error efw2.amount-year 4 codeT}
  codeT in 1997: {base: bare, put: {2/3: 1997, 4/56: 00000000001, 6/70: 000000000000001}, passes: efw2.amount-year}
  codeM in 2000: {base: bare, put: {2/3: 2000, 4/77: 1}, expect: error efw2.amount-year 4 codeM}
  codeM in 2001: {base: bare, put: {2/3: 2001, 4/67: 00000000001, 6/85: 000000000000001}, passes: efw2.amount-year}
  codeN in 2000: {base: bare, put: {2/3: 2000, 4/88: 1}, expect: error efw2.amount-year 4 codeN}
  codeN in 2001: {base: bare, put: {2/3: 2001, 4/78: 00000000001, 6/100: 000000000000001}, passes: efw2.amount-year}
  codeZ in 2004: {base: bare, put: {2/3: 2004, 4/99: 1}, expect: error efw2.amount-year 4 codeZ}
  codeZ in 2005: {base: bare, put: {2/3: 2005, 4/89: 00000000001, 6/115: 000000000000001}, passes: efw2.amount-year}
  codeEe in 2010: {base: bare, put: {2/3: 2010, 4/121: 1}, expect: error efw2.amount-year 4 codeEe}
  codeEe in 2011: {base: bare, put: {2/3: 2011, 4/111: 00000000001, 6/145: 000000000000001}, passes: efw2.amount-year}
  codeGg in 2017: {base: bare, put: {2/3: 2017, 4/132: 1}, expect: error efw2.amount-year 4 codeGg}
  codeGg in 2018: {base: bare, put: {2/3: 2018, 4/122: 00000000001, 6/160: 000000000000001}, passes: efw2.amount-year}
  codeHh in 2017: {base: bare, put: {2/3: 2017, 4/143: 1}, expect: error efw2.amount-year 4 codeHh}
  codeHh in 2018: {base: bare, put: {2/3: 2018, 4/133: 00000000001, 6/175: 000000000000001}, passes: efw2.amount-year}
  codeIi in 2023: {base: bare, put: {2/3: 2023, 4/154: 1}, expect: error efw2.amount-year 4 codeIi}
  codeIi in 2024: {base: bare, put: {2/3: 2024, 4/144: 00000000001, 6/190: 000000000000001}, passes: efw2.amount-year}
  codeJ in 1990: {base: bare, put: {2/3: 1990, 4/187: 1}, expect: error efw2.amount-year 4 codeJ}
  codeJ in 1991: {base: bare, put: {2/3: 1991, 4/177: 00000000001, 6/235: 000000000000001}, passes: efw2.amount-year}
  codeK in 2005: {base: bare, put: {2/3: 2005, 4/198: 1}, expect: error efw2.amount-year 4 codeK}
  codeK in 2006: {base: bare, put: {2/3: 2006, 4/188: 00000000001, 6/250: 000000000000001}, passes: efw2.amount-year}
  codeL in 2019: {base: bare, put: {2/3: 2019, 4/209: 1}, expect: error efw2.amount-year 4 codeL}
  codeL in 2020: {base: bare, put: {2/3: 2020, 4/199: 00000000001, 6/265: 000000000000001}, passes: efw2.amount-year}
  codeP in 2017: {base: bare, put: {2/3: 2017, 4/220: 1}, expect: error efw2.amount-year 4 codeP}
  codeP in 2018: {base: bare, put: {2/3: 2018, 4/210: 00000000001, 6/280: 000000000000001}, passes: efw2.amount-year}
  codeTa in 2025: {base: bare, put: {2/3: 2025, 4/231: 1}, expect: error efw2.amount-year 4 codeTa}
  codeTa in 2026: {base: bare, put: {2/3: 2026, 4/221: 00000000001, 6/295: 000000000000001}, exempt: efw2.amount-year}
  codeTp in 2025: {base: bare, put: {2/3: 2025, 4/242: 1}, expect: error efw2.amount-year 4 codeTp}
  codeTt in 2025: {base: bare, put: {2/3: 2025, 4/253: 1}, expect: error efw2.amount-year 4 codeTt}
  puertoRicoAllowances in 1997:
    base: bare
    put: {2/3: 1997, 2/174: " ", 2/220: P, 4/307: 1}
    expect: error efw2.amount-year 4 puertoRicoAllowances
  puertoRicoAllowances in 1998:
    base: bare
    put: {2/3: 1998, 2/174: " ", 2/220: P, 4/297: 00000000001, 6/385: 000000000000001}
    passes: efw2.amount-year
  puertoRicoTips in 1997:
    base: bare
    put: {2/3: 1997, 2/174: " ", 2/220: P, 4/318: 1}
    expect: error efw2.amount-year 4 puertoRicoTips
  puertoRicoTips in 1998:
    base: bare
    put: {2/3: 1998, 2/174: " ", 2/220: P, 4/308: 00000000001, 6/400: 000000000000001}
    passes: efw2.amount-year
  tax on sick pay in 1993: {base: bare, put: {2/3: 1993, 5/339: 1}, expect: error efw2.amount-year 5 thirdPartySickPayTax}
  tax on sick pay in 1993, put right: {base: bare, put: {2/3: 1994, 5/339: 1}, passes: efw2.amount-year}

  # Where each amount does not apply
  wages in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/198: 1}, expect: error efw2.amount-jurisdiction 3 wages}
  wages elsewhere: {base: bare, put: {2/220: [V, G, S, N], 3/198: 1}, expect: error efw2.amount-jurisdiction 3 wages}
  federalIncomeTax in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 3/209: 1}
    expect: error efw2.amount-jurisdiction 3 federalIncomeTax
  federalIncomeTax elsewhere:
    base: bare
    put: {2/220: [V, G, S, N], 3/209: 1}
    expect: error efw2.amount-jurisdiction 3 federalIncomeTax
  dependentCare in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 3/286: 1}
    expect: error efw2.amount-jurisdiction 3 dependentCare
  dependentCare elsewhere:
    base: bare
    put: {2/220: [V, G, S, N], 3/286: 1}
    expect: error efw2.amount-jurisdiction 3 dependentCare
  codeD in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/297: 1}, expect: error efw2.amount-jurisdiction 3 codeD}
  codeE in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/308: 1}, expect: error efw2.amount-jurisdiction 3 codeE}
  codeF in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/319: 1}, expect: error efw2.amount-jurisdiction 3 codeF}
  codeG in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/330: 1}, expect: error efw2.amount-jurisdiction 3 codeG}
  codeH in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/341: 1}, expect: error efw2.amount-jurisdiction 3 codeH}
  nonqualified457 in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 3/363: 1}
    expect: error efw2.amount-jurisdiction 3 nonqualified457
  codeW in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/374: 1}, expect: error efw2.amount-jurisdiction 3 codeW}
  codeW elsewhere: {base: bare, put: {2/220: [N], 3/374: 1}, expect: error efw2.amount-jurisdiction 3 codeW}
  nonqualifiedOther in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 3/385: 1}
    expect: error efw2.amount-jurisdiction 3 nonqualifiedOther
  codeQ in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/396: 1}, expect: error efw2.amount-jurisdiction 3 codeQ}
  codeQ elsewhere: {base: bare, put: {2/220: [N], 3/396: 1}, expect: error efw2.amount-jurisdiction 3 codeQ}
  codeC in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/418: 1}, expect: error efw2.amount-jurisdiction 3 codeC}
  codeV in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/429: 1}, expect: error efw2.amount-jurisdiction 3 codeV}
  codeY in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 3/440: 1}, expect: error efw2.amount-jurisdiction 3 codeY}
  codeY elsewhere: {base: bare, put: {2/220: [N], 3/440: 1}, expect: error efw2.amount-jurisdiction 3 codeY}
  codeAa in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 3/451: 1}
    expect: error efw2.amount-jurisdiction 3 codeAa
  codeBb in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 3/462: 1}
    expect: error efw2.amount-jurisdiction 3 codeBb
  codeDd in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 3/473: 1}
    expect: error efw2.amount-jurisdiction 3 codeDd
  codeDd elsewhere: {base: bare, put: {2/220: [N], 3/473: 1}, expect: error efw2.amount-jurisdiction 3 codeDd}
  allocatedTips in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 4/22: 1}
    expect: error efw2.amount-jurisdiction 4 allocatedTips
  allocatedTips elsewhere:
    base: bare
    put: {2/220: [V, G, S, N], 4/22: 1}
    expect: error efw2.amount-jurisdiction 4 allocatedTips
  codeR in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 4/44: 1}, expect: error efw2.amount-jurisdiction 4 codeR}
  codeR elsewhere: {base: bare, put: {2/220: [N], 4/44: 1}, expect: error efw2.amount-jurisdiction 4 codeR}
  codeS in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 4/55: 1}, expect: error efw2.amount-jurisdiction 4 codeS}
  codeT in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 4/66: 1}, expect: error efw2.amount-jurisdiction 4 codeT}
  codeT elsewhere: {base: bare, put: {2/220: [N], 4/66: 1}, expect: error efw2.amount-jurisdiction 4 codeT}
  codeM in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 4/77: 1}, expect: error efw2.amount-jurisdiction 4 codeM}
  codeN in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 4/88: 1}, expect: error efw2.amount-jurisdiction 4 codeN}
  codeZ in Puerto Rico: {base: bare, put: {2/174: " ", 2/220: P, 4/99: 1}, expect: error efw2.amount-jurisdiction 4 codeZ}
  codeZ elsewhere: {base: bare, put: {2/220: [N], 4/99: 1}, expect: error efw2.amount-jurisdiction 4 codeZ}
  codeEe in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 4/121: 1}
    expect: error efw2.amount-jurisdiction 4 codeEe
  codeEe elsewhere: {base: bare, put: {2/220: [N], 4/121: 1}, expect: error efw2.amount-jurisdiction 4 codeEe}
  codeK elsewhere: {base: bare, put: {2/220: [V, G, S, N], 4/198: 1}, expect: error efw2.amount-jurisdiction 4 codeK}
  puertoRicoWages elsewhere:
    base: bare
    put: {2/220: [" ", G], 4/285: 1}
    expect: error efw2.amount-jurisdiction 4 puertoRicoWages
  puertoRicoCommissions elsewhere:
    base: bare
    put: {2/220: [" ", G], 4/296: 1}
    expect: error efw2.amount-jurisdiction 4 puertoRicoCommissions
  puertoRicoAllowances elsewhere:
    base: bare
    put: {2/220: [" ", G], 4/307: 1}
    expect: error efw2.amount-jurisdiction 4 puertoRicoAllowances
  puertoRicoTips elsewhere:
    base: bare
    put: {2/220: [" ", G], 4/318: 1}
    expect: error efw2.amount-jurisdiction 4 puertoRicoTips
  puertoRicoTotalPay elsewhere:
    base: bare
    put: {2/220: [" ", G], 4/329: 1}
    expect: error efw2.amount-jurisdiction 4 puertoRicoTotalPay
  puertoRicoTax elsewhere:
    base: bare
    put: {2/220: [" ", G], 4/340: 1}
    expect: error efw2.amount-jurisdiction 4 puertoRicoTax
  puertoRicoRetirementFund elsewhere:
    base: bare
    put: {2/220: [" ", G], 4/351: 1}
    expect: error efw2.amount-jurisdiction 4 puertoRicoRetirementFund
  territoryWages in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 4/373: 1}
    expect: error efw2.amount-jurisdiction 4 territoryWages
  territoryWages elsewhere:
    base: bare
    put: {2/220: [" "], 4/373: 1}
    expect: error efw2.amount-jurisdiction 4 territoryWages
  territoryTax in Puerto Rico:
    base: bare
    put: {2/174: " ", 2/220: P, 4/384: 1}
    expect: error efw2.amount-jurisdiction 4 territoryTax
  territoryTax elsewhere: {base: bare, put: {2/220: [" "], 4/384: 1}, expect: error efw2.amount-jurisdiction 4 territoryTax}
  code DD in Guam:
    base: bare
    put: {2/220: [V, G, S], 3/463: 00000000001, 5/295: 000000000000001}
    passes: efw2.amount-jurisdiction

  # State records and totals
  spaces for unused state amounts: {put: {5/203-224: "", 5/309-330: ""}}
  an unknown state code: {put: {5/3: 03}, expect: error field.code 5 stateCode}
  a period that ends no quarter: {put: {5/197: [112026, 000000]}, expect: warning efw2.reporting-period 5 reportingPeriod}
  a period that ends no quarter, put right: {put: {5/197: 122026}, passes: efw2.reporting-period}
  no such day: {put: {5/227: 02302026}, expect: warning field.date 5 firstEmployedDate}
  zeros for a date: {put: {5/235: 00000000}, expect: warning field.date 5 separationDate}
  zeros for the income tax state: {put: {5/274: 00}, expect: warning field.code 5 incomeTaxStateCode}
  a state's own local tax type: {put: {5/308: A}, expect: warning efw2.local-tax-type 5 localTaxType}
  usual state dates and codes: {put: {5/227: 0228202611302026, 5/274: 17, 5/308: [C, D, E, F]}, passes: efw2.local-tax-type}
  a wrong RW count: {put: {7/9: 3}, expect: error field.computed 7 recordCount}
  a wrong box 1 total: {put: {7/24: 1}, expect: error field.computed 7 wages}
  a wrong RO count: {put: {8/9: 2}, expect: error field.computed 8 recordCount}
  a wrong code TT total: {put: {8/339: 1}, expect: error field.computed 8 codeTt}
  a wrong final count: {put: {13/16: 2}, expect: error field.computed 13 employeeCount}
  values at the edge of their checks:
    put: {2/8: "06", 3/42-61: "A B", 3/132: AP, 1/423: "9999999999"}
    passes: [us.ein, us.state, efw2.alignment, efw2.digits]
  a suffix of letters: {put: {3/62: III}, passes: efw2.suffix}
