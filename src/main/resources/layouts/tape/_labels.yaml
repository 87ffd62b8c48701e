# What IBM and ICL labels have in common.
source: {publisher: HMRC, document: "Updating of pay/pension identity numbers, tables 1 to 6"}
syntax: {kind: fixed, length: 80, lineEndings: [none], tape: {content: labels}}

assumptions:
  - The labels are those of one data set on one volume, in the order in which they appear on the tape.
  - An invalid value that is needed to read the tape is an error. So are a name that starts with a dot, and an EOF1 or
    EOF2 without its count, format or lengths. Other departures from the tables are warnings.
  - Dates stay text, because old systems leave the century blank in any year.

checks:
  tape.digits: {severity: warning, pattern: "[0-9]+", message: "{label} should be digits, but is {value}"}
  tape.ordinal: {severity: warning, forbid: "0000", message: "{label} should be from 0001 to 9999, but is {value}"}
  tape.date:
    severity: warning
    pattern: "[ 01](00000|[0-9]{2}(00[1-9]|0[1-9][0-9]|[12][0-9]{2}|3[0-5][0-9]|36[0-6]))"
    message: "{label} should be a century indicator, two digits of the year and three of the day, but is {value}"

types:
  serial: {width: 6}
  name: {label: Data set name, start: 5, width: 17}
  ordinal: {width: 4, lenient: true, check: [tape.digits, tape.ordinal]}
  created: {label: Creation date, start: 42, width: 6, lenient: true, check: tape.date}
  expires: {label: Expiry date, start: 48, width: 6, lenient: true, check: tape.date}
  blocks: {label: Block count, start: 55, width: 6, type: integer}
  bytes: {width: 5, type: integer, required: true}
  spare: {lenient: true}

define:
  reserved: {is: "", label: The reserved place, severity: warning}
  noDot:
    id: tape.name
    require: "!startsWith(name, '.')"
    message: "{label} must not start with a dot; remove it"
  zeroCount:
    id: tape.header-count
    severity: warning
    require: orElse(blockCount, 0) == 0
    message: The block count in HDR1 should be zeros, but is {value}
  sameName:
    id: tape.same-data-set
    severity: warning
    when: has(name) && has(header1.name)
    require: name == header1.name
    message: EOF1 names the data set {value}, but HDR1 names {header1.name}; write the tape again
  sameFormat:
    id: tape.same-format
    severity: warning
    when: has(header2.recordFormat)
    require: recordFormat == header2.recordFormat && blockLength == header2.blockLength && recordLength == header2.recordLength
    message: The record format, block length or record length in EOF2 differs from HDR2; write the tape again

samples:
  by type:
    serial: {pattern: "PAY[0-9]{3}"}
    name: [PAYROLL.DATA]
    ordinal: ["0001"]
    created: {pattern: "02[0-9][12][0-9]{2}", same: true}
    expires: [" 00000"]
    spare: {chance: 0}
