id: sepa/pain-001-09
title: SEPA credit transfer (pain.001.001.09)
include: ./_pain
source: {publisher: ISO 20022, document: Customer Credit Transfer Initiation schema, edition: pain.001.001.09}
syntax:
  namespace: "urn:iso:std:iso:20022:tech:xsd:pain.001.001.09"
detect:
  content: 'urn:iso:std:iso:20022:tech:xsd:pain\.001\.001\.(0[^3]|[1-9])'

assumptions:
  - The execution date must be a Dt, without a time.

types:
  bic: {pattern: "[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?"}

records:
  - group: message
    element: CstmrCdtTrfInitn
    elements: {SplmtryData*: (unread)}
    records:
      - include: ./_pain#header
        elements:
          MsgId: messageId
          CreDtTm: created
          Authstn*: (unread)
          NbOfTxs: transferCount
          CtrlSum: controlSum
          InitgPty:
            Nm: initiatorName
            PstlAdr?: (unread)
            Id?:
              (choice):
                OrgId: {"AnyBIC?": (unread), "LEI?": (unread), Othr: initiatorIds}
                PrvtId: (unread)
            CtryOfRes?: (unread)
            CtctDtls?: (unread)
          FwdgAgt?: (unread)

      - group: batch
        occurs: 1..*
        element: PmtInf
        records:
          - include: ./_pain#batchHeader
            elements:
              PmtInfId: batchId
              PmtMtd: {is: TRF}
              BtchBookg: batchBooking
              NbOfTxs: transferCount
              CtrlSum: controlSum
              PmtTpInf?: {include: ./_pain#paymentType}
              ReqdExctnDt: {Dt: executionDate}
              PoolgAdjstmntDt?: (unread)
              Dbtr: {include: "#party", with: {of: debtor}}
              DbtrAcct: {Id: {IBAN: debtorIban}, "Tp?": (unread), Ccy: debtorCurrency, "Nm?": (unread), "Prxy?": (unread)}
              DbtrAgt: {include: "#bank", with: {bic: debtorBic, other: {Id: debtorBankId, "SchmeNm?": (unread), "Issr?": (unread)}}}
              DbtrAgtAcct?: (unread)
              InstrForDbtrAgt?: (unread)
              UltmtDbtr?: {include: ./_pain#nameOnly, with: {name: ultimateDebtorName}}
              ChrgBr: chargeBearer
              ChrgsAcct?: (unread)
              ChrgsAcctAgt?: (unread)

          - include: ./_pain#transfer
            elements:
              PmtId: {InstrId: instructionId, EndToEndId: endToEndId, "UETR?": (unread)}
              PmtTpInf?: {include: ./_pain#paymentType}
              Amt:
                InstdAmt: {"@Ccy": currency, ".": amount}
              XchgRateInf?: (unread)
              ChrgBr: chargeBearer
              ChqInstr?: (unread)
              UltmtDbtr?: {include: ./_pain#nameOnly, with: {name: ultimateDebtorName}}
              IntrmyAgt1?: (unread)
              IntrmyAgt1Acct?: (unread)
              IntrmyAgt2?: (unread)
              IntrmyAgt2Acct?: (unread)
              IntrmyAgt3?: (unread)
              IntrmyAgt3Acct?: (unread)
              CdtrAgt?: {include: "#bank", with: {bic: creditorBic, other: (unread)}}
              CdtrAgtAcct?: (unread)
              Cdtr: {include: "#party", with: {of: creditor}}
              CdtrAcct: {Id: {IBAN: creditorIban}, "Tp?": (unread), "Ccy?": (unread), "Nm?": (unread), "Prxy?": (unread)}
              UltmtCdtr?: {include: ./_pain#nameOnly, with: {name: ultimateCreditorName}}
              InstrForCdtrAgt*: (unread)
              InstrForDbtrAgt?: (unread)
              Purp?:
                (choice): {Cd: purpose, Prtry: (unread)}
              RgltryRptg*: (unread)
              Tax?: (unread)
              RltdRmtInf*: (unread)
              RmtInf?: {Ustrd: remittance, Strd*: (unread)}
              SplmtryData*: (unread)

define:
  party:
    Nm: "${of}Name"
    PstlAdr?:
      AdrTp?: (unread)
      Dept?: (unread)
      SubDept?: (unread)
      StrtNm: "${of}Street"
      BldgNb: "${of}BuildingNumber"
      BldgNm?: (unread)
      Flr?: (unread)
      PstBx?: (unread)
      Room?: (unread)
      PstCd: "${of}Postcode"
      TwnNm: "${of}Town"
      TwnLctnNm?: (unread)
      DstrctNm?: (unread)
      CtrySubDvsn: "${of}Region"
      Ctry: "${of}Country"
      AdrLine: "${of}AddressLines"
    Id?: (unread)
    CtryOfRes?: (unread)
    CtctDtls?: (unread)

  bank:
    FinInstnId:
      BICFI: "${bic}"
      ClrSysMmbId?: (unread)
      LEI?: (unread)
      Nm?: (unread)
      PstlAdr?: (unread)
      Othr?: "${other}"
    BrnchId?: (unread)
