from: papdis/csv
to: nest/contributions
outputs: [employerId, frequencyCode, payPeriodEndDate]
records:
  header:
    from: first(detail)
    fields:
      employerReference: employerId
      processType: {is: CS}
      earningsPeriodStartDate: payPeriodStartDate
      earningsPeriodEndDate: payPeriodEndDate
      frequency: {of: frequencyCode, codes: {W1: Weekly, W2: Fortnightly, W4: Four Weekly, M1: Monthly}}
  detail:
    from: detail
    merge: [employeeId]
    fields:
      alternativeId: employeeId
      pensionableEarnings: pensionableEarningsAmount
      employerContribution: employerContributionsAmount
      memberContribution: employeeContributionsAmount + orElse(additionalVoluntaryContributionsAmount, 0)
    combine: {pensionableEarnings: sum}
    afterwards:
      reason: {is: 5, when: employerContribution == 0 && memberContribution == 0}
balance:
  - {label: employer contributions, from: "sum(detail, employerContributionsAmount)", to: "sum(detail, employerContribution)"}
  - label: member contributions
    from: sum(detail, employeeContributionsAmount) + sum(detail, additionalVoluntaryContributionsAmount)
    to: sum(detail, memberContribution)
unused: [detail]
