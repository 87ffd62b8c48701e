id: hmrc/p38a-gff
title: HMRC P38A employer's supplementary return (Generic Flat File)
include: [./_hmrc, ./_gff, ./_p38a]
detect:
  content: '^\*{4}001AP38'

records:
  - group: interchange
    occurs: 1..*
    judged: {include: ./_gff#judged}
    records:
      - {include: ./_gff#header, with: {type: P3811, version: "1.0", types: P3811}}

      - include: ./_p38a#employer
        ref: sections 5.1.3 and 6.1
        lines:
          - {include: ./_gff#beginning, with: {form: "19"}}
          - anyOrder:
              - line: "[NAD1A] [SD ] {:179}"
                then: ["[ATT1 ] [49 ] {vendorId:35}"]
              - line: "[NAD1A] [BG ] {:179}"
                then:
                  - "[NAD1B] {name:35} {:9}"
                  - anyOrder:
                      - "[ATT1 ] [7  ] {payeReference:35}"
                      - "[ATT1 ] [55 ] {developerName:35}"
                      - "[ATT1 ] [56 ] {productName:35}"
                      - "[ATT1 ] [57 ] {productVersion:35}"
                      - "[ATT1 ] [51 ] {testId:35}"
                      - "[ATT1 ] [52 ] {p46Held:35}"
                      - "[ATT1 ] [53 ] {completed:35}"
              - line: "[NAD1A] [TC ] {:179}"
                then: ["[ATT1 ] [17 ] {officeNumber:35}"]
          - anyOrder:
              - "[DTM1 ] [243] {messageDate:35} 102"
              - "[DTM1 ] [166] {taxYear:35} 602"
          - "[UNS1 ]"

      - include: ./_p38a#employee
        ref: sections 5.1.3 and 6.1
        lines:
          - "[LIN1 ] {number:6}"
          - "[NAD2A] [BV ] {address1:35} {address2:35} {address3:35} {address4:35} {country:35}"
          - "[NAD2B] {surname:35} {forename:35} {secondForename:35} {:35} {:35} {postcode:9}"
          - anyOrder:
              - "[ATT2 ] [11 ] {nino:35}"
              - "[ATT2 ] [36 ] {section:35}"
          - "[EMP1 ] [1  ] {jobTitle:35}"
          - line: "[TAX1 ] [92 ]"
            then: [{include: ./_gff#amount, with: {line: MOA1, field: totalPay}}]
          - anyOrder:
              - "[DTM2 ] [330] {startDate:35} 102"
              - "[DTM2 ] [337] {leavingDate:35} 102"

      - include: ./_p38a#summary
        ref: section 6.1
        lines:
          - "[UNS2 ]"
          - "[QTY1 ] [H  ] {employeeCount:15}"
          - "[CNT1 ] {controlCount:18}"
