id: hmrc/nvr
title: HMRC NINO Verification Request
include: ./_rti
source: {publisher: HM Revenue & Customs, document: NINO Verification Request schema and business rules, edition: version 1.2}
detect:
  content: 'taxation/PAYE/RTI/NINOverificationRequest/'

assumptions:
  - A request for more than 100 employees is reported as rti.7827.
ruleIds: {employee/record.too-many: rti.7827}

records:
  - {include: ./_govtalk#envelope, with: {class: HMRC-PAYE-RTI-NVR, rule: rti.7839}}
  - group: body
    element: Body/IRenvelope
    namespace: "http://www.govtalk.gov.uk/taxation/PAYE/RTI/NINOverificationRequest/1"
    records:
      - {include: ./_govtalk#header, with: {periodEnd: "date(uk.taxYear(today), 4, 5)"}}
      - group: request
        element: NINOverificationRequest
        records:
          - name: employer
            element: EmpRefs
            fields: [{include: ./_rti#references}]
            elements: {OfficeNo: officeNumber, PayeRef: payeReference, AORef: accountsOfficeReference}
            rules: [{include: ./_rti#referenceRules}]

          - name: employee
            occurs: 1..100
            element: Employee
            fields:
              - {include: ./_rti#person, with: {born: true}}
              - {name: payrollId, type: payrollId}
            elements:
              EmployeeDetails: {include: ./_rti#personElements}
              Employment: {PayId: payrollId}
            rules: [{include: ./_rti#personRules}]
