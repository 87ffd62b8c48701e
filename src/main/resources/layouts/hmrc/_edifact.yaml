# EDIFACT as HMRC uses it.
syntax: {kind: edifact, encoding: US-ASCII, charset: full, repertoire: layout, una: report}
severities: {record.release: error}

assumptions:
  - Data in an element that the guide marks as not used is a warning. Data beyond the elements that it lists is an
    error.
  - The guide's character sets apply, although UNB names UNOA, which has no lower-case letters.
  - A UNA segment and line endings between segments are read and reported as repairable. Neither is written.
  - A message reference must differ from the others in its interchange, but need not be the next number.

types:
  free: {}
  year: {type: integer, maxLength: 4}
  interchangeReference: {maxLength: 14}

define:
  interchangeHeader:
    name: interchangeHeader
    label: interchange header
    fields:
      - {include: ./_hmrc#routing}
      - {name: password, label: Sender's password, maxLength: 14, sensitive: true}
      - {name: application, label: Application reference, maxLength: 14}
    lines:
      - line: "UNB+UNOA:1+{sender}+{recipient}+{date}:{time}+{reference}+{password}+{application}++++{test}"
        where: {date: {format: yyMMdd}, time: {format: HHmm}}
    rules: [{include: ./_hmrc#uniqueInterchange}]

  # Needs the message's type and version, and a pattern for the types that may share the file.
  messageHeader:
    name: messageHeader
    label: message header
    fields:
      - {include: parts/edifact#messageReference}
      - {include: ./_hmrc#messageType, with: {type: "${type}"}, maxLength: 10}
    lines: ["UNH+{reference}+{messageType}:${version}:0:IR"]
    rules:
      - {include: ./_hmrc#rightType, with: {type: "${type}", types: "${types}"}}
      - {include: parts/edifact#uniqueMessage}

  judged:
    {interchange: interchangeHeader.reference, message: messageHeader.reference, office: employer.officeNumber,
     payeReference: employer.payeReference}

  # Needs the name of the field.
  amount:
    line: "MOA+ZZZ:{${field}}:{currency}"
    where: {currency: {is: ["", GBP], label: Currency}}
    optional: false

samples:
  interchangeHeader:
    password, application: {chance: 0}
