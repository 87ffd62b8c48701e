# Tables 7 to 9 and the character set of 3.3, on bare records: the employer and two employees.
charset: IBM037
split: 60

bases:
  two employees: {file: hmrc/works-number.dat}

cases:
  # The employer
  district: {put: {1/2: [001, 010, 999]}, passes: works-number.district}
  bad district: {put: {1/2-4: [000, 12, " 12", 12A]}, expect: error works-number.district 1 districtNumber}
  no district: {put: {1/2-4: ""}, expect: error field.required 1 districtNumber}
  reference: {put: {1/5-14: [A, (A*10), A/1-B&C]}, passes: works-number.reference}
  reference apart from the district: {put: {1/5-14: [/FF20417, " FF20417"]}, expect: error works-number.reference 1 employerReference}
  no reference: {put: {1/5-14: ""}, expect: error field.required 1 employerReference}
  reference of 11: {put: {1/5: (A*11)}, expect: error field.constant 1}

  # NI number
  NI number: {put: {2/2-10: [AB123456D, AB123456, ZZ000000A]}, passes: [uk.nino-shape, works-number.no-nino]}
  misshapen NI number: {put: {2/2-10: [AB123456E, AB12345A, A1123456A, " B123456A"]}, expect: error uk.nino-shape 2 nino}
  prefix near TN: {put: {2/2: [TM, NT]}, passes: works-number.temporary-nino}
  temporary NI number: {put: {2/2: [TN290284F, TN290284M, TN290284A]}, expect: error works-number.temporary-nino 2 nino}
  no NI number: {put: {2/2-10: ""}, expect: warning works-number.no-nino 2 nino}
  two without an NI number: {put: {2-3/2-10: ""}, expect: [warning works-number.no-nino 2, warning works-number.no-nino 3]}
  next NI number: {put: {3/2: JC204818A}, passes: works-number.repeated-nino}
  repeated NI number: {put: {3/2-10: [JC204817A, JC204817]}, expect: warning works-number.repeated-nino 3 nino}

  # Number and name
  all 45 characters: {put: {2/11: "0123456789/-&.',() A", 2/31: BCDEFGHIJKLMNOPQRSTUVWXY Z}, passes: works-number.left-justified}
  other characters: {put: {2/12: [a, "#", "*", +, "!", '"', "?", ":", "£"]}, expect: error field.character 2 worksNumber}
  number not at the left: {put: {2/11: " "}, expect: error works-number.left-justified 2 worksNumber}
  no number: {put: {2/11-30: ""}, expect: error field.required 2 worksNumber}
  name: {put: {2/31-58: [LEE A B C, VAN DYKE R, LLOYD-PRICE J, (A*26) B]}, passes: works-number.name}
  name in another form: {put: {2/31-58: [LEE, LEE AB, A LEE, LEE A.B., "LEE  A"]}, expect: warning works-number.name 2 name}
  name in small letters: {put: {2/31-58: Lee A}, expect: error field.character 2 name}
  name not at the left: {put: {2/31-58: " LEE A"}, expect: error works-number.left-justified 2 name}
  no name: {put: {2/31-58: ""}, expect: error field.required 2 name}
  text after the name: {put: {2/60: X}, expect: error field.constant 2}

  # The file
  no employer: {delete: 1, expect: error record.missing 1}
  no employees: {delete: 2-3, expect: error record.missing 1}
  second employer: {insert: {3: 1846FF20418}, expect: error record.unexpected 3}
  unknown record type: {put: {2/1: 3}, expect: error field.constant 2}
  last record cut short: {replace: {"NEILL S( *21)": NEI}, expect: error record.length 3}
  ASCII: {encode: US-ASCII, expect: error file.encoding 1 repairable}
