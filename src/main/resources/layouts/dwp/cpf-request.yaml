id: dwp/cpf-request
title: Combined Pension Forecast bulk request
include: ./_cpf
detect:
  content: '\A\s*0{9}[0-9]{20}.{14}PFS( |$)'
  name: '.*FIL0003.*'

assumptions:
  - An NI number may have any two capital letters as its prefix, and its digits run from 0 to 9, although the guide's
    table says 1 to 9.
  - Name rules 1 to 6 apply to forenames as well as surnames. Rule 7 applies to surnames only.
  - A date of birth after today cannot be correct, so it is an error.
  - Text in a filler is a warning, and is not read.
notChecked:
  - Whether the personal details match the National Insurance records.
  - Whether the provider is registered, and the file's sequence number follows that of the last accepted file.
  - Whether the file arrives on the agreed date and medium.

parameters:
  test: {type: boolean, default: false, description: "Whether this is a data test file, which holds up to 100 requests"}
  medium:
    description: How the file is sent. If not set, it is taken from the file's name
    codes: {1: EDI, 2: Secure transfer, 3: CD-ROM, 4: Diskette, 5: DAT}
  agreedRecords: {type: integer, min: 1, description: The number of requests agreed with DWP}

charsets:
  name: "A-Za-z '.-"

checks:
  cpf.left-justified: {pattern: "[^ ].*", message: "{label} starts with a space; move it to the left of its field"}
  cpf.name.3: {pattern: "[A-Z].*", message: "{label} must start with a capital letter, but is {value}"}
  cpf.name.4: {pattern: ".*[^'.-]", message: "{label} must not end with punctuation, but is {value}; remove the last character"}
  cpf.name.5: {forbid: "['.-]{2}", message: "{label} has two punctuation marks together in {value}; remove one"}
  cpf.name.6: {forbid: "  ", message: "{label} has two spaces together in {value}; remove one"}
  cpf.name.7: {forbid: " ['.-]|['.-] ", message: "{label} has a space next to punctuation in {value}; remove the space"}

types:
  name: {required: true, charset: name, check: [cpf.name.3, cpf.name.4, cpf.name.5, cpf.name.6]}

records:
  - name: header
    ref: section 6, figure 5
    fields:
      - {is: "000000000", identifies: true}
      - {name: fileSequence, start: 10, type: fileSequence, min: 1}
      - {name: creationDate, label: Creation date, start: 16, type: day}
      - {name: creationTime, label: Creation time, start: 24, type: clock}
      - {name: originatingSystem, label: Originating system, start: 30, width: 14, required: true, check: cpf.left-justified,
         description: The provider reference number from DWP}
      - {is: PFS, label: Destination system, start: 44, width: 14}
      - {filler: blank, start: 58, width: 327}

  - name: detail
    occurs: 1..999999998
    ref: section 6, figure 6
    fields:
      - {name: sequence, label: Request sequence number, type: counter, min: 1, max: 999999998, computed: index(),
         description: "Requests are numbered from 1, without gaps"}
      - {name: nino, label: NI number, start: 10, width: 9, required: true, sensitive: true, check: uk.nino-shape}
      - {name: surname, label: Surname, start: 19, width: 35, type: name, check: cpf.name.7}
      - {name: forenames, label: Forenames, start: 54, width: 70, type: name}
      - {name: birthDate, label: Date of birth, start: 124, type: day, sensitive: true}
      - {name: sex, label: Sex, start: 132, width: 1, codes: sex, required: true}
      - {name: reserved, label: Reserved, start: 133, width: 99, check: cpf.left-justified,
         description: "The sender's own reference, which the reply repeats"}
      - {filler: blank, start: 232, width: 153}
    rules:
      - {id: cpf.birth-date, require: birthDate <= today, message: Date of birth is in the future; correct it}

  - name: trailer
    ref: section 6, figure 7
    fields:
      - {is: "999999999", identifies: true}
      - {name: fileSequence, start: 10, type: fileSequence, computed: header.fileSequence, description: The same as in the header}
      - {name: creationDate, label: Creation date, start: 16, type: day, computed: header.creationDate,
         description: The same as in the header}
      - {name: creationTime, label: Creation time, start: 24, type: clock, computed: header.creationTime,
         description: The same as in the header}
      - {name: recordCount, label: Record count, start: 30, type: counter, computed: count(detail),
         description: The number of detail records}
      - {filler: blank, start: 39, width: 346}

rules:
  - {include: ./_cpf#fileName, with: {code: FIL0003, provider: originatingSystem}}
  - id: cpf.test-size
    severity: warning
    when: params.test
    require: count(detail) <= 100
    at: trailer.recordCount
    message: A data test file should hold at most 100 requests, but this has {count(detail)}; remove some
  - id: cpf.diskette-size
    severity: warning
    when: "has(params.medium) ? params.medium == '4' : matches(bareName, '.*FIL0003[0-9]{6}4[0-9]{14}txt')"
    require: count(detail) < 3500
    at: trailer.recordCount
    message: A diskette holds fewer than 3,500 requests, but this file has {count(detail)}; use another medium
  - id: cpf.agreed-size
    severity: warning
    require: count(detail) <= params.agreedRecords * 1.1
    at: trailer.recordCount
    message: The file has {count(detail)} requests, over 10% more than the {params.agreedRecords} agreed; ask DWP before sending it

samples:
  header:
    fileSequence: {max: 40}
    creationDate: {value: today}
    originatingSystem: {pattern: "PROV[0-9]{10}"}
  detail:
    nino: {include: parts/samples#nino}
    surname: {include: parts/samples#surname}
    forenames: {include: parts/samples#forename}
    birthDate: {include: parts/samples#birthDate}
    reserved: {pattern: "POL/[0-9]{7}", chance: 0.8}
