id: hmrc/works-number
title: HMRC works number update (tape)
source: {publisher: HMRC, document: Updating of pay/pension identity numbers}
status: specified
timeZone: Europe/London
syntax:
  {kind: fixed, length: 60, encoding: IBM037, lineEndings: [none], charset: tape,
   tape: {labels: required, maxBlockSize: 19000, undefinedRecords: error}}
rulesets: [uk]
detect:
  content: '\A1[0-9]{3}[^,\n]{1,10} *\n?2([A-Za-z]{2}\w{6}|\w{2}[0-9]{6}[A-D]| {9})'

assumptions:
  - The space is 0x40. The 45 characters are the same in code pages 037 and 500.
  - Bare records and tape images are both read. Bare records are written unless the parameter tape asks for an image.
  - One employer record is followed by at least one employee record.
  - Every employee needs a name and a pay or pension identity number, as the guide lets only the NI number be blank.
  - A missing or repeated NI number is a warning, because HMRC lists that employee and accepts the rest.
  - A wrong block count in EOF1 is an error, although HMRC stops reading before it, because it means that data was lost.
notChecked:
  - Whether the NI numbers match HMRC's records for this PAYE reference.
  - The cartridge itself, such as its 18 tracks.

charsets:
  tape: "A-Z0-9 /&.',()-"

checks:
  works-number.left-justified: {pattern: "[^ ].*", message: "{label} starts with a space; move it to the left of its field"}
  works-number.district:
    pattern: "[1-9][0-9]{2}|0[1-9][0-9]|00[1-9]"
    message: "{label} must be three digits from 001 to 999, but is {value}"
  works-number.reference:
    pattern: "[^ /].*"
    message: "{label} must follow the district number directly; remove the space or slash before it"
  works-number.temporary-nino:
    pattern: "[^T].*|T[^N].*|T"
    message: "{label} is a temporary number (TN), which must not be used; leave it blank if the real one is not known"
  works-number.name:
    severity: warning
    pattern: "[A-Z][^ ]*( [^ ]+)*( [A-Z])+"
    message: "{label} should be the surname and then initials with a space before each, as in SMITH A B, but is {value}"

records:
  - name: employer
    ref: tables 7 and 9
    fields:
      - {is: "1", identifies: true}
      - {name: districtNumber, label: District number, start: 2, width: 3, required: true, check: works-number.district}
      - {name: employerReference, label: Employer reference, start: 5, width: 10, required: true, check: works-number.reference}
      - {is: "", label: The space after the employer reference, start: 15, width: 46}

  - name: employee
    occurs: 1..*
    ref: tables 8 and 9
    fields:
      - {is: "2", identifies: true}
      - {name: nino, label: NI number, start: 2, width: 9, sensitive: true, check: [works-number.temporary-nino, uk.nino-shape]}
      - {name: worksNumber, label: Pay or pension identity number, start: 11, width: 20, required: true, check: works-number.left-justified}
      - {name: name, label: Employee's name, start: 31, width: 28, required: true, check: [works-number.left-justified, works-number.name]}
      - {is: "", label: The space after the name, start: 59, width: 2}
    rules:
      - id: works-number.no-nino
        severity: warning
        require: has(nino)
        message: Without an NI number, HMRC cannot match this employee and will not update the number; add it if it is known
      - id: works-number.repeated-nino
        severity: warning
        unique: substring(nino, 0, 8)
        message: The same NI number is in record {firstLine}, so HMRC will update neither; keep one of them

samples:
  employer:
    districtNumber: {pattern: "[1-9][0-9]{2}"}
    employerReference: {pattern: "[A-H][A-Z][0-9]{5}"}
  employee:
    nino: {include: parts/samples#nino}
    worksNumber: {include: parts/samples#staffNumber}
    name: {pattern: "(AHMED|BAKER|EVANS|KAUR|LLOYD-PRICE|O'BRIEN|PATEL|WRIGHT)( [A-W]){1,3}"}
