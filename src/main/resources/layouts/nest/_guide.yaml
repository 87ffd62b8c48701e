# What all of NEST's files have in common.
source: {publisher: NEST, document: Payroll guide, edition: "Version 13.0, December 2019"}
status: specified
timeZone: Europe/London
currency: GBP
rulesets: [uk, common]

checks:
  nest.employer-reference: {pattern: "EMP[0-9]{9}", message: "{label} must be EMP and nine digits, as in EMP123456789, but is {value}"}

types:
  text30: {maxLength: 30, spaces: trim}
  text40: {maxLength: 40, spaces: trim}
  employerReference:
    {label: NEST employer reference number, required: true, check: nest.employer-reference}
  alternativeId: {type: text30, label: Alternative unique identifier}
  money: {type: decimal, scale: 2, maxLength: 15}

define:
  enrolmentTypes:
    AE: Automatic enrolment of an eligible jobholder
    OPTIN: A jobholder who opts in
    WWQE: A worker without qualifying earnings
    OTHERS: Enrolment under the employer's duties with no opt-out period
    VOLUNTARY: Enrolment before the employer's duties start

samples:
  by type:
    employerReference: {pattern: "EMP[0-9]{9}"}
    alternativeId: {include: parts/samples#staffNumber}
