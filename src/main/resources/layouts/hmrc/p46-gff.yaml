id: hmrc/p46-gff
title: HMRC P46 starter notification (Generic Flat File)
include: [./_hmrc, ./_gff, ./_p46]
detect:
  content: '^\*{4}001A(P46|P45PT[13]|PENNOT)'

types:
  interchangeReference: {charset: full, align: left, pad: " ", check: hmrc.left-justified}

records:
  - group: interchange
    occurs: 1..*
    judged: {include: ./_gff#judged}
    records:
      - include: ./_gff#header
        with: {type: P46, version: "6.0", types: {include: ./_p46#types}}
        rules: [{include: ./_p46#sibling}]

      - include: ./_p46#employer
        ref: sections 4.1.4 and 5.1
        lines:
          - {include: ./_gff#beginning, with: {form: "7"}}
          - anyOrder:
              - line: "[NAD1A] [BG ] {:179}"
                then:
                  - "[NAD1B] {name:35} {:10}"
                  - anyOrder:
                      - "[ATT1 ] [7  ] {payeReference:35}"
                      - "[ATT1 ] [51 ] {testId:35}"
                      - "[ATT1 ] [55 ] {developerName:35}"
                      - "[ATT1 ] [56 ] {productName:35}"
                      - "[ATT1 ] [57 ] {productVersion:35}"
              - line: "[NAD1A] [TC ] {:179}"
                then: ["[ATT1 ] [17 ] {officeNumber:35}"]
          - "[DTM1 ] [243] {messageDate:35} 102"
          - "[UNS1 ]"

      - include: ./_p46#employee
        ref: sections 4.1.4 and 5.1
        lines:
          - "[LIN1 ] {number:6}"
          - "[NAD2A] [BV ] {address1:35} {address2:35} {address3:35} {address4:35} {country:35}"
          - "[NAD2B] {surname:35} {forename:35} {secondForename:35} {title:35} {:35} {postcode:10}"
          - anyOrder:
              - "[ATT2 ] [11 ] {nino:35}"
              - "[ATT2 ] [19 ] {worksNumber:35}"
              - "[ATT2 ] [21 ] {studentLoan:35}"
              - "[ATT2 ] [9  ] {gender:35}"
              - "[ATT2 ] [5  ] {statement:35}"
          - anyOrder:
              - "[DTM2 ] [330] {startDate:35} 102"
              - "[DTM2 ] [329] {birthDate:35} 102"
          - "[EMP1 ] [1  ] {jobTitle:35}"
          - "[ALC1 ] [4  ] {taxCode:35}"
          - anyOrder:
              - "[ATT3 ] [2  ] {week1Month1:35}"
              - "[ATT3 ] [1  ] {scottishRate:35}"

      - include: ./_p46#summary
        ref: section 5.1
        lines:
          - "[UNS2 ]"
          - "[QTY1 ] [I  ] {employeeCount:15}"
          - "[CNT1 ] {controlCount:18}"
