id: papdis/xml
title: PAPDIS pension contribution file (XML)
include: ./_papdis
status: provisional
syntax: {kind: xml, root: PAPDISDocument, namespace: "http://www.papdis.org/schema/PAPDISDocument/v1", charset: hmrc}
detect:
  content: '<(\w+:)?PAPDISDocument\b'

assumptions:
  - The standard's XSD was not available. The nesting is inferred, and each value's element is named as its CSV column.
  - A known element in an unexpected place is still read, with a warning. The order of elements is not checked.
  - Empty elements are left out.

records:
  - include: ./_papdis#detail
    element: Employee
    elements:
      Version: papdisVersion
      PensionProvider:
        PensionProviderId: pensionProviderId
        Employer*:
          EmployerId: employerId
          Group: group
          SubGroup: subGroup
          PayrollPeriod:
            PayPeriodStartDate: payPeriodStartDate
            PayPeriodEndDate: payPeriodEndDate
            ContributionDeductionDate: contributionDeductionDate
            FrequencyCode: frequencyCode
            TaxPeriod: taxPeriod
            Employee*:
              Name: {Title: title, Forename1: forename1, Forename2: forename2, Surname: surname}
              Identity:
                EmployeeId: employeeId
                BirthDate: birthDate
                Gender: gender
                NationalInsuranceNumber: nino
                EmploymentStartDate: employmentStartDate
              Contact:
                PostalAddress:
                  {Address1: address1, Address2: address2, Address3: address3, Address4: address4, Postcode: postcode, Country: country}
                EmailAddress: emailAddress
              Pay: {PensionableEarningsAmount: pensionableEarningsAmount}
              Assessment:
                AssessmentCode: assessmentCode
                EventCode: eventCode
                EventDate: eventDate
                DeferralDate: deferralDate
                AEOptOutDate: optOutDate
                AEOptOutReference: optOutReference
                EnrolmentCommunicationsIssuedDate: enrolmentCommunicationsIssuedDate
              Contribution:
                EmployerContributionsAmount: employerContributionsAmount
                EmployerContributionsPercent: employerContributionsPercent
                EmployeeContributionsAmount: employeeContributionsAmount
                EmployeeContributionsPercent: employeeContributionsPercent
                AdditionalVoluntaryContributionsAmount: additionalVoluntaryContributionsAmount
                AdditionalVoluntaryContributionsPercent: additionalVoluntaryContributionsPercent
                SalarySacrificeIndicator: salarySacrificeIndicator
              Exit: {ExitDate: exitDate, ExitReasonCode: exitReasonCode}
