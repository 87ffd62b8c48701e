# What the county extracts have in common.
source: {publisher: "Jasper County, Missouri", document: Request for proposal 2017-01 (payroll requirements), edition: Addendum 1A}
status: provisional
timeZone: America/Chicago
currency: USD
syntax: {kind: csv}
rulesets: [us]

assumptions:
  - The county's requirements name the columns but no file format, and the agencies' upload layouts were not available.
    This is a CSV file of those columns under a heading row. Ask the agency whether it accepts such a file.
  - An SSN is nine digits without hyphens, and a date is year-month-day. Amounts are dollars and cannot be negative.

types:
  ssn: {label: Social Security number, required: true, sensitive: true, check: us.ssn}
  fullName: {label: Name, required: true, maxLength: 100}
  money: {type: decimal, scale: 2, required: true}
  hours: {label: Hours worked, type: decimal, scale: 2, required: true}
  total: {type: decimal, scale: 2}
  # Not used here, but kept for users' layouts that name it.
  pay: {type: money, sample: {min: 1400, max: 5200}}

define:
  totalsAssumption: >-
    The requirements ask for no totals here. A last row that starts with TOTAL and has each sum under its column is
    written, and checked if it is there.
  # Needs the fields of the amount and of the pay that it comes from.
  withinPay:
    id: county.above-pay
    require: ${amount} <= ${pay}
    message: "{label} is {value}, but cannot be more than the pay of {${pay}}"
  # Not used here, but kept for users' layouts that name it.
  totalMark: {is: TOTAL, identifies: true}

samples:
  by type:
    ssn: {include: parts/us#ssn}
    fullName: {include: parts/us#fullName}
    hours: ["80", "160", "173.33"]
