# The EDIFACT envelope of ISO 9735, versions 1 to 3, with its counts and references.
define:
  # A whole file. Needs the message's type, version, release and agency, and its records.
  envelope:
    group: interchange
    occurs: 1..*
    records:
      - {include: "#interchangeHeader"}
      - group: message
        occurs: 1..999999
        judged: {interchange: interchangeHeader.reference, message: messageHeader.reference}
        records:
          - include: "#messageHeader"
            with: {type: "${type}", version: "${version}", release: "${release}", agency: "${agency}"}
          - "${records}"
          - {include: "#messageTrailer", with: {digits: "6"}}
      - {include: "#interchangeTrailer"}

  # The same, with the messages in functional groups.
  groupedEnvelope:
    group: interchange
    occurs: 1..*
    records:
      - {include: "#interchangeHeader"}
      - group: functionalGroup
        label: functional group
        occurs: 1..999999
        records:
          - include: "#groupHeader"
            with: {type: "${type}", version: "${version}", release: "${release}", agency: "${agency}"}
          - group: message
            occurs: 1..999999
            judged: {interchange: interchangeHeader.reference, group: groupHeader.reference, message: messageHeader.reference}
            records:
              - include: "#messageSegment"
                with: {type: "${type}", version: "${version}", release: "${release}", agency: "${agency}"}
                rules:
                  - include: "#uniqueMessage"
                    within: functionalGroup
                    message: "{label} {value} is already used in segment {firstLine}; give each message of a group its own"
              - "${records}"
              - {include: "#messageTrailer", with: {digits: "6"}}
          - {include: "#groupTrailer"}
      - name: interchangeTrailer
        label: interchange trailer
        fields:
          - {name: groupCount, label: Interchange control count, type: integer, maxLength: 6, computed: count(functionalGroup),
             description: The number of functional groups}
          - {name: reference, label: Interchange control reference, maxLength: 14, computed: interchangeHeader.reference,
             description: The same as in UNB}
        lines: ["UNZ+{groupCount}+{reference}"]

  interchangeHeader:
    name: interchangeHeader
    label: interchange header
    fields:
      - {name: syntax, label: Syntax identifier, required: true, default: UNOC,
         codes: [UNOA, UNOB, UNOC, UNOD, UNOE, UNOF, UNOG, UNOH, UNOI, UNOJ, UNOK, UNOW, UNOY]}
      - {name: syntaxVersion, label: Syntax version, type: integer, min: 1, max: 3, required: true, default: 3}
      - {name: sender, label: Sender identification, maxLength: 35, required: true}
      - {name: senderQualifier, label: Sender's code qualifier, maxLength: 4}
      - {name: senderAddress, label: Address for reverse routing, maxLength: 14}
      - {name: recipient, label: Recipient identification, maxLength: 35, required: true}
      - {name: recipientQualifier, label: Recipient's code qualifier, maxLength: 4}
      - {name: recipientAddress, label: Routing address, maxLength: 14}
      - {name: date, label: Date of preparation, type: date, format: yyMMdd, required: true, defaultFrom: today}
      - {name: time, label: Time of preparation, type: time, format: HHmm, required: true}
      - {name: reference, label: Interchange control reference, maxLength: 14, required: true}
      - {name: password, label: Recipient's reference or password, maxLength: 14, sensitive: true}
      - {name: passwordQualifier, label: Password qualifier, length: 2}
      - {name: application, label: Application reference, maxLength: 14}
      - {name: priority, label: Processing priority code, length: 1}
      - {name: acknowledge, label: Acknowledgement request, type: boolean, codes: ["1"]}
      - {name: agreement, label: Communications agreement, maxLength: 35}
      - {name: test, label: Test indicator, type: boolean, codes: ["1"]}
    lines:
      - "UNB+{syntax}:{syntaxVersion}+{sender}:{senderQualifier}:{senderAddress}+{recipient}:{recipientQualifier}:{recipientAddress}\
        +{date}:{time}+{reference}+{password}:{passwordQualifier}+{application}+{priority}+{acknowledge}+{agreement}+{test}"
    rules:
      - id: edifact.interchange-reference
        unique: reference
        message: "{label} {value} is already used in segment {firstLine}; give each interchange its own"
    samples:
      reference: {value: "text(index(interchange))"}
      senderQualifier, senderAddress, recipientQualifier, recipientAddress, password, passwordQualifier: {chance: 0}
      application, priority, acknowledge, agreement, test: {chance: 0}

  groupHeader:
    name: groupHeader
    label: functional group header
    fields:
      - {name: sender, label: Application sender, maxLength: 35, required: true, defaultFrom: interchangeHeader.sender}
      - {name: senderQualifier, label: Sender's code qualifier, maxLength: 4}
      - {name: recipient, label: Application recipient, maxLength: 35, required: true, defaultFrom: interchangeHeader.recipient}
      - {name: recipientQualifier, label: Recipient's code qualifier, maxLength: 4}
      - {name: date, label: Date of preparation, type: date, format: yyMMdd, required: true, defaultFrom: interchangeHeader.date}
      - {name: time, label: Time of preparation, type: time, format: HHmm, required: true, defaultFrom: interchangeHeader.time}
      - {name: reference, label: Group reference number, maxLength: 14, required: true, defaultFrom: "text(index(functionalGroup))"}
      - {name: associationCode, label: Association assigned code, maxLength: 6}
      - {name: password, label: Application password, maxLength: 14, sensitive: true}
    lines:
      - "UNG+${type}+{sender}:{senderQualifier}+{recipient}:{recipientQualifier}+{date}:{time}+{reference}+${agency}\
        +${version}:${release}:{associationCode}+{password}"
    rules:
      - id: edifact.group-reference
        unique: reference
        within: interchange
        message: "{label} {value} is already used in segment {firstLine}; give each group of an interchange its own"
    samples:
      senderQualifier, recipientQualifier, associationCode, password: {chance: 0}

  groupTrailer:
    name: groupTrailer
    label: functional group trailer
    fields:
      - {name: messageCount, label: Number of messages, type: integer, maxLength: 6, computed: count(message)}
      - {name: reference, label: Group reference number, maxLength: 14, computed: groupHeader.reference,
         description: The same as in UNG}
    lines: ["UNE+{messageCount}+{reference}"]

  messageHeader:
    include: "#messageSegment"
    with: {type: "${type}", version: "${version}", release: "${release}", agency: "${agency}"}
    rules: [{include: "#uniqueMessage"}]

  messageSegment:
    name: messageHeader
    label: message header
    fields:
      - {include: "#messageReference"}
      - {name: associationCode, label: Association assigned code, maxLength: 6}
      - {name: accessReference, label: Common access reference, maxLength: 35}
    lines: ["UNH+{reference}+${type}:${version}:${release}:${agency}:{associationCode}+{accessReference}+"]

  messageReference:
    {name: reference, label: Message reference number, maxLength: 14, required: true, defaultFrom: "text(index(message))"}

  uniqueMessage:
    id: edifact.message-reference
    unique: reference
    within: interchange
    message: "{label} {value} is already used in segment {firstLine}; give each message of an interchange its own"

  # Needs the most digits of its count.
  messageTrailer:
    name: messageTrailer
    label: message trailer
    fields:
      - {name: segmentCount, label: Number of segments, type: integer, maxLength: "${digits}", computed: lineCount(),
         description: "The segments from UNH to UNT, both counted"}
      - {name: reference, label: Message reference number, maxLength: 14, computed: messageHeader.reference,
         description: The same as in UNH}
    lines: ["UNT+{segmentCount}+{reference}"]

  interchangeTrailer:
    name: interchangeTrailer
    label: interchange trailer
    fields:
      - {name: messageCount, label: Interchange control count, type: integer, maxLength: 6, computed: count(message),
         description: The number of messages}
      - {name: reference, label: Interchange control reference, maxLength: 14, computed: interchangeHeader.reference,
         description: The same as in UNB}
    lines: ["UNZ+{messageCount}+{reference}"]
