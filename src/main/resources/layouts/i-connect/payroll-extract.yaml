id: i-connect/payroll-extract
title: i-Connect payroll extract
source: {publisher: i-Connect, document: Payroll Extract File Specification Guide, edition: "Version 3.50, December 2019"}
status: specified
timeZone: Europe/London
currency: GBP
syntax: {kind: csv, encoding: UTF-8, lineEndings: [CRLF, LF]}
rulesets: [uk, common]
severities: {headings.missing: error, file.trailing-rows: error}
detect:
  content: '(?i)^(NI.?NUMBER, ?PAY.?REF.?1|National Insurance number, ?Payroll reference 1),|^[A-Z]{2}\d{6}(?:[^,\n]*,){22,26}[\d/-]{8,10},(?:[^,\n]*,){8}[A-Z]?,[\d/-]{8,10},(?:[^,\n]*,){29}'

assumptions:
  - The guide names no encoding or line ending. UTF-8 with CRLF or LF is assumed.
  - The 63 columns are those of the guide's table; its example file has one more and is not followed.
  - Headings may have any wording, and columns are identified by position. It is an error if the headings show that
    columns are moved or missing. It is also an error if the first row holds data, because i-Connect would drop it.
  - Addresses may hold any printable character, and names may hold spaces. A postcode may lack its space.
  - At least one of the three payroll references is needed, and all three together with the NI number identify a post.
  - A temporary NI number (TN), one without its final letter, or one with a prefix that HMRC does not issue is a
    warning.
  - Amounts may show fewer than two decimal places. Contributions for the period may be negative and cumulative pay may
    not; any other negative amount is a warning.
  - A contribution rate outside 2.75 to 12.50 is a warning, because police and fire rates are higher.
  - A date of birth after today cannot be correct, so it is an error.
  - A casual worker has the indicator C, as in the guide's examples.
  - An opt-out three months or more after the date of joining is an error, as the guide's first FAQ says. An opt-out
    date together with an opt-in date is a warning.
  - A reason for leaving without its date, and a break that has an end but no start or ends before it starts, are
    warnings.
notChecked:
  - Which payroll references the administering authority matches on, and which optional items it insists on.
  - Whether someone is a new starter, leaver, opt-out or opt-in and so needs the items for that.
  - Whether the cumulative amounts follow on from earlier files, and whether term-time hours are pro-rated.

charsets:
  name: "A-Za-z '-"
  phone: "0-9 "

checks:
  i-connect.nino:
    pattern: "[A-Z]{2}[0-9]{6}[A-D]?|TN[0-9]{6}[FM]"
    message: "{label} must be two capital letters, six digits and a final letter from A to D, as in AB123456C, but is {value}"
  i-connect.nino-suffix: {severity: warning, pattern: ".{9}", message: "{label} is missing its final letter; add A, B, C or D"}
  i-connect.postcode:
    pattern: "[A-Z0-9]+( [A-Z0-9]+)?"
    message: "{label} may hold only letters, digits and one space, but is {value}"
  i-connect.forenames:
    pattern: "[^ ]+( +[^ ]+){0,2}"
    message: "{label} may be at most three names, but is {value}; leave the rest out"
  i-connect.negative:
    severity: warning
    require: value >= 0
    message: "{label} is {value}, and the guide does not say that it may be negative; check it with the administering authority"

types:
  day: {type: date, format: dd/MM/yyyy}
  money: {type: decimal, scale: 2, maxLength: 10}
  amount: {type: money, signed: true, check: i-connect.negative}
  contribution: {type: money, signed: true, required: true}
  hours: {type: decimal, scale: 2, maxLength: 5}
  reference: {maxLength: 12}
  address: {maxLength: 30}
  postcode: {maxLength: 10, case: warn, check: i-connect.postcode}
  email: {maxLength: 72, check: common.email}
  phone: {maxLength: 14, charset: phone}
  name: {maxLength: 25, charset: name, required: true}
  # Not used here, but kept for users' layouts that name it.
  rareAmount: {type: amount, sample: {chance: 0}}

