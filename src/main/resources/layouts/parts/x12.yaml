# The envelope of ANSI ASC X12, with its counts and control numbers.
define:
  # The separators that are written. A file that is read names its own in ISA.
  syntax:
    kind: segment
    element: "*"
    component: ":"
    terminator: "~"
    separatorsFrom: ISA
    lineEndings: [LF, CRLF, none]

  # A whole file. Needs the functional identifier, the version, the transaction set's identifier and its records.
  envelope:
    group: interchange
    occurs: 1..*
    records:
      - {include: "#interchangeHeader"}
      - group: functionalGroup
        label: functional group
        occurs: 1..99999
        records:
          - {include: "#groupHeader", with: {function: "${function}", version: "${version}"}}
          - group: transaction
            label: transaction set
            occurs: 1..999999
            judged: {group: groupHeader.controlNumber, transaction: transactionHeader.controlNumber}
            records:
              - {include: "#transactionHeader", with: {set: "${set}"}}
              - "${records}"
              - {include: "#transactionTrailer"}
          - {include: "#groupTrailer"}
      - {include: "#interchangeTrailer"}

  interchangeHeader:
    name: interchangeHeader
    label: interchange header
    fields:
      - {name: authorizationQualifier, label: Authorization information qualifier, required: true, default: "00"}
      - {name: authorization, label: Authorization information, sensitive: true}
      - {name: securityQualifier, label: Security information qualifier, required: true, default: "00"}
      - {name: password, label: Security information, sensitive: true}
      - {name: senderQualifier, label: Sender ID qualifier, required: true, default: ZZ}
      - {name: sender, label: Interchange sender ID, required: true}
      - {name: receiverQualifier, label: Receiver ID qualifier, required: true, default: ZZ}
      - {name: receiver, label: Interchange receiver ID, required: true}
      - {name: date, label: Interchange date, type: date, format: yyMMdd, required: true, defaultFrom: today}
      - {name: time, label: Interchange time, type: time, format: HHmm, required: true}
      - {name: repetitionSeparator, label: Repetition separator, required: true, default: "^",
         description: "Before version 00402, the standards identifier U"}
      - {name: version, label: Interchange control version, pattern: '\d{5}', required: true, default: "00501"}
      - {name: controlNumber, label: Interchange control number, type: integer, required: true}
      - {name: acknowledge, label: Acknowledgment requested, type: boolean, codes: ["1", "0"], required: true, default: false}
      - {name: usage, label: Usage indicator, codes: {P: Production, T: Test, I: Information}, required: true}
      - {name: componentSeparator, label: Component element separator, required: true, default: ":"}
    lines:
      - "ISA*{authorizationQualifier:2}*{authorization:10}*{securityQualifier:2}*{password:10}\
        *{senderQualifier:2}*{sender:15}*{receiverQualifier:2}*{receiver:15}*{date:6}*{time:4}\
        *{repetitionSeparator:1}*{version:5}*{controlNumber:9}*{acknowledge:1}*{usage:1}*{componentSeparator:1}"
    rules:
      - id: x12.interchange-control-number
        unique: [controlNumber, sender]
        message: "{label} {value} is already used in segment {firstLine}; give each interchange its own"
    samples:
      controlNumber: {value: index(interchange)}
      sender: [NORTHMILL]
      receiver: [GOODHEALTH]
      usage: [T]
      authorization, password: {chance: 0}

  groupHeader:
    name: groupHeader
    label: functional group header
    fields:
      - {name: sender, label: Application sender's code, minLength: 2, maxLength: 15, required: true,
         defaultFrom: interchangeHeader.sender}
      - {name: receiver, label: Application receiver's code, minLength: 2, maxLength: 15, required: true,
         defaultFrom: interchangeHeader.receiver}
      - {name: date, label: Group date, type: date, format: yyyyMMdd, required: true, defaultFrom: interchangeHeader.date}
      - {name: time, label: Group time, pattern: '([01]\d|2[0-3])[0-5]\d([0-5]\d\d{0,2})?', required: true,
         defaultFrom: written(interchangeHeader.time), description: "HHMM, and optionally seconds and their fraction"}
      - {name: controlNumber, label: Group control number, pattern: '\d{1,9}', required: true,
         defaultFrom: "text(index(functionalGroup))"}
      - {name: agency, label: Responsible agency code, codes: [X, T], required: true, default: X}
      - {name: version, label: Version and release, maxLength: 12, required: true, default: "${version}"}
    lines: ["GS*${function}*{sender}*{receiver}*{date}*{time}*{controlNumber}*{agency}*{version}"]
    rules:
      - id: x12.group-control-number
        unique: controlNumber
        within: interchange
        message: "{label} {value} is already used in segment {firstLine}; give each group of an interchange its own"

  transactionHeader:
    name: transactionHeader
    label: transaction set header
    fields:
      - {name: controlNumber, label: Transaction set control number, minLength: 4, maxLength: 9, required: true,
         defaultFrom: "index(transaction) < 1000 ? substring(text(10000 + index(transaction)), 1, 5) : text(index(transaction))"}
      - {name: convention, label: Implementation convention reference, maxLength: 35,
         defaultFrom: groupHeader.version, fillWhen: "groupHeader.version >= '005010'"}
    lines: ["ST*${set}*{controlNumber}*{convention}"]
    rules:
      - id: x12.transaction-control-number
        unique: controlNumber
        within: functionalGroup
        message: "{label} {value} is already used in segment {firstLine}; give each transaction set of a group its own"

  transactionTrailer:
    name: transactionTrailer
    label: transaction set trailer
    fields:
      - {name: segmentCount, label: Number of included segments, type: integer, maxLength: 10, computed: lineCount(),
         description: "The segments from ST to SE, both counted"}
      - {name: controlNumber, label: Transaction set control number, maxLength: 9, computed: transactionHeader.controlNumber,
         description: The same as in ST}
    lines: ["SE*{segmentCount}*{controlNumber}"]

  groupTrailer:
    name: groupTrailer
    label: functional group trailer
    fields:
      - {name: transactionCount, label: Number of transaction sets, type: integer, maxLength: 6, computed: count(transaction)}
      - {name: controlNumber, label: Group control number, maxLength: 9, computed: groupHeader.controlNumber,
         description: The same as in GS}
    lines: ["GE*{transactionCount}*{controlNumber}"]

  interchangeTrailer:
    name: interchangeTrailer
    label: interchange trailer
    fields:
      - {name: groupCount, label: Number of functional groups, type: integer, maxLength: 5, computed: count(functionalGroup)}
      - {name: controlNumber, label: Interchange control number, type: integer, computed: interchangeHeader.controlNumber,
         description: The same as in ISA}
    lines: ["IEA*{groupCount}*{controlNumber:9}"]
