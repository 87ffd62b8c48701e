# What the Real Time Information returns share. The envelope and header are in _govtalk.yaml.
currency: GBP
timeZone: Europe/London
rulesets: [uk]

syntax:
  kind: xml
  root: GovTalkMessage
  namespace: "http://www.govtalk.gov.uk/CM/envelope"
  strict: true
  digest: {field: irMark, of: Body, algorithm: SHA-1}

assumptions:
  - Whatever HMRC's schemas refuse is an error. Where the text of a business rule and its test differ, the test is followed.
  - A rule that compares a date with today takes today as the day of submission.
  - A wrong IRmark is an error, and a missing one a warning. A writer always works out its own.
  - The Body must hold the IRenvelope and nothing else, although the envelope's schema allows anything there.
  - A Signature and GatewayAdditions are skipped with a warning.
  - Whole numbers have at most 18 digits, and years four.
notChecked:
  - Whether an xsi:type attribute names a type that the schemas allow there.
  - Whether the sender's id and password, the employer's references and the vendor id are known to HMRC.
  - Whether tax, National Insurance and statutory payments are correctly calculated.

ruleIds: {xml.digest: rti.irmark, xml.digest-missing: rti.irmark-missing}

charsets:
  a: "A-Za-z0-9 &'()*,./-"
  b: "A-Za-z0-9 "
  d: "A-Za-z '-"
  g: "A-Za-z0-9 .,()/=!\"%&*;<>'+:?-"
  h: "A-Za-z .'-"
  contactName: "A-Za-z'-"
  contactSurname: "A-Za-z0-9 ,.()/&'-"
  agentAddress: "A-Za-z0-9 ~!\"@#$%&'()*+,./:;<=>?[\\]^_{}£€-"
  telephone: "0-9() \t\r\n-"

checks:
  rti.first-letter: {pattern: "[A-Za-z].*", message: "{label} must start with a letter"}
  rti.first-character: {pattern: "[A-Za-z0-9].*", message: "{label} must start with a letter or a digit"}
  rti.first-space: {pattern: "[^ ].*", message: "{label} must not start with a space"}
  rti.nino-suffix: {pattern: ".{8}[A-D ]", message: "{label} must end in a letter from A to D, or in a space if that is not known"}
  rti.whole-pounds: {require: value % 1 == 0, message: "{label} is {value}, but must be whole pounds"}
  rti.7882:
    require: "number(substring(value, 0, 1)) == (10 - weightedSum(value, [0, 6, 7, 8, 9, 10, 5, 4, 3, 2]) % 11) % 9 + 1"
    message: "{label} is not a real tax reference, as its check digit is wrong; compare it with a letter from HMRC"

types:
  any: {mayBeEmpty: true}
  day: {type: date, pattern: '\d{4}-\d\d-\d\d'}
  flag: {type: boolean, codes: ["yes"]}
  yesNo: {type: boolean, codes: ["yes", "no"]}
  # A minimum of 0 is signed too, because the schema takes -0.00.
  amount: {type: decimal, scale: 2, signed: true, min: 0, max: 999999999.99, pattern: '-?(0|[1-9]\d*)\.\d\d'}
  signedAmount: {type: amount, min: -999999999.99}
  month: {type: integer, min: 1, max: 12, pattern: '[1-9]\d?', spaces: keep}
  nino: {sensitive: true, check: [uk.nino, rti.nino-suffix]}
  utr: {length: 10, pattern: '\d{10}', sensitive: true, check: rti.7882}
  personName: {maxLength: 35, charset: d, check: rti.first-letter}
  initials: {maxLength: 5, pattern: "[A-Za-z][A-Za-z ]*"}
  payrollId: {maxLength: 35, charset: g, check: rti.first-space}

samples:
  by type:
    amount: {min: 10, max: 900, chance: 0}
    flag: {chance: 0}
    utr: {values: ["1123456789", "2234567890"], chance: 0}
  by field:
    accountsOfficeReference: {value: "envelope.taxOfficeNumber + 'PA00012345'"}
    nino: {include: parts/samples#nino}
    title: {values: [Mr, Mrs, Ms, Dr], chance: 0.3}
    forenames: {include: parts/samples#forename, items: [1, 1, 2]}
    initials, foreignCountry: {chance: 0}
    surname: {include: parts/samples#surname}
    addressLines: {value: "index() == 1 ? text(index(employee) % 97 + 1) + ' Mill Lane' : 'Leeds'", items: [0, 2]}
    postcode: {include: parts/samples#postcode, chance: 0.5}
    birthDate: {include: parts/samples#birthDate}
    payrollId: {value: "'S' + text(100000 + index(employee))"}

define:
  references:
    - {name: officeNumber, pattern: '\d{3}', required: true, defaultFrom: header.taxOfficeNumber}
    - {name: payeReference, maxLength: 10, charset: g, check: rti.first-space, required: true, defaultFrom: header.taxOfficeReference}
    - {name: accountsOfficeReference, pattern: '\d{3}P[A-Z]\d{7}[0-9X]', required: true}

  referenceRules:
    - id: rti.7821
      when: hasKeys
      require: "officeNumber == header.taxOfficeNumber || any(header.otherKeys, type == 'TaxOfficeNumber' && text == officeNumber)"
      message: "{label} is {value}, but the TaxOfficeNumber key in IRheader is {header.taxOfficeNumber}; make them the same"
    - id: rti.7822
      when: hasKeys
      require: "payeReference == header.taxOfficeReference || any(header.otherKeys, type == 'TaxOfficeReference' && text == payeReference)"
      message: "{label} is {value}, but the TaxOfficeReference key in IRheader is {header.taxOfficeReference}; make them the same"

  person:
    - {name: nino, type: nino, headings: [NI number, National Insurance number]}
    - {name: title, maxLength: 35, charset: h, check: rti.first-letter}
    - {name: forenames, type: personName, repeat: {max: 2}, headings: [Forename, First name]}
    - {name: initials, type: initials}
    - {name: surname, type: personName, required: true, headings: [Last name]}
    - {name: addressLines, maxLength: 35, charset: g, check: rti.first-character, repeat: {max: 4}, headings: [Address, Address line]}
    - {name: postcode, maxLength: 10, charset: b, check: rti.first-space}
    - {name: foreignCountry, maxLength: 35, charset: g, check: rti.first-letter}
    - {name: birthDate, type: day, sensitive: true, required: "${born}", headings: [Date of birth, DOB]}
    - {name: gender, codes: {M: Male, F: Female}, required: true, headings: [Sex]}

  personElements:
    NINO: nino
    Name: {Ttl: title, Fore: forenames, Initials: initials, Sur: surname}
    Address?:
      Line: addressLines
      (choice)?: {UKPostcode: postcode, ForeignCountry: foreignCountry}
    BirthDate: birthDate
    Gender: gender

  personRules:
    - id: rti.7825
      when: has(foreignCountry)
      require: count(addressLines) >= 2
      at: foreignCountry
      message: An address in a foreign country needs at least two lines
    - {id: rti.5001, require: birthDate <= today, message: "{label} cannot be in the future"}
    - {id: rti.7826, require: birthDate > today - years(130), message: "{label} must be less than 130 years ago"}
    - id: rti.7823
      require: has(nino) || count(addressLines) >= 2
      message: An employee without a NINO needs at least two lines of address
    - id: rti.7824
      require: has(forenames) || has(initials)
      message: An employee's name needs a forename (Fore) or Initials

let:
  hasKeys: has(header.taxOfficeNumber) || has(header.taxOfficeReference) || has(header.otherKeys)
