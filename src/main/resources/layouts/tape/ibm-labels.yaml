id: tape/ibm-labels
title: IBM standard tape labels
include: ./_labels
status: specified
syntax: {encoding: IBM037}
detect:
  content: '\AVOL1.{75} (HDR|UHL|EOF|\z)'

assumptions:
  - The positions that later IBM systems use, which HMRC's tables call reserved, are read as fields.

records:
  - name: volume
    label: VOL1
    ref: table 4
    fields:
      - {is: VOL1, identifies: true}
      - {name: serial, label: Volume serial number, type: serial, start: 5, required: true}
      - {name: security, label: Volume security, type: spare, start: 11, width: 1}
      - {include: ./_labels#reserved, start: 12, width: 30}
      - {name: owner, label: Owner, start: 42, width: 10, lenient: true}
      - {include: ./_labels#reserved, start: 52, width: 29}

  - name: header1
    label: HDR1
    occurs: 0..1
    ref: table 5
    fields: [{is: HDR1, identifies: true}, {include: "#first", with: {required: "false", lenient: "true"}}]
    rules: [{include: ./_labels#noDot}, {include: ./_labels#zeroCount}]

  - name: header2
    label: HDR2
    occurs: 0..1
    ref: table 6
    fields: [{is: HDR2, identifies: true}, {include: "#second"}]
    rules:
      - id: tape.whole-records
        when: recordFormat == 'F' && recordLength > 0
        require: truncate(blockLength / recordLength, 0) * recordLength == blockLength
        message: Block length is {value}, but must be a multiple of the record length, {recordLength}

  - {name: userHeader, label: UHL, occurs: 0..8, fields: [{is: UHL, identifies: true}, {include: "#user"}]}

  - name: trailer1
    label: EOF1
    occurs: 0..1
    fields: [{is: EOF1, identifies: true}, {include: "#first", with: {required: "true", lenient: "false"}}]
    rules: [{include: ./_labels#sameName}]

  - name: trailer2
    label: EOF2
    occurs: 0..1
    fields: [{is: EOF2, identifies: true}, {include: "#second"}]
    rules: [{include: ./_labels#sameFormat}]

  - {name: userTrailer, label: UTL, occurs: 0..8, fields: [{is: UTL, identifies: true}, {include: "#user"}]}

define:
  first:
    - {name: name, type: name}
    - {name: serial, label: Data set serial number, type: serial, start: 22, lenient: true}
    - {name: volumeSequence, label: Volume sequence number, type: ordinal, start: 28}
    - {name: sequence, label: Data set sequence number, type: ordinal, start: 32}
    - {name: generation, label: Generation number, type: ordinal, start: 36}
    - {name: version, label: Version number, type: spare, start: 40, width: 2, check: tape.digits}
    - {name: creationDate, type: created}
    - {name: expiryDate, type: expires}
    - {name: security, label: Data set security, start: 54, width: 1, lenient: true}
    - {name: blockCount, type: blocks, required: "${required}", lenient: "${lenient}"}
    - {name: systemCode, label: System code, start: 61, width: 13, lenient: true}
    - {include: ./_labels#reserved, start: 74, width: 3}
    - {name: blockMillions, label: Millions of blocks, type: integer, start: 77, width: 4, lenient: true}
  second:
    - {name: recordFormat, label: Record format, start: 5, width: 1, required: true, codes: {F: Fixed, V: Variable, U: Undefined}}
    - {name: blockLength, label: Block length, type: bytes, start: 6}
    - {name: recordLength, label: Record length, type: bytes, start: 11}
    - {name: density, label: Tape density, type: spare, start: 16, width: 1}
    - {name: volumeSwitch, label: Data set position, start: 17, width: 1, lenient: true}
    - {name: job, label: Job and step, type: spare, start: 18, width: 17}
    - {name: technique, label: Recording technique, type: spare, start: 35, width: 2}
    - {name: controlCharacters, label: Control characters, type: spare, start: 37, width: 1}
    - {is: ["", "0"], label: Column 38, severity: warning, start: 38, width: 1}
    - {name: blockAttribute, label: Block attribute, start: 39, width: 1, lenient: true}
    - {filler: binary, start: 40, width: 2}
    - {name: deviceSerial, label: Device serial number, type: spare, start: 42, width: 6}
    - {name: checkpoint, label: Checkpoint flag, type: spare, start: 48, width: 1}
    - {include: ./_labels#reserved, start: 49, width: 22}
    - {name: largeBlockLength, label: Large block length, type: integer, start: 71, width: 10, lenient: true}
  user:
    - {name: number, label: Label number, type: integer, start: 4, width: 1, min: 1, max: 8, required: true}
    - {name: text, label: User data, start: 5, width: 76}

samples:
  by field:
    systemCode: [PAYFILE]
    generation, blockMillions: {chance: 0}
    recordFormat: [F]
    blockLength: ["6000"]
    recordLength: ["60"]
    volumeSwitch: ["0"]
    blockAttribute: [B]
    largeBlockLength: {chance: 0}
    number: {value: index()}
  header1:
    serial: {value: volume.serial}
    security: ["0"]
    blockCount: ["0"]
  trailer1:
    serial: {value: volume.serial}
    security: ["0"]
    blockCount: ["12"]
