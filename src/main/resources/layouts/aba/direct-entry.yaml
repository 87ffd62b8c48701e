id: aba/direct-entry
title: Australian Direct Entry (ABA) payment file
source: {publisher: Australian banks, document: "Public descriptions of the BECS Direct Entry (Cemtex) format"}
status: specified
timeZone: Australia/Sydney
currency: AUD
syntax: {kind: fixed, length: 120, encoding: US-ASCII, lineEndings: [CRLF, LF], charset: becs}
detect:
  content: '\A\s*0.{17}[0-9]{2}[A-Za-z]{3} {7}.{26}[0-9]{6}.{12}[0-9]{6}|^1[0-9]{3}-[0-9]{3}.{10}[0-9]{12}.{50}[0-9]{3}-[0-9]{3}'

assumptions:
  - The BECS Procedures themselves were not available. The positions agree among three public descriptions.
  - The funding BSB, the funding account and the processing time are blank in the standard. Some banks require them, so
    they are allowed.
  - Credits need not equal debits. If your bank requires a self-balancing file, supply the last debit as a detail.
  - Indicator W, X or Y without a withholding amount is only a warning, because the rule has a single source.
  - Banks differ in how many details they accept, so there is no limit unless the parameter maxDetails sets one.
  - A processing date more than 30 days before today is a warning, because the file may be an old one.
  - An account number of zeros is an error in the account to be paid, as the descriptions say. In the funding or trace
    account it is a warning, reported once for consecutive details.
  - The last record is written with a line ending, and is read with or without one.
notChecked:
  - Whether a BSB is in use, and whether an account exists.
  - Whether the bank's three letters, the user id and the processing date are acceptable to your bank.

parameters:
  maxDetails: {type: integer, min: 1, description: "The maximum number of detail records that your bank accepts in a file, such as 500"}

charsets:
  becs: "A-Za-z0-9 ^_[]',?;:=#/.*()&%!$@+-"
  digits: "0-9"

checks:
  aba.bank: {pattern: "[A-Za-z]{3}", message: "{label} must be the bank's three letters, such as ANZ, but is {value}"}
  aba.bsb: {pattern: "[0-9]{3}-[0-9]{3}", message: "{label} must be three digits, a hyphen and three digits, but is {value}"}
  aba.zeros: {pattern: ".*[^0 -].*", message: "{label} must not be all zeros"}
  aba.left-justified: {severity: warning, pattern: "[^ ].*", message: "{label} starts with a space; move it to the left of its field"}

types:
  bsb: {width: 7, check: aba.bsb}
  account: {width: 9, align: right, sensitive: true}
  words: {check: aba.left-justified}
  money: {type: decimal, scale: 2, point: implied, width: 10, required: true}

define:
  # Needs the name of one of the payer's own accounts.
  zeroAccount:
    id: aba.zero-account
    severity: warning
    require: "!matches(${field}, '[0 -]+')"
    message: "{label} is all zeros; check it against your bank details"

