id: icesa/wage-report
title: ICESA quarterly unemployment wage report
source: {publisher: NASWA (formerly ICESA), document: Generic ICESA layout of 275 characters, edition: Undated}
status: provisional
timeZone: America/Chicago
currency: USD
syntax: {kind: fixed, length: 275, encoding: US-ASCII, lineEndings: [CRLF]}
rulesets: [us]
detect:
  content: '\AA[0-9]{13}(?:UTAX| {4})|^S.{141}UTAX|^E.{165}UTAX'

assumptions:
  - No complete official specification was available; the positions come from payroll programs and a sample. Every state
    alters the layout, so compare it with the state's own before filing.
  - The B and F records are required, though some states leave them out.
  - The employer's ZIP code is assumed to be at 149-153, though a state may expect it at 154-158. Neither position is
    checked.
  - Where a field is known from one source only, an unusual code or date is a warning and an amount may be spaces.
    Totals of such amounts are filled in by a writer but not checked, except the employer's tips.
  - The tax rate is a point and five digits, or six digits without the point. With a rate, the tax due must be the
    taxable wages times the rate, with half a cent rounded up. Without one it is not checked, and is written as zero.
  - An employee's quarter must match the employer record. An SSN that repeats under one employer is a warning.
  - If an employee's gross wages are not given, the writer uses the unemployment total wages.
notChecked:
  - Whether excess wages are right for the employee's pay in earlier quarters, which the file does not hold.
  - Whether SSNs, EINs and account numbers were issued, and any state's own fields and requirements.

parameters:
  taxRate: {type: decimal, scale: 5, min: 0, max: 0.99999, description: "The rate to write where none is given: 0.028 for 2.8%"}
  wageBase: {type: decimal, scale: 2, description: "The state's yearly wage base, which no employee's taxable wages may exceed"}

checks:
  icesa.digits: {pattern: "[0-9]+", message: "{label} must be digits only, but is {value}"}
  icesa.zip-extension: {pattern: "-[0-9]{4}", message: "{label} must be a hyphen and four digits, but is {value}"}
  icesa.month:
    severity: warning
    pattern: "(0[1-9]|1[0-2])[0-9]{4}"
    message: "{label} is {value}, but is usually a month and year, as in 032026, or spaces; see the state's own layout"
  icesa.tax-rate:
    pattern: "[.0-9][0-9]{5}"
    message: "{label} must be a point and five digits, as in .02800 for 2.8%, but is {value}"
  icesa.employment-type:
    {severity: warning, pattern: "[RAHMQX]", message: "{label} is {value}, but is usually R, A, H, M, Q or X; see the state's own layout"}
  icesa.tax-type:
    {severity: warning, pattern: "[TR]", message: "{label} is {value}, but is usually T or R; see the state's own layout"}
  icesa.foreign-address:
    {severity: warning, pattern: "X", message: "{label} is {value}, but is usually X or a space; see the state's own layout"}
  icesa.report-type:
    {severity: warning, pattern: "[OSA]", message: "{label} is {value}, but is usually O, S or A; see the state's own layout"}
  icesa.officer:
    {severity: warning, pattern: "[01]", message: "{label} is {value}, but is usually 1 or 0; see the state's own layout"}

types:
  digits: {check: icesa.digits}
  ein: {type: digits, length: 9}
  year: {type: integer, min: 1900, required: true}
  cents: {type: decimal, scale: 2, point: implied}
  money: {type: cents, required: true}
  extra: {type: cents, default: 0}
  flag: {type: boolean, codes: ["1", "0"], required: true}

