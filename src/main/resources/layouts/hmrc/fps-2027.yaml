id: hmrc/fps-2027
title: HMRC Full Payment Submission, 2026-27
include: ./_rti-year
source: {publisher: HM Revenue & Customs, document: Full Payment Submission schema and business rules, edition: RTI-RIM-2027 1.0}
detect:
  content: 'taxation/PAYE/RTI/FullPaymentSubmission/'

assumptions:
  - A CompressedPart, which holds the employees zipped, is not supported. A file that has one is never called valid.

let:
  taxYear: 2027

checks:
  rti.leaving-date:
    require: value >= taxYearStart - years(6)
    message: "{label} is {value}, but cannot be before {taxYearStart - years(6)}"

types:
  week: {type: integer, min: 1, max: 56, pattern: '[1-9]|[1-4]\d|5[0-46]', spaces: keep}
  loan: {type: amount, min: -99999, max: 99999, check: rti.whole-pounds}
  statutoryPay: {type: amount, max: 999999.99}

records:
  - {include: ./_govtalk#envelope, with: {class: HMRC-PAYE-RTI-FPS, rule: rti.7837}}
  - group: body
    element: Body/IRenvelope
    namespace: "http://www.govtalk.gov.uk/taxation/PAYE/RTI/FullPaymentSubmission/26-27/1"
    records:
      - {include: ./_govtalk#header, with: {periodEnd: taxYearEnd}}
      - group: submission
        element: FullPaymentSubmission
        records:
          - name: employer
            fields:
              - {include: ./_rti#references}
              - {name: selfAssessmentUtr, type: utr}
              - {name: corporationTaxReference, type: utr}
              - {include: ./_rti-year#taxYear}
            elements:
              EmpRefs:
                OfficeNo: officeNumber
                PayeRef: payeReference
                AORef: accountsOfficeReference
                SAUTR: selfAssessmentUtr
                COTAXRef: corporationTaxReference
              RelatedTaxYear: relatedTaxYear
              CompressedPart?: (unsupported)
            rules:
              - {include: ./_rti#referenceRules}
              - id: rti.7952
                require: "!(has(selfAssessmentUtr) && has(corporationTaxReference))"
                message: An employer has SAUTR or COTAXRef, but not both; remove one
              - {include: ./_rti-year#taxYearRules}

          - name: employee
            occurs: 0..*
            element: Employee
            fields:
              - {include: ./_rti#person, with: {born: false}}
              - {name: passportNumber, maxLength: 35, charset: g, sensitive: true}
              - {name: partnerNino, label: PartnerDetails NINO, type: nino}
              - {name: partnerForenames, type: personName, repeat: {max: 2}}
              - {name: partnerInitials, type: initials}
              - {name: partnerSurname, label: PartnerDetails Sur, type: personName, required: true}
              - {include: ./_fps-employment#employments}
            elements:
              EmployeeDetails:
                include: ./_rti#personElements
                PassportNumber: passportNumber
                PartnerDetails?:
                  NINO: partnerNino
                  Name: {Fore: partnerForenames, Initials: partnerInitials, Sur: partnerSurname}
              Employment: employments
            rules:
              - {include: ./_rti#personRules}
              - id: rti.7846
                when: present('PartnerDetails')
                require: has(partnerForenames) || has(partnerInitials)
                message: A partner's name needs a forename (Fore) or Initials
              - id: rti.7845
                when: present('PartnerDetails')
                require: any(employments, has(sharedParentalPayToDate))
                at: partnerSurname
                message: PartnerDetails go only with shared parental pay; give ShPPYTD, or leave the partner out
              - id: rti.7907
                require: has(birthDate) || any(employments, nonIndividual)
                message: "{label} is missing; only a payment to a non-individual can do without it"
              - id: rti.7932
                when: present('Address')
                require: has(addressLines) || has(postcode)
                message: An Address needs a Line or a UKPostcode; add one, or leave it out

          - name: finalSubmission
            label: final submission
            occurs: 0..1
            element: FinalSubmission
            fields: [{include: ./_rti-year#final}]
            elements: {include: ./_rti-year#finalElements}
            rules: [{include: ./_rti-year#finalRules, with: {present: true}}]
        rules:
          - id: rti.7877
            require: count(employee) + count(finalSubmission) > 0
            message: An FPS needs an Employee or a FinalSubmission; if nobody was paid, send an EPS instead

samples:
  employee:
    passportNumber, partnerNino, partnerInitials, partnerSurname: {chance: 0}
    partnerForenames: {items: 0}
  finalSubmission:
    finalForYear: {chance: 1}
  by type:
    loan: {values: [12, 25, 48, 110], chance: 0}
