# The P11D(b) guide: sections 4.1.3, 5, 6.4 to 6.6 and appendix A.
# In both base files, 12.8% of 8400.00 + 250.50 - 120.00 is 1091.904.
layouts: [&gff hmrc/p11db-gff, &edi hmrc/p11db-edifact]
for:
  *gff : {file: hmrc/p11db.gff}
  *edi : {file: hmrc/p11db.edi, split: "'", separator: +}

bases:
  adjusted: {}
  bureau:
    for:
      *gff : {insert: {3: NAD1A BU( *181), 4: NAD1B NORTH BUREAU( *33)}}
      *edi : {insert: {4: NAD+BU+++NORTH BUREAU}, replace: {UNT+24+: UNT+25+}}

cases:
  # Employer and office
  office number:
    for: {*gff : {put: {10/11-45: [001, 010, 999]}}, *edi : {replaceIn: {9/846: [001, 010, 999]}}}
    passes: p11db.office-number
  bad office number:
    for:
      *gff : {put: {10/11-45: &v [000, 12, 1234, 12A, "-12", ""]}, expect: error p11db.office-number 10 officeNumber}
      *edi : {replaceIn: {9/846: *v}, expect: error p11db.office-number 9 officeNumber}
  space before the office number:
    for:
      *gff : {put: {10/11-45: " 123"}, expect: error p11db.office-number 10 officeNumber}
      *edi : {replaceIn: {9/846: " 123"}, expect: error p11db.office-number 9 officeNumber repairable}
  PAYE reference: {for: {*gff : {put: {5/11-45: [(A*10), "A/1 &"]}}, *edi : {replaceIn: {5/FF20417: [(A*10), "A/1 &"]}}}}
  bad PAYE reference:
    for: {*gff : {put: {5/11-45: [(A*11), ff1, "F#1", ""]}}, *edi : {replaceIn: {5/FF20417: [(A*11), ff1, "F#1", ""]}}}
    expect: error p11db.paye-reference 5 payeReference
  employer name at its limits:
    for:
      *gff : {put: {4/7-41: [(A*35), "A9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {4/FELL FARM LTD: [(A*35), "A9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  employer name too long: {only: *edi, replaceIn: {4/FELL FARM LTD: (A*36)}, expect: error field.length 4 name}
  employer name outside the character set:
    for: {*gff : {put: {4/7-41: ["A#1", Ab1]}}, *edi : {replaceIn: {4/FELL FARM LTD: ["A#1", Ab1]}}}
    expect: error field.character 4 name
  address at its limits:
    for:
      *gff : {put: {3/11-45: [(A*35), "A9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {4/4 MILL ROW: [(A*35), "A9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  address too long: {only: *edi, replaceIn: {4/4 MILL ROW: (A*36)}, expect: error field.length 4 address1}
  address outside the character set:
    for:
      *gff : {put: {3/11-45: ["A#1", Ab1]}, expect: error field.character 3 address1}
      *edi : {replaceIn: {4/4 MILL ROW: ["A#1", Ab1]}, expect: error field.character 4 address1}
  office name at its limits:
    for:
      *gff : {put: {9/7-41: [(A*35), "A9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {8/LAKES: [(A*35), "A9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  office name too long: {only: *edi, replaceIn: {8/LAKES: (A*36)}, expect: error field.length 8 officeName}
  office name outside the character set:
    for:
      *gff : {put: {9/7-41: ["A#1", Ab1]}, expect: error field.character 9 officeName}
      *edi : {replaceIn: {8/LAKES: ["A#1", Ab1]}, expect: error field.character 8 officeName}
  telephone number at its limits:
    for:
      *gff : {put: {13/11-45: [(A*35), "A9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {11/01632 960417: [(A*35), "A9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  telephone number too long: {only: *edi, replaceIn: {11/01632 960417: (A*36)}, expect: error field.length 11 contactPhone}
  telephone number outside the character set:
    for:
      *gff : {put: {13/11-45: ["A#1", Ab1]}, expect: error field.character 13 contactPhone}
      *edi : {replaceIn: {11/01632 960417: ["A#1", Ab1]}, expect: error field.character 11 contactPhone}
  description at its limits:
    for:
      *gff : {put: {22/11-45: [(A*35), "A9 .,-()/=!\"%&*;<>'+:?"]}}
      *edi : {replaceIn: {20/LATE VAN BENEFIT: [(A*35), "A9 .,-()/=!\"%&*;<>?'?+?:??"]}}
  description too long: {only: *edi, replaceIn: {20/LATE VAN BENEFIT: (A*36)}, expect: error field.length 20 additionalDescription}
  description outside the character set:
    for:
      *gff : {put: {22/11-45: ["A#1", Ab1]}, expect: error field.character 22 additionalDescription}
      *edi : {replaceIn: {20/LATE VAN BENEFIT: ["A#1", Ab1]}, expect: error field.character 20 additionalDescription}
  postcode at its limits: {for: {*gff : {put: {4/43-51: (A*9)}}, *edi : {replaceIn: {4/LA9 4QT: (A*9)}}}}
  postcode too long: {only: *edi, replaceIn: {4/LA9 4QT: (A*10)}, expect: error field.length 4 postcode}
  postcode outside the character set:
    for: {*gff : {put: {4/43-51: ["A#1", Ab1]}}, *edi : {replaceIn: {4/LA9 4QT: ["A#1", Ab1]}}}
    expect: error field.character 4 postcode
  no employer name: {only: *edi, replaceIn: {4/FELL FARM LTD: ""}, expect: error field.required 4 name}
  no line for the employer name: {only: *gff, passes: p11db.employer-name, delete: 4}
  empty name line: {only: *gff, put: {4/7-41: ""}, expect: error p11db.employer-name 4 name}
  address from line 2: {only: *edi, replaceIn: {4/4 MILL ROW: ""}, expect: error p11db.address 4 address1}
  blank first address line: {only: *gff, put: {3/11-45: ""}}
  no address: {only: *edi, passes: p11db.address, cell: {4/4: ""}}
  bad declaration:
    for: {*gff : {put: {7/11-45: [N, ""]}}, *edi : {replaceIn: {7/Y: [N, ""]}}}
    expect: error p11db.declaration 7 declaration
  no line for the declaration:
    delete: 7
    for: {*gff : {expect: error p11db.declaration 2}, *edi : {replace: {"UNT+24+": "UNT+23+"}, expect: error p11db.declaration 3}}
  declaration with code list 1: {only: *edi, replaceIn: {"7/:2:": ":1:"}, expect: warning field.constant 7 repairable}
  declaration with code list 3: {only: *edi, replaceIn: {"7/:2:": ":3:"}, expect: error field.constant 7}
  wrong tax year:
    for:
      *gff : {put: {15/11-45: [2008, 2010, ""]}, expect: error p11db.tax-year 15 taxYear}
      *edi : {replaceIn: {13/2009: [2008, 2010, ""]}, expect: error p11db.tax-year 13 taxYear}
  another tax year by parameter: {params: {taxYear: 2010}, for: {*gff : {put: {15/11-45: 2010}}, *edi : {replaceIn: {13/2009: 2010}}}}

  # Bureau and contact
  bureau with a name: {base: bureau, passes: p11db.bureau-name}
  bureau without a name:
    base: bureau
    for: {*gff : {put: {4/7-41: "", 4/43: LA1 1AA}}, *edi : {line: {4: [NAD+BU++1 HIGH ST, NAD+BU+++++++LA1 1AA]}}}
    expect: error p11db.bureau-name 4
  bureau without its name line: {only: *gff, base: bureau, delete: 4}
  bureau address from line 2: {only: *edi, base: bureau, cell: {4/4: ":LEEDS"}, expect: error p11db.address 4 bureauAddress1}
  no contact: {for: {*gff : {delete: 11-13}, *edi : {delete: 10-11, replace: {"UNT+24+": "UNT+22+"}}}}
  contact with both names: {passes: p11db.contact}
  no telephone number: {for: {*gff : {delete: 13}, *edi : {delete: 11, replace: {"UNT+24+": "UNT+23+"}}}}
  contact with more names: {for: {*gff : {put: {12/7: RUTH VAN DYKE}}, *edi : {cell: {10/5: "VAN DYKE:RUTH:ADA:DR"}}}}
  contact with one name:
    for:
      *gff : {put: {12/7-41: OKAFOR}, expect: warning p11db.contact 12}
      *edi : {cell: {10/5: [OKAFOR, ":RUTH", "::ADA", ""]}, expect: error p11db.contact 10}
  contact at the left: {only: *gff, put: {12/7-41: R OKAFOR}, passes: hmrc.left-justified}
  contact not at the left: {only: *gff, put: {12/7-41: " RUTH OKAFOR"}, expect: error hmrc.left-justified 12}
  empty contact line: {only: *gff, put: {12/7-41: ""}, expect: error field.required 12}
  telephone number without a contact line: {only: *gff, delete: 12, expect: warning p11db.contact 2}
  contact party alone: {only: *edi, line: {10: NAD+PK}, delete: 11, replace: {"UNT+24+": "UNT+23+"}, expect: error field.required 10}
  bureau party alone: {only: *edi, base: bureau, line: {4: NAD+BU}, expect: error field.required 4}

  # Amounts
  parts of a penny dropped:
    for: {*gff : {put: {19/7: (0*29)840007, 21/7: (0*29)109191}}, *edi : {cell: {17/2: "ZZZ:840007", 19/2: "ZZZ:109191"}}}
    passes: p11db.class-1a
  rounded up:
    for:
      *gff : {put: {19/7: (0*29)840004, 21/7: (0*29)109191}, expect: error p11db.class-1a 21 class1aPayable}
      *edi : {cell: {17/2: "ZZZ:840004", 19/2: "ZZZ:109191"}, expect: error p11db.class-1a 19 class1aPayable}
  a penny short, or without the adjustments:
    for:
      *gff : {put: {21/7: [(0*29)109189, (0*29)107520, (0*34)0]}, expect: error p11db.class-1a 21 class1aPayable}
      *edi : {cell: {19/2: ["ZZZ:109189", "ZZZ:107520", "ZZZ:0"]}, expect: error p11db.class-1a 19 class1aPayable}
  another rate by parameter: {params: {class1aRate: 13.8}, for: {*gff : {put: {21/7: (0*29)117720}}, *edi : {cell: {19/2: "ZZZ:117720"}}}}
  largest amount:
    for:
      *gff : {put: {19/7: (0*24)99999999999, 21/7: (0*24)12799999999, 23/7: (0*34)0, 25/7: (0*34)0}}
      *edi : {cell: {17/2: "ZZZ:99999999999", 19/2: "ZZZ:12799999999", 21/2: "ZZZ:0", 23/2: "ZZZ:0"}}
  amount of twelve digits:
    for:
      *gff : {put: {19/7: (0*23)100000000000}, expect: error field.length 19 benefits}
      *edi : {cell: {17/2: "ZZZ:100000000000"}, expect: error field.length 17 benefits}
  deductions above the benefits:
    for: {*gff : {put: {21/7: (0*34)0, 25/7: (0*29)900000}}, *edi : {cell: {19/2: "ZZZ:0", 23/2: "ZZZ:900000"}}}
  amount in pounds:
    for:
      *gff : {put: {23/7: (0*29)250.50}, expect: error field.scale 23 additionalAmount}
      *edi : {cell: {21/2: "ZZZ:250.50"}, expect: error field.scale 21 additionalAmount}
  negative amount:
    for:
      *gff : {put: {25/7: "-"}, expect: error field.range 25 deductibleAmount}
      *edi : {cell: {23/2: "ZZZ:-12000"}, expect: error field.range 23 deductibleAmount}
  empty amount:
    for:
      *gff : {put: {19/7-41: ""}, expect: error field.required 19 benefits}
      *edi : {cell: {17/2: ZZZ}, expect: error field.required 17 benefits}
  no amounts: {for: {*gff : {delete: 18-25}, *edi : {delete: 16-23, replace: {"UNT+24+": "UNT+16+"}}}}
  no summary section mark: {for: {*gff : {delete: 17}, *edi : {delete: 15, replace: {"UNT+24+": "UNT+23+"}}}}
  payable left out:
    for:
      *gff : {delete: 20-21, expect: error p11db.class-1a 2}
      *edi : {delete: 18-19, replace: {"UNT+24+": "UNT+22+"}, expect: error p11db.class-1a 3}
  benefits left out:
    for:
      *gff : {delete: 18-19, expect: error p11db.class-1a 19}
      *edi : {delete: 16-17, replace: {"UNT+24+": "UNT+22+"}, expect: error p11db.class-1a 17}
  TAX without its amount:
    for:
      *gff : {delete: 19, expect: error record.missing-line 2}
      *edi : {delete: 17, replace: {"UNT+24+": "UNT+23+"}, expect: error record.missing-line 3}
  amount without its TAX:
    for:
      *gff : {delete: 20, expect: error record.unexpected 20}
      *edi : {delete: 18, replace: {"UNT+24+": "UNT+23+"}, expect: error record.unexpected 18}
  amounts in another order:
    for:
      *gff : {delete: 18-19, insert: {20: TAX2  113, 21: MOA2  (0*29)840000( *4)}}
      *edi : {delete: 16-17, insert: {18: "TAX+9+113:10:IR", 19: "MOA+ZZZ:840000"}}
  short description:
    for: {*gff : {put: {24/11-45: X}}, *edi : {replaceIn: {22/STAFF ABROAD: X}}}
    passes: [p11db.description, p11db.adjusted]
  addition without a description:
    for:
      *gff : {put: {22/11-45: ""}, expect: error p11db.description 22 additionalDescription}
      *edi : {replaceIn: {20/LATE VAN BENEFIT: ""}, expect: error p11db.description 20 additionalDescription}
  deduction without a description:
    for:
      *gff : {put: {24/11-45: ""}, expect: error p11db.description 24 deductibleDescription}
      *edi : {replaceIn: {22/STAFF ABROAD: ""}, expect: error p11db.description 22 deductibleDescription}
  bad adjustment indicator: {for: {*gff : {put: {6/11-45: N}}, *edi : {replaceIn: {6/Y: N}}}, expect: error field.code 6 adjusted}
  adjusted without the indicator:
    delete: 6
    for: {*gff : {expect: warning p11db.adjusted 2}, *edi : {replace: {"UNT+24+": "UNT+23+"}, expect: warning p11db.adjusted 3}}
  count above zero:
    for: {*gff : {put: {26/24: 1}, expect: error field.constant 26}, *edi : {line: {24: "CNT+2:1"}, expect: error field.constant 24}}
