# What a PAPDIS row says about an employee, for every conversion that reads one.
let:
  memberAmount: employeeContributionsAmount + orElse(additionalVoluntaryContributionsAmount, 0)
  paid: >-
    employerContributionsAmount != 0 || employeeContributionsAmount != 0
    || orElse(additionalVoluntaryContributionsAmount, 0) != 0
  enrolling: eventCode != '0' && !(assessmentCode in ['0', '3'] && eventCode in ['1', '2'])
  left: has(exitReasonCode) && !(enrolling && has(eventDate) && has(exitDate) && eventDate > exitDate)
  optedOut: has(optOutDate) && !(enrolling && has(eventDate) && eventDate > optOutDate)

define:
  moneyAssumptions:
    - Amounts are never recalculated. PAPDIS does not say whether an employee's contribution is before or after tax
      relief, so it is copied as it stands; check that the payroll deducts it in the way that the scheme expects.
    - Additional voluntary contributions are added to the employee's contribution.
    - Under salary sacrifice, PAPDIS already counts what is sacrificed as the employer's contribution, and it stays there.
    - A negative amount is an error. PAPDIS does not allow it as a correction, and the provider cannot take it.
    - Rows with the same EmployeeId and date of birth become one, and their contributions are added. Pensionable earnings
      are added over the rows that have a contribution; if none has, the last row's earnings are used.
    - Empty pensionable earnings are 0.00 for an employee with no contribution, and otherwise an error.
    - An exit or opt-out is disregarded if the employee is enrolled again afterwards.
  earnings:
    - {of: pensionableEarningsAmount, when: paid}
    - {of: pensionableEarningsAmount, fallback: true}
  negative:
    id: papdis.conversion.negative
    require: ${amount} >= 0
    at: ${amount}
    message: "{label} is {value}, and the provider takes no negative amount; put 0.00, and agree the correction with them"
  moneyRules:
    - {include: "#negative", with: {amount: employerContributionsAmount}}
    - {include: "#negative", with: {amount: employeeContributionsAmount}}
    - {include: "#negative", with: {amount: additionalVoluntaryContributionsAmount}}
    - {include: "#negative", with: {amount: pensionableEarningsAmount}}
    - id: papdis.conversion.death
      severity: warning
      require: exitReasonCode != '3'
      message: The employee has died, and the output can say only that they have left; tell the provider before you send it
  # Needs the target's name for the employee's contribution.
  balance:
    - {label: employer contributions, from: "sum(detail, employerContributionsAmount)", to: "sum(detail, employerContribution)"}
    - label: employee contributions
      from: sum(detail, employeeContributionsAmount) + sum(detail, additionalVoluntaryContributionsAmount)
      to: sum(detail, ${employee})
