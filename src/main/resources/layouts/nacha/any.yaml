id: nacha/any
title: ACH file of any entry class, with returns and notifications of change
include: ./_nacha
source: {publisher: Nacha, document: "Operating Rules and Guidelines, and public descriptions of their record formats", edition: "2013"}
status: provisional
detect:
  content: '\A\s*1.{33}094101|^5(200|220|225|280).{46}[A-Z]{3}.{25}[0-9]{16}$'
  fallbackFor: nacha/ach

assumptions:
  - The records of classes other than PPD and CCD, and those of returns and changes, follow the documentation of the
    open-source library moov-io/ach. The assumptions of nacha/ach about fillers, dates, names and the origin also hold here.
  - Each addenda is a record of its own, after its entry. Which fields an entry has depends on its batch's class.
  - Every return and notification of change gives a warning that says what it means and what to do. The file stays
    valid. Dishonored and contested returns, and refused notifications, do the same.
  - The corrected data of C03, C06 and C07 are written with the account at 13, the transaction code at 21, and the two
    at 10 and 27. The last value is also read if it stands further right. Any other arrangement is an error, so that
    no account number is cut short.
  - An entry in a COR batch is read like one of class PPD, because the file does not give the original class. In a
    batch with the IAT indicator IATCOR, it is read as an international entry.
  - A batch header with no company name, or with IATCOR in its place, has the fields of an international batch.
  - The trace numbers of returns and changes need not rise or start with the batch's bank, and a returned entry may
    keep the addenda count of the original. One entry may carry a return, its dishonor and the contest of that.
  - A wrong addenda count in an IAT entry is a warning, because some programs count only the seven mandatory records.
  - In a CCD batch, an addenda that starts with TXP* or DED* is read as fields. It may end with a backslash, a tilde or
    neither, and is written with a backslash. A missing or malformed value in it is a warning, because banks pass it on
    unread; more values than the segment has, or text after its end, are an error.
  - The 20-digit totals of an ADV file may hold up to 18 digits after their leading zeros.
  - In reconciling, an entry that is neither returned nor corrected stays unanswered, because a bank confirms nothing and
    a return may still come.
  - Trace numbers recur from file to file, so an answer must also have the entry's account number, and a return its amount.
    A reply that was created before the sent file is refused.
notChecked:
  - Whether a routing number is in use, and whether an account exists.
  - Whether the effective entry date is a banking day, and whether a return, dishonor or contest is in time.
  - Whether a file with the same origin, date, time and modifier has been sent before.
  - Whether a return reason suits the entry's class, and the limits on amounts in some classes.
  - The X12 message in the addenda of a CTX entry, the addenda text of DNE and ENR entries, and an agency's tax codes.
  - Whether a country or currency code exists, and the screening of international entries for sanctions.
  - Whether a return concerns another file whose entry has the same trace number, account and amount.

define:
  advice:
    81: Credit for debits originated
    82: Debit for credits originated
    83: Credit for credits received
    84: Debit for debits received
    85: Credit for credits in rejected batches
    86: Debit for debits in rejected batches
    87: Summary credit
    88: Summary debit
  international: {choose: "batchHeader.companyName == 'IATCOR' ? 'IAT' : batchHeader.entryClass"}

