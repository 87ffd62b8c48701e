# What the versions of a SEPA credit transfer share: all but the tree of elements.
family: sepa/pain-001
status: provisional
currency: EUR
timeZone: Europe/Brussels
rulesets: [common]
syntax: {kind: xml, root: Document, strict: true, charset: sepa}

assumptions:
  - The structure is that of ISO 20022's schema. The further SEPA rules are second-hand, from public notes on the EPC's 2025
    guidelines and the German banks' specification.
  - The layout has the elements that a salary run uses. Any other that the schema allows is skipped with a warning, and its
    content is not checked. A file that has one cannot be repaired or converted.
  - Each account must be an IBAN, and each amount an InstdAmt in euros.
  - Umlauts, ß and the signs & * $ % are warnings, because German banks accept them. Any other character outside the basic
    Latin set is an error.
  - An address without TwnNm and Ctry is a warning, because the sources disagree on whether banks still accept it.
  - A writer adds the counts and control sums, the service level SEPA and the charge bearer SLEV. It does not add the
    category purpose, which is SALA for salaries.
notChecked:
  - Whether an xsi:type attribute names a type that the schema allows there.
  - Whether an account exists, belongs to the person named, or can be reached by SEPA.
  - Whether the execution date is a banking day, and whether a message id has been used before.

charsets:
  sepa: "A-Za-z0-9 ':?,(+.)/ÄÖÜäöüß&*$%-"
  basic: "A-Za-z0-9 ':?,(+.)/-"

codes:
  eea: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MT, NL, "NO", PL, PT, RO, SE, SI, SK]

checks:
  sepa.blank: {pattern: ".*[^ ].*", message: "{label} holds only spaces; give it a value, or leave it out"}
  sepa.national-characters:
    forbid: "[ÄÖÜäöüß&*$%]"
    severity: warning
    message: "{label} has an umlaut, ß or one of & * $ %, which not every bank accepts"
  sepa.slashes: {pattern: "[^/]+(/[^/]+)*", message: "{label} is {value}, but cannot start or end with / or hold //"}

types:
  words: {check: [sepa.blank, sepa.national-characters]}
  party: {type: words, maxLength: 70}
  id: {maxLength: 35, charset: basic, check: [sepa.blank, sepa.slashes]}
  iban: {sensitive: true, check: [common.iban-shape, common.iban]}
  euros: {type: decimal, scale: 2, min: 0.01, max: 999999999.99, pattern: '\+?(\d+(\.\d{0,2})?|\.\d\d?)'}
  total: {type: euros, max: 9999999999999999.99, computed: "sum(transfer, amount)", required: false, fillWhen: true}
  count: {type: integer, pattern: '\d{1,15}', spaces: keep, computed: count(transfer)}
  purpose: {maxLength: 4, charset: basic, check: sepa.blank}

let:
  sampleAccount: "'37040044' + text(1000000000 + index(transfer) * 7919)"

