id: nacha/ach
title: ACH file of PPD and CCD entries (US direct deposit)
include: ./_nacha
source: {publisher: Nacha, document: "Operating Rules and Guidelines, appendices one to three", edition: "2013"}
status: specified
detect:
  content: '\A\s*1.{33}094101|^5(200|220|225).{46}(PPD|CCD).{25}[0-9]{16}$'

assumptions:
  - Of the rule changes since 2013, only the one on the description PAYROLL is applied. A file does not show whether a
    credit is wages, so the parameter payroll turns it on.
  - The entries of a batch of another class are skipped with a warning. Its batch control is still read, and the file
    control is checked against the controls of all batches. A return or a notification of change is an error. The
    layout nacha/any reads all of these, and detection chooses it for such a file.
  - Filler lines are always written. Too few or too many are a warning, because many banks accept such a file.
  - A blank or impossible effective entry date is a warning, because the ACH operator replaces it.
  - An effective entry date more than 30 days before today is a warning, because the file may be an old one.
  - A blank account number or receiver name is an error, although it is the receiving bank that decides. An account
    number of zeros is a warning.
  - The ten characters of the immediate origin are two fields. For an origin such as 1 and a tax id, the first character
    goes in originPrefix and the other nine in origin.
  - Debits need not equal credits. If your bank requires a balanced file, supply the offsetting entry.
  - The file is ASCII. One in EBCDIC, which the rules also permit, gets a repairable error.
notChecked:
  - Whether a routing number is in use, and whether an account exists.
  - Whether the effective entry date is a banking day, and close enough to the day of processing.
  - Whether a file with the same origin, date, time and modifier has been sent before.
  - The content of an addenda record, such as a tax payment's TXP segment.

define:
  entryClass:
    PPD: Prearranged payment or deposit
    CCD: Corporate credit or debit
  otherEntryClass: [ACK, ADV, ARC, ATX, BOC, CIE, COR, CTX, DNE, ENR, IAT, MTE, POP, POS, RCK, SHR, TEL, TRC, TRX, WEB, XCK]
  credit:
    22: Checking credit
    23: Checking credit prenote
    24: Checking credit of zero with remittance data
    32: Savings credit
    33: Savings credit prenote
    34: Savings credit of zero with remittance data
    42: General ledger credit
    43: General ledger credit prenote
    44: General ledger credit of zero with remittance data
    52: Loan credit
    53: Loan credit prenote
    54: Loan credit of zero with remittance data
  debit:
    27: Checking debit
    28: Checking debit prenote
    29: Checking debit of zero with remittance data
    37: Savings debit
    38: Savings debit prenote
    39: Savings debit of zero with remittance data
    47: General ledger debit
    48: General ledger debit prenote
    49: General ledger debit of zero with remittance data
    55: Loan debit, for reversals
  return:
    21: Checking credit return or change
    26: Checking debit return or change
    31: Savings credit return or change
    36: Savings debit return or change
    41: General ledger credit return or change
    46: General ledger debit return or change
    51: Loan credit return or change
    56: Loan debit return or change

codes:
  serviceClass: {200: Credits and debits, 220: Credits only, 225: Debits only}
  entryClass: {include: "#entryClass"}
  anyEntryClass: [{include: "#entryClass"}, {include: "#otherEntryClass"}]
  credit: {include: "#credit"}
  debit: {include: "#debit"}
  transaction: [{include: "#credit"}, {include: "#debit"}, {include: "#return"}]

types:
  # Not used here, but kept for users' layouts that name it.
  unused: {sample: {chance: 0}}