codes:
  serviceClass: {200: Credits and debits, 220: Credits only, 225: Debits only, 280: Accounting advices}
  entryClass:
    ACK: Acknowledgment of a CCD entry
    ADV: Accounting advice
    ARC: Accounts receivable check
    ATX: Acknowledgment of a CTX entry
    BOC: Back office conversion
    CCD: Corporate credit or debit
    CIE: Customer-initiated entry
    COR: Notification of change
    CTX: Corporate trade exchange
    DNE: Death notification
    ENR: Enrollment with a federal agency
    IAT: International transaction
    MTE: Machine transfer
    POP: Point of purchase
    POS: Point of sale
    PPD: Prearranged payment or deposit
    RCK: Re-presented check
    SHR: Shared network entry
    TEL: Telephone-initiated entry
    TRC: Truncated check
    TRX: Truncated checks exchange
    WEB: Internet-initiated entry
    XCK: Destroyed check
  forward: [{include: ./ach#credit}, {include: ./ach#debit}]
  return: {include: ./ach#return}
  advice: {include: "#advice"}
  transaction: [{include: ./ach#credit}, {include: ./ach#debit}, {include: ./ach#return}, {include: "#advice"}]
  returnReason: {include: ./_answers#returnReasons}
  changeCode: {include: ./_answers#changeCodes}
  iatTransactionType:
    {ANN: Annuity, BUS: Business, DEP: Deposit, LOA: Loan, MIS: Miscellaneous, MOR: Mortgage, PEN: Pension, REM: Remittance,
     RLS: Rent or lease, SAL: Salary, TAX: Tax, ARC: Accounts receivable check, BOC: Back office conversion,
     MTE: Machine transfer, POP: Point of purchase, POS: Point of sale, RCK: Re-presented check, SHR: Shared network entry,
     TEL: Telephone-initiated entry, WEB: Internet-initiated entry}

types:
  account: {required: true, sensitive: true}
  trace: {width: 15, length: 15, charset: digits, required: true}
  entrySequence: {label: Entry detail sequence number, type: integer, computed: entry.traceSequence,
                  description: The last seven digits of the entry's trace number}
  dayOfYear: {width: 3, length: 3, charset: digits}
  reasonDigits: {width: 2, length: 2, charset: digits, required: true}
  cents: {type: decimal, scale: 2, point: implied, max: 99999999.99, lenient: true}
  adviceTotal: {type: money, width: 20}
  country: {pattern: "[A-Z]{2}"}
  currency: {width: 3, pattern: "[A-Z]{3}"}
  pair: {required: true, description: "The two with an asterisk between them and a backslash after them"}
  bankScheme: {required: true, codes: {"01": National clearing system, "02": BIC, "03": IBAN}}

let:
  international: batchHeader.entryClass == 'IAT' || batchHeader.companyName == 'IATCOR'
  receiver: orElse(entry.name, orElse(entry.receivingCompany, orElse(entry.consumerName, orElse(iatAddenda.receiverName, 'no name'))))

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
          - {name: companyName, label: Company name, start: 5, width: 16, check: nacha.zeros,
             description: "In an IAT batch it is empty, and in a notification of change to one it is IATCOR"}
          - choose: companyName
            cases:
              ", IATCOR (an international batch)":
                - {name: exchange, label: Foreign exchange indicator, width: 2,
                   codes: {FF: Fixed to fixed, FV: Fixed to variable, VF: Variable to fixed}}
                - {name: exchangeReferenceType, label: Foreign exchange reference indicator, width: 1,
                   codes: {1: Rate, 2: Reference number, 3: None}}
                - {name: exchangeReference, label: Foreign exchange reference, width: 15}
                - {name: destinationCountry, label: Destination country code, width: 2, type: country}
            otherwise: [{name: discretionaryData, label: Company discretionary data, width: 20}]
          - {name: companyId, label: Company identification, start: 41, width: 10, required: true, spaces: trim, check: nacha.zeros,
             description: Usually 1 and the EIN}
          - {name: entryClass, label: Standard entry class code, start: 51, width: 3, codes: entryClass, required: true}
          - {name: description, label: Company entry description, start: 54, width: 10, required: true, check: nacha.zeros}
          - choose: companyName
            cases:
              ", IATCOR (an international batch)":
                - {name: originatingCurrency, label: Originating currency code, type: currency}
                - {name: destinationCurrency, label: Destination currency code, type: currency}
            otherwise: [{name: descriptiveDate, label: Company descriptive date, width: 6}]
          - include: ./_nacha#batchDates
          - {name: originatorStatus, label: Originator status code, start: 79, width: 1, required: true, default: "1",
             codes: {0: ACH operator, 1: Depository institution, 2: Federal government}}
          - include: ./_nacha#batchIdentity
        rules:
          - id: nacha.company-name
            when: entryClass != 'IAT'
            require: has(companyName)
            message: "{label} is missing; only a batch of class IAT has none"
          - id: nacha.iat-indicator
            severity: warning
            when: entryClass == 'IAT'
            require: "!has(companyName)"
            message: "{label} is {value}, but should be empty in a batch of class IAT; its exchange, country and currencies are not checked"
          - id: nacha.iat-header
            when: entryClass == 'IAT' || companyName == 'IATCOR'
            each: [exchange, exchangeReferenceType, destinationCountry, originatingCurrency, destinationCurrency]
            require: has(value)
            message: "{label} is missing, which an international batch needs"
          - id: nacha.advice-class
            require: (serviceClass == '280') == (entryClass == 'ADV')
            message: "{label} is {value} in a batch of class {entryClass}, but 280 and ADV go only with each other"
          - id: nacha.advice-file
            when: has(first(entryClass, file))
            require: (entryClass == 'ADV') == (first(entryClass, file) == 'ADV')
            message: Accounting advices cannot share a file with other entries; move this batch to a file of its own
          - {include: ./_nacha#effectiveDateRule, when: "!(entryClass in ['COR', 'DNE', 'ENR'])"}
          - include: ./_nacha#batchOrderRule

      - group: transaction
        occurs: 1..*
        records:
          - name: entry
            let:
              credit: matches(transactionCode, '[2-5][1-4]|8[1357]')
              debit: matches(transactionCode, '[2-5][5-9]|8[2468]')
              prenote: transactionCode in ['23', '28', '33', '38', '43', '48', '53']
              remittance: transactionCode in ['24', '29', '34', '39', '44', '49', '54']
              answer: transactionCode in codes.return && batchHeader.entryClass != 'DNE'
              notice: batchHeader.entryClass in ['ACK', 'ATX', 'DNE', 'ENR']
            fields:
              - {is: "6", identifies: true}
              - {name: transactionCode, label: Transaction code, start: 2, width: 2, codes: transaction, required: true}
              - {name: routingNumber, label: Routing number, start: 4, type: routingNumber,
                 description: The receiving DFI identification and its check digit}
              - choose: batchHeader.entryClass
                cases:
                  ADV:
                    - {name: adviceAccount, label: Account number of the advice, start: 13, width: 15, type: account}
                    - {name: adviceAmount, label: Amount of the advice, start: 28, width: 12, type: money}
                otherwise:
                  - include: "#international"
                    cases:
                      IAT:
                        - {name: iatAddendaCount, label: Number of IAT addenda records, start: 13, width: 4, type: integer,
                           required: true, defaultFrom: totalLines(transaction) - 1}
                    otherwise:
                      - {name: account, label: DFI account number, start: 13, width: 17, type: account,
                         check: [nacha.left-justified, nacha.zero-account]}
                  - {name: amount, label: Amount, start: 30, width: 10, type: money}
              - include: "#international"
                cases:
                  IAT:
                    - {name: foreignAccount, label: Receiver's account number, start: 40, width: 35, type: account}
                    - {filler: blank, label: Reserved, start: 75, width: 2}
                    - {name: gatewayScreening, label: Gateway OFAC screening indicator, start: 77, width: 1}
                    - {name: secondaryScreening, label: Secondary OFAC screening indicator, start: 78, width: 1}
                otherwise:
                  - choose: batchHeader.entryClass
                    cases:
                      ACK, ATX: [{name: acknowledgedTrace, label: Original entry trace number, type: trace}]
                      ADV:
                        - {name: adviceRoutingNumber, label: Advice routing number, type: routingNumber}
                        - {name: fileIdentification, label: File identification, width: 5}
                        - {name: operatorData, label: ACH operator data, width: 1}
                      ARC, BOC, RCK, TRC, XCK: [{name: checkNumber, label: Check serial number, width: 15}]
                      CIE, MTE: [{name: consumerName, label: Individual name, width: 15, required: true}]
                      POP:
                        - {name: purchaseCheckNumber, label: Check serial number of the purchase, width: 9, required: true}
                        - {name: terminalCity, label: Terminal city, width: 4, required: true}
                        - {name: terminalState, label: Terminal state, width: 2, required: true}
                      SHR:
                        - {name: cardExpiry, label: Card expiration date, width: 4, required: true, sensitive: true}
                        - {name: documentReference, label: Document reference number, width: 11, required: true}
                    otherwise:
                      - {name: identification, label: Identification number, start: 40, width: 15,
                         description: "The employee's number, or the payer's reference"}
                  - choose: batchHeader.entryClass
                    cases:
                      ATX, CTX, ENR, TRX:
                        - {name: addendaCount, label: Number of addenda records, width: 4, type: integer, required: true,
                           defaultFrom: totalLines(transaction) - 1}
                        - {name: receivingCompany, label: Receiving company name, width: 16, required: true}
                      CIE, MTE: [{name: consumerIdentification, label: Individual identification number, width: 22, sensitive: true}]
                      SHR: [{name: cardNumber, label: Card account number, width: 22, type: account}]
                      TRC, XCK:
                        - {name: processControl, label: Process control field, width: 6, required: true}
                        - {name: researchNumber, label: Item research number, width: 16, required: true}
                    otherwise: [{name: name, label: Receiver name, start: 55, width: 22}]
                  - choose: batchHeader.entryClass
                    cases:
                      POS, SHR: [{name: cardTransactionType, label: Card transaction type code, width: 2, required: true}]
                      TEL, WEB: [{name: paymentType, label: Payment type code, width: 2, description: "Usually R for recurring, or S for single"}]
                      TRC, TRX: [{name: itemType, label: Item type indicator, width: 2}]
                    otherwise: [{name: discretionaryData, label: Discretionary data, start: 77, width: 2}]
              - {name: hasAddenda, label: Addenda record indicator, start: 79, width: 1, type: boolean, codes: ["1", "0"],
                 computed: totalLines(transaction) > 1, description: "It is 1 (true) if an addenda record follows, otherwise 0"}
              - choose: batchHeader.entryClass
                cases:
                  ADV:
                    - {name: operatorBank, label: Routing number of the ACH operator, type: bank}
                    - {name: adviceDay, label: Day of the year of the advice, type: dayOfYear, required: true}
                    - {name: adviceSequence, label: Sequence number within the batch, width: 4, type: integer, required: true,
                       defaultFrom: index(transaction)}
                otherwise:
                  - {name: traceBank, label: Bank in the trace number, start: 80, type: bank, defaultFrom: batchHeader.originatingBank,
                     description: The originating bank of the batch header}
                  - {name: traceSequence, label: Sequence in the trace number, start: 88, type: number, required: true,
                     defaultFrom: "orElse(previous(traceSequence, file), 0) + 1"}
            rules:
              - id: nacha.advice-code
                require: (transactionCode in codes.advice) == (batchHeader.entryClass == 'ADV')
                message: "{label} is {value} in a batch of class {batchHeader.entryClass}, but 81 to 88 and ADV go only with each other"
              - id: nacha.change-code
                when: batchHeader.entryClass == 'COR'
                require: transactionCode in codes.return
                message: "{label} is {value}, but a notification of change needs one that ends in 1 or 6"
              - include: ./_nacha#serviceClassRule
              - id: nacha.direction
                when: "!answer && !startsWith(batchHeader.description, 'REVERSAL')"
                require: >-
                  !(credit && batchHeader.entryClass in ['ARC', 'BOC', 'POP', 'RCK', 'TEL', 'TRC', 'TRX', 'XCK'])
                  && !(debit && batchHeader.entryClass == 'CIE')
                at: transactionCode
                message: "{label} {value} moves money in a direction that class {batchHeader.entryClass} allows only in a batch described as REVERSAL"
              - id: nacha.remittance-class
                when: remittance
                require: batchHeader.entryClass in ['ACK', 'ATX', 'CCD', 'CTX', 'IAT']
                at: transactionCode
                message: "{label} {value} is for remittance data without money, which a batch of class {batchHeader.entryClass} may not hold"
              - include: ./_nacha#loanDebitRule
              - {include: ./_nacha#zeroAmountRule, when: prenote || remittance || notice,
                 message: "{label} is {value}, but must be 0 with transaction code {transactionCode} in class {batchHeader.entryClass}"}
              - {include: ./_nacha#amountRule, when: "!prenote && !remittance && !notice && !answer"}
              - id: nacha.change-amount
                severity: warning
                when: batchHeader.entryClass == 'COR'
                require: amount == 0
                message: "{label} is {value}, but a notification of change moves no money; ask the bank what it means"
              - {include: ./_nacha#remittanceAddendaRule, when: remittance && !notice}
              - id: nacha.receiver-name
                when: "!answer && !(batchHeader.entryClass in ['ARC', 'BOC', 'POP'])"
                each: name
                require: has(value)
                message: "{label} is missing, which class {batchHeader.entryClass} needs"
              - id: nacha.check-number
                when: batchHeader.entryClass in ['ARC', 'BOC', 'RCK', 'XCK']
                require: has(checkNumber)
                message: "{label} is missing, which class {batchHeader.entryClass} needs"
              - id: nacha.trace-bank
                when: "!answer && has(traceBank)"
                require: traceBank == batchHeader.originatingBank
                message: "{label} is {value}, but must be the batch's originating bank, {batchHeader.originatingBank}"
              - id: nacha.trace-order
                when: "!answer"
                require: traceSequence > previous(traceSequence, batch)
                message: "{label} is {value}, but must be above the previous entry's {previous(traceSequence, batch)}"
              - id: nacha.mixed-batch
                when: batchHeader.entryClass != 'DNE' && has(first(transactionCode, batch))
                require: matches(transactionCode, '[2-5][16]') == matches(first(transactionCode, batch), '[2-5][16]')
                message: Returns cannot share a batch with forward entries; move this entry to another batch
          - include: ./_addenda#terminal
          - include: ./_addenda#payment
          - include: ./_addenda#international
          - include: ./_addenda#remittance
          - include: ./_addenda#correspondent
          - include: ./_addenda#change
          - include: ./_addenda#return
        rules:
          # Where the addenda indicator is wrong, these two say nothing more.
          - id: nacha.answer-addenda
            when: has(entry.hasAddenda) && entry.transactionCode in codes.return && batchHeader.entryClass != 'DNE'
            require: count(returnAddenda) + count(changeAddenda) > 0
            at: entry.transactionCode
            message: "{label} {value} indicates a return or a notification of change, but no addenda record gives the reason"
          - id: nacha.class-addenda
            when: has(entry.hasAddenda) && count(returnAddenda) == 0 && batchHeader.entryClass in ['DNE', 'ENR', 'IAT', 'MTE', 'POS', 'SHR']
            require: >-
              count(paymentAddenda) + count(terminalAddenda) + count(iatAddenda) > 0
              || (batchHeader.entryClass in ['MTE', 'POS', 'SHR'] && entry.amount == 0)
            message: The entry lacks the addenda that class {batchHeader.entryClass} needs
          - id: nacha.addenda-count
            when: has(entry.addendaCount) && count(returnAddenda) == 0
            require: entry.addendaCount == count(paymentAddenda)
            at: entry.addendaCount
            message: "{label} is {value}, but the entry has {count(paymentAddenda)}"
          - id: nacha.iat-addenda-count
            severity: warning
            when: count(iatAddenda) > 0 && count(returnAddenda) + count(changeAddenda) == 0
            require: entry.iatAddendaCount == 7 + count(iatRemittance) + count(iatCorrespondent)
            at: entry.iatAddendaCount
            message: "{label} is {value}, but the entry has {7 + count(iatRemittance) + count(iatCorrespondent)}"
          - include: ./_addenda#notices

      - name: batchControl
        label: batch control
        fields:
          - include: ./_nacha#batchCounts
          - choose: batchHeader.entryClass
            cases:
              ADV:
                - {name: adviceDebitTotal, label: Total debit amount of the advices, start: 21, type: adviceTotal,
                   computed: "sum(entry, adviceAmount, debit)"}
                - {name: adviceCreditTotal, label: Total credit amount of the advices, start: 41, type: adviceTotal,
                   computed: "sum(entry, adviceAmount, credit)"}
                - {name: operatorData, label: ACH operator data, start: 61, width: 19}
            otherwise:
              - {name: debitTotal, label: Total debit entry dollar amount, start: 21, type: total, computed: "sum(entry, amount, debit)",
                 description: The sum of the batch's debits}
              - {name: creditTotal, label: Total credit entry dollar amount, start: 33, type: total, computed: "sum(entry, amount, credit)",
                 description: The sum of the batch's credits}
              - {name: companyId, label: Company identification, start: 45, width: 10, spaces: trim, required: false,
                 computed: batchHeader.companyId, fillWhen: "true", description: The same as in the batch header}
              - {name: authenticationCode, label: Message authentication code, start: 55, width: 19}
              - {filler: blank, label: Reserved, start: 74, width: 6}
          - include: ./_nacha#batchEnd
        rules:
          - id: nacha.company-id
            when: "!international && batchHeader.entryClass != 'ADV'"
            require: has(companyId)
            message: "{label} is missing; repeat the batch header's, {batchHeader.companyId}"
    rules:
      - include: ./_nacha#payrollRule
        when: >-
          params.payroll && batchHeader.entryClass == 'PPD' && count(entry, credit && !prenote && !answer) > 0
          && orElse(batchHeader.effectiveDate, header.creationDate) >= date('2026-03-20')
      - id: nacha.past-date
        severity: warning
        when: count(returnAddenda) == 0 && !(batchHeader.entryClass in ['ACK', 'ADV', 'ATX', 'COR', 'DNE', 'ENR'])
        require: batchHeader.effectiveDate >= today - days(30)
        at: batchHeader.effectiveDate
        message: "{label} is {value}, more than 30 days ago; check the date, and that this batch has not been paid already"

  - name: fileControl
    label: file control
    fields:
      - include: ./_nacha#fileCounts
      - choose: batchHeader.entryClass
        cases:
          ADV:
            - {name: adviceDebitTotal, label: Total debit amount of the advices in file, start: 32, type: adviceTotal,
               computed: "sum(batchControl, adviceDebitTotal)"}
            - {name: adviceCreditTotal, label: Total credit amount of the advices in file, start: 52, type: adviceTotal,
               computed: "sum(batchControl, adviceCreditTotal)"}
        otherwise: [{include: ./_nacha#fileTotals}]

answers:
  - layout: [nacha/ach, nacha/any]
    record: entry
    who: "{name} {identification}"
    money: {credits: "credit ? amount : 0.00", debits: "debit ? amount : 0.00"}
    same: [{label: File creation date, sent: header.creationDate, reply: header.creationDate, orLater: true}]
    rows:
      - record: returnAddenda
        when: reasonCode < 'R61' || reasonCode > 'R70'
        match: {include: ./_answers#original, amount: entry.amount}
        outcome: rejected
        reason: "{meaning(reasonCode)} ({reasonCode})"
      - record: returnAddenda
        when: reasonCode >= 'R61' && reasonCode <= 'R70'
        match: {include: ./_answers#original, amount: entry.amount}
        outcome: changed
        reason: "The return is dishonored. {meaning(reasonCode)} ({reasonCode})"
      - record: changeAddenda
        when: changeCode < 'C61' && !has(correctedForeignAccount)
        match: {include: ./_answers#original}
        outcome: changed
        reason: "{meaning(changeCode)} ({changeCode})"
        corrected: {routingNumber: correctedRoutingNumber, account: correctedAccount, transactionCode: correctedTransactionCode,
                    name: correctedName, identification: correctedIdentification}
  - layout: nacha/any
    record: entry
    rows:
      - record: changeAddenda
        when: has(correctedForeignAccount)
        match: {include: ./_answers#original, foreignAccount: entry.foreignAccount}
        outcome: changed
        reason: "{meaning(changeCode)} ({changeCode})"
        corrected: {foreignAccount: correctedForeignAccount}

samples:
  batchHeader:
    serviceClass: ["220"]
    companyName: [EXAMPLE COUNTY]
    companyId: {value: "'1' + header.origin"}
    entryClass: [CTX]
    description: [PENSIONS]
    effectiveDate: {value: today + days(1)}
    originatorStatus: ["1"]
    originatingBank: ["12345678"]
    discretionaryData, descriptiveDate, settlementDay: {chance: 0}
  entry:
    transactionCode: ["22", "22", "22", "32"]
    routingNumber: ["123456780", "111111118", "222222226", "101010106"]
    account: {pattern: "[1-9][0-9]{7,10}"}
    amount: {include: parts/samples#monthlyPay}
    identification: {include: parts/samples#staffNumber}
    receivingCompany: [EXAMPLE PENSIONS, EXAMPLE INSURER, EXAMPLE UNION]
    discretionaryData: {chance: 0}
  paymentAddenda:
    paymentInformation: {pattern: "RMR\\*IV\\*[1-9][0-9]{5}\\\\"}
  batchControl:
    authenticationCode: {chance: 0}
