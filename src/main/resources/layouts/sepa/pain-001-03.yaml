id: sepa/pain-001-03
title: SEPA credit transfer (pain.001.001.03)
include: ./_pain
source: {publisher: ISO 20022, document: Customer Credit Transfer Initiation schema, edition: pain.001.001.03}
syntax:
  namespace: "urn:iso:std:iso:20022:tech:xsd:pain.001.001.03"
detect:
  content: 'urn:iso:std:iso:20022:tech:xsd:pain\.001\.001\.03'

types:
  bic: {pattern: "[A-Z]{6}[A-Z2-9][A-NP-Z0-9]([A-Z0-9]{3})?"}

records:
  - group: message
    element: CstmrCdtTrfInitn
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
                OrgId: {"BICOrBEI?": (unread), Othr: initiatorIds}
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
              ReqdExctnDt: executionDate
              PoolgAdjstmntDt?: (unread)
              Dbtr: {include: "#party", with: {of: debtor}}
              DbtrAcct: {Id: {IBAN: debtorIban}, "Tp?": (unread), Ccy: debtorCurrency, "Nm?": (unread)}
              DbtrAgt: {include: "#bank", with: {bic: debtorBic, other: {Id: debtorBankId, "SchmeNm?": (unread), "Issr?": (unread)}}}
              DbtrAgtAcct?: (unread)
              UltmtDbtr?: {include: ./_pain#nameOnly, with: {name: ultimateDebtorName}}
              ChrgBr: chargeBearer
              ChrgsAcct?: (unread)
              ChrgsAcctAgt?: (unread)

          - include: ./_pain#transfer
            elements:
              PmtId: {InstrId: instructionId, EndToEndId: endToEndId}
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
              CdtrAcct: {Id: {IBAN: creditorIban}, "Tp?": (unread), "Ccy?": (unread), "Nm?": (unread)}
              UltmtCdtr?: {include: ./_pain#nameOnly, with: {name: ultimateCreditorName}}
              InstrForCdtrAgt*: (unread)
              InstrForDbtrAgt?: (unread)
              Purp?:
                (choice): {Cd: purpose, Prtry: (unread)}
              RgltryRptg*: (unread)
              Tax?: (unread)
              RltdRmtInf*: (unread)
              RmtInf?: {Ustrd: remittance, Strd*: (unread)}

define:
  party:
    Nm: "${of}Name"
    PstlAdr?:
      AdrTp?: (unread)
      Dept?: (unread)
      SubDept?: (unread)
      StrtNm: "${of}Street"
      BldgNb: "${of}BuildingNumber"
      PstCd: "${of}Postcode"
      TwnNm: "${of}Town"
      CtrySubDvsn: "${of}Region"
      Ctry: "${of}Country"
      AdrLine: "${of}AddressLines"
    Id?: (unread)
    CtryOfRes?: (unread)
    CtctDtls?: (unread)

  bank:
    FinInstnId:
      BIC: "${bic}"
      ClrSysMmbId?: (unread)
      Nm?: (unread)
      PstlAdr?: (unread)
      Othr?: "${other}"
    BrnchId?: (unread)