records:
  - include: ./_nacha#header

  - group: batch
    occurs: 0..999999
    records:
      - name: batchHeader
        label: batch header
        fields:
          - {is: "5", identifies: true}
          - {name: serviceClass, start: 2, type: serviceClass, default: "200"}
          - {name: companyName, label: Company name, start: 5, width: 16, required: true, check: nacha.zeros}
          - {name: discretionaryData, label: Company discretionary data, start: 21, width: 20}
          - {name: companyId, label: Company identification, start: 41, width: 10, required: true, check: nacha.zeros,
             description: Usually 1 and the EIN}
          - {name: entryClass, label: Standard entry class code, start: 51, width: 3, codes: anyEntryClass, required: true,
             description: PPD for people or CCD for organisations; other classes are not read}
          - {name: description, label: Company entry description, start: 54, width: 10, required: true, check: nacha.zeros}
          - {name: descriptiveDate, label: Company descriptive date, start: 64, width: 6}
          - include: ./_nacha#batchDates
          - {name: originatorStatus, label: Originator status code, start: 79, width: 1, required: true, default: "1",
             codes: {1: Depository institution, 2: Federal government}}
          - include: ./_nacha#batchIdentity
        rules:
          - id: nacha.entry-class
            severity: warning
            skip: true
            require: entryClass in codes.entryClass
            message: This is a batch of class {value}, but this layout covers only PPD and CCD; its entries are not checked
          - include: ./_nacha#effectiveDateRule
          - id: nacha.past-date
            severity: warning
            when: entryClass in codes.entryClass
            require: effectiveDate >= today - days(30)
            message: "{label} is {value}, more than 30 days ago; check the date, and that this batch has not been paid already"
          - include: ./_nacha#batchOrderRule

      - name: entry
        occurs: 1..*
        let:
          credit: transactionCode in codes.credit
          debit: transactionCode in codes.debit
          prenote: transactionCode in ['23', '28', '33', '38', '43', '48', '53']
          remittance: transactionCode in ['24', '29', '34', '39', '44', '49', '54']
        fields:
          - {name: transactionCode, label: Transaction code, codes: transaction, required: true}
          - {name: routingNumber, label: Routing number, type: routingNumber,
             description: The receiving DFI identification and its check digit}
          - {name: account, label: DFI account number, required: true, sensitive: true, check: [nacha.left-justified, nacha.zero-account]}
          - {name: amount, label: Amount, type: money}
          - {name: identification, label: Identification number, description: "The employee's number, or the payer's reference"}
          - {name: name, label: Receiver name, required: true}
          - {name: discretionaryData, label: Discretionary data}
          - {name: traceBank, label: Bank in the trace number, type: bank, computed: batchHeader.originatingBank,
             description: The originating bank of the batch header}
          - {name: traceSequence, label: Sequence in the trace number, type: number, required: true,
             defaultFrom: "orElse(previous(traceSequence, file), 0) + 1"}
          - {name: paymentInformation, label: Payment related information, sensitive: true,
             description: "The text of the addenda record, which may hold a Social Security number"}
          - {name: entrySequence, label: Entry detail sequence number, type: number, computed: traceSequence, required: false,
             fillWhen: has(paymentInformation) || hasAddenda, description: The last seven digits of the entry's trace number}
          - {name: hasAddenda, label: Addenda record indicator, type: boolean, codes: ["1", "0"],
             computed: has(paymentInformation) || has(entrySequence),
             description: "It is 1 (true) if an addenda record follows, otherwise 0"}
        lines:
          - label: entry detail
            cells:
              - {is: "6", identifies: true}
              - {field: transactionCode, start: 2, width: 2}
              - {field: routingNumber, start: 4}
              - {field: account, start: 13, width: 17}
              - {field: amount, start: 30, width: 10}
              - {field: identification, start: 40, width: 15}
              - {field: name, start: 55, width: 22}
              - {field: discretionaryData, start: 77, width: 2}
              - {field: hasAddenda, start: 79, width: 1}
              - {field: traceBank, start: 80}
              - {field: traceSequence, start: 88}
          - label: addenda
            cells:
              - {is: "7", identifies: true}
              - {is: "05", label: Addenda type code}
              - {field: paymentInformation, start: 4, width: 80}
              - {is: "0001", label: Addenda sequence number}
              - {field: entrySequence, start: 88}
        rules:
          - id: nacha.return
            skip: true
            require: credit || debit
            message: "{label} {value} indicates a return or a notification of change, which this layout does not cover; the rest of the batch is not checked"
          - include: ./_nacha#serviceClassRule
          - id: nacha.remittance-class
            when: batchHeader.entryClass == 'PPD'
            require: "!remittance"
            message: "{label} {value} is for remittance data without money, which only a CCD batch may hold"
          - include: ./_nacha#loanDebitRule
          - include: ./_nacha#zeroAmountRule
          - include: ./_nacha#amountRule
          - include: ./_nacha#remittanceAddendaRule
          - id: nacha.entry-sequence
            when: has(paymentInformation)
            require: has(entrySequence)
            message: "{label} is missing; give the last seven digits of the entry's trace number"
          - id: nacha.trace-order
            require: traceSequence > previous(traceSequence)
            message: "{label} is {value}, but must be above the previous entry's {previous(traceSequence)}"

      - name: batchControl
        label: batch control
        fields:
          - include: ./_nacha#batchCounts
          - {name: debitTotal, label: Total debit entry dollar amount, start: 21, type: total, computed: "sum(entry, amount, debit)",
             description: The sum of the batch's debits}
          - {name: creditTotal, label: Total credit entry dollar amount, start: 33, type: total, computed: "sum(entry, amount, credit)",
             description: The sum of the batch's credits}
          - {name: companyId, label: Company identification, start: 45, width: 10, computed: batchHeader.companyId,
             description: The same as in the batch header}
          - {name: authenticationCode, label: Message authentication code, start: 55, width: 19}
          - {filler: blank, label: Reserved, start: 74, width: 6}
          - include: ./_nacha#batchEnd
    rules:
      - include: ./_nacha#payrollRule

  - name: fileControl
    label: file control
    fields:
      - include: ./_nacha#fileCounts
      - include: ./_nacha#fileTotals

samples:
  batchHeader:
    serviceClass: ["220"]
    companyName: [EXAMPLE COUNTY]
    companyId: {value: "'1' + header.origin"}
    entryClass: [PPD]
    description: [PAYROLL]
    effectiveDate: {value: today + days(1)}
    originatingBank: ["12345678"]
    discretionaryData, descriptiveDate, settlementDay: {chance: 0}
  entry:
    transactionCode: ["22", "22", "22", "32"]
    routingNumber: ["123456780", "111111118", "222222226", "101010106"]
    account: {pattern: "[1-9][0-9]{7,10}"}
    amount: {include: parts/samples#monthlyPay}
    identification: {include: parts/samples#staffNumber}
    name: {include: parts/samples#surname}
    discretionaryData, paymentInformation: {chance: 0}
  batchControl:
    authenticationCode: {chance: 0}
