# The P38A guide: the numbered rules of 5.1.3, then the record layouts of section 6.
# Both base files have the employer on lines 1 to 15, then a full employee and one with only what is required.
layouts: [&gff hmrc/p38a-gff, &edi hmrc/p38a-edifact]
for:
  *gff : {file: hmrc/p38a.gff}
  *edi : {file: hmrc/p38a.edi, split: "'", separator: +}

bases:
  live: {}
  test:
    for:
      *gff : {put: {1/92: 1, 8/7-45: 51  TEST 12}}
      *edi : {cell: {1/12: 1, 8/4: "51:2:IR:TEST 12"}}
  developer:
    for:
      *gff : {insert: {3: NAD1A SD( *181), 4: ATT1  49  0417( *31)}}
      *edi : {insert: {4: NAD+SD, 5: "ATT+ZZZ++49:2:IR:0417"}, replace: {UNT+33+: UNT+35+}}
  nobody:
    for:
      *gff : {put: {34/25: 0, 35/24: 0}, delete: 16-32}
      *edi : {line: {32: "QTY+H:0", 33: "CNT+2:0", 34: UNT+18+1}, delete: 16-30}

cases:
  # Rules 5 to 8: the employer
  office number: {for: {*gff : {put: {12/11-45: [001, 010, 999]}}, *edi : {replaceIn: {12/846: [001, 010, 999]}}}, passes: p38a.5}
  bad office number:
    for: {*gff : {put: {12/11-45: &v [000, 12, 1234, 12A, "-12", ""]}}, *edi : {replaceIn: {12/846: *v}}}
    expect: error p38a.5 12 officeNumber
  space before the office number:
    for:
      *gff : {put: {12/11-45: " 123"}, expect: error p38a.5 12 officeNumber}
      *edi : {replaceIn: {12/846: " 123"}, expect: error p38a.5 12 officeNumber repairable}
  PAYE reference: {for: {*gff : {put: {5/11-45: [(A*10), "a1.-()/&*'"]}}, *edi : {replaceIn: {5/FF20417: [(A*10), "a1.-()/&*?'"]}}}}
  bad PAYE reference:
    for:
      *gff : {put: {5/11-45: [FF 1, "FF,1", FF+1, (A*11), ""]}}
      *edi : {replaceIn: {5/FF20417: [FF 1, "FF,1", "FF?+1", (A*11), ""]}}
    expect: error p38a.6 5 payeReference
  space before the PAYE reference:
    for:
      *gff : {put: {5/11-45: " FF1"}, expect: error p38a.6 5 payeReference}
      *edi : {replaceIn: {5/FF20417: " FF1"}, expect: error p38a.6 5 payeReference repairable}
  wrong tax year:
    for: {*gff : {put: {14/11-45: [2010, 2012, 11, ""]}}, *edi : {replaceIn: {14/2011: [2010, 2012, 11, ""]}}}
    expect: error p38a.7 14 taxYear
  another tax year by parameter: {params: {taxYear: 2012}, for: {*gff : {put: {14/11-45: 2012}}, *edi : {replaceIn: {14/2011: 2012}}}}
  employer name:
    for:
      *gff : {put: {4/7-41: [(A*35), "1a .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {4/FELL FARM LTD: [(A*35), "1a .,-()/=!\"%&*;<>?'?+?:??"]}}
    passes: p38a.8
  bad employer name:
    for: {*gff : {put: {4/7-41: ["FELL #1", ""]}}, *edi : {replaceIn: {4/FELL FARM LTD: ["FELL #1", ""]}}}
    expect: error p38a.8 4 name
  space before the employer name:
    for:
      *gff : {put: {4/7-41: " FELL"}, expect: error p38a.8 4 name}
      *edi : {replaceIn: {4/FELL FARM LTD: " FELL"}, expect: error p38a.8 4 name repairable}
  employer name too long: {only: *edi, replaceIn: {4/FELL FARM LTD: (A*36)}, expect: error p38a.8 4 name}

  # Rules 200 and 201: the declarations
  P46s held and nobody listed:
    base: nobody
    for: {*gff : {put: {9/11: Y, 10/11: N}}, *edi : {replaceIn: {9/N: Y, 10/Y: N}}}
    passes: [p38a.200, p38a.no-declaration]
    exempt: p38a.200.employees
  P46s held but employees listed:
    for: {*gff : {put: {9/11: Y, 10/11: N}}, *edi : {replaceIn: {9/N: Y, 10/Y: N}}}
    expect: error p38a.200.employees 16
  employees listed in a live file: {passes: [p38a.200.employees, p38a.T2.live]}
  both declarations: {for: {*gff : {put: {9/11-45: Y}}, *edi : {replaceIn: {9/N: Y}}}, expect: error p38a.200 9 p46Held}
  both declarations and nobody listed:
    base: nobody
    for: {*gff : {put: {9/11-45: Y}}, *edi : {replaceIn: {9/N: Y}}}
    expect: error p38a.200 9 p46Held
  neither declaration: {for: {*gff : {put: {10/11: N}}, *edi : {replaceIn: {10/Y: N}}}, expect: warning p38a.no-declaration 9}
  bad P46 declaration: {for: {*gff : {put: {9/11-45: [X, ""]}}, *edi : {replaceIn: {9/N: [X, ""]}}}, expect: error p38a.200 9 p46Held}
  bad completed declaration:
    for: {*gff : {put: {10/11-45: [X, ""]}}, *edi : {replaceIn: {10/Y: [X, ""]}}}
    expect: error p38a.201 10 completed

  # Rules 202 to 208: name and address
  first name:
    for: {*gff : {put: {18/43-77: [x, D'Arcy-Lee, (A*35)]}}, *edi : {replaceIn: {17/Ruth: [x, "D?'Arcy-Lee", (A*35)]}}}
    passes: p38a.202
  bad first name:
    for:
      *gff : {put: {18/43-77: &v [Jo Ann, J., "-Jo", Jo2, ""]}, expect: error p38a.202 18 forename}
      *edi : {replaceIn: {17/Ruth: *v}, expect: error p38a.202 17 forename}
  space before the first name:
    for:
      *gff : {put: {18/43-77: " Jo"}, expect: error p38a.202 18 forename}
      *edi : {replaceIn: {17/Ruth: " Jo"}, expect: error p38a.202 17 forename repairable}
  first name too long: {only: *edi, replaceIn: {17/Ruth: (A*36)}, expect: error p38a.202 17 forename}
  second name:
    for: {*gff : {put: {18/79-113: [x, D'Arcy-Lee, (A*35)]}}, *edi : {replaceIn: {17/Ada: [x, "D?'Arcy-Lee", (A*35)]}}}
    passes: p38a.203
  no second name: {for: {*gff : {put: {18/79-113: ""}}, *edi : {replaceIn: {17/Ada: ""}}}, exempt: p38a.203}
  bad second name:
    for:
      *gff : {put: {18/79-113: [Jo Ann, J., "-Jo", Jo2]}, expect: error p38a.203 18 secondForename}
      *edi : {replaceIn: {17/Ada: [Jo Ann, J., "-Jo", Jo2]}, expect: error p38a.203 17 secondForename}
  space before the second name:
    for:
      *gff : {put: {18/79-113: " Jo"}, expect: error p38a.203 18 secondForename}
      *edi : {replaceIn: {17/Ada: " Jo"}, expect: error p38a.203 17 secondForename repairable}
  second name too long: {only: *edi, replaceIn: {17/Ada: (A*36)}, expect: error p38a.203 17 secondForename}
  surname:
    for: {*gff : {put: {18/7-41: ["a9 ,-'&/().", (A*35)]}}, *edi : {replaceIn: {17/Okafor: ["a9 ,-?'&/().", (A*35)]}}}
    passes: p38a.204
  bad surname:
    for:
      *gff : {put: {18/7-41: [2Lee, (Lee), "Lee*", "Lee+", ""]}, expect: error p38a.204 18 surname}
      *edi : {replaceIn: {17/Okafor: [2Lee, (Lee), "Lee*", "Lee?+", ""]}, expect: error p38a.204 17 surname}
  space before the surname:
    for:
      *gff : {put: {18/7-41: " Lee"}, expect: error p38a.204 18 surname}
      *edi : {replaceIn: {17/Okafor: " Lee"}, expect: error p38a.204 17 surname repairable}
  surname too long: {only: *edi, replaceIn: {17/Okafor: (A*36)}, expect: error p38a.204 17 surname}
  no address line 1: {for: {*gff : {put: {17/11-45: ""}}, *edi : {replaceIn: {17/4 Mill Row: ""}}}, expect: error p38a.205 17 address1}
  address line 1 at its limits:
    for:
      *gff : {put: {17/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {17/4 Mill Row: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address line 1 too long: {only: *edi, replaceIn: {17/4 Mill Row: (A*36)}, expect: error p38a.205 17 address1}
  address line 1 outside the character set:
    for: {*gff : {put: {17/11-45: ["A#1", "A_1"]}}, *edi : {replaceIn: {17/4 Mill Row: ["A#1", "A_1"]}}}
    expect: error p38a.205 17 address1
  address line 2 at its limits:
    for:
      *gff : {put: {17/47-81: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {17/Kendal: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address line 2 too long: {only: *edi, replaceIn: {17/Kendal: (A*36)}, expect: error p38a.206 17 address2}
  address line 2 outside the character set:
    for: {*gff : {put: {17/47-81: ["A#1", "A_1"]}}, *edi : {replaceIn: {17/Kendal: ["A#1", "A_1"]}}}
    expect: error p38a.206 17 address2
  address line 3 at its limits:
    for:
      *gff : {put: {17/83-117: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {17/Cumbria: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address line 3 too long: {only: *edi, replaceIn: {17/Cumbria: (A*36)}, expect: error p38a.206 17 address3}
  address line 3 outside the character set:
    for: {*gff : {put: {17/83-117: ["A#1", "A_1"]}}, *edi : {replaceIn: {17/Cumbria: ["A#1", "A_1"]}}}
    expect: error p38a.206 17 address3
  address line 4 at its limits:
    for:
      *gff : {put: {17/119-153: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {17/Lakes: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address line 4 too long: {only: *edi, replaceIn: {17/Lakes: (A*36)}, expect: error p38a.206 17 address4}
  address line 4 outside the character set:
    for: {*gff : {put: {17/119-153: ["A#1", "A_1"]}}, *edi : {replaceIn: {17/Lakes: ["A#1", "A_1"]}}}
    expect: error p38a.206 17 address4
  postcode: {for: {*gff : {put: {18/187-195: [LA10 4QT, la9-4qt, ""]}}, *edi : {replaceIn: {17/LA9 4QT: [LA10 4QT, la9-4qt, ""]}}}}
  bad postcode:
    for:
      *gff : {put: {18/187-195: [LA10  4QT, "LA9#4QT"]}, expect: error p38a.207 18 postcode}
      *edi : {replaceIn: {17/LA9 4QT: [LA10  4QT, "LA9#4QT"]}, expect: error p38a.207 17 postcode}
  country at its limits:
    for:
      *gff : {put: {17/155-189: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {17/England: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  country too long: {only: *edi, replaceIn: {17/England: (A*36)}, expect: error p38a.208 17 country}
  country outside the character set:
    for: {*gff : {put: {17/155-189: ["A#1", "A_1"]}}, *edi : {replaceIn: {17/England: ["A#1", "A_1"]}}}
    expect: error p38a.208 17 country

  # Rules 209 to 215
  NI number with any prefix:
    for: {*gff : {put: {19/11-45: &v [ZZ123456D, TN123456A, AB123456]}}, *edi : {replaceIn: {18/JC204817A: *v}}}
    passes: p38a.209
  misshapen NI number:
    for:
      *gff : {put: {19/11-45: &v [AB123456E, A1123456A, AB12345A, AB123456AA]}, expect: error p38a.209 19 nino}
      *edi : {replaceIn: {18/JC204817A: *v}, expect: error p38a.209 18 nino}
  empty work type:
    for:
      *gff : {put: {21/11-45: ""}, expect: error p38a.210 21 jobTitle}
      *edi : {replaceIn: {20/Shearer: ""}, expect: error p38a.210 20 jobTitle}
  work type at its limits:
    for:
      *gff : {put: {21/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {20/Shearer: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  work type too long: {only: *edi, replaceIn: {20/Shearer: (A*36)}, expect: error p38a.210 20 jobTitle}
  work type outside the character set:
    for:
      *gff : {put: {21/11-45: ["A#1", "A_1"]}, expect: error p38a.210 21 jobTitle}
      *edi : {replaceIn: {20/Shearer: ["A#1", "A_1"]}, expect: error p38a.210 20 jobTitle}
  bad starting date:
    for:
      *gff : {put: {24/11-45: [20100229, 100607]}, expect: error p38a.211 24 startDate}
      *edi : {replaceIn: {23/20100607: [20100229, 100607]}, expect: error p38a.211 23 startDate}
  bad leaving date:
    for:
      *gff : {put: {25/11-45: [20100931, 16072010]}, expect: error p38a.212 25 leavingDate}
      *edi : {replaceIn: {24/20100716: [20100931, 16072010]}, expect: error p38a.212 24 leavingDate}
  left on the first day, or after the year:
    for: {*gff : {put: {25/11-45: [20100607, 20400101]}}, *edi : {replaceIn: {24/20100716: [20100607, 20400101]}}}
    passes: p38a.leaving-date
  left before starting:
    for:
      *gff : {put: {25/11-45: 20100606}, expect: warning p38a.leaving-date 25 leavingDate}
      *edi : {replaceIn: {24/20100716: 20100606}, expect: warning p38a.leaving-date 24 leavingDate}
  pay: {for: {*gff : {put: {23/7: [(0*34)1, (0*26)(9*9)]}}, *edi : {replaceIn: {22/48350: [1, (9*9)]}}}}
  bad pay:
    for:
      *gff : {put: {23/7: [(0*35), (0*25)1(0*9), "-(0*33)1", (0*29)483.50, ( *35), 48350( *30), ( *30)48350]}, expect: error p38a.213 23 totalPay}
      *edi : {replaceIn: {22/48350: [0, 1(0*9), "-1", 483.50, ""]}, expect: error p38a.213 22 totalPay}
  pay in GBP: {for: {*gff : {put: {23/43: GBP}}, *edi : {replaceIn: {22/48350: "48350:GBP"}}}}
  pay in euros:
    for:
      *gff : {put: {23/43: EUR}, expect: error field.constant 23}
      *edi : {replaceIn: {22/48350: "48350:EUR"}, expect: error field.constant 22}
  bad section:
    for:
      *gff : {put: {20/11-45: [C, AB, ""]}, expect: error p38a.214 20 section}
      *edi : {replaceIn: {19/B: [C, AB, ""]}, expect: error p38a.214 19 section}
  wrong record count:
    for:
      *gff : {put: {34/25: [0, 3]}, expect: error p38a.215 34 employeeCount}
      *edi : {line: {32: ["QTY+H:0", "QTY+H:3"]}, expect: error p38a.215 32 employeeCount}
  control count of 18 digits: {only: *edi, line: {33: "CNT+2:(0*17)2"}}
  control count of 19 digits: {only: *edi, line: {33: "CNT+2:(0*18)2"}, expect: error field.length 33 controlCount}
  wrong control count:
    for:
      *gff : {put: {35/24: 1}, expect: error field.computed 35 controlCount}
      *edi : {line: {33: "CNT+2:1"}, expect: error field.computed 33 controlCount}

  # Rules T1 to T5
  vendor ID of a developer:
    base: developer
    params: {senderKind: developer}
    for: {*gff : {put: {4/11-45: [1, 9999]}}, *edi : {replaceIn: {5/0417: [1, 9999]}}}
    passes: p38a.T1
  bad vendor ID:
    base: developer
    for:
      *gff : {put: {4/11-45: [12345, 12A4]}, expect: error p38a.T1 4 vendorId}
      *edi : {replaceIn: {5/0417: [12345, 12A4]}, expect: error p38a.T1 5 vendorId}
  vendor ID of an employer:
    base: developer
    params: {senderKind: employer}
    for:
      *gff : {put: {4/11-45: 0417}, expect: error p38a.T1 4 vendorId}
      *edi : {replaceIn: {5/0417: 0417}, expect: error p38a.T1 5 vendorId}
  postcode of the developer: {base: developer, only: *edi, line: {4: NAD+SD+++++++LA1 1AA}, expect: warning field.unused 4}
  data after the developer's postcode: {base: developer, only: *edi, line: {4: NAD+SD++++++++X}, expect: error record.cells 4}
  employer without a vendor ID: {params: {senderKind: employer}}
  developer without a vendor ID:
    params: {senderKind: developer}
    for: {*gff : {expect: error p38a.T1 2 vendorId}, *edi : {expect: error p38a.T1 3 vendorId}}
  test ID:
    base: test
    for: {*gff : {put: {8/11-45: [TEST, TEST 0000001]}}, *edi : {replaceIn: {8/TEST 12: [TEST, TEST 0000001]}}}
    passes: p38a.T2
  bad test ID:
    base: test
    for: {*gff : {put: {8/11-45: &v [TES, test1, MYTEST, TEST123456789, "TEST#"]}}, *edi : {replaceIn: {8/TEST 12: *v}}}
    expect: error p38a.T2 8 testId
  test file without a test ID:
    base: test
    delete: 8
    for: {*gff : {expect: error p38a.T2 2 testId}, *edi : {replace: {"UNT+33+": "UNT+32+"}, expect: error p38a.T2 3 testId}}
  developer at its limits:
    for:
      *gff : {put: {6/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {6/FELL SOFTWARE: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  developer too long: {only: *edi, replaceIn: {6/FELL SOFTWARE: (A*36)}, expect: error p38a.T3 6 developerName}
  developer outside the character set:
    for: {*gff : {put: {6/11-45: ["A#1", "A_1"]}}, *edi : {replaceIn: {6/FELL SOFTWARE: ["A#1", "A_1"]}}}
    expect: error p38a.T3 6 developerName
  product at its limits:
    for:
      *gff : {put: {7/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {7/FELLPAY: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  product too long: {only: *edi, replaceIn: {7/FELLPAY: (A*36)}, expect: error p38a.T4 7 productName}
  product outside the character set:
    for: {*gff : {put: {7/11-45: ["A#1", "A_1"]}}, *edi : {replaceIn: {7/FELLPAY: ["A#1", "A_1"]}}}
    expect: error p38a.T4 7 productName
  version at its limits:
    for:
      *gff : {put: {8/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {8/4.2: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  version too long: {only: *edi, replaceIn: {8/4.2: (A*36)}, expect: error p38a.T5 8 productVersion}
  version outside the character set:
    for: {*gff : {put: {8/11-45: ["A#1", "A_1"]}}, *edi : {replaceIn: {8/4.2: ["A#1", "A_1"]}}}
    expect: error p38a.T5 8 productVersion
  test ID in a test file: {base: test, exempt: p38a.T2.live}
  test ID in a live file: {base: test, for: {*gff : {put: {1/92: " "}}, *edi : {cut: {1: 6}}}, expect: warning p38a.T2.live 8 testId}

  # Missing, repeated and misplaced lines
  no line for the P46 declaration:
    delete: 9
    for: {*gff : {expect: error p38a.200 2}, *edi : {replace: {"UNT+33+": "UNT+32+"}, expect: error p38a.200 3}}
  no line for the completed declaration:
    delete: 10
    for: {*gff : {expect: error p38a.201 2}, *edi : {replace: {"UNT+33+": "UNT+32+"}, expect: error p38a.201 3}}
  no line for the tax year:
    delete: 14
    for: {*gff : {expect: error p38a.7 2}, *edi : {replace: {"UNT+33+": "UNT+32+"}, expect: error p38a.7 3}}
  no line for the section: {for: {*gff : {delete: 20}, *edi : {delete: 19, replace: {"UNT+33+": "UNT+32+"}}}, expect: error p38a.214 16}
  no line for the work type: {for: {*gff : {delete: 21}, *edi : {delete: 20, replace: {"UNT+33+": "UNT+32+"}}}, expect: error p38a.210 16}
  no line for the TAX before an amount:
    for: {*gff : {delete: 22}, *edi : {delete: 21, replace: {"UNT+33+": "UNT+32+"}}}
    expect: error record.missing-line 16
  no line for the amount after TAX:
    for: {*gff : {delete: 23}, *edi : {delete: 22, replace: {"UNT+33+": "UNT+32+"}}}
    expect: error p38a.213 16
  no line for the pay: {for: {*gff : {delete: 22-23}, *edi : {delete: 21-22, replace: {"UNT+33+": "UNT+31+"}}}, expect: error p38a.213 16}
  no line for the record count:
    for:
      *gff : {delete: 34, expect: error p38a.215 33}
      *edi : {delete: 32, replace: {"UNT+33+": "UNT+32+"}, expect: error p38a.215 31}
  amount twice:
    for:
      *gff : {insert: {24: "MOA1  00000000000000000000000000000048350    "}, expect: error record.unexpected 24}
      *edi : {insert: {23: "MOA+ZZZ:48350"}, replace: {"UNT+33+": "UNT+34+"}, expect: error record.unexpected 23}
  vendor ID without its party:
    for:
      *gff : {insert: {3: ATT1  49  0417( *31)}, expect: error record.missing-line 2}
      *edi : {insert: {4: "ATT+ZZZ++49:2:IR:0417"}, replace: {"UNT+33+": "UNT+34+"}, expect: error record.missing-line 3}
  tax year before the message date:
    delete: 14
    for: {*gff : {insert: {13: DTM1  166 2011( *32)602}}, *edi : {insert: {13: "DTM+166:2011:602"}}}
  leaving date first:
    for: {*gff : {delete: 25, insert: {24: DTM2  337 20100716( *28)102}}, *edi : {delete: 24, insert: {23: "DTM+337:20100716:102"}}}
  amount before its TAX:
    for:
      *gff : {delete: 23, insert: {22: "MOA1  00000000000000000000000000000048350    "}, expect: error record.unexpected 22}
      *edi : {delete: 22, insert: {21: "MOA+ZZZ:48350"}, expect: error record.unexpected 21}
  title:
    for:
      *gff : {put: {18/115: Dr}, expect: error field.constant 18}
      *edi : {replaceIn: {17/Ada: "Ada:Dr"}, expect: warning field.unused 17}
