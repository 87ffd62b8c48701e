id: nest/enrolment-rejects
title: NEST unsuccessful enrolments
include: ./_returns
detect:
  content: '\A(?![\s\S]*^(?:D,(?:\d+,(?i:Source record)|(?:[^,\n]*,){2}\d+[-/]\d+[-/]\d+,(?:[^,\n]*,){2}(?i:AE|OPTIN|WWQE|OTHERS|VOLUNTARY),)|T,\d*,\d\b))[\s\S]*^H,[^,\n]*,ME\b'
  name: '.*_error(\.csv|\.zip)+'

assumptions:
  - The details repeat what was sent, faults included. Each field is text, read as it stands and not checked.

records:
  - {include: ./_returns#enrolmentHeader}

  - name: detail
    occurs: 0..*
    fields:
      - {is: D, identifies: true}
      - {name: title, label: Title, type: echo, sample: [Dr]}
      - {name: forename, label: Forename, type: echo, sample: {include: parts/samples#forename}}
      - {name: middleName, label: Middle name, type: rareEcho}
      - {name: surname, label: Surname, start: 5, type: echo, sample: {include: parts/samples#surname}}
      - {name: birthDate, label: Date of birth, type: echo, sensitive: true, sample: {pattern: "19[7-9][0-9]-0[1-9]-1[0-9]"}}
      - {name: nino, label: NI number, type: echo, sensitive: true, sample: {pattern: "ZZ[0-9]{6}[A-D]"}}
      - {name: ninoUnavailable, label: NI number unavailable, type: rareEcho}
      - {name: alternativeId, label: Alternative unique identifier, type: echo, sample: {include: parts/samples#staffNumber}}
      - {name: houseNumber, label: House number, start: 10, type: rareEcho}
      - {name: address1, label: Address line 1, type: echo, sample: {include: parts/samples#street}}
      - {name: address2, label: Address line 2, type: rareEcho}
      - {name: town, label: Town/city, type: echo, sample: {include: parts/samples#town}}
      - {name: county, label: County, type: rareEcho}
      - {name: postcode, label: Postcode, start: 15, type: echo, sample: {include: parts/samples#postcode}}
      - {name: country, label: Country name, type: echo, sample: [United Kingdom]}
      - {name: workEmail, label: Work email address, type: rareEcho}
      - {name: personalEmail, label: Personal email address, type: rareEcho}
      - {name: gender, label: Gender, type: echo, sample: [M, F]}
      - {name: informationReceived, label: Information about enrolment received, start: 20, type: rareEcho}
      - {name: enrolmentType, label: Enrolment type, type: echo, sample: [AE]}
      - {name: group, label: Group, type: echo, sample: [Monthly staff]}
      - {name: paymentSource, label: Payment source, type: echo, sample: [Main account]}
      - {name: startDate, label: Start date, type: echo, sample: {value: text(today - days(7))}}
      - {name: overseasNational, label: Overseas national awaiting an NI number, start: 25, type: rareEcho}

  - {include: ./_returns#trailer}
