id: hmrc/eps-2027
title: HMRC Employer Payment Summary, 2026-27
include: ./_rti-year
source: {publisher: HM Revenue & Customs, document: Employer Payment Summary schema and business rules, edition: RTI-RIM-2027 1.0}
detect:
  content: 'taxation/PAYE/RTI/EmployerPaymentSummary/'

let:
  taxYear: 2027

checks:
  rti.month-start: {require: day(value) == 6, message: "{label} is {value}, but must be the 6th, on which a tax month starts"}
  rti.month-end: {require: day(value) == 5, message: "{label} is {value}, but must be the 5th, on which a tax month ends"}

types:
  recovered: {type: amount, max: 99999999.99}
  bankText: {charset: a, check: rti.first-space}

records:
  - {include: ./_govtalk#envelope, with: {class: HMRC-PAYE-RTI-EPS, rule: rti.7838}}
  - group: body
    element: Body/IRenvelope
    namespace: "http://www.govtalk.gov.uk/taxation/PAYE/RTI/EmployerPaymentSummary/26-27/1"
    records:
      - {include: ./_govtalk#header, with: {periodEnd: taxYearEnd}}
      - name: summary
        element: EmployerPaymentSummary
        fields:
          - {include: ./_rti#references}
          - {name: corporationTaxReference, type: utr}
          - {name: noPayment, type: flag, required: true}
          - {name: noPaymentFrom, label: NoPaymentDates From, type: day, check: rti.month-start, required: true}
          - {name: noPaymentTo, label: NoPaymentDates To, type: day, check: rti.month-end, required: true}
          - {name: inactiveFrom, label: PeriodOfInactivity From, type: day, check: rti.month-start, required: true}
          - {name: inactiveTo, label: PeriodOfInactivity To, type: day, check: rti.month-end, required: true}
          - {name: employmentAllowance, type: yesNo}
          - {name: recoveryMonth, type: month}
          - {name: maternityPayRecovered, type: recovered}
          - {name: paternityPayRecovered, type: recovered}
          - {name: adoptionPayRecovered, type: recovered}
          - {name: sharedParentalPayRecovered, type: recovered}
          - {name: bereavementPayRecovered, type: recovered}
          - {name: northernIrelandBereavementPayRecovered, type: recovered}
          - {name: neonatalCarePayRecovered, type: recovered}
          - {name: maternityPayCompensation, type: recovered}
          - {name: paternityPayCompensation, type: recovered}
          - {name: adoptionPayCompensation, type: recovered}
          - {name: sharedParentalPayCompensation, type: recovered}
          - {name: bereavementPayCompensation, type: recovered}
          - {name: northernIrelandBereavementPayCompensation, type: recovered}
          - {name: neonatalCarePayCompensation, type: recovered}
          - {name: cisDeductionsSuffered, type: amount, max: 9999999999.99}
          - {name: levyDueToDate, type: amount, max: 99999999, check: rti.whole-pounds, required: true}
          - {name: levyMonth, label: ApprenticeshipLevy TaxMonth, type: month, required: true}
          - {name: levyAllowance, type: amount, max: 15000, required: true}
          - {name: accountHolder, type: bankText, maxLength: 28, required: true}
          - {name: accountNumber, pattern: '\d{8}', sensitive: true, required: true}
          - {name: sortCode, pattern: '\d{6}', required: true}
          - {name: buildingSocietyReference, type: bankText, maxLength: 18, sensitive: true}
          - {include: ./_rti-year#taxYear}
          - {include: ./_rti-year#final}
        elements:
          EmpRefs: {OfficeNo: officeNumber, PayeRef: payeReference, AORef: accountsOfficeReference, COTAXRef: corporationTaxReference}
          (sequence)?:
            NoPaymentForPeriod: noPayment
            NoPaymentDates: {From: noPaymentFrom, To: noPaymentTo}
          PeriodOfInactivity?: {From: inactiveFrom, To: inactiveTo}
          EmpAllceInd: employmentAllowance
          RecoverableAmountsYTD?:
            TaxMonth: recoveryMonth
            SMPRecovered: maternityPayRecovered
            SPPRecovered: paternityPayRecovered
            SAPRecovered: adoptionPayRecovered
            ShPPRecovered: sharedParentalPayRecovered
            SPBPRecovered: bereavementPayRecovered
            SPBPRecoveredInNorthernIreland: northernIrelandBereavementPayRecovered
            SNCPRecovered: neonatalCarePayRecovered
            NICCompensationOnSMP: maternityPayCompensation
            NICCompensationOnSPP: paternityPayCompensation
            NICCompensationOnSAP: adoptionPayCompensation
            NICCompensationOnShPP: sharedParentalPayCompensation
            NICCompensationOnSPBP: bereavementPayCompensation
            NICCompensationOnSPBPinNorthernIreland: northernIrelandBereavementPayCompensation
            NICCompensationOnSNCP: neonatalCarePayCompensation
            CISDeductionsSuffered: cisDeductionsSuffered
          ApprenticeshipLevy?: {LevyDueYTD: levyDueToDate, TaxMonth: levyMonth, AnnualAllce: levyAllowance}
          Account?: {AccountHoldersName: accountHolder, AccountNo: accountNumber, SortCode: sortCode, BuildingSocRef: buildingSocietyReference}
          RelatedTaxYear: relatedTaxYear
          FinalSubmission?: {include: ./_rti-year#finalElements}
        let:
          nextTaxMonth: date(year(today - days(5)), month(today - days(5)), 6) + months(1)
          recoveryOpens: taxYearStart + months(recoveryMonth - 2)
          recoveryCloses: taxYearStart + months(recoveryMonth) + days(13)
        rules:
          - {include: ./_rti#referenceRules}
          - {id: rti.tax-year, require: noPaymentFrom >= taxYearStart, message: "{label} is {value}, but the tax year starts on {taxYearStart}"}
          - {id: rti.tax-year, require: noPaymentTo <= taxYearEnd, message: "{label} is {value}, but the tax year ends on {taxYearEnd}"}
          - {id: rti.7910, require: noPaymentFrom <= today, message: "The period without payment starts on {value}, which is in the future; use PeriodOfInactivity"}
          - {id: rti.7869, require: noPaymentFrom < noPaymentTo, message: "The period without payment must start before it ends, on {noPaymentTo}"}
          - id: rti.7911
            require: noPaymentTo - months(1) < today
            message: The period without payment ends on {value}, after the current tax month; use PeriodOfInactivity for later months
          - {id: rti.7871, require: inactiveTo <= inactiveFrom + months(12), message: A period of inactivity may last at most 12 months}
          - {id: rti.7872, require: inactiveFrom < inactiveTo, message: "The period of inactivity must start before it ends, on {inactiveTo}"}
          - id: rti.7873
            when: has(inactiveFrom)
            require: inactiveFrom == nextTaxMonth
            message: The period of inactivity starts on {value}, but must start with the next tax month, on {nextTaxMonth}
          - {id: rti.7874, require: inactiveTo > today, message: "The period of inactivity ends on {value}, but must end after today"}
          - {include: "#recoveryMonth", with: {id: rti.7918, month: 1}}
          - {include: "#recoveryMonth", with: {id: rti.7919, month: 2}}
          - {include: "#recoveryMonth", with: {id: rti.7920, month: 3}}
          - {include: "#recoveryMonth", with: {id: rti.7921, month: 4}}
          - {include: "#recoveryMonth", with: {id: rti.7922, month: 5}}
          - {include: "#recoveryMonth", with: {id: rti.7923, month: 6}}
          - {include: "#recoveryMonth", with: {id: rti.7924, month: 7}}
          - {include: "#recoveryMonth", with: {id: rti.7925, month: 8}}
          - {include: "#recoveryMonth", with: {id: rti.7926, month: 9}}
          - {include: "#recoveryMonth", with: {id: rti.7927, month: 10}}
          - {include: "#recoveryMonth", with: {id: rti.7928, month: 11}}
          - id: rti.7929
            when: recoveryMonth == 12
            require: today >= recoveryOpens
            at: recoveryMonth
            message: Amounts for tax month 12 can be claimed only from {recoveryOpens}
          - id: rti.7953
            when: cisDeductionsSuffered > 0
            require: has(corporationTaxReference)
            message: "CIS deductions can be claimed only with {label}"
          - id: rti.7912
            when: present('RecoverableAmountsYTD')
            require: >-
              has(maternityPayRecovered) || has(paternityPayRecovered) || has(adoptionPayRecovered)
              || has(sharedParentalPayRecovered) || has(bereavementPayRecovered) || has(northernIrelandBereavementPayRecovered)
              || has(neonatalCarePayRecovered) || has(maternityPayCompensation) || has(paternityPayCompensation)
              || has(adoptionPayCompensation) || has(sharedParentalPayCompensation) || has(bereavementPayCompensation)
              || has(northernIrelandBereavementPayCompensation) || has(neonatalCarePayCompensation) || has(cisDeductionsSuffered)
            message: RecoverableAmountsYTD has no amount; add one, or leave it out
          - {include: ./_rti-year#taxYearRules}
          - {include: ./_rti-year#finalRules, with: {present: "present('FinalSubmission')"}}
          - id: rti.7913
            require: >-
              noPayment || present('PeriodOfInactivity') || has(employmentAllowance) || present('RecoverableAmountsYTD')
              || present('ApprenticeshipLevy') || present('Account') || present('FinalSubmission')
            message: >-
              This EPS reports nothing; it needs a period without payment or of inactivity, the employment allowance, an amount
              to recover, the levy, an account or a final submission

samples:
  summary:
    noPaymentFrom, noPaymentTo, recoveryMonth, levyMonth, buildingSocietyReference: {chance: 0}
    inactiveFrom: {value: nextTaxMonth, chance: 0.2}
    inactiveTo: {value: inactiveFrom + months(2) - days(1)}
    maternityPayRecovered: {min: 600, max: 6000, chance: 0.8}
    maternityPayCompensation: {value: "round(maternityPayRecovered * 0.085, 2)", chance: 1}
    paternityPayRecovered: {chance: 0.3}
    levyDueToDate: {values: [1250, 3400, 8800], chance: 0.2}
    levyAllowance: {values: [15000], chance: 0}
    accountHolder: {values: [Example Trading Ltd], chance: 0.5}
    accountNumber: {pattern: '\d{8}', chance: 0}
    sortCode: {pattern: '\d{6}', chance: 0}

define:
  recoveryMonth:
    id: "${id}"
    when: recoveryMonth == ${month}
    require: today >= recoveryOpens && today <= recoveryCloses
    at: recoveryMonth
    message: Amounts for tax month {value} can be claimed only from {recoveryOpens} to {recoveryCloses}
