# The addenda records of nacha/any.
define:
  entrySequence: {name: entrySequence, label: Entry detail sequence number, start: 88, type: number, computed: entry.traceSequence,
                  description: The last seven digits of the entry's trace number}
  sequence: {name: sequence, label: Addenda sequence number, start: 84, width: 4, type: integer, computed: index(),
             description: "Its place among the entry's addenda of this type, from 1"}
  trace: {name: trace, label: Trace number, start: 80, type: trace, defaultFrom: written(entry.traceBank) + written(entry.traceSequence),
          description: That of the entry before it}
  traceRule:
    id: nacha.addenda-trace
    severity: warning
    require: trace == written(entry.traceBank) + written(entry.traceSequence)
    message: "{label} is {value}, but should repeat the entry's, {written(entry.traceBank) + written(entry.traceSequence)}"
  classRule:
    id: nacha.addenda-class
    message: An entry of class {batchHeader.entryClass} cannot have an addenda record of this type; remove it, or correct the class

  terminal:
    name: terminalAddenda
    label: terminal addenda
    occurs: 0..1
    fields:
      - {is: "702", identifies: true}
      - {name: reference1, label: Reference information 1, start: 4, width: 7, description: "In MTE, the transaction description"}
      - {name: reference2, label: Reference information 2, start: 11, width: 3, description: "In MTE, the network identification code"}
      - {name: terminalId, label: Terminal identification code, start: 14, width: 6, required: true}
      - {name: serialNumber, label: Transaction serial number, start: 20, width: 6, required: true}
      - {name: monthAndDay, label: Transaction date, start: 26, width: 4, required: true, pattern: "(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])"}
      - {name: authorization, label: Authorization code or card expiration date, start: 30, width: 6, sensitive: true,
         description: "In MTE, the time of the transaction"}
      - {name: location, label: Terminal location, start: 36, width: 27, required: true}
      - {name: city, label: Terminal city, start: 63, width: 15, required: true}
      - {name: state, label: Terminal state, start: 78, width: 2, required: true}
      - include: "#trace"
    rules:
      - {include: "#classRule", require: "batchHeader.entryClass in ['MTE', 'POS', 'SHR']"}
      - include: "#traceRule"

  payment:
    name: paymentAddenda
    label: payment addenda
    occurs: 0..9999
    fields:
      - {is: "705", identifies: true}
      - choose: batchHeader.entryClass
        cases:
          CCD (a tax payment):
            - split: "*"
              end: ["\\", "~", ""]
              width: 80
              label: The TXP segment
              fields:
                - {is: TXP, identifies: true}
                - {name: taxpayerId, label: Taxpayer identification number, sensitive: true}
                - {name: taxType, label: Tax payment type code, description: "The agency's code, such as 94105 for a Form 941 deposit"}
                - {name: taxPeriodEnd, label: Tax period end date, type: date, format: [yyMMdd, yyyyMMdd], lenient: true}
                - name: taxAmounts
                  label: Tax amount
                  repeat: {max: 3, unused: blank}
                  fields:
                    - {name: type, label: type}
                    - {name: amount, label: in cents, type: cents}
                - {name: taxpayerVerification, label: Taxpayer verification, sensitive: true}
          CCD (child support):
            - split: "*"
              end: ["\\", "~", ""]
              width: 80
              label: The DED segment
              fields:
                - {is: DED, identifies: true}
                - {name: supportApplication, label: Application identifier, length: 2, lenient: true, default: CS,
                   description: It is CS from an employer}
                - {name: supportCase, label: Case identifier, maxLength: 20, lenient: true}
                - {name: supportPayDate, label: Pay date, type: date, format: yyMMdd, lenient: true}
                - {name: supportAmount, label: Amount withheld, type: cents}
                - {name: supportSsn, label: Parent's Social Security number, sensitive: true}
                - {name: medicalSupport, label: Medical support indicator, type: boolean, codes: [Y, N], lenient: true}
                - {name: supportName, label: Parent's name, maxLength: 10, lenient: true}
                - {name: fipsCode, label: FIPS code, minLength: 5, maxLength: 7, lenient: true}
                - {name: employmentEnded, label: Employment termination indicator, type: boolean, codes: [Y, N], lenient: true}
        otherwise:
          - {name: paymentInformation, label: Payment related information, width: 80, sensitive: true,
             description: "Free text, or a piece of an X12 message. It may hold a Social Security number"}
      - include: "#sequence"
      - include: "#entrySequence"
    rules:
      - include: "#classRule"
        require: batchHeader.entryClass in ['ACK', 'ATX', 'CCD', 'CIE', 'CTX', 'DNE', 'ENR', 'PPD', 'TRX', 'WEB']
      - id: nacha.one-addenda
        when: "batchHeader.entryClass in ['ACK', 'CCD', 'CIE', 'DNE', 'PPD', 'WEB']"
        require: index() != 2
        message: An entry of class {batchHeader.entryClass} may have only one addenda record; remove the others, or use class CTX
      - id: nacha.tax-payment
        severity: warning
        each: [taxpayerId, taxType, taxPeriodEnd, taxAmounts1Amount]
        require: has(value)
        message: "{label} is missing from the TXP segment, so the agency may not credit the payment; add it"
      - id: nacha.child-support
        severity: warning
        each: [supportApplication, supportCase, supportPayDate, supportAmount, supportSsn, medicalSupport]
        require: has(value)
        message: "{label} is missing from the DED segment, so the state may not credit the payment; add it"
      - id: nacha.child-support-ssn
        severity: warning
        when: has(supportSsn)
        require: matches(supportSsn, '[0-9]{9}')
        message: "{label} should be nine digits without hyphens"
      - id: nacha.child-support-amount
        severity: warning
        when: has(supportAmount) && entry.amount > 0
        require: supportAmount == entry.amount
        message: "{label} is {value}, but the entry pays {entry.amount}; make them agree"

  international:
    name: iatAddenda
    label: set of seven IAT addenda
    occurs: 0..1
    fields:
      - {name: transactionType, label: Transaction type code, required: true, codes: iatTransactionType}
      - {name: foreignAmount, label: Foreign payment amount, type: money, required: false, description: In the currency of origin}
      - {name: foreignTrace, label: Foreign trace number}
      - {name: receiverName, label: Receiver name, required: true}
      - {name: originatorName, label: Originator name, required: true}
      - {name: originatorStreet, label: Originator street address, required: true}
      - {name: originatorCity, label: Originator city and state, type: pair}
      - {name: originatorCountry, label: Originator country and postal code, type: pair}
      - {name: originatingBankName, label: Originating DFI name, required: true}
      - {name: originatingBankScheme, label: Originating DFI identification qualifier, type: bankScheme}
      - {name: originatingBankId, label: Originating DFI identification, required: true}
      - {name: originatingBankCountry, label: Originating DFI branch country code, type: country, required: true}
      - {name: receivingBankName, label: Receiving DFI name, required: true}
      - {name: receivingBankScheme, label: Receiving DFI identification qualifier, type: bankScheme}
      - {name: receivingBankId, label: Receiving DFI identification, required: true}
      - {name: receivingBankCountry, label: Receiving DFI branch country code, type: country, required: true}
      - {name: receiverIdentification, label: Receiver identification number}
      - {name: receiverStreet, label: Receiver street address, required: true}
      - {name: receiverCity, label: Receiver city and state, type: pair}
      - {name: receiverCountry, label: Receiver country and postal code, type: pair}
      - {name: entrySequence10, type: entrySequence}
      - {name: entrySequence11, type: entrySequence}
      - {name: entrySequence12, type: entrySequence}
      - {name: entrySequence13, type: entrySequence}
      - {name: entrySequence14, type: entrySequence}
      - {name: entrySequence15, type: entrySequence}
      - {name: entrySequence16, type: entrySequence}
    lines:
      - "[710]{transactionType:3}{foreignAmount:18}{foreignTrace:22}{receiverName:35}{:6}{entrySequence10:7}"
      - "[711]{originatorName:35}{originatorStreet:35}{:14}{entrySequence11:7}"
      - "[712]{originatorCity:35}{originatorCountry:35}{:14}{entrySequence12:7}"
      - "[713]{originatingBankName:35}{originatingBankScheme:2}{originatingBankId:34}{originatingBankCountry:3}{:10}{entrySequence13:7}"
      - "[714]{receivingBankName:35}{receivingBankScheme:2}{receivingBankId:34}{receivingBankCountry:3}{:10}{entrySequence14:7}"
      - "[715]{receiverIdentification:15}{receiverStreet:35}{:34}{entrySequence15:7}"
      - "[716]{receiverCity:35}{receiverCountry:35}{:14}{entrySequence16:7}"
    rules:
      - {include: "#classRule", require: international}

  remittance:
    name: iatRemittance
    label: IAT remittance addenda
    occurs: 0..2
    fields:
      - {is: "717", identifies: true}
      - {name: paymentInformation, label: Payment related information, start: 4, width: 80, sensitive: true}
      - include: "#sequence"
      - include: "#entrySequence"
    rules:
      - {include: "#classRule", require: international}

  correspondent:
    name: iatCorrespondent
    label: IAT correspondent bank addenda
    occurs: 0..5
    fields:
      - {is: "718", identifies: true}
      - {name: bankName, label: Correspondent bank name, start: 4, width: 35, required: true}
      - {name: bankScheme, label: Correspondent bank identification qualifier, start: 39, width: 2, type: bankScheme}
      - {name: bankId, label: Correspondent bank identification, start: 41, width: 34, required: true}
      - {name: bankCountry, label: Correspondent bank branch country code, start: 75, width: 3, type: country, required: true}
      - {filler: blank, label: Reserved, start: 78, width: 6}
      - include: "#sequence"
      - include: "#entrySequence"
    rules:
      - {include: "#classRule", require: international}

  # Text in a gap would mean that a corrected value is cut short, so it is an error.
  gap: {is: "", width: 3, label: The space beside the corrected account number}

  change:
    name: changeAddenda
    label: notification of change
    occurs: 0..1
    fields:
      - {is: "798", identifies: true}
      - {name: changeCode, label: Change code, start: 4, width: 3, codes: changeCode, required: true}
      - {name: originalTrace, label: Original entry trace number, start: 7, type: trace}
      - {filler: blank, label: Reserved, start: 22, width: 6}
      - {name: originalBank, label: Original receiving DFI identification, start: 28, type: bank}
      - choose: batchHeader.companyName
        width: 44
        cases:
          IATCOR (an international entry):
            - choose: changeCode
              cases:
                C01: [{name: correctedForeignAccount, label: Corrected account number of an IAT entry, type: account, width: 35}]
                C08: [{name: correctedBank, label: Corrected foreign bank identification, width: 35, required: true}]
              otherwise: [{name: correctedIatData, label: Corrected data of an IAT entry, width: 35, sensitive: true}]
        otherwise:
          - choose: changeCode
            width: 44
            cases:
              # The routing number, account and transaction code come in this order, where the change has them.
              C01, C02, C03, C05, C06, C07:
                - choose: changeCode
                  width: varies
                  cases:
                    C02, C03, C07:
                      - {name: correctedRoutingNumber, label: Corrected routing number, type: routingNumber}
                      - {choose: changeCode, width: varies, cases: {C03: [{include: "#gap"}]}}
                - choose: changeCode
                  width: varies
                  cases:
                    C01, C03, C06, C07:
                      - {name: correctedAccount, label: Corrected account number, type: account, width: 17, spaces: trim}
                      - {choose: changeCode, width: varies, cases: {"C01, C03, C06": [{include: "#gap"}]}}
                - choose: changeCode
                  width: varies
                  cases:
                    C05, C06, C07:
                      - {name: correctedTransactionCode, label: Corrected transaction code, width: 9, codes: forward,
                         required: true, spaces: trim}
              C04: [{name: correctedName, label: Corrected name, width: 29, required: true}]
              C09: [{name: correctedIdentification, label: Corrected identification number, width: 29, required: true}]
              C61, C62, C63, C64, C65, C66, C67, C68, C69 (a refusal):
                - {name: refusedData, label: Corrected data of the refused notification, width: 29, sensitive: true}
                - {name: refusedChangeCode, label: Change code of the refused notification, start: 65, width: 3, codes: changeCode,
                   required: true}
                - {name: refusedTraceSequence, label: Trace sequence number of the refused notification, type: number, required: true}
            otherwise: [{name: correctedData, label: Corrected data, width: 29, sensitive: true}]
      - include: "#trace"
    rules:
      - {include: "#classRule", require: batchHeader.entryClass == 'COR'}
      - include: "#traceRule"

  # These are rules of the entry with its addenda, so that they are reported at the entry.
  notice:
    id: nacha.changed
    severity: warning
    when: "${when}"
    require: changeAddenda.changeCode >= 'C61'
    message: >-
      The bank corrects entry {changeAddenda.originalTrace} for {receiver} with {changeAddenda.changeCode}.
      {meaning(changeAddenda.changeCode)}. ${data}
  notices:
    - include: "#notice"
      with:
        when: has(changeAddenda.correctedAccount) && changeAddenda.changeCode == 'C01'
        data: The account number is in correctedAccount
    - include: "#notice"
      with:
        when: has(changeAddenda.correctedRoutingNumber) && changeAddenda.changeCode == 'C02'
        data: The routing number is {changeAddenda.correctedRoutingNumber}
    - include: "#notice"
      with:
        when: has(changeAddenda.correctedRoutingNumber) && changeAddenda.changeCode == 'C03'
        data: The routing number is {changeAddenda.correctedRoutingNumber}, and the account number is in correctedAccount
    - include: "#notice"
      with:
        when: has(changeAddenda.correctedTransactionCode) && changeAddenda.changeCode == 'C05'
        data: The code is {changeAddenda.correctedTransactionCode} ({meaning(changeAddenda.correctedTransactionCode)})
    - include: "#notice"
      with:
        when: has(changeAddenda.correctedTransactionCode) && changeAddenda.changeCode == 'C06'
        data: >-
          The code is {changeAddenda.correctedTransactionCode} ({meaning(changeAddenda.correctedTransactionCode)}),
          and the account number is in correctedAccount
    - include: "#notice"
      with:
        when: has(changeAddenda.correctedTransactionCode) && has(changeAddenda.correctedRoutingNumber)
        data: >-
          The routing number is {changeAddenda.correctedRoutingNumber}, the code is {changeAddenda.correctedTransactionCode}
          ({meaning(changeAddenda.correctedTransactionCode)}), and the account number is in correctedAccount
    - include: "#notice"
      with:
        when: has(changeAddenda.correctedName) || has(changeAddenda.correctedIdentification) || has(changeAddenda.correctedBank)
        data: It is {orElse(changeAddenda.correctedName, orElse(changeAddenda.correctedIdentification, changeAddenda.correctedBank))}
    - include: "#notice"
      with:
        when: >-
          batchHeader.companyName == 'IATCOR' ? changeAddenda.changeCode != 'C08'
          : changeAddenda.changeCode == 'C08' || changeAddenda.changeCode >= 'C10'
        data: Any corrected data are in the addenda record
    - id: nacha.change-refused
      severity: warning
      require: changeAddenda.changeCode < 'C61'
      message: >-
        The notification {changeAddenda.refusedChangeCode} about entry {changeAddenda.originalTrace} for {receiver} is refused
        with {changeAddenda.changeCode}. {meaning(changeAddenda.changeCode)}

  return:
    name: returnAddenda
    label: return addenda
    occurs: 0..3
    fields:
      - {is: "799", identifies: true}
      - {name: reasonCode, label: Return reason code, start: 4, width: 3, codes: returnReason, required: true}
      - {name: originalTrace, label: Original entry trace number, start: 7, type: trace}
      - choose: reasonCode
        cases:
          R71, R72, R73, R74, R75, R76, R77 (a contested return):
            - {name: returnedDate, label: Date original entry returned, width: 6, type: date, format: yyMMdd, lenient: true}
        otherwise: [{name: deathDate, label: Date of death, width: 6, type: date, format: yyMMdd, lenient: true}]
      - {name: originalBank, label: Original receiving DFI identification, start: 28, type: bank}
      - choose: reasonCode
        cases:
          R61, R62, R67, R68, R69, R70, R71, R72, R73, R74, R75, R76, R77 (a dishonored or contested return):
            - {name: originalSettlementDay, label: Original settlement date, type: dayOfYear, description: Only in a contested return}
            - {name: returnTrace, label: Return trace number, start: 39, type: trace}
            - {name: returnSettlementDay, label: Return settlement date, start: 54, type: dayOfYear}
            - {name: returnReason, label: Return reason code without its R, start: 57, type: reasonDigits}
            - choose: reasonCode
              cases:
                R71, R72, R73, R74, R75, R76, R77 (a contested return):
                  - {name: dishonorTrace, label: Dishonored return trace number, start: 59, type: trace}
                  - {name: dishonorSettlementDay, label: Dishonored return settlement date, start: 74, type: dayOfYear}
                  - {name: dishonorReason, label: Dishonored return reason code without its R, start: 77, type: reasonDigits}
              otherwise: [{name: dishonorInformation, label: Addenda information of the dishonor, width: 21}]
        otherwise:
          - choose: batchHeader.entryClass
            cases:
              IAT:
                - {name: originalAmount, label: Original forward entry payment amount, width: 10, type: money}
                - {name: iatInformation, label: Addenda information of the IAT return, width: 34}
            otherwise: [{name: information, label: Addenda information, width: 44}]
      - include: "#trace"
    rules:
      - {include: "#classRule", require: batchHeader.entryClass != 'COR'}
      - id: nacha.return-code
        severity: warning
        require: entry.transactionCode in codes.return
        message: The entry has a return addenda, but its transaction code {entry.transactionCode} is not that of a return; ask the bank which it is
      - id: nacha.returned
        severity: warning
        require: reasonCode >= 'R61' && reasonCode <= 'R77'
        message: "Entry {originalTrace} of {entry.amount} for {receiver} is returned with {value}. {meaning(reasonCode)}"
      - id: nacha.dishonored
        severity: warning
        require: reasonCode < 'R61' || reasonCode > 'R70'
        message: "The return of entry {originalTrace} for {receiver} is dishonored with {value}. {meaning(reasonCode)}"
      - id: nacha.contested
        severity: warning
        require: reasonCode < 'R71' || reasonCode > 'R77'
        message: "The dishonored return of entry {originalTrace} for {receiver} is contested with {value}. {meaning(reasonCode)}"
      - include: "#traceRule"
