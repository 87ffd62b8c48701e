id: example/bai2
title: BAI2 bank statement
status: provisional
assumptions:
  - Amounts are whole numbers of the currency's smallest unit, because each account may have its own currency.
  - A slash that ends a line of text is a terminator, as many banks write it, and is not part of the text.
notChecked:
  - Whether a type code exists, and whether an account's summaries agree with its transactions.
detect: {content: '\A01,[^,]*,[^,]*,\d{6},\d{4},'}
syntax:
  kind: csv
  quotes: none
  shortRows: allowed
  extraCells: empty
  terminator: {text: /, optional: true}
  continuation: {text: "88", lengthFrom: recordLength}
  lineEndings: [LF, CRLF]
types:
  identifier: {sample: {pattern: "[1-9][0-9]{8}"}}
  day: {type: date, format: yyMMdd}
  # Not a time of day, because 2400 and 9999 both mean the end of the day.
  clock: {pattern: '([01]\d|2[0-3])[0-5]\d|2400|9999'}
  amount: {type: integer, signed: true, ignoredPrefix: +, sample: {min: 100, max: 900000}}
  currency: {pattern: "[A-Z]{3}", sample: [USD]}
  typeCode: {pattern: '\d{3}'}

records:
  - name: fileHeader
    fields:
      - {is: "01", identifies: true}
      - {name: sender, label: Sender identification, type: identifier, required: true}
      - {name: receiver, label: Receiver identification, type: identifier, required: true}
      - {name: date, label: File creation date, type: day, required: true, defaultFrom: today}
      - {name: time, label: File creation time, type: clock, required: true}
      - {name: fileId, label: File identification number, type: identifier, required: true}
      - {name: recordLength, label: Physical record length, type: integer, sample: [80]}
      - {name: blockSize, label: Block size, type: integer, sample: {chance: 0}}
      - {is: "2", label: Version number}
  - group: group
    occurs: 0..*
    records:
      - name: groupHeader
        fields:
          - {is: "02", identifies: true}
          - {name: receiver, label: Ultimate receiver identification, type: identifier}
          - {name: originator, label: Originator identification, type: identifier, required: true}
          - {name: status, label: Group status, required: true, codes: {"1": Update, "2": Deletion, "3": Correction, "4": Test}}
          - {name: date, label: As-of date, type: day, required: true}
          - {name: time, label: As-of time, type: clock}
          - {name: currency, label: Currency code, type: currency}
          - {name: dateModifier, label: As-of date modifier,
             codes: {"1": Interim previous day, "2": Final previous day, "3": Interim same day, "4": Final same day}}
      - group: account
        occurs: 0..*
        records:
          - name: accountHeader
            fields:
              - {is: "03", identifies: true}
              - {name: number, label: Customer account number, type: identifier, required: true, sensitive: true}
              - {name: currency, label: Currency code, type: currency}
              - name: summaries
                label: Summary
                repeat: {max: 100}
                sample: {items: [1, 2, 4]}
                fields:
                  - {name: typeCode, label: type code, type: typeCode, sample: ["100", "400"]}
                  - {name: amount, type: amount}
                  - {name: itemCount, label: item count, type: integer, sample: {max: 20}}
                  - {include: "#funds"}
          - name: transaction
            occurs: 0..*
            fields:
              - {is: "16", identifies: true}
              - {name: typeCode, label: Type code, type: typeCode, required: true, sample: ["142", "195", "451", "475"]}
              - {name: amount, label: Amount, type: amount, signed: false}
              - {include: "#funds"}
              - {name: bankReference, label: Bank reference number, type: identifier, spaces: keep}
              - {name: customerReference, label: Customer reference number, type: identifier, spaces: keep}
              - {name: text, label: Text, restOfLine: true, spaces: keep, sample: [PAYROLL, "PENSION, MAY"]}
          - name: accountTrailer
            fields:
              - {is: "49", identifies: true}
              - {name: total, label: Account control total, type: amount,
                 computed: "sum(accountHeader.summaries, amount) + sum(transaction, amount)"}
              - {name: recordCount, label: Number of records, type: integer, computed: lineCount()}
      - name: groupTrailer
        fields:
          - {is: "98", identifies: true}
          - {name: total, label: Group control total, type: amount, computed: "sum(accountTrailer, total)"}
          - {name: accountCount, label: Number of accounts, type: integer, computed: count(account)}
          - {name: recordCount, label: Number of records, type: integer, computed: lineCount()}
  - name: fileTrailer
    fields:
      - {is: "99", identifies: true}
      - {name: total, label: File control total, type: amount, computed: "sum(groupTrailer, total)"}
      - {name: groupCount, label: Number of groups, type: integer, computed: count(group)}
      - {name: recordCount, label: Number of records, type: integer, computed: lineCount()}

define:
  # When the money is available. The funds type decides which cells follow it.
  funds:
    - name: fundsType
      label: Funds type
      codes: {"0": Immediate, "1": One day, "2": Two or more days, V: Value dated, S: Split, D: Distributed, Z: Unknown}
    - choose: fundsType
      cases:
        V:
          - {name: valueDate, label: Value date, type: day, required: true}
          - {name: valueTime, label: Value time, type: clock}
        S:
          - {name: immediate, label: Immediate availability, type: amount}
          - {name: oneDay, label: One-day availability, type: amount}
          - {name: later, label: Later availability, type: amount}
        D:
          - {name: distributionCount, label: Number of distributions, type: integer}
          - name: distributions
            label: Distribution
            repeat: {max: 12, count: distributionCount}
            fields:
              - {name: days, type: integer, required: true, sample: {max: 9}}
              - {name: available, label: amount, type: amount, required: true}
