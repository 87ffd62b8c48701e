# The P46 guide: the numbered rules of 4.1.4, then the record layouts of section 5.
# Both base files have the employer on lines 1 to 13, then a full employee and one with only what is required.
layouts: [&gff hmrc/p46-gff, &edi hmrc/p46-edifact]
for:
  *gff : {file: hmrc/p46.gff}
  *edi : {file: hmrc/p46.edi, split: "'", separator: +}

bases:
  live: {}
  test:
    for: {*gff : {put: {1/92: 1}}, *edi : {cell: {1/12: 1}}}

cases:
  # Rules 1, 2 and 7: the employer
  office number: {for: {*gff : {put: {11/11-45: [001, 010, 999]}}, *edi : {replaceIn: {11/846: [001, 010, 999]}}}, passes: p46.1}
  bad office number:
    for: {*gff : {put: {11/11-45: &v [000, 12, 1234, 12A, "-12", ""]}}, *edi : {replaceIn: {11/846: *v}}}
    expect: error p46.1 11 officeNumber
  space before the office number:
    for:
      *gff : {put: {11/11-45: " 123"}, expect: error p46.1 11 officeNumber}
      *edi : {replaceIn: {11/846: " 123"}, expect: error p46.1 11 officeNumber repairable}
  PAYE reference:
    for: {*gff : {put: {5/11-45: [A, (A*10), "a/1 &=?"]}}, *edi : {replaceIn: {5/FF20417: [A, (A*10), "a/1 &=??"]}}}
    passes: p46.2
  bad PAYE reference:
    for: {*gff : {put: {5/11-45: [(A*11), "FF#1", ""]}}, *edi : {replaceIn: {5/FF20417: [(A*11), "FF#1", ""]}}}
    expect: error p46.2 5 payeReference
  space before the PAYE reference:
    for:
      *gff : {put: {5/11-45: " FF1"}, expect: error p46.2 5 payeReference}
      *edi : {replaceIn: {5/FF20417: " FF1"}, expect: error p46.2 5 payeReference repairable}
  employer name:
    for:
      *gff : {put: {4/7-41: [(A*35), "1a .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {4/FELL FARM LTD: [(A*35), "1a .,-()/=!\"%&*;<>?'?+?:??"]}}
    passes: p46.7
  bad employer name:
    for: {*gff : {put: {4/7-41: &v ["FELL #1", "FELL [N]", "A\\B", "A_B", "A@B", "A$B", ""]}}, *edi : {replaceIn: {4/FELL FARM LTD: *v}}}
    expect: error p46.7 4 name
  space before the employer name:
    for:
      *gff : {put: {4/7-41: " FELL"}, expect: error p46.7 4 name}
      *edi : {replaceIn: {4/FELL FARM LTD: " FELL"}, expect: error p46.7 4 name repairable}
  employer name too long: {only: *edi, replaceIn: {4/FELL FARM LTD: (A*36)}, expect: error p46.7 4 name}
  bad message date:
    for: {*gff : {put: {12/11-45: [20260229, 2026121]}}, *edi : {replaceIn: {12/20261218: [20260229, 2026121]}}}
    expect: error field.date 12 messageDate
  message date is not compared with today:
    for: {*gff : {put: {12/11-45: [20081214, 20400101]}}, *edi : {replaceIn: {12/20261218: [20081214, 20400101]}}}

  # Rule 11: NI number
  NI number:
    for: {*gff : {put: {17/11-45: &v [AA000000A, GY999999D, ZY123456]}}, *edi : {replaceIn: {16/JC204817A: *v}}}
    passes: [p46.11, p46.11.prefix]
  space for a suffix is left off in EDIFACT: {only: *edi, replaceIn: {16/JC204817A: "AB123456 "}, expect: warning p46.11 16 nino repairable}
  misshapen NI number:
    for:
      *gff : {put: {17/11-45: &v [AB123456E, AB12345A, AB1234567, A1123456A, AB123456AA, AB 123456A]}, expect: error p46.11 17 nino}
      *edi : {replaceIn: {16/JC204817A: *v}, expect: error p46.11 16 nino}
  prefix not in appendix B:
    for:
      *gff : {put: {17/11-45: &v [KC123456A, AC123456A, TN123456A, GB123456A, ZZ123456A, DA123456A]}, expect: error p46.11.prefix 17 nino}
      *edi : {replaceIn: {16/JC204817A: *v}, expect: error p46.11.prefix 16 nino}

  # Rules 12 and 35: dates
  born today: {for: {*gff : {put: {23/11-45: 20261218}}, *edi : {replaceIn: {22/19840229: 20261218}}}, passes: p46.12}
  bad date of birth:
    for:
      *gff : {put: {23/11-45: &v [20261219, 19830229, 19841301, 840229, ""]}, expect: error p46.12 23 birthDate}
      *edi : {replaceIn: {22/19840229: *v}, expect: error p46.12 22 birthDate}
  starting within 30 days:
    for: {*gff : {put: {22/11-45: [20270117, 19700101]}}, *edi : {replaceIn: {21/20261201: [20270117, 19700101]}}}
    passes: p46.35
  bad starting date:
    for:
      *gff : {put: {22/11-45: [20270118, 20261131, ""]}, expect: error p46.35 22 startDate}
      *edi : {replaceIn: {21/20261201: [20270118, 20261131, ""]}, expect: error p46.35 21 startDate}
  test start in the next tax year:
    base: test
    for: {*gff : {put: {22/11-45: [20270118, 20280405]}}, *edi : {replaceIn: {21/20261201: [20270118, 20280405]}}}
    passes: p46.35.test
  test start after the next tax year:
    base: test
    for:
      *gff : {put: {22/11-45: 20280406}, expect: error p46.35.test 22 startDate}
      *edi : {replaceIn: {21/20261201: 20280406}, expect: error p46.35.test 21 startDate}
  test window on 5 April:
    base: test
    today: 2027-04-05
    for:
      *gff : {put: {22/11-45: 20280406}, expect: error p46.35.test 22 startDate}
      *edi : {replaceIn: {21/20261201: 20280406}, expect: error p46.35.test 21 startDate}
  test window on 6 April:
    base: test
    today: 2027-04-06
    for: {*gff : {put: {22/11-45: 20290405}}, *edi : {replaceIn: {21/20261201: 20290405}}}

  # Rules 15 to 23: name and address
  surname:
    for: {*gff : {put: {16/7-41: [x, d'Arcy-Lee Smith, (A*35)]}}, *edi : {replaceIn: {15/Okafor: [x, "d?'Arcy-Lee Smith", (A*35)]}}}
    passes: p46.15
  bad surname:
    for:
      *gff : {put: {16/7-41: [St. John, Lee2, "'Lee", "-Lee", "Lee, Jo", ""]}, expect: error p46.15 16 surname}
      *edi : {replaceIn: {15/Okafor: [St. John, Lee2, "?'Lee", "-Lee", "Lee, Jo", ""]}, expect: error p46.15 15 surname}
  space before the surname:
    for:
      *gff : {put: {16/7-41: " Lee"}, expect: error p46.15 16 surname}
      *edi : {replaceIn: {15/Okafor: " Lee"}, expect: error p46.15 15 surname repairable}
  surname too long: {only: *edi, replaceIn: {15/Okafor: (A*36)}, expect: error p46.15 15 surname}
  first name:
    for: {*gff : {put: {16/43-77: [x, J. D'Arcy-Lee, (A*35)]}}, *edi : {replaceIn: {15/Ruth: [x, "J. D?'Arcy-Lee", (A*35)]}}}
    passes: p46.16
  bad first name:
    for:
      *gff : {put: {16/43-77: &v [".Jo", Jo2, "Jo,Al", ""]}, expect: error p46.16 16 forename}
      *edi : {replaceIn: {15/Ruth: *v}, expect: error p46.16 15 forename}
  space before the first name:
    for:
      *gff : {put: {16/43-77: " Jo"}, expect: error p46.16 16 forename}
      *edi : {replaceIn: {15/Ruth: " Jo"}, expect: error p46.16 15 forename repairable}
  first name too long: {only: *edi, replaceIn: {15/Ruth: (A*36)}, expect: error p46.16 15 forename}
  second name:
    for: {*gff : {put: {16/79-113: [x, J. D'Arcy-Lee, (A*35)]}}, *edi : {replaceIn: {15/Ada: [x, "J. D?'Arcy-Lee", (A*35)]}}}
    passes: p46.17
  no second name: {for: {*gff : {put: {16/79-113: ""}}, *edi : {replaceIn: {15/Ada: ""}}}, exempt: p46.17}
  bad second name:
    for:
      *gff : {put: {16/79-113: [".Jo", Jo2, "Jo,Al"]}, expect: error p46.17 16 secondForename}
      *edi : {replaceIn: {15/Ada: [".Jo", Jo2, "Jo,Al"]}, expect: error p46.17 15 secondForename}
  space before the second name:
    for:
      *gff : {put: {16/79-113: " Jo"}, expect: error p46.17 16 secondForename}
      *edi : {replaceIn: {15/Ada: " Jo"}, expect: error p46.17 15 secondForename repairable}
  second name too long: {only: *edi, replaceIn: {15/Ada: (A*36)}, expect: error p46.17 15 secondForename}
  title:
    for: {*gff : {put: {16/115-149: [x, J. D'Arcy-Lee, (A*35)]}}, *edi : {replaceIn: {15/Dr: [x, "J. D?'Arcy-Lee", (A*35)]}}}
    passes: p46.19
  without a title: {for: {*gff : {put: {16/115-149: ""}}, *edi : {replaceIn: {15/Dr: ""}}}, exempt: p46.19}
  bad title:
    for:
      *gff : {put: {16/115-149: [".Jo", Jo2, "Jo,Al"]}, expect: error p46.19 16 title}
      *edi : {replaceIn: {15/Dr: [".Jo", Jo2, "Jo,Al"]}, expect: error p46.19 15 title}
  space before the title:
    for:
      *gff : {put: {16/115-149: " Jo"}, expect: error p46.19 16 title}
      *edi : {replaceIn: {15/Dr: " Jo"}, expect: error p46.19 15 title repairable}
  title too long: {only: *edi, replaceIn: {15/Dr: (A*36)}, expect: error p46.19 15 title}
  no address line 1: {for: {*gff : {put: {15/11-45: ""}}, *edi : {replaceIn: {15/4 Mill Row: ""}}}, expect: error p46.21 15 address1}
  no address line 2: {for: {*gff : {put: {15/47-81: ""}}, *edi : {replaceIn: {15/Kendal: ""}}}, expect: error p46.21 15 address2}
  address line 1 at its limits:
    for:
      *gff : {put: {15/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {15/4 Mill Row: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address line 1 too long: {only: *edi, replaceIn: {15/4 Mill Row: (A*36)}, expect: error p46.21 15 address1}
  address line 1 outside the character set:
    for: {*gff : {put: {15/11-45: ["A#1", "A_1"]}}, *edi : {replaceIn: {15/4 Mill Row: ["A#1", "A_1"]}}}
    expect: error p46.21 15 address1
  address line 2 at its limits:
    for:
      *gff : {put: {15/47-81: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {15/Kendal: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address line 2 too long: {only: *edi, replaceIn: {15/Kendal: (A*36)}, expect: error p46.21 15 address2}
  address line 2 outside the character set:
    for: {*gff : {put: {15/47-81: ["A#1", "A_1"]}}, *edi : {replaceIn: {15/Kendal: ["A#1", "A_1"]}}}
    expect: error p46.21 15 address2
  address line 3 at its limits:
    for:
      *gff : {put: {15/83-117: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {15/Cumbria: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address line 3 too long: {only: *edi, replaceIn: {15/Cumbria: (A*36)}, expect: error p46.21 15 address3}
  address line 3 outside the character set:
    for: {*gff : {put: {15/83-117: ["A#1", "A_1"]}}, *edi : {replaceIn: {15/Cumbria: ["A#1", "A_1"]}}}
    expect: error p46.21 15 address3
  address line 4 at its limits:
    for:
      *gff : {put: {15/119-153: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {15/Lakes: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address line 4 too long: {only: *edi, replaceIn: {15/Lakes: (A*36)}, expect: error p46.21 15 address4}
  address line 4 outside the character set:
    for: {*gff : {put: {15/119-153: ["A#1", "A_1"]}}, *edi : {replaceIn: {15/Lakes: ["A#1", "A_1"]}}}
    expect: error p46.21 15 address4
  no address line 3: {for: {*gff : {put: {15/83-117: ""}}, *edi : {replaceIn: {15/Cumbria: ""}}}}
  postcode: {for: {*gff : {put: {16/187-196: &v [la9 4qt, 1234567890, ""]}}, *edi : {replaceIn: {15/LA9 4QT: *v}}}}
  bad postcode:
    for:
      *gff : {put: {16/187-196: [LA9-4QT, LA9.4QT]}, expect: error p46.22 16 postcode}
      *edi : {replaceIn: {15/LA9 4QT: [LA9-4QT, LA9.4QT]}, expect: error p46.22 15 postcode}
  postcode too long: {only: *edi, replaceIn: {15/LA9 4QT: (A*11)}, expect: error p46.22 15 postcode}
  country at its limits:
    for:
      *gff : {put: {15/155-189: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {15/England: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  country too long: {only: *edi, replaceIn: {15/England: (A*36)}, expect: error p46.23 15 country}
  country outside the character set:
    for: {*gff : {put: {15/155-189: ["A#1", "A_1"]}}, *edi : {replaceIn: {15/England: ["A#1", "A_1"]}}}
    expect: error p46.23 15 country

  # Rule 50: tax code
  tax code:
    for:
      *gff : {put: {25/11-45: &v [1L, 999999T, 10P, 12V, 500Y, K1, K999999, BR, 0T, NT, FT, D0, D1]}}
      *edi : {replaceIn: {24/647L: *v}}
    passes: p46.50
  bad tax code:
    for:
      *gff : {put: {25/11-45: &v [0L, 00467L, 1000000L, 1257M, 1257N, 647, L, K0, K005, K1000000, K647L, D2, OT, 00T, br, S647L, 647 L, ""]}, expect: error p46.50 25 taxCode}
      *edi : {replaceIn: {24/647L: *v}, expect: error p46.50 24 taxCode}
  space before the tax code:
    for:
      *gff : {put: {25/11-45: " 647L"}, expect: error p46.50 25 taxCode}
      *edi : {replaceIn: {24/647L: " 647L"}, expect: error p46.50 24 taxCode repairable}
  statement C with 0T: {for: {*gff : {put: {35/11: 0T}}, *edi : {replaceIn: {33/BR: 0T}}}, passes: p46.50.5}
  statement C with another code:
    for:
      *gff : {put: {35/11: [647L, NT, D0]}, expect: error p46.50.5 35 taxCode}
      *edi : {replaceIn: {33/BR: [647L, NT, D0]}, expect: error p46.50.5 33 taxCode}
  statement C with a misshapen code:
    for: {*gff : {put: {35/11: XX}, expect: error p46.50 35 taxCode}, *edi : {replaceIn: {33/BR: XX}, expect: error p46.50 33 taxCode}}

  # Rules 13, 14, 51 and 61 to 66
  bad gender:
    for:
      *gff : {put: {20/11-45: [U, FF, ""]}, expect: error p46.13 20 gender}
      *edi : {replaceIn: {19/F: [U, FF, ""]}, expect: error p46.13 19 gender}
  gender in lower case:
    for:
      *gff : {put: {20/11-45: f}, expect: error p46.13 20 gender repairable}
      *edi : {replaceIn: {19/F: f}, expect: error p46.13 19 gender repairable}
  works number at its limits:
    for:
      *gff : {put: {18/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {17/W0073: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  works number too long: {only: *edi, replaceIn: {17/W0073: (A*36)}, expect: error p46.14 17 worksNumber}
  works number outside the character set:
    for:
      *gff : {put: {18/11-45: ["A#1", "A_1"]}, expect: error p46.14 18 worksNumber}
      *edi : {replaceIn: {17/W0073: ["A#1", "A_1"]}, expect: error p46.14 17 worksNumber}
  bad week 1 indicator:
    for:
      *gff : {put: {26/11-45: [Y, 1]}, expect: error p46.51 26 week1Month1}
      *edi : {replaceIn: {25/X: [Y, 1]}, expect: error p46.51 25 week1Month1}
  job title at its limits:
    for:
      *gff : {put: {24/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {23/Shepherd: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  job title too long: {only: *edi, replaceIn: {23/Shepherd: (A*36)}, expect: error p46.61 23 jobTitle}
  job title outside the character set:
    for:
      *gff : {put: {24/11-45: ["A#1", "A_1"]}, expect: error p46.61 24 jobTitle}
      *edi : {replaceIn: {23/Shepherd: ["A#1", "A_1"]}, expect: error p46.61 23 jobTitle}
  statement A: {for: {*gff : {put: {21/11-45: A}}, *edi : {replaceIn: {20/B: A}}}}
  bad statement:
    for:
      *gff : {put: {21/11-45: [D, AB, NONE, ""]}, expect: error p46.62 21 statement}
      *edi : {replaceIn: {20/B: [D, AB, NONE, ""]}, expect: error p46.62 20 statement}
  bad student loan indicator:
    for:
      *gff : {put: {19/11-45: [N, X]}, expect: error p46.65 19 studentLoan}
      *edi : {replaceIn: {18/Y: [N, X]}, expect: error p46.65 18 studentLoan}
  bad Scottish indicator:
    for:
      *gff : {put: {27/11-45: Y}, expect: error p46.66 27 scottishRate}
      *edi : {replaceIn: {26/S: Y}, expect: error p46.66 26 scottishRate}

  # Rules T2 to T5
  test ID:
    base: test
    for: {*gff : {put: {6/11-45: [TEST, TEST 0000001]}}, *edi : {replaceIn: {6/TEST 12: [TEST, TEST 0000001]}}}
    passes: p46.T2
  bad test ID:
    base: test
    for: {*gff : {put: {6/11-45: &v [TES, test1, MYTEST, TEST123456789, "TEST#"]}}, *edi : {replaceIn: {6/TEST 12: *v}}}
    expect: error p46.T2 6 testId
  test file without a test ID:
    base: test
    delete: 6
    for: {*gff : {expect: error p46.T2 2 testId}, *edi : {replace: {"UNT+36+": "UNT+35+"}, expect: error p46.T2 3 testId}}
  developer at its limits:
    for:
      *gff : {put: {7/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {7/FELL SOFTWARE: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  developer too long: {only: *edi, replaceIn: {7/FELL SOFTWARE: (A*36)}, expect: error p46.T3 7 developerName}
  developer outside the character set:
    for: {*gff : {put: {7/11-45: ["A#1", "A_1"]}}, *edi : {replaceIn: {7/FELL SOFTWARE: ["A#1", "A_1"]}}}
    expect: error p46.T3 7 developerName
  product at its limits:
    for:
      *gff : {put: {8/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {8/FELLPAY: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  product too long: {only: *edi, replaceIn: {8/FELLPAY: (A*36)}, expect: error p46.T4 8 productName}
  product outside the character set:
    for: {*gff : {put: {8/11-45: ["A#1", "A_1"]}}, *edi : {replaceIn: {8/FELLPAY: ["A#1", "A_1"]}}}
    expect: error p46.T4 8 productName
  version at its limits:
    for:
      *gff : {put: {9/11-45: [(A*35), "a9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {9/4.2: [(A*35), "a9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  version too long: {only: *edi, replaceIn: {9/4.2: (A*36)}, expect: error p46.T5 9 productVersion}
  version outside the character set:
    for: {*gff : {put: {9/11-45: ["A#1", "A_1"]}}, *edi : {replaceIn: {9/4.2: ["A#1", "A_1"]}}}
    expect: error p46.T5 9 productVersion
  live file without the optional employer lines: {delete: 6-9, for: {*edi : {replace: {"UNT+36+": "UNT+32+"}}}}

  # Missing, repeated, unknown and misplaced lines
  no line for the BGM:
    for:
      *gff : {delete: 2, expect: error record.missing-line 2}
      *edi : {delete: 3, replace: {"UNT+36+": "UNT+35+"}, expect: error record.missing-line 3}
  no line for the PAYE reference:
    delete: 5
    for: {*gff : {expect: error p46.2 2}, *edi : {replace: {"UNT+36+": "UNT+35+"}, expect: error p46.2 3}}
  no line for the office party:
    delete: 10
    for: {*gff : {expect: error record.missing-line 2}, *edi : {replace: {"UNT+36+": "UNT+35+"}, expect: error record.missing-line 3}}
  no line for the office number:
    delete: 11
    for: {*gff : {expect: error p46.1 2}, *edi : {replace: {"UNT+36+": "UNT+35+"}, expect: error p46.1 3}}
  no line for the message date:
    delete: 12
    for: {*gff : {expect: error record.missing-line 2}, *edi : {replace: {"UNT+36+": "UNT+35+"}, expect: error record.missing-line 3}}
  no line for the detail section mark:
    delete: 13
    for: {*gff : {expect: error record.missing-line 2}, *edi : {replace: {"UNT+36+": "UNT+35+"}, expect: error record.missing-line 3}}
  no line for the first LIN: {delete: 14, for: {*edi : {replace: {"UNT+36+": "UNT+35+"}}}, expect: error record.missing-line 14}
  no line for the second LIN:
    for:
      *gff : {delete: 28, expect: error record.missing-line 28}
      *edi : {delete: 27, replace: {"UNT+36+": "UNT+35+"}, expect: error record.missing-line 27}
  no line for the name: {for: {*gff : {delete: 16}, *edi : {delete: 15, replace: {"UNT+36+": "UNT+35+"}}}, expect: error p46.15 14}
  no line for the gender: {for: {*gff : {delete: 20}, *edi : {delete: 19, replace: {"UNT+36+": "UNT+35+"}}}, expect: error p46.13 14}
  no line for the statement: {for: {*gff : {delete: 21}, *edi : {delete: 20, replace: {"UNT+36+": "UNT+35+"}}}, expect: error p46.62 14}
  no line for the starting date: {for: {*gff : {delete: 22}, *edi : {delete: 21, replace: {"UNT+36+": "UNT+35+"}}}, expect: error p46.35 14}
  no line for the date of birth: {for: {*gff : {delete: 23}, *edi : {delete: 22, replace: {"UNT+36+": "UNT+35+"}}}, expect: error p46.12 14}
  no line for the tax code of a week 1 indicator:
    for: {*gff : {delete: 25}, *edi : {delete: 24, replace: {"UNT+36+": "UNT+35+"}}}
    expect: error p46.50 14
  no line for the summary section mark:
    for:
      *gff : {delete: 36, expect: error record.missing-line 36}
      *edi : {delete: 34, replace: {"UNT+36+": "UNT+35+"}, expect: error record.missing-line 34}
  no line for the control count:
    for:
      *gff : {delete: 38, expect: error record.missing-line 36}
      *edi : {delete: 36, replace: {"UNT+36+": "UNT+35+"}, expect: error record.missing-line 34}
  no line for the address: {only: *gff, delete: 15, expect: error p46.21 14}
  no employee total: {for: {*gff : {delete: 37}, *edi : {delete: 35, replace: {"UNT+36+": "UNT+35+"}}}}
  no employees:
    for: {*gff : {put: {37/25: 0, 38/24: 0}, delete: 14-35}, *edi : {line: {35: "QTY+I:0", 36: "CNT+2:0", 37: UNT+16+1}, delete: 14-33}}
    expect: error record.missing 14
  gender twice:
    for:
      *gff : {insert: {21: ATT2  9   F( *34)}, expect: error record.unexpected 21}
      *edi : {insert: {20: "ATT+ZZZ++9:2:IR:F"}, replace: {"UNT+36+": "UNT+37+"}, expect: error record.unexpected 20}
  tax code twice:
    for:
      *gff : {insert: {26: ALC1  4   647L( *31)}, expect: error record.unexpected 26}
      *edi : {insert: {25: "ALC+ZZZ++++4:1:IR:647L"}, replace: {"UNT+36+": "UNT+37+"}, expect: error record.unexpected 25}
  unknown qualifier:
    for: {*gff : {insert: {18: ATT2  99  A( *34)}}, *edi : {insert: {18: "ATT+ZZZ++99:2:IR:A"}, replace: {"UNT+36+": "UNT+37+"}}}
    expect: error record.unknown 18
  unknown line:
    for: {*gff : {insert: {18: FTX1  1   A( *34)}}, *edi : {insert: {18: FTX+AAA}, replace: {"UNT+36+": "UNT+37+"}}}
    expect: error record.unknown 18
  wrong qualifier on a required line:
    for: {*gff : {put: {20/7: 8}, expect: error record.unknown 20}, *edi : {replaceIn: {19/+9: "+8"}, expect: error record.unknown 19}}
  employer attribute under an employee:
    for:
      *gff : {insert: {18: ATT1  7   FF20417( *28)}}
      *edi : {insert: {18: "ATT+ZZZ++7:2:IR:FF20417"}, replace: {"UNT+36+": "UNT+37+"}}
    expect: error record.unexpected 18
  attributes in another order:
    for: {*gff : {delete: 17, insert: {21: ATT2  11  JC204817A( *26)}}, *edi : {delete: 16, insert: {20: "ATT+ZZZ++11:2:IR:JC204817A"}}}
  dates in another order:
    for: {*gff : {delete: 22, insert: {23: DTM2  330 20261201( *28)102}}, *edi : {delete: 21, insert: {22: "DTM+330:20261201:102"}}}
  indicators in another order:
    for: {*gff : {delete: 26, insert: {27: ATT3  2   X( *34)}}, *edi : {delete: 25, insert: {26: "ATT+ZZZ++2:4:IR:X"}}}
  office before employer:
    delete: 10-11
    for: {*gff : {insert: {3: NAD1A TC( *181), 4: ATT1  17  846( *32)}}, *edi : {insert: {4: NAD+TC, 5: "ATT+ZZZ++17:2:IR:846"}}}
  job title before the dates:
    for:
      *gff : {delete: 24, insert: {22: EMP1  1   Shepherd( *27)}, expect: error record.order 23}
      *edi : {delete: 23, insert: {21: "EMP+ZZZ+1:6:IR:Shepherd"}, expect: error record.order 22}
  NI number after the dates:
    for:
      *gff : {delete: 17, insert: {23: ATT2  11  JC204817A( *26)}, expect: error record.order 23}
      *edi : {delete: 16, insert: {22: "ATT+ZZZ++11:2:IR:JC204817A"}, expect: error record.order 22}
  required line after the dates:
    for:
      *gff : {delete: 20, insert: {23: ATT2  9   F( *34)}, expect: error record.order 23}
      *edi : {delete: 19, insert: {22: "ATT+ZZZ++9:2:IR:F"}, expect: error record.order 22}
  indicator before its tax code:
    for:
      *gff : {delete: 26, insert: {25: ATT3  2   X( *34)}, expect: error record.order 26}
      *edi : {delete: 25, insert: {24: "ATT+ZZZ++2:4:IR:X"}, expect: error record.order 25}
  PAYE reference under the office:
    delete: 5
    for: {*gff : {insert: {11: ATT1  7   FF20417( *28)}}, *edi : {insert: {11: "ATT+ZZZ++7:2:IR:FF20417"}}}
    expect: error record.order 11

  # Fixed text and counts
  wrong date format code:
    for:
      *gff : {put: {22/47: 101}, expect: error field.constant 22}
      *edi : {replaceIn: {"21/:102": ":101"}, expect: error field.constant 21}
  honours:
    for:
      *gff : {put: {16/151: OBE}, expect: error field.constant 16}
      *edi : {replaceIn: {15/Dr: "Dr:OBE"}, expect: warning field.unused 15}
  wrong code list: {only: *edi, replaceIn: {"25/:4:": ":2:"}, expect: error field.constant 25}
  name lines of the other forms, one shorter: {only: *gff, replaceIn: {4/( *32): ( *31)}, expect: error record.padding 4 repairable}
  wrong employee number:
    for:
      *gff : {put: {28/12: [1, 3]}, expect: error field.computed 28 number}
      *edi : {cell: {27/2: [1, 3]}, expect: error field.computed 27 number}
  wrong employee total:
    for:
      *gff : {put: {37/25: 3}, expect: error field.computed 37 employeeCount}
      *edi : {line: {35: "QTY+I:3"}, expect: error field.computed 35 employeeCount}
  wrong control count:
    for:
      *gff : {put: {38/24: 1}, expect: error field.computed 38 controlCount}
      *edi : {line: {36: "CNT+2:1"}, expect: error field.computed 36 controlCount}

  # The other in-year messages
  only P46:
    for: {*gff : {duplicate: {1-38: 1}, put: {39/121: 2}}, *edi : {duplicate: {2-37: 1}, cell: {38/2: 2, 73/3: 2, 74/2: 2}}}
    passes: [p46.other-message, p46.mixed-messages]
  sibling before a P46:
    for:
      *gff : {duplicate: {1-38: 1}, put: {1/9: [P45PT1, P45PT3, PENNOT, P46EXP], 2/7: 3, 17/7: 77, 39/121: 2}, expect: warning p46.other-message 1}
      *edi : {duplicate: {1-38: 1}, replaceIn: {2/P46: [P45PT1, P45PT3, PENNOT, P46EXP], 3/7: 3, 16/11: 77}, cell: {39/6: 42, 76/3: 42}, expect: warning p46.other-message 2}
  sibling in the interchange of a P46:
    only: *edi
    duplicate: {2-37: 1}
    cell: {38/2: 2, 38/3: "PENNOT:6:0:IR", 73/3: 2, 74/2: 2}
    expect: error p46.mixed-messages 38
  reference shared with a sibling:
    for:
      *gff : {duplicate: {1-38: 1}, put: {1/9: PENNOT}, expect: [warning p46.other-message 1, error hmrc.interchange-reference 39]}
      *edi : {duplicate: {1-38: 1}, replaceIn: {2/P46: PENNOT}, expect: [warning p46.other-message 2, error hmrc.interchange-reference 39]}
  sibling with the reference of a P46:
    for:
      *gff : {duplicate: {1-38: 1}, put: {39/9: PENNOT}, expect: [warning p46.other-message 39, error hmrc.interchange-reference 39]}
      *edi : {duplicate: {1-38: 1}, replaceIn: {40/P46: PENNOT}, expect: [error hmrc.interchange-reference 39, warning p46.other-message 40]}
