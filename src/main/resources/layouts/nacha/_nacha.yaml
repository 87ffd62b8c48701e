# What nacha/ach and nacha/any share.
timeZone: America/New_York
currency: USD
syntax: {kind: fixed, length: 94, encoding: US-ASCII, lineEndings: [CRLF, LF, none], block: {lines: 10, filler: "9"}}
rulesets: [us]

parameters:
  payroll: {type: boolean, default: false, description: "Whether PPD credits are wages, whose batch must be described as PAYROLL"}

charsets:
  digits: "0-9"

checks:
  nacha.zeros: {pattern: ".*[^0 ].*", message: "{label} must not be all zeros"}
  nacha.zero-account: {severity: warning, pattern: ".*[^0 -].*", message: "{label} is all zeros; check it against the receiver's bank details"}
  nacha.left-justified: {severity: warning, pattern: "[^ ].*", message: "{label} starts with a space; move it to the left of its field"}
  nacha.modifier: {pattern: "[A-Z0-9]", message: "{label} must be a capital letter or a digit, but is {value}"}
  nacha.settlement-date:
    severity: warning
    pattern: "00[1-9]|0[1-9][0-9]|[12][0-9]{2}|3[0-5][0-9]|36[0-6]"
    message: "{label} should be blank, or a day of the year from the ACH operator, but is {value}"

types:
  money: {type: decimal, scale: 2, point: implied, required: true}
  total: {type: money, width: 12}
  routingNumber: {width: 9, required: true, check: us.routing-number}
  bank: {label: Originating DFI identification, width: 8, length: 8, charset: digits, required: true}
  serviceClass: {label: Service class code, width: 3, codes: serviceClass, required: true}
  number: {type: integer, width: 7}
  hash: {label: Entry hash, type: integer, width: 10}

let:
  hashModulus: 10000000000

