# What the files sent to NEST have in common.
include: ./_guide
syntax: {kind: csv, encoding: UTF-8, lineEndings: [CRLF, LF, CR], innerQuotes: bare, shortRows: allowed, charset: nest}
severities: {file.bom: error, file.trailing-rows: error}

assumptions:
  - A comma in a value is an error even inside quotes. A row may end early if the remaining fields are optional.
  - An older version number in the trailer is accepted, and a newer one is a warning.
  - A file can be renamed, or sent by SFTP, after it has been checked, so problems with its name and size are warnings.
  - The 2 MB limit of an upload is assumed to be 2,097,152 bytes.

parameters:
  channel: {codes: {web: Upload on NEST's website, sftp: Secure file transfer}, default: web, description: How the file is sent}

charsets:
  nest: "A-Za-z0-9 \"'#$%&()[]{}-*+.:\\/=?@!_"

checks:
  nest.nino-suffix: {pattern: ".{8}[A-D]", message: "{label} is missing its final letter, which NEST needs; add A, B, C or D"}

types:
  nino:
    label: NI number
    sensitive: true
    check:
      - uk.nino-shape
      - nest.nino-suffix
      - {use: uk.nino-prefix, message: "{label} starts with {value:2}, a prefix that NEST does not accept; check it against a payslip or P45"}

rules:
  - id: nest.file-name-length
    severity: warning
    require: size(file.name) <= 150
    message: The file's name has {size(file.name)} characters, but NEST accepts at most 150; shorten it
  - id: nest.file-name-ending
    severity: warning
    require: matches(file.name, '[^ ](.*[^ ])?\.[Cc][Ss][Vv]')
    message: The file's name must end in .csv, with no space at either end or before .csv; rename it
  - id: nest.file-size
    severity: warning
    when: params.channel == 'web'
    require: file.size <= 2 * 1024 * 1024
    message: The file has {file.size} bytes, but NEST's website accepts at most 2 MB; split it, or send it by SFTP (parameter channel=sftp)

define:
  # Needs the current version of the format.
  trailer:
    name: trailer
    fields:
      - {is: T, identifies: true}
      - {name: recordCount, label: Total number of member records, type: integer, maxLength: 10, computed: count(detail),
         description: The number of D records}
      - {name: version, label: Version, type: integer, maxLength: 10, default: "${version}"}
    rules:
      - id: nest.version
        severity: warning
        require: version <= ${version}
        message: Version is {version}, but the file has been checked as version ${version}

samples:
  by type:
    nino: {include: parts/samples#nino, chance: 0.9}
