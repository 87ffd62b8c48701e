id: superstream/quicksuper-receipt
title: QuickSuper contribution receipt
include: ./_quicksuper
syntax: {kind: csv}
detect:
  content: '(?i)^your ?file ?reference,receipt ?status,|,receipt ?status,line ?number,error ?code\b'

assumptions:
  - Headings are read with or without spaces, and written without, as in the specification's examples.
  - An error code below 10 is read with or without its leading zero. A reserved code is a warning.
  - A rejection needs a code and a description. A missing line number is a warning, unless the code concerns the whole
    file.
  - The file reference may hold anything, as it repeats what was sent.
  - In reconciling, Part Rejected accepts the lines that it does not mention, and Error rejects every line, as section 3
    says.
  - A line number counts every line of the sent file, so the first contribution is on line 4. The examples of section 4
    have lower numbers, which no contribution in this format can have.
notChecked:
  - Whether the reference and the line numbers match the file that was sent, which reconcile checks.

records:
  - {headings: detail, spelling: loose}
  - name: detail
    occurs: 1..*
    ref: section 3.1.2
    let:
      rejected: status != 'Received'
    fields:
      - {name: fileReference, label: YourFileReference, spaces: keep, description: The File ID of the file that was sent}
      - {name: status, label: ReceiptStatus, required: true,
         codes: {Received: The file was accepted, Error: The file was rejected, Part Rejected: Funds' own rules rejected some lines}}
      - {name: lineNumber, label: LineNumber, type: integer}
      - name: errorCode
        label: ErrorCode
        ref: section 3.2
        codes:
          - 01: Not a contribution file
            02: Duplicate file
            03: Lines disagree
            04: Total is not above zero
            05: An earlier file awaits submission
            10: File reference
            11: File date
            12: Period start date
            13: Period end date
            14: Employer ID
            15: Payroll ID
            16: Title
            17: Family name
            18: Given name
            19: Other given name
            20: Name suffix
            21: Date of birth
            22: Gender
            23: Tax file number
            24: Phone number
            25: Mobile number
            26: E-mail address
            27: Address line
            28: Suburb
            29: State
            30: Postcode
            31: Country
            32: Employment start date
            33: Employment end date
            34: Employment end reason
            35: Fund ID
            36: Fund employer ID
            37: Member ID
            38: Amount
            39: Other contributor type
            40: Other contributor name
            41: Contribution reference
            90: A rule of the fund
            99: A fault within QuickSuper
          # Reserved
          - [06, 07, 08, 09, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67,
             68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 91, 92, 93, 94, 95, 96, 97, 98]
        aliases: {1: "01", 2: "02", 3: "03", 4: "04", 5: "05", 6: "06", 7: "07", 8: "08", 9: "09"}
      - {name: errorDescription, label: ErrorDescription, spaces: trim, sensitive: true,
         description: "May quote the invalid value, such as a TFN or an account number"}
    rules:
      # Agreeing with the row before is enough, so that an odd value in the first row is one problem.
      - id: quicksuper-receipt.same-reference
        when: has(first(fileReference))
        require: fileReference == first(fileReference) || fileReference == previous(fileReference)
        message: "{label} is {value}, but an earlier row has {first(fileReference)}; a receipt answers one file"
      - id: quicksuper-receipt.same-status
        when: has(first(status))
        require: status == first(status) || status == previous(status)
        message: "{label} is {value}, but an earlier row has {first(status)}; a file has one outcome"
      - id: quicksuper-receipt.received-once
        when: status == 'Received'
        require: "!has(first(status))"
        at: status
        message: A receipt for an accepted file has only one row; remove this one
      - id: quicksuper-receipt.needless-error
        when: "!rejected"
        require: "!has(lineNumber) && !has(errorCode) && !has(errorDescription)"
        at: status
        message: The status is Received, so the line number, error code and description must be empty
      - id: quicksuper-receipt.error-details
        when: rejected
        each: [errorCode, errorDescription]
        require: has(value)
        message: "{label} is missing; a rejection needs it"
      - id: quicksuper-receipt.fund-error
        when: status == 'Part Rejected'
        require: errorCode == '90'
        message: "{label} is {value}, but only code 90 rejects part of a file"
      - id: quicksuper-receipt.line-number
        severity: warning
        when: rejected && !(errorCode in ['01', '02', '04', '05', '10', '99'])
        require: has(lineNumber)
        message: "{label} is missing, so the error cannot be traced to its line"
      - id: quicksuper-receipt.reserved-code
        severity: warning
        when: rejected
        require: matches(errorCode, '0[1-5]|[1-3][0-9]|4[01]|9[09]')
        message: "{label} is {value}, which the specification reserves for later use; see the description"

answers:
  layout: superstream/saff
  record: detail
  who: "{givenName} {familyName} {payrollId}"
  money:
    contributions: >-
      orElse(superGuaranteeAmount, 0) + orElse(awardAmount, 0) + orElse(personalAmount, 0) + orElse(salarySacrificeAmount, 0)
      + orElse(voluntaryAmount, 0) + orElse(spouseAmount, 0) + orElse(childAmount, 0) + orElse(otherThirdPartyAmount, 0)
      + orElse(dbMemberPreTaxAmount, 0) + orElse(dbMemberPostTaxAmount, 0) + orElse(dbEmployerAmount, 0)
  same: [{label: File ID, sent: header.fileId, reply: first(detail.fileReference)}]
  rows:
    - {record: detail, when: status == 'Received', outcome: accepted}
    - {record: detail, when: status == 'Error', outcome: rejected, reason: QuickSuper has rejected the whole file}
    # The first three lines are the header and the headings.
    - {record: detail, when: "status == 'Error' && orElse(lineNumber, 0) <= 3", outcome: rejected,
       reason: "{errorDescription} (code {errorCode})"}
    - {record: detail, when: "status == 'Error' && lineNumber > 3", match: {(line): lineNumber}, outcome: rejected,
       reason: "{errorDescription} (code {errorCode})"}
    - {record: detail, when: status == 'Part Rejected', match: {(line): "lineNumber > 3 ? lineNumber : 0"}, outcome: rejected,
       reason: "{errorDescription} (code {errorCode})"}
  acceptsRest: any(detail, status == 'Part Rejected')

samples:
  detail:
    fileReference: {pattern: "PAY-[0-9]{6}", same: true}
    status: [Error]
    lineNumber: {value: index() + 3}
    errorCode: [17, 23]
    errorDescription: {value: "errorCode == '17' ? 'The family name is missing.' : 'The TFN fails its check.'"}
