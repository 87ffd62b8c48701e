id: tape/icl-labels
title: ICL VME tape labels
include: ./_labels
status: provisional
syntax: {encoding: IBM500}
detect:
  content: '(?s)\AVOL1.{75}2HDR'

assumptions:
  - ICL's EBCDIC is treated as code page 500, which differs from it only in a few symbols.
  - In an image, each block starts with a four-byte sequence number from 1 and a two-byte length, both big-endian. A
    data block then has the two-byte offset of its last record. This is based on one third-party description, and has
    not been tested with a real tape.
  - The tables stop at column 58 of HDR2 and leave out EOF1 and EOF2, which are assumed to mirror the headers.

records:
  - name: volume
    label: VOL1
    ref: table 1
    fields:
      - {is: VOL1, identifies: true}
      - {name: serial, label: Volume identifier, type: serial, start: 5, required: true}
      - {name: security, label: Accessibility, type: spare, start: 11, width: 1}
      - {filler: binary, start: 12, width: 26}
      - {name: owner, label: Owner identifier, start: 38, width: 14, lenient: true}
      - {filler: binary, start: 52, width: 24}
      - {filler: binary, label: Time stamp, start: 76, width: 4}
      - {is: "2", label: Label standard version, severity: warning, start: 80}

  - name: header1
    label: HDR1
    occurs: 0..1
    ref: table 2
    fields: [{is: HDR1, identifies: true}, {include: "#first", with: {required: "false", lenient: "true"}}]
    rules: [{include: ./_labels#noDot}, {include: ./_labels#zeroCount}]

  - name: header2
    label: HDR2
    ref: table 3
    fields: [{is: HDR2, identifies: true}, {include: "#second"}]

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

define:
  first:
    - {name: name, type: name, label: File identifier}
    - {is: DATA00, label: File set identifier, severity: warning, start: 22}
    - {name: volumeSequence, label: File section number, type: ordinal, start: 28}
    - {name: sequence, label: File sequence number, type: ordinal, start: 32}
    - {name: fileGeneration, label: File generation number, type: ordinal, start: 36}
    - {name: fileVersion, label: Version number, start: 40, width: 2, lenient: true, check: tape.digits}
    - {name: creationDate, type: created}
    - {name: expiryDate, type: expires}
    - {name: accessibility, label: Accessibility, type: spare, start: 54, width: 1}
    - {name: blockCount, type: blocks, required: "${required}", lenient: "${lenient}"}
    - {include: ./_labels#reserved, start: 61, width: 20}
  second:
    - {name: recordFormat, label: Record format, start: 5, width: 1, required: true, codes: {F: Fixed, V: Variable}}
    - {name: blockLength, label: Block length, type: bytes, start: 6, min: 2048, max: 19000}
    - {name: recordLength, label: Record length, type: bytes, start: 11}
    - {include: ./_labels#reserved, start: 16, width: 35}
    - {name: bufferOffset, label: Buffer offset length, type: integer, start: 51, width: 2, lenient: true}
    - {filler: binary, start: 53, width: 28}

samples:
  by field:
    fileVersion: ["01"]
    recordFormat: [F]
    blockLength: ["6008"]
    recordLength: ["60"]
    bufferOffset: ["8"]
  header1:
    blockCount: ["0"]
  trailer1:
    blockCount: ["12"]
