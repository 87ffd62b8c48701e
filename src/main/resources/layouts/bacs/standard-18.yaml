id: bacs/standard-18
title: Bacs Standard 18 submission
source: {publisher: Bacs, document: Public descriptions of Standard 18 and programs that write it}
status: provisional
timeZone: Europe/London
currency: GBP
syntax: {kind: fixed, encoding: US-ASCII, lineEndings: [CRLF, LF]}
detect:
  content: '^HDR1A.{6}S.*\nHDR2F|^UHL1 [0-9]{5}999999'

assumptions:
  - The specification is not public. The positions agree among several public sources; the rules are less certain.
  - The file is a whole submission, with all its labels and contras. Some banks require the payments alone, which is
    another format.
  - Each contra balances the payments since the previous contra. They must be from one account, and be all credits or
    all debits. A writer adds the last contra of a file; supply a contra, which may be empty, to end an earlier batch.
  - Payments for several days under one contra are a warning, and so is a contra dated differently from its payments.
  - Mandates carry no money, but are followed by a contra too.
  - A record whose reference is exactly CONTRA is treated as a contra, so no payment can have that reference.
  - Bacs turns lower-case letters and most punctuation into spaces, so they are a warning.
  - The processing date is the working day before pay day, and not pay day itself.
  - A processing date more than 30 days before today is a warning, because the file may be an old one. So is an account
    number of zeros. A date or originating account that consecutive payments share is reported once.
  - A label may be padded with spaces to 100 or 106 characters. It is written with 80.
  - File number 0 and a wrong mandate count are warnings, because each rule has a single source.
notChecked:
  - Whether a sort code is in use, and whether an account number passes its bank's modulus check.
  - Whether the processing date is a bank holiday, or too early or too late for the day of submission.
  - Whether the service user may use the originating account, and whether the serial number has been used before.

charsets:
  digits: "0-9"

codes:
  credit: {include: "#credit"}
  debit: {include: "#debit"}
  mandate: {include: "#mandate"}
  transaction: [{include: "#credit"}, {include: "#debit"}, {include: "#mandate"}]

checks:
  bacs.character:
    severity: warning
    pattern: "[A-Z0-9 .&/-]*"
    message: "{label} is {value}, but Bacs keeps only capital letters, digits and . & / - and turns the rest into spaces; check that it will still be recognised"
  bacs.serial: {pattern: "[A-Z0-9]*[A-Z1-9][A-Z0-9]*", message: "{label} must be six capital letters or digits, and not all zeros, but is {value}"}
  bacs.sun-shape: {pattern: "[A-Z0-9]{6}", message: "{label} must be six digits or capital letters, but is {value}"}
  bacs.audit-id: {pattern: "AUD[0-9]{4}", message: "{label} must be blank, or AUD and four digits, but is {value}"}
  bacs.free-format:
    severity: warning
    pattern: "0000|/[A-Z0-9./-]{3}"
    message: "{label} should be blank, zeros, or a slash and three characters, but is {value}"
  bacs.reference:
    pattern: ".{1,5}|.{7,18}|[^Cc].*|.[^Oo].*|..[^Nn].*|...[^Tt].*|....[^Rr].*|.....[^Aa]"
    message: "{label} cannot be CONTRA, because Bacs would treat the payment as a contra record"

types:
  words: {width: 18, check: bacs.character}
  day: {type: date, width: 6, format: yyDDD, align: right}
  money: {type: decimal, scale: 2, point: implied, width: 11, required: true}
  sun: {label: Service user number, width: 6, check: bacs.sun-shape}
  sortCode: {width: 6, length: 6, charset: digits, required: true}
  account: {width: 8, length: 8, charset: digits, required: true, sensitive: true}
  accessibility: {label: Accessibility indicator, width: 1, codes: ["0"]}
  # Not used here, but kept for users' layouts that name it.
  unused: {sample: {chance: 0}}

let:
  multiDay: header.workCode == '4 MULTI'
  aMonday: date('1969-12-29')

