# What the CPF request and reply files have in common.
source: {publisher: DWP, document: Combined Pension Forecasts technical guide (CPF3), edition: April 2007}
status: specified
timeZone: Europe/London
currency: GBP
syntax: {kind: fixed, length: 384, encoding: US-ASCII, lineEndings: [CRLF, LF]}
rulesets: [uk]

assumptions:
  - The figure that shows a file name is missing from our copy of the guide. The order of its seven parts is known but
    not what separates them, so only a name with FIL0003 or FIL0005 in it is checked, separators are ignored, and a
    mismatch is a warning.

types:
  day: {type: date, width: 8, format: yyyyMMdd, required: true}
  clock: {type: time, width: 6, format: HHmmss, required: true}
  fileSequence: {type: integer, label: File sequence number, width: 6, required: true}
  counter: {type: integer, width: 9}

codes:
  sex: {M: Male, F: Female}

let:
  bareName: keep(file.name, '[A-Za-z0-9]')

define:
  # Needs the file's code and the header field that holds the provider's reference.
  fileName:
    id: cpf.file-name
    ref: section 3
    severity: warning
    when: contains(file.name, 'FIL0003') || contains(file.name, 'FIL0005')
    require: >-
      endsWith(file.name, '.txt') && matches(bareName, '.*${code}[0-9]{6}[1-5][0-9]{14}txt')
      && startsWith(bareName, keep(header.${provider}, '[A-Za-z0-9]') + '${code}' + written(header.fileSequence))
      && endsWith(bareName, written(header.creationDate) + written(header.creationTime) + 'txt')
    message: >-
      The file's name should agree with its header and give, in order: {header.${provider}}, ${code},
      {written(header.fileSequence)}, the medium (1 to 5), {written(header.creationDate)},
      {written(header.creationTime)} and .txt
