# The fields and rules of the P38A supplementary return. Rule ids carry the guide's numbers.
family: hmrc/p38a
source: {publisher: HMRC, document: Message implementation guidelines for employer's supplementary return 2010-2011 (P3811), edition: "Issue 1.0, July 2009"}

assumptions:
  - A return may list no employees.
  - The parameter taxYear changes the expected year, but the message type stays P3811.
  - Only the shape of an NI number is checked, as the guide lists no prefixes. Its letters must be upper case.
  - Employees are numbered from 1 without gaps.
  - The guide does not forbid N for both declarations, a test ID in a live file, or leaving before starting. These are
    warnings.
notChecked:
  - Whether the P35 says that a P38A is due.

parameters:
  taxYear: {type: integer, min: 1000, max: 9999, default: 2011, description: The year in which the tax year ends}
  senderKind:
    description: "Who sends the file. If not set, the vendor ID is optional"
    codes: {developer: A software developer, employer: An employer or bureau}

charsets:
  payeReference: "A-Za-z0-9.()/&*'-"
  forename: "A-Za-z'-"
  surname: "A-Za-z0-9 .,()/&'-"

types:
  yesNo: {type: boolean, codes: [Y, N], required: true}

define:
  employer:
    name: employer
    fields:
      - {include: ./_hmrc#employerName, with: {rule: p38a.8}}
      - {include: ./_hmrc#payeReference, with: {rule: p38a.6}, charset: payeReference}
      - {include: ./_hmrc#officeNumber, with: {rule: p38a.5}}
      - {name: taxYear, label: Tax year end, rule: p38a.7, type: year, computed: params.taxYear, description: The parameter taxYear}
      - {include: ./_hmrc#messageDate}
      - {name: p46Held, label: P46 held declaration, rule: p38a.200, type: yesNo,
         description: "A P46 is held for every worker without a P14, and each was paid below the lower earnings limit"}
      - {name: completed, label: P38A completed declaration, rule: p38a.201, type: yesNo,
         description: "Every employee who must be reported is listed"}
      - {name: vendorId, label: Vendor ID, rule: p38a.T1, maxLength: 4, charset: digits}
      - {include: ./_hmrc#testing, with: {form: p38a}}
    rules:
      - id: p38a.200
        require: "!(p46Held && completed)"
        message: The P46 held and P38A completed declarations are both Y; set one of them to N
      - id: p38a.no-declaration
        severity: warning
        require: p46Held || completed
        message: The P46 held and P38A completed declarations are both N, so the return declares nothing; set one of them to Y
      - id: p38a.T1
        when: has(params.senderKind)
        require: has(vendorId) == (params.senderKind == 'developer')
        message: A software developer must give a vendor ID, and an employer or bureau must not
      - {include: ./_hmrc#testId, with: {form: p38a}}
      - id: p38a.T2.live
        severity: warning
        when: "!has(interchangeHeader.test)"
        require: "!has(testId)"
        message: A test ID belongs only in a test file; remove it, or set the test indicator

  employee:
    name: employee
    occurs: 0..999999
    fields:
      - {include: ./_hmrc#employeeNumber}
      - {name: surname, label: Surname, rule: p38a.204, type: name35, charset: surname, required: true,
         check: {use: first-letter, id: p38a.204}}
      - {name: forename, label: First forename or initial, rule: p38a.202, type: name35, charset: forename, required: true,
         check: {use: first-letter, id: p38a.202}}
      - {name: secondForename, label: Second forename or initial, rule: p38a.203, type: name35, charset: forename,
         check: {use: first-letter, id: p38a.203}}
      - {name: address1, label: Address line 1, rule: p38a.205, type: text35, required: true}
      - {name: address2, label: Address line 2, rule: p38a.206, type: text35}
      - {name: address3, label: Address line 3, rule: p38a.206, type: text35}
      - {name: address4, label: Address line 4, rule: p38a.206, type: text35}
      - {name: postcode, label: Postcode, rule: p38a.207, type: free, maxLength: 8}
      - {name: country, label: Country, rule: p38a.208, type: text35}
      - {name: nino, label: NI number, rule: p38a.209, maxLength: 9, sensitive: true, check: {use: uk.nino-shape, id: p38a.209}}
      - {name: section, label: P38A section indicator, rule: p38a.214, codes: {A: Section A, B: Section B}, required: true}
      - {name: jobTitle, label: Work type, rule: p38a.210, type: text35, required: true}
      - {name: totalPay, label: Total pay, rule: p38a.213, type: pence, maxLength: 9, min: 0.01, required: true}
      - {name: startDate, label: Date of starting, rule: p38a.211, type: day}
      - {name: leavingDate, label: Date of leaving, rule: p38a.212, type: day}
    rules:
      - id: p38a.200.employees
        when: index() == 1
        require: "!employer.p46Held"
        message: The P46 held declaration is Y, so the return must list no employees; remove them, or change the declarations
      - id: p38a.leaving-date
        severity: warning
        require: leavingDate >= startDate
        message: Date of leaving is {value}, before the date of starting, {startDate}; check both

  summary:
    name: summary
    fields:
      - {name: employeeCount, label: P38A record count, rule: p38a.215, type: integer, maxLength: 7, computed: count(employee),
         description: The number of employees}
      - {include: ./_hmrc#controlCount, maxLength: 18}

samples:
  employer:
    p46Held: {value: "false"}
    completed: {value: "true"}
    vendorId: {chance: 0}
  employee:
    surname: {include: parts/samples#surname}
    forename: {include: parts/samples#forename}
    secondForename: {include: parts/samples#forename, chance: 0.5}
    address1: {include: parts/samples#street}
    address2: {include: parts/samples#town}
    address3: {include: parts/samples#county}
    postcode: {include: parts/samples#postcode}
    country: {values: [United Kingdom], chance: 0.1}
    nino: {include: parts/samples#nino, chance: 0.8}
    jobTitle: {include: parts/samples#jobTitle}
    totalPay: {min: 100, max: 4000}
    startDate: {min: "date(params.taxYear - 1, 4, 6)", max: "date(params.taxYear - 1, 8, 31)", chance: 0.7}
    leavingDate: {min: "date(params.taxYear - 1, 9, 1)", max: "date(params.taxYear, 4, 5)", chance: 0.5}
    address4: {chance: 0}