define:
  header:
    name: header
    label: file header
    fields:
      - {is: "1", identifies: true}
      - {is: "01", label: Priority code, severity: warning}
      - {is: "", label: Start of the immediate destination, width: 1}
      - {name: destination, label: Immediate destination, start: 5, type: routingNumber}
      - {name: originPrefix, label: Immediate origin prefix, start: 14, width: 1,
         description: "The first of ten characters agreed with the bank; empty before a routing number"}
      - {name: origin, label: Immediate origin (the nine characters after originPrefix), start: 15, width: 9, required: true,
         description: "A routing number, or what is agreed with the bank, such as the tax id"}
      - {name: creationDate, label: File creation date, start: 24, width: 6, type: date, format: yyMMdd, required: true, defaultFrom: today}
      - {name: creationTime, label: File creation time, start: 30, width: 4, type: time, format: HHmm}
      - {name: modifier, label: File ID modifier, start: 34, width: 1, check: nacha.modifier, required: true, default: A,
         description: Distinguishes files created on the same day}
      - {is: "094", label: Record size}
      - {is: "10", label: Blocking factor}
      - {is: "1", label: Format code}
      - {name: destinationName, label: Immediate destination name, start: 41, width: 23}
      - {name: originName, label: Immediate origin name, start: 64, width: 23}
      - {name: reference, label: Reference code, start: 87, width: 8}

  batchDates:
    - {name: effectiveDate, label: Effective entry date, start: 70, width: 6, type: date, format: yyMMdd, lenient: true,
       description: The day on which the entries are to settle}
    - {name: settlementDay, label: Settlement date, start: 76, width: 3, check: nacha.settlement-date,
       description: Left empty by the sender}

  batchIdentity:
    - {name: originatingBank, start: 80, type: bank, description: The first eight digits of its routing number}
    - {name: batchNumber, label: Batch number, start: 88, type: number, required: true,
       defaultFrom: "orElse(previous(batchNumber, file), 0) + 1"}

  batchCounts:
    - {is: "8", identifies: true}
    - {name: serviceClass, start: 2, type: serviceClass, computed: batchHeader.serviceClass,
       description: The same as in the batch header}
    - {name: entryCount, label: Entry/addenda count, start: 5, width: 6, type: integer, computed: lineCount() - 2,
       description: The number of entry and addenda records in the batch}
    - {name: entryHash, start: 11, type: hash, computed: "sum(entry, number(substring(routingNumber, 0, 8))) % hashModulus",
       description: The last ten digits of the sum of the routing numbers without their check digits}

  batchEnd:
    - {name: originatingBank, start: 80, type: bank, computed: batchHeader.originatingBank,
       description: The same as in the batch header}
    - {name: batchNumber, label: Batch number, start: 88, type: number, computed: batchHeader.batchNumber,
       description: The same as in the batch header}

  fileCounts:
    - {is: "9", identifies: true}
    - {name: batchCount, label: Batch count, start: 2, width: 6, type: integer, computed: count(batch),
       description: The number of batches}
    - {name: blockCount, label: Block count, start: 8, width: 6, type: integer, computed: "truncate((lineCount() + 9) / 10, 0)",
       description: "The number of lines up to this one, divided by 10 and rounded up"}
    - {name: entryCount, label: Entry/addenda count, start: 14, width: 8, type: integer, computed: "sum(batchControl, entryCount)",
       description: The sum of the batches' counts}
    - {name: entryHash, start: 22, type: hash, computed: "sum(batchControl, entryHash) % hashModulus",
       description: The last ten digits of the sum of the batches' entry hashes}

  fileTotals:
    - {name: debitTotal, label: Total debit entry dollar amount in file, start: 32, type: total,
       computed: "sum(batchControl, debitTotal)", description: The sum of the batches' debit totals}
    - {name: creditTotal, label: Total credit entry dollar amount in file, start: 44, type: total,
       computed: "sum(batchControl, creditTotal)", description: The sum of the batches' credit totals}
    - {filler: blank, label: Reserved, start: 56, width: 39}

  effectiveDateRule:
    id: nacha.effective-date
    severity: warning
    when: entryClass in codes.entryClass
    require: has(effectiveDate)
    message: "{label} is missing, so the ACH operator will choose one; give the day on which the entries are to settle"

  batchOrderRule:
    id: nacha.batch-order
    require: batchNumber > previous(batchNumber, file)
    message: "{label} is {value}, but must be above the previous batch's {previous(batchNumber, file)}"

  serviceClassRule:
    id: nacha.service-class
    require: "!(batchHeader.serviceClass == '220' && debit) && !(batchHeader.serviceClass == '225' && credit)"
    message: "{label} {value} conflicts with the batch's service class, {batchHeader.serviceClass}: 220 allows only credits and 225 only debits; correct the code, or use class 200"

  loanDebitRule:
    id: nacha.loan-debit
    when: transactionCode == '55'
    require: startsWith(batchHeader.description, 'REVERSAL')
    at: transactionCode
    message: "{label} 55 debits a loan account, which only a batch described as REVERSAL may do"

  zeroAmountRule:
    id: nacha.zero-amount
    when: prenote || remittance
    require: amount == 0
    message: "{label} is {value}, but must be 0 with transaction code {transactionCode}"

  amountRule:
    id: nacha.amount
    when: "!prenote && !remittance"
    require: amount > 0
    message: "{label} must be above 0 with transaction code {transactionCode}; leave the entry out, or send a prenote"

  remittanceAddendaRule:
    id: nacha.remittance-addenda
    when: remittance
    require: hasAddenda
    message: Transaction code {transactionCode} needs an addenda record with the remittance data; add one

  payrollRule:
    id: nacha.payroll-description
    when: >-
      params.payroll && batchHeader.entryClass == 'PPD' && count(entry, credit && !prenote) > 0
      && orElse(batchHeader.effectiveDate, header.creationDate) >= date('2026-03-20')
    require: startsWith(batchHeader.description, 'PAYROLL') || startsWith(batchHeader.description, 'REVERSAL')
    at: batchHeader.description
    message: "{label} is {value}, but for wages it must start with PAYROLL"

samples:
  header:
    destination: ["123456780"]
    originPrefix: ["1"]
    origin: {pattern: "43[0-9]{7}"}
    destinationName: [FIRST EXAMPLE BANK]
    originName: [EXAMPLE COUNTY]
    reference: {chance: 0}