define:
  header:
    name: header
    label: group header
    element: GrpHdr
    fields:
      - {name: messageId, type: id, required: true}
      - {name: created, type: datetime, required: true, defaultFrom: now}
      - {name: transferCount, type: count}
      - {name: controlSum, type: total}
      - {name: initiatorName, label: InitgPty Nm, type: party}
      - name: initiatorIds
        repeat: {max: "*"}
        sample: {items: 0}
        fields:
          - {name: initiatorId, type: words, maxLength: 35, required: true}
          - {name: schemeCode, type: purpose}
          - {name: schemeName, type: words, maxLength: 35}
          - {name: issuer, type: words, maxLength: 35}
        elements:
          Id: initiatorId
          SchmeNm?:
            (choice): {Cd: schemeCode, Prtry: schemeName}
          Issr: issuer
    samples:
      messageId: {pattern: "PAYROLL-[0-9]{8}"}
      created: {value: "text(today) + 'T09:30:00'"}
      initiatorName: [Example Trading GmbH]

  batchHeader:
    name: batchHeader
    label: payment information
    fields:
      - {name: batchId, type: id, required: true, defaultFrom: "substring(header.messageId, 0, 28) + '-' + text(index(batch))"}
      - {name: batchBooking, type: boolean, codes: ["true", "false"], aliases: {"1": "true", "0": "false"}, spaces: trim}
      - {name: transferCount, type: count, required: false, fillWhen: true}
      - {name: controlSum, type: total}
      - {name: priority, codes: {HIGH: High, NORM: Normal}}
      - {name: serviceLevel, label: SvcLvl Cd, codes: [SEPA], required: true, default: SEPA, fillWhen: true}
      - {name: categoryPurpose, label: CtgyPurp Cd, type: purpose, description: SALA for salaries.}
      - {name: executionDate, label: ReqdExctnDt, type: date, required: true}
      - {name: debtorName, label: Dbtr Nm, type: party, required: true, defaultFrom: header.initiatorName}
      - {include: "#address", with: {of: debtor}}
      - {name: debtorIban, label: DbtrAcct IBAN, type: iban, required: true}
      - {name: debtorCurrency, label: DbtrAcct Ccy, pattern: "[A-Z]{3}"}
      - {name: debtorBic, label: DbtrAgt BIC, type: bic}
      - {name: debtorBankId, label: DbtrAgt Othr Id, codes: [NOTPROVIDED], required: true, default: NOTPROVIDED, fillWhen: "!has(debtorBic)"}
      - {name: ultimateDebtorName, label: UltmtDbtr Nm, type: party}
      - {name: chargeBearer, codes: [SLEV], default: SLEV}
    rules:
      - {include: "#addressRule", with: {of: debtor, element: Dbtr}}
      - id: sepa.debtor-bank
        require: has(debtorBic) || has(debtorBankId)
        message: DbtrAgt needs the BIC of the payer's bank, or else NOTPROVIDED in Othr/Id
    samples:
      batchBooking: [true]
      priority, debtorCurrency, ultimateDebtorName: {chance: 0}
      debtorStreet, debtorBuildingNumber, debtorPostcode, debtorTown, debtorRegion, debtorCountry: {chance: 0}
      debtorAddressLines: {items: 0}
      categoryPurpose: [SALA]
      executionDate: {min: today + days(1), max: today + days(10)}
      debtorIban: [DE02100100109307118603]
      debtorBic: {values: [EXMPDEFFXXX], chance: 0.7}

  transfer:
    name: transfer
    occurs: 1..*
    element: CdtTrfTxInf
    fields:
      - {name: instructionId, type: id}
      - {name: endToEndId, type: id, required: true, default: NOTPROVIDED}
      - {name: priority, codes: {HIGH: High, NORM: Normal}}
      - {name: serviceLevel, label: SvcLvl Cd, codes: [SEPA], required: true}
      - {name: categoryPurpose, label: CtgyPurp Cd, type: purpose}
      - {name: amount, type: euros, required: true, headings: [Net pay]}
      - {name: currency, label: Ccy, codes: [EUR], required: true, default: EUR}
      - {name: chargeBearer, codes: [SLEV]}
      - {name: ultimateDebtorName, label: UltmtDbtr Nm, type: party}
      - {name: creditorBic, label: BIC, type: bic, required: true}
      - {name: creditorName, label: Cdtr Nm, type: party, required: true, headings: [Name]}
      - {include: "#address", with: {of: creditor}}
      - {name: creditorIban, type: iban, required: true}
      - {name: ultimateCreditorName, label: UltmtCdtr Nm, type: party}
      - {name: purpose, label: Purp Cd, type: purpose}
      - {name: remittance, type: words, maxLength: 140, headings: [Reference]}
    rules:
      - {include: "#addressRule", with: {of: creditor, element: Cdtr}}
      - id: sepa.outside-eea
        severity: warning
        when: "!(upper(substring(creditorIban, 0, 2)) in codes.eea && upper(substring(batchHeader.debtorIban, 0, 2)) in codes.eea)"
        require: has(creditorBic) && (has(batchHeader.debtorCountry) || has(batchHeader.debtorAddressLines))
        message: A payment to or from an account outside the EEA needs the payee's BIC and the payer's address
    samples:
      instructionId, priority, serviceLevel, categoryPurpose, chargeBearer, ultimateDebtorName, ultimateCreditorName: {chance: 0}
      creditorStreet, creditorBuildingNumber, creditorPostcode, creditorTown, creditorRegion, creditorCountry: {chance: 0}
      creditorAddressLines: {items: 0}
      endToEndId: {value: "'S' + text(100000 + index())"}
      amount: {min: 1200, max: 4800}
      creditorBic: {values: [EXMPDEMMXXX], chance: 0.3}
      creditorName: [Alex Becker, Charlie Dubois, Dana Novak, Eden Rossi, Jules Peeters, Kiran Murphy, Noor de Vries, Robin Garcia]
      creditorIban: {value: "'DE' + substring(text(198 - mod97(sampleAccount + 'DE00')), 1, 3) + sampleAccount"}
      purpose: {values: [SALA], chance: 0.5}
      remittance: {value: "'Salary ' + substring(text(today), 0, 7)"}

  address:
    - {name: "${of}Street", type: words, maxLength: 70}
    - {name: "${of}BuildingNumber", type: words, maxLength: 16}
    - {name: "${of}Postcode", type: words, maxLength: 16}
    - {name: "${of}Town", type: words, maxLength: 35}
    - {name: "${of}Region", type: words, maxLength: 35}
    - {name: "${of}Country", pattern: "[A-Z]{2}"}
    - {name: "${of}AddressLines", type: words, maxLength: 70, repeat: {max: 2}}

  addressRule:
    id: sepa.address
    severity: warning
    when: present('${element}/PstlAdr')
    require: has(${of}Town) && has(${of}Country)
    message: An address should have TwnNm and Ctry, or the bank may refuse it

  paymentType:
    InstrPrty: priority
    SvcLvl?: {Cd: serviceLevel}
    LclInstrm?: (unread)
    CtgyPurp?:
      (choice): {Cd: categoryPurpose, Prtry: (unread)}

  nameOnly: {Nm: "${name}", "PstlAdr?": (unread), "Id?": (unread), "CtryOfRes?": (unread), "CtctDtls?": (unread)}