codes:
  stateCode: {include: parts/us#stateCodes}
  period: {"03": January to March, "06": April to June, "09": July to September, "12": October to December}

records:
  - name: transmitter
    label: transmitter (A)
    fields:
      - {is: A, identifies: true}
      - {name: year, label: Year, start: 2, width: 4, type: year}
      - {name: ein, label: Transmitter EIN, start: 6, width: 9, type: ein, required: true}
      - {is: [UTAX, ""], label: Taxing entity, start: 15, width: 4}
      - {filler: blank, start: 19, width: 5}
      - {name: name, label: Name, start: 24, width: 50}
      - {name: street, label: Street, start: 74, width: 40}
      - {name: city, label: City, start: 114, width: 25}
      - {name: state, label: State, start: 139, width: 2, check: us.state}
      - {filler: blank, start: 141, width: 13}
      - {name: zip, label: ZIP, start: 154, width: 5}
      - {name: zipExtension, label: ZIP extension, start: 159, width: 5, check: icesa.zip-extension}
      - {name: contactName, label: Contact name, start: 164, width: 30}
      - {name: contactPhone, label: Contact phone, start: 194, width: 10, type: digits, length: 10}
      - {name: contactExtension, label: Phone extension, start: 204, width: 4}
      - {filler: any, start: 208, width: 35}
      - {name: creationDate, label: Creation date, start: 243, width: 8, type: date, format: MMddyyyy, lenient: true}
      - {filler: any, start: 251, width: 25}

  - name: authorization
    label: authorization (B)
    fields:
      - {is: B, identifies: true}
      - {name: year, label: Year, start: 2, width: 4, type: year, defaultFrom: transmitter.year}
      - {name: ein, label: Transmitter EIN, start: 6, width: 9, type: digits, length: 9}
      - {name: computerMake, label: Computer make, start: 15, width: 8}
      - {name: labelType, label: Label type, start: 23, width: 2}
      - {filler: any, start: 25, width: 122}
      - {name: returnName, label: Return-to name, start: 147, width: 44}
      - {name: returnStreet, label: Return-to street, start: 191, width: 35}
      - {name: returnCity, label: Return-to city, start: 226, width: 20}
      - {name: returnState, label: Return-to state, start: 246, width: 2}
      - {filler: any, start: 248, width: 5}
      - {name: returnZip, label: Return-to ZIP, start: 253, width: 5}
      - {filler: any, start: 258, width: 18}

  - group: report
    label: employer's report
    occurs: 1..*
    records:
      - name: employer
        label: employer (E)
        fields:
          - {is: E, identifies: true}
          - {name: year, label: Year, start: 2, width: 4, type: year, defaultFrom: transmitter.year}
          - {name: ein, label: Employer EIN, start: 6, width: 9, type: ein, required: true}
          - {filler: any, start: 15, width: 9}
          - {name: name, label: Name, start: 24, width: 50}
          - {name: street, label: Street, start: 74, width: 40}
          - {name: city, label: City, start: 114, width: 25}
          - {name: state, label: State, start: 139, width: 2}
          - {filler: blank, start: 141, width: 8}
          - {name: zip, label: ZIP, start: 149, width: 5}
          - {name: zipExtension, label: ZIP extension, start: 154, width: 5}
          - {filler: blank, start: 159, width: 1}
          - {name: employmentType, label: Type of employment, start: 160, width: 1, check: icesa.employment-type}
          - {name: blockingFactor, label: Blocking factor, start: 161, width: 2}
          - {name: establishmentNumber, label: Establishment number, start: 163, width: 4}
          - {is: UTAX, label: Taxing entity, start: 167, width: 4}
          - {name: stateCode, label: State code, start: 171, width: 2, codes: stateCode, required: true}
          - {name: account, label: State unemployment account, start: 173, width: 15}
          - {name: period, label: Period, start: 188, width: 2, codes: period, required: true}
          - {name: hasEmployees, label: Has employees, start: 190, width: 1, type: flag, default: true}
          - {name: taxType, label: Tax type, start: 191, width: 1, check: icesa.tax-type}
          - {name: taxingEntityCode, label: Taxing entity code, start: 192, width: 5}
          - {name: controlNumber, label: State control number, start: 197, width: 7}
          - {name: unitNumber, label: Unit number, start: 204, width: 5}
          - {filler: any, start: 209, width: 46}
          - {name: liabilityLimitation, label: Limitation of liability flag, start: 255, width: 1}
          - {name: foreignAddress, label: Foreign address flag, start: 256, width: 1, check: icesa.foreign-address}
          - {filler: blank, start: 257, width: 1}
          - {name: otherEin, label: Other EIN, start: 258, width: 9}
          - {name: reportType, label: Report type, start: 267, width: 1, check: icesa.report-type}
          - {name: reportNumber, label: Report number, start: 268, width: 2}
          - {filler: any, start: 270, width: 6}

      - name: employee
        label: employee (S)
        occurs: 0..*
        fields:
          - {is: S, identifies: true}
          - {name: ssn, label: SSN, start: 2, width: 9, type: digits, length: 9, required: true, sensitive: true}
          - {name: lastName, label: Last name, start: 11, width: 20}
          - {name: firstName, label: First name, start: 31, width: 12}
          - {name: middleInitial, label: Middle initial, start: 43, width: 1}
          - {name: stateCode, label: State code, start: 44, width: 2, codes: stateCode, required: true, defaultFrom: employer.stateCode}
          - {filler: blank, start: 46, width: 4}
          - {name: grossWages, label: Gross wages in the quarter, start: 50, width: 14, type: money, defaultFrom: totalWages}
          - {name: totalWages, label: Unemployment total wages, start: 64, width: 14, type: money}
          - {name: excessWages, label: Excess wages, start: 78, width: 14, type: money}
          - {name: taxableWages, label: Taxable wages, start: 92, width: 14, type: money, computed: totalWages - excessWages,
             description: Total wages less excess wages}
          - {name: disabilityWages, label: Disability insurance wages, start: 106, width: 15, type: extra}
          - {name: tips, label: Tips, start: 121, width: 9, type: extra}
          - {name: weeksWorked, label: Weeks worked, start: 130, width: 2}
          - {name: hoursWorked, label: Hours worked, start: 132, width: 3}
          - {filler: any, start: 135, width: 8}
          - {is: UTAX, label: Taxing entity, start: 143, width: 4}
          - {name: account, label: State unemployment account, start: 147, width: 15, defaultFrom: employer.account}
          - {name: unit, label: Unit or plant, start: 162, width: 3}
          - {filler: any, start: 165, width: 12}
          - {name: stateWages, label: State taxable wages, start: 177, width: 14, type: cents}
          - {name: stateIncomeTax, label: State income tax withheld, start: 191, width: 14, type: cents}
          - {name: seasonalCode, label: Seasonal code, start: 205, width: 2}
          - {name: employerHealthCode, label: Employer health insurance code, start: 207, width: 1}
          - {name: employeeHealthCode, label: Employee health insurance code, start: 208, width: 1}
          - {name: probationaryCode, label: Probationary code, start: 209, width: 1}
          - {name: officerCode, label: Officer code, start: 210, width: 1, check: icesa.officer}
          - {name: wagePlanCode, label: Wage plan code, start: 211, width: 1}
          - {name: employedMonth1, label: Employed in month 1, start: 212, width: 1, type: flag}
          - {name: employedMonth2, label: Employed in month 2, start: 213, width: 1, type: flag}
          - {name: employedMonth3, label: Employed in month 3, start: 214, width: 1, type: flag}
          - {name: quarter, label: Quarter, start: 215, width: 6, computed: employer.period + written(employer.year),
             description: The period and year of the employer record}
          - {name: firstEmployed, label: First employed, start: 221, width: 6, check: icesa.month}
          - {name: separated, label: Separated, start: 227, width: 6, check: icesa.month}
          - {filler: any, start: 233, width: 43}
        rules:
          - id: icesa.wage-base
            when: has(params.wageBase)
            require: taxableWages <= params.wageBase
            message: "{label} is {value}, above the wage base of {params.wageBase}; report the rest as excess wages"
          - id: icesa.repeated-ssn
            severity: warning
            when: passes(ssn, 'us.ssn')
            unique: ssn
            within: report
            message: "{label} is also on line {firstLine}; give each employee one record for the quarter"

      - name: total
        label: total (T)
        let:
          rate: "startsWith(taxRate, '.') ? number('0' + taxRate) : number('0.' + taxRate)"
          taxAtRate: round(taxableWages * rate, 2)
        # The sums of total and excess wages wait for has(taxableWages): where an employee's three amounts disagree, any of
        # them may be the wrong one.
        fields:
          - {is: T, identifies: true}
          - {name: employeeCount, label: Number of S records, start: 2, width: 7, type: integer, computed: count(employee)}
          - {is: UTAX, label: Taxing entity, start: 9, width: 4}
          - {name: grossWages, label: Gross wages, start: 13, width: 14, type: money, computed: "sum(employee, grossWages)"}
          - {name: totalWages, label: Unemployment total wages, start: 27, width: 14, type: money,
             computed: "sum(employee, totalWages, has(taxableWages))"}
          - {name: excessWages, label: Excess wages, start: 41, width: 14, type: money,
             computed: "sum(employee, excessWages, has(taxableWages))"}
          - {name: taxableWages, label: Taxable wages, start: 55, width: 14, type: money, computed: "sum(employee, taxableWages)"}
          - {name: tips, label: Tips, start: 69, width: 13, type: money, computed: "sum(employee, tips)"}
          - {name: taxRate, label: Tax rate, start: 82, width: 6, check: icesa.tax-rate,
             defaultFrom: "substring(text(params.taxRate), 1, 7)"}
          - {name: taxDue, label: Tax due, start: 88, width: 13, type: money, defaultFrom: "orElse(taxAtRate, 0)"}
          - {name: underpayment, label: Earlier underpayment, start: 101, width: 11, type: extra}
          - {name: interest, label: Interest, start: 112, width: 11, type: extra}
          - {name: penalty, label: Penalty, start: 123, width: 11, type: extra}
          - {name: credit, label: Credit, start: 134, width: 11, type: extra}
          - {name: employerAssessmentRate, label: Employer assessment rate, start: 145, width: 4}
          - {name: employerAssessment, label: Employer assessment, start: 149, width: 11, type: extra}
          - {name: employeeAssessmentRate, label: Employee assessment rate, start: 160, width: 4}
          - {name: employeeAssessment, label: Employee assessment, start: 164, width: 11, type: extra}
          - {name: paymentDue, label: Total payment due, start: 175, width: 11, type: money, default: 0}
          - {name: allocation, label: Allocation amount, start: 186, width: 13, type: money, default: 0}
          - {name: stateWages, label: Wages subject to state income tax, start: 199, width: 14, type: cents,
             defaultFrom: "sum(employee, stateWages)"}
          - {name: stateIncomeTax, label: State income tax withheld, start: 213, width: 14, type: cents,
             defaultFrom: "sum(employee, stateIncomeTax)"}
          - {name: employedMonth1, label: Employed in month 1, start: 227, width: 7, type: integer,
             computed: "count(employee, employedMonth1)"}
          - {name: employedMonth2, label: Employed in month 2, start: 234, width: 7, type: integer,
             computed: "count(employee, employedMonth2)"}
          - {name: employedMonth3, label: Employed in month 3, start: 241, width: 7, type: integer,
             computed: "count(employee, employedMonth3)"}
          - {name: stateData, label: State's own, start: 248, width: 28}
        rules:
          - id: icesa.tax-due
            when: has(taxRate)
            require: taxDue == taxAtRate
            message: "{label} is {value}, but the taxable wages times the rate come to {taxAtRate}"
    rules:
      - id: icesa.has-employees
        require: employer.hasEmployees == (count(employee) > 0)
        at: employer.hasEmployees
        message: "{label} must be 1 when S records follow, and 0 when none do"

  - name: final
    label: final (F)
    fields:
      - {is: F, identifies: true}
      - {name: employeeCount, label: Number of S records, start: 2, width: 10, type: integer, computed: count(employee)}
      - {name: employerCount, label: Number of E records, start: 12, width: 10, type: integer, computed: count(employer)}
      - {is: UTAX, label: Taxing entity, start: 22, width: 4}
      - {name: grossWages, label: Gross wages, start: 26, width: 15, type: money, computed: "sum(total, grossWages)"}
      - {name: totalWages, label: Unemployment total wages, start: 41, width: 15, type: money, computed: "sum(total, totalWages)"}
      - {name: excessWages, label: Excess wages, start: 56, width: 15, type: money, computed: "sum(total, excessWages)"}
      - {name: taxableWages, label: Taxable wages, start: 71, width: 15, type: money, computed: "sum(total, taxableWages)"}
      - {name: disabilityWages, label: Disability insurance wages, start: 86, width: 15, type: cents,
         defaultFrom: "sum(employee, disabilityWages)"}
      - {name: tips, label: Tips, start: 101, width: 15, type: cents, defaultFrom: "sum(total, tips)"}
      - {name: employedMonth1, label: Employed in month 1, start: 116, width: 8, type: integer, computed: "sum(total, employedMonth1)"}
      - {name: employedMonth2, label: Employed in month 2, start: 124, width: 8, type: integer, computed: "sum(total, employedMonth2)"}
      - {name: employedMonth3, label: Employed in month 3, start: 132, width: 8, type: integer, computed: "sum(total, employedMonth3)"}
      - {filler: any, start: 140, width: 136}

samples:
  by type:
    ein: {include: parts/us#ein}
  transmitter:
    year: {value: year(today - months(3))}
    name: {include: parts/us#employer}
    street: {include: parts/us#street}
    city: {include: parts/us#city}
    state: [MO]
    zip: {include: parts/us#zip}
    contactName: {include: parts/us#contact}
    contactPhone: {include: parts/us#phone}
    creationDate: {value: today}
    zipExtension, contactExtension: {chance: 0}
  authorization:
    ein, computerMake, labelType, returnName, returnStreet, returnCity, returnState, returnZip: {chance: 0}
  employer:
    name: {include: parts/us#employer}
    street: {include: parts/us#street}
    city: {include: parts/us#city}
    state: [MO]
    zip: {include: parts/us#zip}
    employmentType: [R]
    stateCode: ["29"]
    account: {pattern: "[0-9]{14}"}
    taxType: [T]
    reportType: [O]
    zipExtension, blockingFactor, establishmentNumber, taxingEntityCode, controlNumber, unitNumber: {chance: 0}
    liabilityLimitation, foreignAddress, otherEin, reportNumber: {chance: 0}
  employee:
    ssn: {include: parts/us#ssn}
    lastName: {include: parts/us#lastName}
    firstName: {include: parts/us#firstName}
    middleInitial: {include: parts/us#initial}
    totalWages: {min: 5000, max: 16000}
    excessWages: {value: "max(0, totalWages - orElse(params.wageBase, 9500))"}
    officerCode: ["0"]
    employedMonth1, employedMonth2, employedMonth3: ["true"]
    weeksWorked, hoursWorked, unit, stateWages, stateIncomeTax, seasonalCode, employerHealthCode: {chance: 0}
    employeeHealthCode, probationaryCode, wagePlanCode, firstEmployed, separated: {chance: 0}
  total:
    employerAssessmentRate, employeeAssessmentRate, stateData: {chance: 0}
