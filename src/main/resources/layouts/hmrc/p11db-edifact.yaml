id: hmrc/p11db-edifact
title: HMRC P11D(b) employer's declaration (EDIFACT)
include: [./_hmrc, ./_edifact, ./_p11db]
detect:
  content: '(?s)\A\s*UN[AB].*?UNH\W[\w -]*\WP11DB'

assumptions:
  - The declaration is written with code list 2, as in the guide's table. Code list 1, as in its example, is a warning.

records:
  - group: interchange
    occurs: 1..*
    records:
      - {include: ./_edifact#interchangeHeader}
      - group: message
        occurs: 1..999999
        judged: {include: ./_edifact#judged}
        records:
          - {include: ./_edifact#messageHeader, with: {type: P11DB9, version: "1", types: P11DB9}}

          - include: ./_p11db#employer
            ref: sections 4.1.3 and 5.2
            fields:
              - {include: ./_p11db#fields}
              - {name: contactSecondForename, label: Contact's second forename, type: name35}
              - {name: contactTitle, label: Contact's title, type: name35}
            lines:
              - "BGM+9:5:IR"
              - anyOrder:
                  - "NAD+[BU]++{bureauAddress1}:{bureauAddress2}:{bureauAddress3}:{bureauAddress4}:{bureauAddress5}+{bureauName}++++{bureauPostcode}"
                  - line: "NAD+[BG]++{address1}:{address2}:{address3}:{address4}:{address5}+{name}++++{postcode}"
                    where: {name: {required: true}}
                    then:
                      - anyOrder:
                          - "ATT+ZZZ++[7]:2:IR:{payeReference}"
                          - "ATT+ZZZ++[40]:2:IR:{adjusted}"
                          - line: "ATT+ZZZ++[41]:{list}:IR:{declaration}"
                            where: {list: {is: "2", tolerated: "1", label: Code list qualifier}}
                  - line: "NAD+[TC]+++{officeName}"
                    then: ["ATT+ZZZ++[17]:2:IR:{officeNumber}"]
                  - line: "NAD+[PK]+++{contactSurname}:{contactForename}:{contactSecondForename}:{contactTitle}"
                    then: ["ATT+ZZZ++[37]:2:IR:{contactPhone}"]
              - anyOrder:
                  - "DTM+[243]:{messageDate}:102"
                  - "DTM+[166]:{taxYear}:602"
              - "UNS+[D]"
              - {line: "UNS+[S]", optional: true}
              - anyOrder:
                  - line: "TAX+9+[113]:10:IR"
                    then: [{include: ./_edifact#amount, with: {field: benefits}}]
                  - line: "TAX+9+[114]:10:IR"
                    then: [{include: ./_edifact#amount, with: {field: class1aPayable}}]
                  - line: "TAX+9+[124]:10:IR:{additionalDescription}"
                    then: [{include: ./_edifact#amount, with: {field: additionalAmount}}]
                  - line: "TAX+9+[125]:10:IR:{deductibleDescription}"
                    then: [{include: ./_edifact#amount, with: {field: deductibleAmount}}]
              - {line: "CNT+2:{count}", where: {count: {is: "0", label: Control count}}}
            rules:
              - id: p11db.contact
                when: has(contactForename) || has(contactSurname) || has(contactPhone)
                require: has(contactSurname) && has(contactForename)
                message: A contact needs both a forename and a surname
              - id: p11db.contact
                require: has(contactSurname) || !(has(contactSecondForename) || has(contactTitle))
                message: A contact needs both a forename and a surname
              - id: p11db.bureau-name
                require: has(bureauName) || !(has(bureauAddress1) || has(bureauPostcode))
                message: A bureau needs its name
              - id: p11db.address
                require: has(address1) || !(has(address2) || has(address3) || has(address4) || has(address5))
                message: An address must start on its first line; move it up
              - id: p11db.address
                require: has(bureauAddress1) || !(has(bureauAddress2) || has(bureauAddress3) || has(bureauAddress4) || has(bureauAddress5))
                message: An address must start on its first line; move it up

          - {include: parts/edifact#messageTrailer, with: {digits: "6"}}
      - {include: parts/edifact#interchangeTrailer}

samples:
  employer:
    contactSecondForename, contactTitle: {chance: 0}
