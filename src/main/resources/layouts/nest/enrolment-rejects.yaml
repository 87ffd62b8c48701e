id: nest/enrolment-rejects
title: NEST unsuccessful enrolments
include: ./_returns
detect:
  content: '\A(?!(?s:.*?)^(?:D,(?:\d+,(?i:Source record)|(?:[^,\n]*,){2}\d+[-/]\d+[-/]\d+,(?:[^,\n]*,){2}(?i:AE|OPTIN|WWQE|OTHERS|VOLUNTARY),)|T,\d*,\d\b))(?s:.*?)^H,[^,\n]*,ME\b'
  name: '.*_error(\.csv|\.zip)+'

assumptions:
  - The details repeat what was sent, including its errors. Each field is read as text, unchanged and unchecked.
  - {include: ./_answers#silence}

records:
  - name: header
    ref: section 4.2.1
    fields:
      - {is: H, identifies: true}
      - {name: employerReference, type: employerReference}
      - {name: processType, label: Process type, codes: {ME: Enrolment}, required: true}

  - name: detail
    occurs: 0..*
    ref: section 4.2.2
    fields:
      - {is: D, identifies: true}
      - {name: title, label: Title, type: echo}
      - {name: forename, label: Forename, type: echo}
      - {name: middleName, label: Middle name, type: echo}
      - {name: surname, label: Surname, start: 5, type: echo}
      - {name: birthDate, label: Date of birth, type: echo, sensitive: true}
      - {name: nino, label: NI number, type: echo, sensitive: true}
      - {name: ninoUnavailable, label: NI number unavailable, type: echo}
      - {name: alternativeId, label: Alternative unique identifier, type: echo}
      - {name: houseNumber, label: House number, start: 10, type: echo}
      - {name: address1, label: Address line 1, type: echo}
      - {name: address2, label: Address line 2, type: echo}
      - {name: town, label: Town/city, type: echo}
      - {name: county, label: County, type: echo}
      - {name: postcode, label: Postcode, start: 15, type: echo}
      - {name: country, label: Country name, type: echo}
      - {name: workEmail, label: Work email address, type: echo}
      - {name: personalEmail, label: Personal email address, type: echo}
      - {name: gender, label: Gender, type: echo}
      - {name: informationReceived, label: Information about enrolment received, start: 20, type: echo}
      - {name: enrolmentType, label: Enrolment type, type: echo}
      - {name: group, label: Group, type: echo}
      - {name: paymentSource, label: Payment source, type: echo}
      - {name: startDate, label: Start date, type: echo}
      - {name: overseasNational, label: Overseas national awaiting an NI number, start: 25, type: echo}

  - name: trailer
    ref: section 4.2.3
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, type: recordCount}

answers:
  include: ./_answers#enrolment
  rows:
    - record: detail
      match:
        - {nino: nino, alternativeId: alternativeId, forename: forename, surname: surname, birthDate: birthDate}
        - {nino: upper(nino), alternativeId: alternativeId, forename: forename, surname: surname}
        - {nino: upper(nino), alternativeId: alternativeId}
      outcome: rejected

samples:
  header:
    processType: [ME]
  detail:
    title: [Dr]
    forename: {include: parts/samples#forename}
    surname: {include: parts/samples#surname}
    birthDate: {pattern: "19[7-9][0-9]-0[1-9]-1[0-9]"}
    nino: {pattern: "ZZ[0-9]{6}[A-D]"}
    alternativeId: {include: parts/samples#staffNumber}
    address1: {include: parts/samples#street}
    town: {include: parts/samples#town}
    postcode: {include: parts/samples#postcode}
    country: [United Kingdom]
    gender: [M, F]
    enrolmentType: [AE]
    group: [Monthly staff]
    paymentSource: [Main account]
    startDate: {value: text(today - days(7))}
    middleName, ninoUnavailable, houseNumber, address2, county, workEmail, personalEmail: {chance: 0}
    informationReceived, overseasNational: {chance: 0}