define:
  credit: {99: Credit, Z4: Interest, Z5: Dividend}
  debit: {"01": First direct debit, 17: Direct debit, 18: Direct debit presented again, 19: Last direct debit}
  mandate: {0N: New mandate, 0C: Cancelled mandate, 0S: Converted mandate}
  weekday:
    id: bacs.weekend
    require: (processingDate - aMonday) % 7 < 5
    message: "{label} is {value}, a Saturday or Sunday; give the working day before pay day"
  recent:
    id: bacs.past-date
    severity: warning
    require: processingDate >= today - days(30)
    message: "{label} is {value}, more than 30 days ago; check the date, and that these payments have not been made already"
  dated:
    - id: bacs.multi-day
      when: multiDay
      require: has(processingDate)
      message: "{label} is missing; under work code 4 MULTI every record needs one"
    # Silent if HDR2 has already been reported for a record length that contradicts the work code.
    - id: bacs.multi-day
      when: "!multiDay && has(header.recordLength)"
      require: "!has(processingDate)"
      message: "{label} is {value}, but under work code 1 DAILY a record has none; remove it, or use 4 MULTI"
  # Needs the name of a field that may be blank in HDR1.
  copied:
    id: bacs.label-copy
    when: has(header.${field})
    require: has(${field})
    message: "{label} is blank, but must be {header.${field}} as in HDR1"

