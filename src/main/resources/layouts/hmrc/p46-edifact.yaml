id: hmrc/p46-edifact
title: HMRC P46 starter notification (EDIFACT)
include: [./_hmrc, ./_edifact, ./_p46]
detect:
  content: '(?s)\A\s*UN[AB].*?UNH\W[\w -]*\W(P46|P45PT[13]|PENNOT)'

records:
  - group: interchange
    occurs: 1..*
    records:
      - {include: ./_edifact#interchangeHeader}
      - group: message
        occurs: 1..999999
        judged: {include: ./_edifact#judged}
        records:
          - include: ./_edifact#messageHeader
            with: {type: P46, version: "6", types: {include: ./_p46#types}}
            rules:
              - id: p46.mixed-messages
                require: messageType == orElse(first(messageType, interchange), messageType)
                skip: true
                message: "An interchange holds messages of one type, but this {value} follows {first(messageType, interchange)}; put it in a separate interchange"
              - {include: ./_p46#sibling}

          - include: ./_p46#employer
            ref: sections 4.1.4 and 5.2
            lines:
              - "BGM+7:5:IR"
              - anyOrder:
                  - line: "NAD+[BG]+++{name}++++"
                    then:
                      - anyOrder:
                          - "ATT+ZZZ++[7]:2:IR:{payeReference}"
                          - "ATT+ZZZ++[51]:2:IR:{testId}"
                          - "ATT+ZZZ++[55]:2:IR:{developerName}"
                          - "ATT+ZZZ++[56]:2:IR:{productName}"
                          - "ATT+ZZZ++[57]:2:IR:{productVersion}"
                  - line: "NAD+[TC]+++"
                    then: ["ATT+ZZZ++[17]:2:IR:{officeNumber}"]
              - "DTM+[243]:{messageDate}:102"
              - "UNS+[D]"

          - include: ./_p46#employee
            ref: sections 4.1.4 and 5.2
            lines:
              - "LIN+{number}"
              - "NAD+[BV]++{address1}:{address2}:{address3}:{address4}:{country}+{surname}:{forename}:{secondForename}:{title}:++++{postcode}"
              - anyOrder:
                  - "ATT+ZZZ++[11]:2:IR:{nino}"
                  - "ATT+ZZZ++[19]:2:IR:{worksNumber}"
                  - "ATT+ZZZ++[21]:2:IR:{studentLoan}"
                  - "ATT+ZZZ++[9]:2:IR:{gender}"
                  - "ATT+ZZZ++[5]:2:IR:{statement}"
              - anyOrder:
                  - "DTM+[330]:{startDate}:102"
                  - "DTM+[329]:{birthDate}:102"
              - "EMP+ZZZ+[1]:6:IR:{jobTitle}"
              - "ALC+ZZZ++++[4]:1:IR:{taxCode}"
              - anyOrder:
                  - "ATT+ZZZ++[2]:4:IR:{week1Month1}"
                  - "ATT+ZZZ++[1]:4:IR:{scottishRate}"

          - include: ./_p46#summary
            ref: section 5.2
            lines: ["UNS+[S]", "QTY+[I]:{employeeCount}", "CNT+2:{controlCount}"]

          - {include: parts/edifact#messageTrailer, with: {digits: "10"}}
      - {include: parts/edifact#interchangeTrailer}
