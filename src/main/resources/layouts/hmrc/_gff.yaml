# HMRC's Generic Flat File syntax.
syntax: {kind: fixed, encoding: US-ASCII, lineEndings: [CRLF, LF], charset: full}

assumptions:
  - Where the guide's examples differ from the From and To columns of its tables, the tables are followed. A line that
    lacks only its padding is an error that can be repaired.
  - Any other character in a position that must contain spaces is an error.

checks:
  hmrc.left-justified: {pattern: "[^ ].*", message: "{label} starts with a space; move it to the left of its field"}

types:
  free: {check: hmrc.left-justified}
  year: {type: integer, align: left, maxLength: 4}
  interchangeReference: {charset: digits, align: right, pad: "0"}

define:
  # Needs the message's type and version, and a pattern for the types that may share the file.
  header:
    name: interchangeHeader
    label: interchange header
    fields:
      - {include: ./_hmrc#messageType, with: {type: "${type}"}}
      - {include: ./_hmrc#routing}
    lines: ["[****]001A{messageType:8}${version}{:2}{sender:35}{recipient:35}{test:1}{:1}{date:8}{time:6}{reference:14}{:28}"]
    rules:
      - {include: ./_hmrc#rightType, with: {type: "${type}", types: "${types}"}}
      - {include: ./_hmrc#uniqueInterchange}

  judged: {reference: interchangeHeader.reference, office: employer.officeNumber, payeReference: employer.payeReference}

  # Needs the code of the form.
  beginning: {line: "[BGM1 ] {form:3}", where: {form: {is: "${form}", label: Form type}}}

  # Needs the name of the line and of the field.
  amount:
    line: "[${line} ] {${field}:35} {currency:3}"
    where: {currency: {is: ["", GBP], label: Currency}}
    optional: false