records:
  - name: volume
    label: VOL1 label
    length: [80, 100, 106]
    fields:
      - {is: VOL1, identifies: true}
      - {name: serial, label: Submission serial number, start: 5, width: 6, align: right, pad: "0", required: true, check: bacs.serial}
      - {name: accessibility, start: 11, type: accessibility}
      - {filler: blank, start: 12, width: 20}
      - {name: bank, label: Bank, start: 32, width: 6, type: words,
         description: "Blank, or HSBC for that bank's customers who have no service user number"}
      - {filler: blank, start: 38, width: 4}
      - {name: sun, start: 42, type: sun, description: "The submitter's number, which may be a bureau's"}
      - {filler: blank, start: 48, width: 32}
      - {is: "1", label: Label standard level, start: 80}
    rules:
      - {id: bacs.sun, require: has(sun) || has(bank), message: "{label} is missing; give the submitter's number"}

  - group: paymentFile
    label: payment file
    occurs: 1..9999
    records:
      - name: header
        fields:
          - {name: sun, type: sun, defaultFrom: volume.sun, description: The service user who makes these payments}
          - {name: marker, label: File identifier marker, width: 1, codes: ["1"]}
          - {name: repeatedSun, label: Repeated service user number, type: sun, computed: sun, required: false,
             description: Blank or the same as the first}
          - {name: serial, label: Set identification, width: 6, computed: volume.serial, description: The serial number of VOL1}
          - {name: fileSequence, label: File sequence number, width: 4, type: integer, required: true,
             defaultFrom: "orElse(previous(fileSequence, file), 0) + 1"}
          - {name: generation, label: Generation number, width: 4, type: integer}
          - {name: generationVersion, label: Generation version number, width: 2, type: integer}
          - {name: creationDate, label: Creation date, type: day, required: true, defaultFrom: today}
          - {name: expiryDate, label: Expiry date, type: day, required: true}
          - {name: accessibility, type: accessibility}
          - {name: systemCode, label: System code, width: 13}
          - {name: processingDate, label: Processing date, type: day, required: true, description: The working day before pay day}
          - {name: workCode, label: Work code, width: 9,
             codes: {1 DAILY: Single day, 4 MULTI: Several days}, required: true, default: 1 DAILY}
          - {name: blockLength, label: Block length, width: 5, type: integer, required: true, default: 2000}
          - {name: recordLength, label: Record length, width: 5, type: integer, required: true,
             defaultFrom: "workCode == '4 MULTI' ? 106 : 100"}
          - {name: fileNumber, label: File number, width: 3, type: integer, required: true, defaultFrom: index(paymentFile)}
          - {name: auditId, label: Audit print identifier, width: 7, check: bacs.audit-id}
          - {name: userData, label: User's own data, width: 26}
        lines:
          - length: [80, 100, 106]
            cells:
              - {is: HDR1, identifies: true}
              - {is: A}
              - {field: sun, start: 6}
              - {is: S}
              - {filler: blank, start: 13, width: 2}
              - {field: marker, start: 15}
              - {field: repeatedSun, start: 16}
              - {field: serial, start: 22}
              - {is: "0001", label: File section number}
              - {field: fileSequence, start: 32}
              - {field: generation, start: 36}
              - {field: generationVersion, start: 40}
              - {field: creationDate, start: 42}
              - {field: expiryDate, start: 48}
              - {field: accessibility, start: 54}
              - {is: ["000000", ""], label: Block count}
              - {field: systemCode, start: 61}
              - {filler: blank, start: 74, width: 7}
          - length: [80, 100, 106]
            cells:
              - {is: HDR2, identifies: true}
              - {is: F, label: Record format}
              - {field: blockLength, start: 6}
              - {field: recordLength, start: 11}
              - {filler: blank, start: 16, width: 35}
              - {is: ["00", ""], label: Buffer offset}
              - {filler: blank, start: 53, width: 28}
          - length: [80, 100, 106]
            cells:
              - {is: UHL1, identifies: true}
              - {field: processingDate, start: 5}
              - {is: "999999", label: Receiving party, width: 10}
              - {is: "00", label: Currency code}
              - {is: "000000", label: Country code}
              - {field: workCode, start: 29}
              - {field: fileNumber, start: 38}
              - {filler: blank, start: 41, width: 7}
              - {field: auditId, start: 48}
              - {field: userData, start: 55}
        rules:
          - {id: bacs.sun, when: has(volume.sun), require: has(sun), message: "{label} is missing; give the number of the service user who makes these payments"}
          - id: bacs.file-sequence
            require: "index(paymentFile) == 1 ? fileSequence == 1 : !(fileSequence <= previous(fileSequence, file))"
            message: "{label} is {value}, but must be 1 in the first file and increase in each later file"
          - {include: "#weekday"}
          - {include: "#recent"}
          - id: bacs.expiry
            require: expiryDate > processingDate
            message: "{label} is {value}, but must be after the processing date, {processingDate}"
          - id: bacs.record-length
            require: recordLength == 100 || (recordLength == 106 && workCode == '4 MULTI')
            message: "{label} is {value}, but must be 100 in a single-day file and 106 in a multi-day file"
          - id: bacs.multi-day-length
            severity: warning
            when: workCode == '4 MULTI'
            require: recordLength == 106
            message: "{label} is {value}, but should be 106 in a multi-day file"
          - {id: bacs.file-number, severity: warning, require: fileNumber > 0, message: "{label} should be above 0"}

      - group: batch
        occurs: 1..*
        records:
          - name: payment
            occurs: 1..*
            length: [100, 106]
            let:
              credit: transactionCode in codes.credit
              debit: transactionCode in codes.debit
              mandate: transactionCode in codes.mandate
            fields:
              - {name: sortCode, label: Destination sort code, type: sortCode}
              - {name: account, label: Destination account number, start: 7, type: account}
              - {is: "0", label: Destination account type}
              - {name: transactionCode, label: Transaction code, start: 16, width: 2, codes: transaction, required: true}
              - {name: originSortCode, label: Originating sort code, start: 18, type: sortCode}
              - {name: originAccount, label: Originating account number, start: 24, type: account}
              - {name: freeFormat, label: Free format, start: 32, width: 4, check: bacs.free-format}
              - {name: amount, label: Amount, start: 36, type: money}
              - {name: userName, label: Service user's name, start: 47, type: words}
              - {name: reference, label: Service user's reference, start: 65, type: words, check: bacs.reference,
                 description: Shown on the payee's statement}
              - {name: accountName, label: Destination account name, start: 83, type: words}
              - {name: processingDate, label: Processing date, start: 101, type: day, description: Only in a multi-day file}
            rules:
              - {id: bacs.amount, when: "!mandate", require: amount > 0, message: "{label} must be above 0; leave the payment out"}
              - {id: bacs.mandate-amount, when: mandate, require: amount == 0, message: "{label} is {value}, but must be 0 in a mandate"}
              - id: bacs.one-side
                require: "!(credit && count(payment, debit) > 0) && !(debit && count(payment, credit) > 0)"
                message: "One contra cannot balance both credits and debits; correct the code, or put a contra before this payment"
              - id: bacs.one-account
                when: index() > 1
                require: originSortCode == previous(originSortCode)
                message: "{label} differs from the previous payment's; correct it, or put a contra between them"
              - id: bacs.one-account
                when: index() > 1 && has(originSortCode) && has(previous(originSortCode))
                require: originAccount == previous(originAccount)
                message: "{label} differs from the previous payment's; correct it, or put a contra between them"
              - id: bacs.zero-account
                severity: warning
                require: account != '00000000'
                message: "{label} is all zeros; check it against the payee's bank details"
              - id: bacs.zero-account
                severity: warning
                when: index() == 1
                require: originAccount != '00000000'
                message: "{label} is all zeros; check it against your bank details"
              - {include: "#dated"}
              - {include: "#weekday"}
              - include: "#recent"
                when: header.processingDate >= today - days(30) && processingDate != previous(processingDate)
              - id: bacs.expiry
                require: processingDate < header.expiryDate
                message: "{label} is {value}, but must be before the file's expiry date, {header.expiryDate}"
              - id: bacs.one-day
                severity: warning
                when: has(previous(processingDate))
                require: processingDate == previous(processingDate) || processingDate == first(processingDate)
                message: "{label} differs from the previous payment's; each day should have a contra of its own"

          - name: contra
            # In the order in which they are worked out. The name is filled in only along with the amount.
            fields:
              - {name: accountName, label: Originating account name, type: words, defaultFrom: payment.userName, fillWhen: "!has(amount)"}
              - {name: originSortCode, label: Originating sort code, type: sortCode, computed: payment.originSortCode,
                 description: The same as in the payments that it balances}
              # Not checked after a payment that has been reported for its sort code, and so may be from another account.
              - {name: originAccount, label: Originating account number, type: account,
                 computed: "has(payment.originSortCode) ? payment.originAccount : ''",
                 description: The same as in the payments that it balances}
              - {name: sortCode, label: Destination sort code, type: sortCode, computed: originSortCode,
                 description: The originating sort code}
              - {name: account, label: Destination account number, type: account, computed: originAccount,
                 description: The originating account}
              - {name: transactionCode, label: Transaction code, width: 2, required: true,
                 defaultFrom: "count(payment, debit) > 0 ? '99' : '17'",
                 codes: {17: Debit that balances credits, 99: Credit that balances debits}}
              - {name: freeFormat, label: Free format, width: 4}
              - {name: amount, label: Amount, type: money, computed: "sum(payment, amount)",
                 description: The sum of the payments since the last contra}
              - {name: narrative, label: Narrative, type: words, description: Shown on the payer's statement}
              - {name: processingDate, label: Processing date, type: day, defaultFrom: payment.processingDate, fillWhen: multiDay,
                 description: Only in a multi-day file}
            lines:
              - length: [100, 106]
                cells:
                  - {field: sortCode}
                  - {field: account, start: 7}
                  - {is: "0", label: Destination account type}
                  - {field: transactionCode, start: 16}
                  - {field: originSortCode, start: 18}
                  - {field: originAccount, start: 24}
                  - {field: freeFormat, start: 32}
                  - {field: amount, start: 36}
                  - {field: narrative, start: 47}
                  - {is: CONTRA, identifies: true, start: 65, width: 18}
                  - {field: accountName, start: 83}
                  - {field: processingDate, start: 101}
            rules:
              - id: bacs.contra-code
                require: "transactionCode == '17' ? count(payment, debit) == 0 : count(payment, credit) == 0"
                message: "{label} is {value}, but must be 17 to balance credits and 99 to balance debits"
              - {include: "#dated"}
              - {include: "#weekday"}
              - id: bacs.one-day
                severity: warning
                when: has(payment.processingDate)
                require: processingDate == payment.processingDate || processingDate == first(payment.processingDate)
                message: "{label} is {value}, but should match the date of the payments that it balances, {payment.processingDate}"

      - name: trailer
        fields:
          - {name: sun, type: sun, computed: header.sun, required: false, fillWhen: has(header.sun), description: The same as in HDR1}
          - {name: marker, label: File identifier marker, width: 1, codes: ["1"],
             computed: header.marker, required: false, fillWhen: has(header.marker), description: The same as in HDR1}
          - {name: repeatedSun, label: Repeated service user number, type: sun,
             computed: header.repeatedSun, required: false, fillWhen: has(header.repeatedSun), description: The same as in HDR1}
          - {name: serial, label: Set identification, width: 6, computed: header.serial, description: The same as in HDR1}
          - {name: fileSequence, label: File sequence number, width: 4, type: integer, computed: header.fileSequence,
             description: The same as in HDR1}
          - {name: generation, label: Generation number, width: 4, type: integer,
             computed: header.generation, required: false, fillWhen: has(header.generation), description: The same as in HDR1}
          - {name: generationVersion, label: Generation version number, width: 2, type: integer,
             computed: header.generationVersion, required: false, fillWhen: has(header.generationVersion), description: The same as in HDR1}
          - {name: creationDate, label: Creation date, type: day, computed: header.creationDate, description: The same as in HDR1}
          - {name: expiryDate, label: Expiry date, type: day, computed: header.expiryDate, description: The same as in HDR1}
          - {name: accessibility, type: accessibility, computed: header.accessibility, required: false, fillWhen: has(header.accessibility),
             description: The same as in HDR1}
          - {name: blockCount, label: Block count, width: 6, type: integer, absent: "000000"}
          - {name: systemCode, label: System code, width: 13,
             computed: header.systemCode, required: false, fillWhen: has(header.systemCode), description: The same as in HDR1}
          - {name: blockLength, label: Block length, width: 5, type: integer, computed: header.blockLength,
             description: The same as in HDR2}
          - {name: recordLength, label: Record length, width: 5, type: integer, computed: header.recordLength,
             description: The same as in HDR2}
          # A contra equals its payments and is on the other side, so each side comes to the sum of the contras.
          - {name: debitTotal, label: Debit value total, type: money, width: 13, computed: "sum(contra, amount)",
             description: "The sum of the debits, contras included"}
          - {name: creditTotal, label: Credit value total, type: money, width: 13, computed: "sum(contra, amount)",
             description: "The sum of the credits, contras included"}
          - {name: debitCount, label: Debit item count, width: 7, type: integer,
             computed: "count(payment, debit) + count(contra, transactionCode == '17')",
             description: "The number of debits, contras included"}
          - {name: creditCount, label: Credit item count, width: 7, type: integer,
             computed: "count(payment, credit) + count(contra, transactionCode == '99')",
             description: "The number of credits, contras included"}
          - {name: mandateCount, label: Mandate count, width: 7, defaultFrom: "substring(text(10000000 + count(payment, mandate)), 1, 8)",
             fillWhen: "count(payment, mandate) > 0", description: "Blank for payroll. Text, because some programs put their own data here"}
          - {name: userData, label: User's own data, width: 21}
        lines:
          - length: [80, 100, 106]
            cells:
              - {is: EOF1, identifies: true}
              - {is: A}
              - {field: sun, start: 6}
              - {is: S}
              - {filler: blank, start: 13, width: 2}
              - {field: marker, start: 15}
              - {field: repeatedSun, start: 16}
              - {field: serial, start: 22}
              - {is: "0001", label: File section number}
              - {field: fileSequence, start: 32}
              - {field: generation, start: 36}
              - {field: generationVersion, start: 40}
              - {field: creationDate, start: 42}
              - {field: expiryDate, start: 48}
              - {field: accessibility, start: 54}
              - {field: blockCount, start: 55}
              - {field: systemCode, start: 61}
              - {filler: blank, start: 74, width: 7}
          - length: [80, 100, 106]
            cells:
              - {is: EOF2, identifies: true}
              - {is: F, label: Record format}
              - {field: blockLength, start: 6}
              - {field: recordLength, start: 11}
              - {filler: blank, start: 16, width: 35}
              - {is: ["00", ""], label: Buffer offset}
              - {filler: blank, start: 53, width: 28}
          - length: [80, 100, 106]
            cells:
              - {is: UTL1, identifies: true}
              - {field: debitTotal, start: 5}
              - {field: creditTotal, start: 18}
              - {field: debitCount, start: 31}
              - {field: creditCount, start: 38}
              - {filler: blank, start: 45, width: 8}
              - {field: mandateCount, start: 53}
              - {field: userData, start: 60}
        rules:
          - {include: "#copied", with: {field: sun}}
          - {include: "#copied", with: {field: marker}}
          - {include: "#copied", with: {field: repeatedSun}}
          - {include: "#copied", with: {field: generation}}
          - {include: "#copied", with: {field: generationVersion}}
          - {include: "#copied", with: {field: accessibility}}
          - {include: "#copied", with: {field: systemCode}}
          - id: bacs.mandate-count
            severity: warning
            when: matches(mandateCount, '[0-9]{7}')
            require: number(mandateCount) == count(payment, mandate)
            message: "{label} is {value}, but the file has {count(payment, mandate)} mandates"

samples:
  volume:
    serial: {pattern: "00[1-9][0-9]{3}"}
    sun: {pattern: "[1-9][0-9]{5}"}
    accessibility, bank: {chance: 0}
  header:
    expiryDate: {value: today + days(30)}
    processingDate: {min: today + days(1), max: today + days(7)}
    marker, generation, generationVersion, accessibility, systemCode, auditId, userData: {chance: 0}
  payment:
    sortCode: {pattern: "[2-6]0[0-9]{4}"}
    account: {pattern: "[0-9]{8}"}
    transactionCode: ["99"]
    originSortCode: {pattern: "[2-6]0[0-9]{4}", same: true}
    originAccount: {pattern: "[0-9]{8}", same: true}
    amount: {include: parts/samples#monthlyPay}
    userName: [EXAMPLE LTD]
    reference: {include: parts/samples#staffNumber}
    accountName: {pattern: "[A-HJ-PRST] (AHMED|BAKER|CHEN|DAVIES|EVANS|JONES|KAUR|MURPHY|OKAFOR|PATEL|SMITH|WRIGHT)"}
    freeFormat, processingDate: {chance: 0}
  contra:
    narrative: [SALARIES]
    freeFormat: {chance: 0}
  trailer:
    blockCount, userData: {chance: 0}