records:
  - name: header
    label: descriptive record
    fields:
      - {is: "0", identifies: true}
      - {name: fundingBsb, label: Funding BSB, start: 2, type: bsb}
      - {name: fundingAccount, label: Funding account number, start: 9, type: account}
      - {filler: blank, start: 18, width: 1}
      - {name: reelSequence, label: Reel sequence number, start: 19, width: 2, type: integer, min: 1, required: true, default: 1}
      - {name: bank, label: Financial institution, start: 21, width: 3, check: aba.bank, required: true,
         description: The bank's approved three letters}
      - {filler: blank, start: 24, width: 7}
      - {name: userName, label: User name, start: 31, width: 26, type: words, required: true}
      - {name: userId, label: User identification number, start: 57, width: 6, align: right, pad: "0", charset: digits, required: true,
         description: The Direct Entry id from your bank}
      - {name: description, label: Description of entries, start: 63, width: 12, type: words, required: true}
      - {name: processingDate, label: Processing date, start: 75, width: 6, type: date, format: ddMMyy, required: true}
      - {name: processingTime, label: Processing time, start: 81, width: 4, type: time, format: HHmm}
      - {filler: blank, start: 85, width: 36}
    rules:
      - {include: "#zeroAccount", with: {field: fundingAccount}}
      - id: aba.past-date
        severity: warning
        require: processingDate >= today - days(30)
        message: "{label} is {value}, more than 30 days ago; check the date, and that this file has not been paid already"

  - name: detail
    label: detail record
    occurs: 1..999999
    let:
      debit: transactionCode == '13'
    fields:
      - {is: "1", identifies: true}
      - {name: bsb, label: BSB, start: 2, type: bsb, required: true}
      - {name: account, label: Account number, start: 9, type: account, required: true, check: aba.zeros}
      - name: indicator
        label: Indicator
        start: 18
        width: 1
        codes:
          N: New or changed details
          W: Dividend to a country with a tax treaty
          X: Dividend to another country
          Y: Interest to a non-resident
          T: Drawing under a negotiation authority
      - name: transactionCode
        label: Transaction code
        start: 19
        width: 2
        required: true
        codes:
          13: Debit
          50: General credit
          51: Government security interest
          52: Family payment
          53: Pay
          54: Pension
          55: Allotment
          56: Dividend
          57: Debenture or note interest
      - {name: amount, label: Amount, start: 21, type: money, min: 0.01}
      - {name: accountName, label: Title of account, start: 31, width: 32, type: words, required: true}
      - {name: reference, label: Lodgement reference, start: 63, width: 18, type: words, description: Shown on the payee's statement}
      - {name: traceBsb, label: Trace BSB, start: 81, type: bsb, required: true, description: Where a failed payment is returned}
      - {name: traceAccount, label: Trace account number, start: 88, type: account, required: true}
      - {name: remitter, label: Name of remitter, start: 97, width: 16, type: words, required: true}
      - {name: withholdingTax, label: Amount of withholding tax, start: 113, type: money, width: 8, default: "0.00",
         description: Zero for ordinary pay; PAYG tax does not go here}
    rules:
      - {include: "#zeroAccount", with: {field: traceAccount}, when: traceAccount != previous(traceAccount)}
      - id: aba.withholding
        severity: warning
        when: indicator in ['W', 'X', 'Y']
        require: withholdingTax > 0
        message: "{label} should be above 0 with indicator {indicator}"

  - name: trailer
    label: file total record
    # The net total comes first in the line, but follows from the other two.
    fields:
      - {name: creditTotal, label: Credit total, type: money, computed: "sum(detail, amount, !debit)", description: The sum of the credits}
      - {name: debitTotal, label: Debit total, type: money, computed: "sum(detail, amount, debit)", description: The sum of the debits}
      - {name: netTotal, label: Net total, type: money, computed: abs(creditTotal - debitTotal),
         description: "The difference between credits and debits, without a sign"}
      - {name: recordCount, label: Record count, type: integer, computed: count(detail), description: The number of detail records}
    lines:
      - cells:
          - {is: "7", identifies: true}
          - {is: 999-999, label: BSB filler}
          - {filler: blank, start: 9, width: 12}
          - {field: netTotal, start: 21}
          - {field: creditTotal, start: 31}
          - {field: debitTotal, start: 41}
          - {filler: blank, start: 51, width: 24}
          - {field: recordCount, start: 75, width: 6}
          - {filler: blank, start: 81, width: 40}
    rules:
      - id: aba.max-details
        require: recordCount <= params.maxDetails
        message: The file has {value} detail records, but your bank accepts at most {params.maxDetails}; split it

samples:
  by type:
    bsb: {pattern: "0[1368][2-6]-[0-9]{3}"}
    account: {pattern: "[1-9][0-9]{8}"}
  header:
    bank: [ANZ, CBA, NAB, WBC]
    userName: [EXAMPLE PTY LTD]
    userId: {pattern: "[1-4][0-9]{5}"}
    description: [PAYROLL]
    processingDate: {value: today}
    fundingBsb, fundingAccount, processingTime: {chance: 0}
  detail:
    transactionCode: ["53"]
    amount: {include: parts/samples#monthlyPay}
    accountName: {include: parts/samples#surname}
    reference: {include: parts/samples#staffNumber}
    traceBsb, traceAccount: {same: true}
    remitter: [EXAMPLE PTY LTD]
    indicator: {chance: 0}
