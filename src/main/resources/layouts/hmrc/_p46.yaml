# The fields and rules of the P46 starter notification. Rule ids carry the guide's numbers.
family: hmrc/p46
source: {publisher: HMRC, document: Message implementation guidelines for P46 starter notification (version 6.0), edition: "Issue 1.1, September 2010"}

assumptions:
  - NI number prefixes and tax codes are those of 2010, so KC and codes such as 1257M are errors.
  - Employees are numbered from 1 without gaps, and NI numbers and tax codes are in upper case.
  - Messages of types P45PT1, P45PT3, P46(Expat) and PENNOT may share the file. They are skipped with a warning.

charsets:
  surname: "A-Za-z '-"
  forename: "A-Za-z .'-"
  postcode: "A-Za-z0-9 "

checks:
  p46.50:
    pattern: "[1-9][0-9]{0,5}[LPTVY]|K[1-9][0-9]{0,5}|BR|0T|NT|FT|D[01]"
    message: "{label} is {value}, but must be BR, 0T, NT, FT, D0, D1, or a number without leading zeros that has K before it or L, P, T, V or Y after it"

define:
  types: 'P46|P45PT1|P45PT3|PENNOT|P46\(?(EXP|Exp).*'
  sibling:
    id: p46.other-message
    severity: warning
    require: messageType == 'P46'
    skip: true
    message: "This is a {value} message, which may share the file but is not checked or read"

  employer:
    name: employer
    fields:
      - {include: ./_hmrc#employerName, with: {rule: p46.7}}
      - {include: ./_hmrc#payeReference, with: {rule: p46.2}, check: {use: first-character, id: p46.2}}
      - {include: ./_hmrc#officeNumber, with: {rule: p46.1}}
      - {include: ./_hmrc#messageDate}
      - {include: ./_hmrc#testing, with: {form: p46}}
    rules:
      - {include: ./_hmrc#testId, with: {form: p46}}

  employee:
    name: employee
    occurs: 1..999999
    fields:
      - {include: ./_hmrc#employeeNumber}
      - {name: surname, label: Surname, rule: p46.15, type: name35, charset: surname, required: true,
         check: {use: first-letter, id: p46.15}}
      - {name: forename, label: First name, rule: p46.16, type: name35, charset: forename, required: true,
         check: {use: first-letter, id: p46.16}}
      - {name: secondForename, label: Second name, rule: p46.17, type: name35, charset: forename, check: {use: first-letter, id: p46.17}}
      - {name: title, label: Title, rule: p46.19, type: name35, charset: forename, check: {use: first-letter, id: p46.19}}
      - {name: address1, label: Address line 1, rule: p46.21, type: text35, required: true}
      - {name: address2, label: Address line 2, rule: p46.21, type: text35, required: true}
      - {name: address3, label: Address line 3, rule: p46.21, type: text35}
      - {name: address4, label: Address line 4, rule: p46.21, type: text35}
      - {name: postcode, label: Postcode, rule: p46.22, type: free, maxLength: 10, charset: postcode}
      - {name: country, label: Country, rule: p46.23, type: text35}
      - {name: nino, label: NI number, rule: p46.11, maxLength: 9, sensitive: true,
         check: [{use: uk.nino-shape, id: p46.11}, {use: uk.nino-prefix-2010, id: p46.11.prefix}]}
      - {name: worksNumber, label: Works or payroll number, rule: p46.14, type: text35}
      - {name: studentLoan, label: Student loan indicator, rule: p46.65, type: tick}
      - {name: gender, label: Gender, rule: p46.13, codes: {M: Male, F: Female}, required: true}
      - name: statement
        label: P46 statement
        rule: p46.62
        required: true
        codes: {A: First job since 6 April, B: "Only job now, but not the first since 6 April", C: Has another job or a pension}
      - {name: startDate, label: Date of starting, rule: p46.35, type: day, required: true}
      - {name: birthDate, label: Date of birth, rule: p46.12, type: day, required: true, sensitive: true}
      - {name: jobTitle, label: Job title, rule: p46.61, type: text35}
      - {name: taxCode, label: Tax code in use, rule: p46.50, maxLength: 7, required: true, check: p46.50}
      - {name: week1Month1, label: Week 1 / month 1 indicator, rule: p46.51, type: boolean, codes: [X]}
      - {name: scottishRate, label: Scottish variable rate indicator, rule: p46.66, type: boolean, codes: [S],
         description: Reserved by HMRC for future use}
    rules:
      - {id: p46.12, require: birthDate <= today, message: Date of birth is in the future; correct it}
      - id: p46.35
        when: "!has(interchangeHeader.test)"
        require: startDate <= today + days(30)
        message: "Date of starting is {value}, but in a live file must be {today + days(30)} or earlier; send it nearer the time"
      - id: p46.35.test
        ref: section 1.6.2
        when: has(interchangeHeader.test)
        require: uk.taxYear(startDate) <= uk.taxYear(today) + 1
        message: "Date of starting is {value}, but in a test file must be {date(uk.taxYear(today) + 1, 4, 5)} or earlier"
      - id: p46.50.5
        when: statement == 'C'
        require: taxCode in ['BR', '0T']
        message: A starter with statement C needs tax code BR or 0T, but has {value}

  summary:
    name: summary
    fields:
      - {name: employeeCount, label: Total number of employees, type: integer, maxLength: 8, computed: count(employee), required: false,
         description: The number of employees}
      - {include: ./_hmrc#controlCount}

samples:
  employee:
    surname: {include: parts/samples#surname}
    forename: {include: parts/samples#forename}
    secondForename: {include: parts/samples#forename, chance: 0.5}
    title: {values: [Dr, Mx], chance: 0.3}
    address1: {include: parts/samples#street}
    address2: {include: parts/samples#town}
    address3: {include: parts/samples#county}
    postcode: {include: parts/samples#postcode}
    country: {values: [United Kingdom], chance: 0.1}
    nino: {include: parts/samples#nino, chance: 0.9}
    worksNumber: {include: parts/samples#staffNumber}
    studentLoan: {chance: 0.2}
    startDate: {min: today - days(30), max: today}
    birthDate: {include: parts/samples#birthDate}
    jobTitle: {include: parts/samples#jobTitle, chance: 0.7}
    taxCode: {value: "statement == 'C' ? 'BR' : statement == 'A' ? '647L' : '503L'"}
    week1Month1: {when: statement == 'B'}
    address4, scottishRate: {chance: 0}
