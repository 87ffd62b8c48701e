id: hmrc/p38a-edifact
title: HMRC P38A employer's supplementary return (EDIFACT)
include: [./_hmrc, ./_edifact, ./_p38a]
detect:
  content: '(?s)\A\s*UN[AB].*?UNH\W[\w -]*\WP38'

records:
  - group: interchange
    occurs: 1..*
    records:
      - {include: ./_edifact#interchangeHeader}
      - group: message
        occurs: 1..999999
        judged: {include: ./_edifact#judged}
        records:
          - {include: ./_edifact#messageHeader, with: {type: P3811, version: "1", types: P3811}}

          - include: ./_p38a#employer
            ref: sections 5.1.3 and 6.2
            lines:
              - "BGM+19:5:IR"
              - anyOrder:
                  - line: "NAD+[SD]+++++++"
                    then: ["ATT+ZZZ++[49]:2:IR:{vendorId}"]
                  - line: "NAD+[BG]+++{name}++++"
                    then:
                      - anyOrder:
                          - "ATT+ZZZ++[7]:2:IR:{payeReference}"
                          - "ATT+ZZZ++[55]:2:IR:{developerName}"
                          - "ATT+ZZZ++[56]:2:IR:{productName}"
                          - "ATT+ZZZ++[57]:2:IR:{productVersion}"
                          - "ATT+ZZZ++[51]:2:IR:{testId}"
                          - "ATT+ZZZ++[52]:2:IR:{p46Held}"
                          - "ATT+ZZZ++[53]:2:IR:{completed}"
                  - line: "NAD+[TC]+++"
                    then: ["ATT+ZZZ++[17]:2:IR:{officeNumber}"]
              - anyOrder:
                  - "DTM+[243]:{messageDate}:102"
                  - "DTM+[166]:{taxYear}:602"
              - "UNS+[D]"

          - include: ./_p38a#employee
            ref: sections 5.1.3 and 6.2
            lines:
              - "LIN+{number}"
              - "NAD+[BV]++{address1}:{address2}:{address3}:{address4}:{country}+{surname}:{forename}:{secondForename}::++++{postcode}"
              - anyOrder:
                  - "ATT+ZZZ++[11]:2:IR:{nino}"
                  - "ATT+ZZZ++[36]:2:IR:{section}"
              - "EMP+ZZZ+[1]:6:IR:{jobTitle}++++"
              - line: "TAX+9+[92]:10:IR"
                then: [{include: ./_edifact#amount, with: {field: totalPay}}]
              - anyOrder:
                  - "DTM+[330]:{startDate}:102"
                  - "DTM+[337]:{leavingDate}:102"

          - include: ./_p38a#summary
            ref: section 6.2
            lines: ["UNS+[S]", "QTY+[H]:{employeeCount}", "CNT+2:{controlCount}"]

          - {include: parts/edifact#messageTrailer, with: {digits: "6"}}
      - {include: parts/edifact#interchangeTrailer}