records:
  - {headings: detail, spelling: any}

  - name: detail
    occurs: 1..*
    ref: section 5
    length: 63
    let:
      worksLines: >-
        (has(worksAddress1) ? 1 : 0) + (has(worksAddress2) ? 1 : 0) + (has(worksAddress3) ? 1 : 0)
        + (has(worksAddress4) ? 1 : 0) + (has(worksAddress5) ? 1 : 0)
      monthsSoFar: (month(payrollPeriodEndDate) + 8) % 12 + 1
    fields:
      - {name: nino, label: National Insurance number, headings: [NI_NUMBER], required: true, sensitive: true,
         check: [i-connect.nino, i-connect.nino-suffix, {use: uk.nino-prefix-rti, severity: warning}]}
      - {name: payrollReference1, label: Payroll reference 1, headings: [PAY_REF_1], type: reference}
      - {name: payrollReference2, label: Payroll reference 2, headings: [PAY_REF_2], type: reference}
      - {name: payrollReference3, label: Payroll reference 3, headings: [PAY_REF_3], type: reference}
      - {name: address1, label: Address line 1, headings: [ADD_LINE_1], start: 5, type: address, required: true}
      - {name: address2, label: Address line 2, headings: [ADD_LINE_2], type: address, required: true}
      - {name: address3, label: Address line 3, headings: [ADD_LINE_3], type: address}
      - {name: address4, label: Address line 4, headings: [ADD_LINE_4], type: address}
      - {name: address5, label: Address line 5, headings: [ADD_LINE_5], maxLength: 20}
      - {name: postcode, label: Postcode, start: 10, type: postcode, required: true}
      - {name: email, label: Email address, type: email}
      - {name: homePhone, label: Telephone number, type: phone}
      - {name: mobilePhone, label: Mobile number, type: phone}
      - {name: worksPlaceName, label: Works place name, maxLength: 40}
      - {name: worksAddress1, label: Works address line 1, headings: [WORKS_ADD_LINE_1], start: 15, type: address}
      - {name: worksAddress2, label: Works address line 2, headings: [WORKS_ADD_LINE_2], type: address}
      - {name: worksAddress3, label: Works address line 3, headings: [WORKS_ADD_LINE_3], type: address}
      - {name: worksAddress4, label: Works address line 4, headings: [WORKS_ADD_LINE_4], type: address}
      - {name: worksAddress5, label: Works address line 5, headings: [WORKS_ADD_LINE_5], type: address}
      - {name: worksPostcode, label: Works post code, start: 20, type: postcode}
      - {name: worksEmail, label: Works email address, type: email}
      - {name: leavingDate, label: Date of leaving, type: day}
      - {name: payrollPeriodEndDate, label: Payroll period end date, type: day, required: true}
      - {name: additionalContributions1, label: Additional contributions 1, type: amount, description: Voluntary contributions to date}
      - {name: additionalContributions2, label: Additional contributions 2, start: 25, type: amount,
         description: Other additional contributions to date}
      - {name: breakStartDate, label: Employment break start date, headings: [EMPLOYMENT_BREAK_START], type: day}
      - {name: breakEndDate, label: Employment break end date, headings: [EMPLOYMENT_BREAK_END], type: day}
      - {filler: blank, label: Filler 1}
      - {name: breakReason, label: Employment break reason, description: Treated as U if empty,
         codes: {A: Leave of absence, E: Education break, M: Parental break, S: Strike, U: Unauthorised, Y: Maternity or paternity}}
      - {name: surname, label: Surname, start: 30, type: name}
      - {name: forenames, label: Forenames, type: name, check: i-connect.forenames}
      - {name: gender, label: Gender, codes: {M: Male, F: Female}, required: true}
      - {name: birthDate, label: Date of birth, headings: [DOB], type: day, required: true, sensitive: true}
      - {name: maritalStatus, label: Marital status,
         codes: {C: Civil partnership, D: Divorced, M: Married, P: Declared partnership, S: Single, W: Widowed}}
      - {name: title, label: Title, start: 35, codes: [Mr, Mrs, Miss, Ms, Dr], case: warn}
      - {filler: blank, label: Filler 2}
      - {name: qualifyingEarnings, label: Auto enrolment qualifying earnings, type: amount}
      - {name: annualSalary, label: Annual pensionable salary, type: amount}
      - {name: pensionablePay, label: Pensionable pay, type: amount, required: true}
      - {name: salaryEffectiveDate, label: Effective date, start: 40, type: day, description: The date from which the annual salary applies}
      - {name: schemeJoinDate, label: Date joined pension scheme, type: day}
      - {name: jobTitle, label: Job title, maxLength: 20}
      - {name: hoursEffectiveDate, label: Part-time/whole-time hours effective date, headings: [PART_TIME_HOURS_EFFECTIVE_DATE], type: day}
      - {name: partTimeHours, label: Part-time hours, type: hours}
      - {name: partTimeIndicator, label: Part-time indicator, start: 45,
         codes: {Y: Part-time, C: Casual, M: Modified section (firefighters), R: Retained section (firefighters)}}
      - {name: wholeTimeHours, label: Whole-time equivalent hours, type: hours}
      - {name: employeeMainContribution, label: Employee's main section contributions,
         headings: [EMPLOYEES_MAIN_SECTION_CONTS], type: contribution}
      - {name: employerContribution, label: Employer's contributions, headings: [EMPLOYERS_CONTS], type: contribution}
      - {name: contributionRate, label: Scheme contribution rate,
         headings: [SCHEME_CONT_RATE], type: decimal, scale: 2, maxLength: 5, required: true, description: The employee's percentage}
      - {name: optOutDate, label: Opt out date, start: 50, type: day}
      - {name: optInDate, label: Opt in date, type: day}
      - {name: cumulativeMainPay, label: Main section cumulative pensionable pay,
         headings: [MAIN_SECTION_CUMULATIVE_PEN_PAY], type: money, required: true}
      - {name: cumulative5050Pay, label: 50/50 section cumulative pensionable pay,
         headings: [5050_SECTION_CUMULATIVE_PEN_PAY], type: money, required: true}
      - {name: fullTimeFinalPay, label: Full time equivalent final pay, headings: [FTE_FINAL_PAY], type: amount, required: true}
      - {name: cumulativeEmployeeMainContribution, label: Cumulative employee's main section contributions, start: 55,
         headings: [CUMULATIVE_EMPLOYEES_MAIN_SECTION_SCHEME_CONTS], type: amount, required: true}
      - {name: cumulativeEmployerContribution, label: Cumulative employer's contributions,
         headings: [CUMULATIVE_EMPLOYERS_SCHEME_CONTS], type: amount, required: true}
      - {name: leavingReason, label: Reason for leaving, maxLength: 100}
      - {name: cumulativeSharedCostApcs, label: Cumulative employer shared cost APCs, headings: [CUMULATIVE_SCAPCs], type: amount}
      - {name: cumulativeEmployeeApcs, label: Cumulative employee APCs, headings: [CUMULATIVE_APCs], type: amount}
      - {name: employee5050Contribution, label: Employee's 50/50 section contributions,
         headings: [EMPLOYEES_5050_CONTS], start: 60, type: contribution}
      - {name: cumulativeEmployee5050Contribution, label: Cumulative employee's 50/50 section contributions,
         headings: [CUMULATIVE_EMPLOYEES_5050_CONTS], type: amount, required: true}
      - {name: sharedCostApcs, label: Pay period shared cost APCs, headings: [SCAPCs], type: amount, description: The employer's part only}
      - {name: employeeApcs, label: Pay period employee APCs, headings: [APCs], type: amount,
         description: With the employee's part of shared cost APCs}
    rules:
      - id: i-connect.reference
        require: has(payrollReference1) || has(payrollReference2) || has(payrollReference3)
        message: The post cannot be identified; give the payroll reference that the administering authority matches on
      - {id: i-connect.birth-date, require: birthDate <= today, message: "{label} is in the future; correct it"}
      - id: i-connect.duplicate
        ref: section 3.3
        unique: [nino, "orElse(payrollReference1, '')", "orElse(payrollReference2, '')", "orElse(payrollReference3, '')"]
        message: The NI number and payroll references are the same as on line {firstLine}; a post has one row, so check both rows against the payroll
      - id: i-connect.works-address
        require: worksLines != 1
        at: worksAddress2
        message: The works address has one line; give at least two, or none
      # Agreeing with the row before is enough, so that an odd date in the first row is one problem.
      - id: i-connect.period
        when: index() > 1
        require: payrollPeriodEndDate == first(payrollPeriodEndDate) || payrollPeriodEndDate == previous(payrollPeriodEndDate)
        message: "{label} is {value}, but the first row has {first(payrollPeriodEndDate)}; a file is for one period"
      - id: i-connect.break-start
        severity: warning
        when: has(breakEndDate)
        require: has(breakStartDate) && breakStartDate <= breakEndDate
        message: "{label} is {value}, but should be a date up to the break's end on {breakEndDate}"
      - id: i-connect.salary-date
        when: has(annualSalary)
        require: has(salaryEffectiveDate)
        message: "{label} is missing; an annual pensionable salary needs it"
      - id: i-connect.date-without-salary
        when: "!has(annualSalary)"
        require: "!has(salaryEffectiveDate)"
        message: "{label} is given without an annual pensionable salary; give both or neither"
      - id: i-connect.part-time-indicator
        when: has(partTimeHours)
        require: has(partTimeIndicator)
        message: "{label} is missing, but part-time hours are given; add it, or for a whole-time post leave both hours empty"
      - id: i-connect.hours-date
        when: partTimeIndicator in ['Y', 'C']
        require: has(hoursEffectiveDate)
        message: "{label} is missing; a part-time or casual post needs it"
      - id: i-connect.part-time-hours
        when: partTimeIndicator == 'Y'
        each: [partTimeHours, wholeTimeHours]
        require: has(value)
        message: "{label} is missing; a part-time post needs it"
      - id: i-connect.whole-time-hours
        when: partTimeIndicator == 'Y'
        require: wholeTimeHours > 0
        message: "{label} must be above zero for a part-time post"
      - id: i-connect.hours-below-whole-time
        when: has(partTimeIndicator)
        require: partTimeHours < wholeTimeHours
        message: "{label} is {value}, but must be below the whole-time {wholeTimeHours}; for a whole-time post leave both empty"
      - id: i-connect.needless-hours
        severity: warning
        when: "!has(partTimeIndicator) || partTimeIndicator == 'C'"
        each: [partTimeHours, wholeTimeHours]
        require: "!has(value)"
        message: "{label} should be empty for a whole-time or casual post"
      - id: i-connect.rate
        severity: warning
        require: contributionRate >= 2.75 && contributionRate <= 12.50
        message: "{label} is {value}, outside the usual 2.75 to 12.50; check it, unless this is a police or fire scheme"
      - id: i-connect.late-opt-out
        ref: section 7, question 1
        require: optOutDate < schemeJoinDate + months(3)
        message: "{label} is {value}, but must be less than three months after joining on {schemeJoinDate}; ask the administering authority how to report a later one"
      - id: i-connect.opt-out-and-in
        severity: warning
        require: "!(has(optOutDate) && has(optInDate))"
        message: There is both an opt out date and an opt in date; keep only the later one
      - id: i-connect.leaving-date
        severity: warning
        when: has(leavingReason)
        require: has(leavingDate)
        message: "{label} is missing, though there is a reason for leaving; a leaver needs it"

samples:
  detail:
    nino: {include: parts/samples#nino}
    payrollReference1: {include: parts/samples#staffNumber}
    payrollReference2: ["01", "01", "02"]
    address1: {include: parts/samples#street}
    address2: {include: parts/samples#town}
    address3: {include: parts/samples#county}
    postcode: {include: parts/samples#postcode}
    email: {include: parts/samples#email, with: {forename: forenames, surname: surname}}
    homePhone: {pattern: "01632 960[0-9]{3}", chance: 0.3}
    mobilePhone: {pattern: "07700 900[0-9]{3}", chance: 0.6}
    worksPlaceName: {values: [Town Hall, Central Library, North Depot], chance: 0.5}
    leavingDate: {value: payrollPeriodEndDate, chance: 0.05}
    payrollPeriodEndDate: {include: parts/samples#monthEnd}
    surname: {include: parts/samples#surname}
    forenames: {include: parts/samples#forename}
    birthDate: {include: parts/samples#birthDate}
    title: {value: "gender == 'M' ? 'Mr' : 'Ms'"}
    qualifyingEarnings: {value: pensionablePay}
    annualSalary: {value: pensionablePay * 12}
    pensionablePay: {include: parts/samples#monthlyPay}
    salaryEffectiveDate: {value: "date(year(payrollPeriodEndDate - months(3)), 4, 1)"}
    schemeJoinDate: {min: today - years(5), max: today - months(14)}
    jobTitle: {include: parts/samples#jobTitle}
    hoursEffectiveDate: {value: schemeJoinDate}
    partTimeHours: {values: ["18.50", "22.20", "30.00"], when: partTimeIndicator == 'Y'}
    partTimeIndicator: {values: [Y], chance: 0.3}
    wholeTimeHours: {values: ["37.00"], when: partTimeIndicator == 'Y'}
    employeeMainContribution: {value: "round(pensionablePay * contributionRate / 100, 2)"}
    employerContribution: {value: "round(pensionablePay * 0.19, 2)"}
    contributionRate: ["5.50", "5.80", "6.50", "6.80"]
    cumulativeMainPay: {value: pensionablePay * monthsSoFar}
    cumulative5050Pay, employee5050Contribution, cumulativeEmployee5050Contribution: ["0.00"]
    fullTimeFinalPay: {value: "round(annualSalary * orElse(wholeTimeHours / partTimeHours, 1), 2)"}
    cumulativeEmployeeMainContribution: {value: employeeMainContribution * monthsSoFar}
    cumulativeEmployerContribution: {value: employerContribution * monthsSoFar}
    leavingReason: {values: [Resignation], when: has(leavingDate)}
    payrollReference3, address4, address5, worksAddress1, worksAddress2, worksAddress3, worksAddress4: {chance: 0}
    worksAddress5, worksPostcode, worksEmail, additionalContributions1, additionalContributions2: {chance: 0}
    breakStartDate, breakEndDate, breakReason, optOutDate, optInDate, cumulativeSharedCostApcs: {chance: 0}
    cumulativeEmployeeApcs, sharedCostApcs, employeeApcs: {chance: 0}
