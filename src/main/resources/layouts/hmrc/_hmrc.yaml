# What HMRC's EDI messages have in common, in either syntax.
status: specified
timeZone: Europe/London
currency: GBP
rulesets: [uk]

assumptions:
  - Lines with one name and different qualifiers may come in any order, and so may the parties and the amounts. They are
    written in the order of the guide's tables.
  - The dates of the transmission and of the message are not compared with today.
  - A repeated interchange reference rejects the later interchange only.
notChecked:
  - Whether the sender is registered, and the recipient is the one that HMRC has advised.
  - Whether the office number and the PAYE reference belong together.
  - Whether an interchange reference has been used in an earlier file.

charsets:
  full: "A-Za-z0-9 .,()/=!\"%&*;<>'+:?-"
  digits: "0-9"

checks:
  first-character: {pattern: "[^ ].*", message: "{label} starts with a space; remove it"}
  first-letter: {pattern: "[A-Za-z].*", message: "{label} must start with a letter, but is {value}"}
  office: {pattern: "[1-9][0-9]{2}|0[1-9][0-9]|00[1-9]", message: "{label} must be three digits from 001 to 999, but is {value}"}

types:
  day: {type: date, format: yyyyMMdd}
  pence: {type: decimal, scale: 2, point: implied}
  tick: {type: boolean, codes: [Y]}
  name35: {maxLength: 35}
  text35: {type: free, maxLength: 35}

define:
  # The fields that the 4* header and UNB share.
  routing:
    - {name: sender, label: Sender identification, type: text35, required: true}
    - {name: recipient, label: Recipient identification, type: text35, required: true, default: HMRC}
    - {name: test, label: Test indicator, type: boolean, codes: ["1"]}
    - {name: date, label: Transmission date, type: day, required: true, defaultFrom: today}
    - {name: time, label: Transmission time, type: time, format: HHmmss, required: true}
    - {name: reference, label: Interchange control reference, type: interchangeReference, required: true}

  uniqueInterchange:
    id: hmrc.interchange-reference
    unique: reference
    message: "{label} {value} is already used by the interchange that starts at line {firstLine}; each must be unique"

  # Needs the type that the layout describes.
  messageType: {name: messageType, label: Message type, maxLength: 8, required: true, default: "${type}"}

  # Needs the type that the layout describes, and a pattern for the types that may share the file.
  rightType:
    id: hmrc.message-type
    require: matches(messageType, '${types}')
    skip: true
    message: "A message of type {value} cannot be in a ${type} file, and is not checked; correct the type, or send it in a file of its own"

  # These need the id of the rule.
  officeNumber:
    {name: officeNumber, label: HMRC office number, rule: "${rule}", required: true, check: {use: office, id: "${rule}"}}
  payeReference:
    {name: payeReference, label: Employer's PAYE reference, rule: "${rule}", maxLength: 10, required: true}
  employerName:
    {name: name, label: Employer's name, rule: "${rule}", type: name35, required: true, check: {use: first-character, id: "${rule}"}}

  # These need the prefix of the rule ids.
  testing:
    - {name: testId, label: Test ID, rule: "${form}.T2", type: free, maxLength: 12}
    - {name: developerName, label: Developer's name, rule: "${form}.T3", type: text35}
    - {name: productName, label: Payroll product name, rule: "${form}.T4", type: text35}
    - {name: productVersion, label: Payroll product version, rule: "${form}.T5", type: text35}
  testId:
    id: "${form}.T2"
    when: has(interchangeHeader.test)
    require: has(testId) && startsWith(testId, 'TEST')
    message: A test file needs a test ID that starts with TEST, but it is {value}

  messageDate: {name: messageDate, label: Date of message, type: day, required: true, defaultFrom: interchangeHeader.date}
  employeeNumber:
    {name: number, label: Employee number, type: integer, maxLength: 6, computed: index(),
     description: "Employees are numbered from 1, without gaps"}
  controlCount:
    {name: controlCount, label: Control count, type: integer, maxLength: 8, computed: count(employee), description: The number of employees}

samples:
  interchangeHeader:
    sender: [ACME PAYROLL, NORTH BUREAU]
    reference: {value: "text(10000000000000 + index(interchange))"}
    test: {chance: 0}
  employer:
    officeNumber: {pattern: "[1-9][0-9]{2}"}
    payeReference: {pattern: "[A-H][A-Z][0-9]{5}"}
    name: [HILL FARM FOODS LTD, "O'NEILL & DAUGHTERS", A+ TOOLS (NORTH) LTD]
    productVersion: {pattern: "[1-9]\\.[0-9]"}
    testId: {chance: 0}
