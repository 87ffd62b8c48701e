id: hmrc/p11db-gff
title: HMRC P11D(b) employer's declaration (Generic Flat File)
include: [./_hmrc, ./_gff, ./_p11db]
status: provisional
detect:
  content: '^\*{4}001AP11DB'

assumptions:
  - The pages for the amounts are missing from our copy of the guide. TAX2 and MOA2 are assumed to be like the P38A's
    TAX1 and MOA1, and to appear between UNS2 and CNT1. For qualifiers 124 and 125, TAX2 has a description in columns 11
    to 45.
  - The contact's forename is the text before the first space of the name, and the surname is the rest.
  - The employer's name and address may be left out, as the record table allows, although the list of business fields
    calls them mandatory.

records:
  - group: interchange
    occurs: 1..*
    judged: {include: ./_gff#judged}
    records:
      - {include: ./_gff#header, with: {type: P11DB9, version: "1.0", types: P11DB9}}

      - include: ./_p11db#employer
        ref: sections 4.1.3 and 5.1
        fields: {include: ./_p11db#fields}
        lines:
          - {include: ./_gff#beginning, with: {form: "9"}}
          - anyOrder:
              - line: "[NAD1A] [BU ] {bureauAddress1:35} {bureauAddress2:35} {bureauAddress3:35} {bureauAddress4:35} {bureauAddress5:35}"
                mayBeEmpty: true
                then: ["[NAD1B] {bureauName:35} {bureauPostcode:9}"]
              - line: "[NAD1A] [BG ] {address1:35} {address2:35} {address3:35} {address4:35} {address5:35}"
                then:
                  - "[NAD1B] {name:35} {postcode:9}"
                  - anyOrder:
                      - "[ATT1 ] [7  ] {payeReference:35}"
                      - "[ATT1 ] [40 ] {adjusted:35}"
                      - "[ATT1 ] [41 ] {declaration:35}"
              - line: "[NAD1A] [TC ] {:179}"
                then:
                  - "[NAD1B] {officeName:35} {:9}"
                  - "[ATT1 ] [17 ] {officeNumber:35}"
              - line: "[NAD1A] [PK ] {:179}"
                then:
                  - "[NAD1B] {contactForename contactSurname:35} {:9}"
                  - "[ATT1 ] [37 ] {contactPhone:35}"
          - anyOrder:
              - "[DTM1 ] [243] {messageDate:35} 102"
              - "[DTM1 ] [166] {taxYear:35} 602"
          - "[UNS1 ]"
          - {line: "[UNS2 ]", optional: true}
          - anyOrder:
              - line: "[TAX2 ] [113]"
                then: [{include: ./_gff#amount, with: {line: MOA2, field: benefits}}]
              - line: "[TAX2 ] [114]"
                then: [{include: ./_gff#amount, with: {line: MOA2, field: class1aPayable}}]
              - line: "[TAX2 ] [124] {additionalDescription:35}"
                then: [{include: ./_gff#amount, with: {line: MOA2, field: additionalAmount}}]
              - line: "[TAX2 ] [125] {deductibleDescription:35}"
                then: [{include: ./_gff#amount, with: {line: MOA2, field: deductibleAmount}}]
          - {line: "[CNT1 ] {count:18}", where: {count: {is: "000000000000000000", label: Control count}}}
        rules:
          - id: hmrc.left-justified
            when: has(contactSurname)
            require: has(contactForename)
            message: The contact's name starts with a space; move it to the left of its field
          - id: p11db.contact
            severity: warning
            when: has(contactForename) || has(contactPhone)
            require: "has(contactForename) ? has(contactSurname) : false"
            at: contactSurname
            message: A contact needs both a forename and a surname
          - id: p11db.employer-name
            require: has(name) || !has(postcode)
            message: The employer's NAD1B line has a postcode but no name; add the name
          - id: p11db.bureau-name
            require: has(bureauName) || !has(bureauPostcode)
            message: The bureau's NAD1B line has a postcode but no name; add the name
