id: example/cpa-005
title: Canadian electronic funds transfer (CPA Standard 005)
status: provisional
assumptions:
  - The layout follows public descriptions of the standard, of which each bank has a variant.
  - The trailer counts payments, not records. Returns count with the credits or debits that they return.
  - Fields that the bank fills in may be blank or zeros.
notChecked:
  - Whether a transaction code, institution or account exists.
currency: CAD
detect: {content: '\AA000000001.{10}\d{4}0\d{5}'}
syntax: {kind: fixed, length: 1464, encoding: ISO-8859-1, lineEndings: [CRLF, LF, none]}
types:
  day: {type: date, format: 0yyDDD, width: 6}
  total: {type: decimal, scale: 2, point: implied, width: 14}
  number: {type: integer, width: 8}
  byBank: {sample: {chance: 0}}

records:
  - name: header
    fields:
      - {is: A, identifies: true}
      - {name: recordNumber, label: Logical record count, type: integer, width: 9, computed: lineCount()}
      - {name: originator, label: Originator's ID, width: 10, required: true, sample: [NORTHMILL1]}
      - {name: fileNumber, label: File creation number, width: 4, required: true, sample: {pattern: "0[1-9][0-9]{2}"}}
      - {name: created, label: Creation date, type: day, required: true, defaultFrom: today, start: 25}
      - {name: dataCentre, label: Destination data centre, width: 5, pattern: '\d{5}'}
      - {name: message, label: Communication area, type: byBank, width: 20}
      - {name: currency, label: Currency, width: 3, codes: [CAD, USD], start: 56}
      - {filler: any, width: 1406}
  - {name: credit, include: "#detail", with: {type: C}}
  - {name: debit, include: "#detail", with: {type: D}}
  - {name: creditReversal, include: "#detail", with: {type: E}}
  - {name: debitReversal, include: "#detail", with: {type: F}}
  - {name: creditReturn, include: "#detail", with: {type: I}}
  - {name: debitReturn, include: "#detail", with: {type: J}}
  - name: trailer
    order: 3
    fields:
      - {is: Z, identifies: true}
      - {include: "#control"}
      - {name: debitTotal, label: Value of debits, type: total, start: 25,
         computed: "sum(debit.payments, amount) + sum(debitReturn.payments, amount)"}
      - {name: debitCount, label: Number of debits, type: number, computed: count(debit.payments) + count(debitReturn.payments)}
      - {name: creditTotal, label: Value of credits, type: total,
         computed: "sum(credit.payments, amount) + sum(creditReturn.payments, amount)"}
      - {name: creditCount, label: Number of credits, type: number, computed: count(credit.payments) + count(creditReturn.payments)}
      - {name: creditReversalTotal, label: Value of E corrections, type: total, required: false, start: 69,
         computed: "sum(creditReversal.payments, amount)"}
      - {name: creditReversalCount, label: Number of E corrections, type: number, required: false,
         computed: count(creditReversal.payments)}
      - {name: debitReversalTotal, label: Value of F corrections, type: total, required: false,
         computed: "sum(debitReversal.payments, amount)"}
      - {name: debitReversalCount, label: Number of F corrections, type: number, required: false,
         computed: count(debitReversal.payments)}
      - {filler: any, width: 1352}

define:
  control:
    - {name: recordNumber, label: Logical record count, type: integer, width: 9, computed: lineCount()}
    - {name: originator, label: Originator's ID, width: 10, computed: header.originator}
    - {name: fileNumber, label: File creation number, width: 4, computed: header.fileNumber}
  detail:
    occurs: 0..*
    order: 2
    fields:
      - {is: "${type}", identifies: true}
      - {include: "#control"}
      - name: payments
        label: Payment
        repeat: {min: 1, max: 6, unused: blank}
        fields:
          - {name: code, label: transaction code, width: 3, pattern: '\d{3}', required: true, sample: ["200"]}
          - {name: amount, type: decimal, scale: 2, point: implied, width: 10, required: true,
             sample: {include: parts/samples#monthlyPay}}
          - {name: date, type: day, required: true}
          - {name: institution, label: institution and transit, width: 9, pattern: '\d{9}', required: true,
             sample: {pattern: "000[1-6][0-9]{5}"}}
          - {name: account, width: 12, required: true, sensitive: true, sample: {pattern: "[0-9]{7}"}}
          - {name: trace, label: item trace number, type: byBank, width: 22}
          - {name: storedCode, label: stored transaction code, type: byBank, width: 3}
          - {name: shortName, label: originator's short name, width: 15, sample: [NORTH MILL]}
          - {name: name, width: 30, required: true, sample: {include: parts/samples#surname}}
          - {name: longName, label: originator's long name, width: 30, sample: [NORTH MILL LIMITED]}
          - {name: userId, label: originating user's ID, width: 10, sample: [NORTHMILL1]}
          - {name: reference, label: cross reference, width: 19, sample: {pattern: "S[0-9]{3}"}}
          - {name: returnInstitution, label: institution for returns, width: 9, pattern: '\d{9}'}
          - {name: returnAccount, label: account for returns, width: 12, sensitive: true, sample: {pattern: "[0-9]{7}"}}
          - {name: sundry, label: sundry information, width: 15, sample: {chance: 0}}
          - {name: originalTrace, label: original item trace number, type: byBank, width: 22}
          - {name: settlementCode, label: settlement code, type: byBank, width: 2}
          - {name: invalidElements, label: invalid data elements, type: byBank, width: 11}
