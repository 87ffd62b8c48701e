# The records that make up one Form W-2 in an EFW2 file.
define:
  # Needs the first tax year of the amounts under each.
  since:
    id: efw2.amount-year
    when: taxYear < ${year}
    require: orElse(value, 0) == 0
    message: "{label} is {value}, but cannot be reported before tax year ${year}; write zeros"
  jurisdiction:
    id: efw2.amount-jurisdiction
    require: orElse(value, 0) == 0
    message: "{label} is {value}, but does not apply in the employer's tax jurisdiction; write zeros"
  # Needs the tax year whose layout brought in the amounts under each.
  zeroFilled:
    id: efw2.amount-missing
    when: taxYear >= ${year}
    require: has(value)
    message: "{label} is spaces, but must be zeros when there is nothing to report"

  employee:
    name: employee
    label: employee (RW)
    let:
      coveredPay: socialSecurityWages + socialSecurityTips
      # No answer once one of these boxes has an error, so that one wrong employment code is one problem.
      socialSecurityUnfaulted: has(socialSecurityWages) && has(socialSecurityTax) && has(socialSecurityTips)
      anyAmount: >-
        wages > 0 || federalIncomeTax > 0 || socialSecurityWages > 0 || socialSecurityTax > 0 || medicareWages > 0 ||
        medicareTax > 0 || socialSecurityTips > 0 || dependentCare > 0 || codeD > 0 || codeE > 0 || codeF > 0 ||
        codeG > 0 || codeH > 0 || nonqualified457 > 0 || codeW > 0 || nonqualifiedOther > 0 || codeQ > 0 || codeC > 0 ||
        codeV > 0 || codeY > 0 || codeAa > 0 || codeBb > 0 || codeDd > 0 || codeFf > 0
    fields:
      - {is: RW, identifies: true}
      - {name: ssn, label: SSN, start: 3, width: 9, type: ssn, check: efw2.ssn}
      - {name: firstName, label: First name, start: 12, width: 15, type: words, required: true}
      - {name: middleName, label: Middle name or initial, start: 27, width: 15, type: words}
      - {name: lastName, label: Last name, start: 42, width: 20, type: words, required: true}
      - {name: suffix, label: Suffix, start: 62, width: 4, check: efw2.suffix}
      - {name: locationAddress, label: Location address, start: 66, width: 22, type: words}
      - {name: deliveryAddress, label: Delivery address, start: 88, width: 22, type: street}
      - {name: city, label: City, start: 110, width: 22, type: city}
      - {name: state, label: State, start: 132, width: 2, type: state}
      - {name: zip, label: ZIP, start: 134, width: 5, type: zip}
      - {name: zipExtension, label: ZIP extension, start: 139, width: 4, type: digits, length: 4}
      - {is: "", label: Reserved, start: 143, width: 5}
      - {name: foreignProvince, label: Foreign province, start: 148, width: 23, type: words}
      - {name: foreignPostalCode, label: Foreign postal code, start: 171, width: 15, type: words}
      - {name: country, label: Country, start: 186, width: 2, type: country}
      - {name: wages, label: Box 1 wages, start: 188, width: 11, type: money}
      - {name: federalIncomeTax, label: Box 2 federal income tax, start: 199, width: 11, type: money}
      - {name: socialSecurityWages, label: Box 3 Social Security wages, start: 210, width: 11, type: money}
      - {name: socialSecurityTax, label: Box 4 Social Security tax, start: 221, width: 11, type: money}
      - {name: medicareWages, label: Box 5 Medicare wages, start: 232, width: 11, type: money}
      - {name: medicareTax, label: Box 6 Medicare tax, start: 243, width: 11, type: money}
      - {name: socialSecurityTips, label: Box 7 Social Security tips, start: 254, width: 11, type: money}
      - {is: "", label: Reserved, start: 265, width: 11}
      - {name: dependentCare, label: Box 10 dependent care, start: 276, width: 11, type: money}
      - {name: codeD, label: Code D 401(k), start: 287, width: 11, type: money}
      - {name: codeE, label: Code E 403(b), start: 298, width: 11, type: money}
      - {name: codeF, label: Code F 408(k)(6), start: 309, width: 11, type: money}
      - {name: codeG, label: Code G 457(b), start: 320, width: 11, type: money}
      - {name: codeH, label: Code H 501(c)(18)(D), start: 331, width: 11, type: money}
      - {is: "", label: Reserved, start: 342, width: 11}
      - {name: nonqualified457, label: "Box 11 nonqualified, section 457", start: 353, width: 11, type: money}
      - {name: codeW, label: Code W health savings account, start: 364, width: 11, type: money}
      - {name: nonqualifiedOther, label: "Box 11 nonqualified, other", start: 375, width: 11, type: money}
      - {name: codeQ, label: Code Q combat pay, start: 386, width: 11, type: money}
      - {is: "", label: Reserved, start: 397, width: 11}
      - {name: codeC, label: "Code C group life over 50,000", start: 408, width: 11, type: money}
      - {name: codeV, label: Code V stock options, start: 419, width: 11, type: money}
      - {name: codeY, label: Code Y 409A deferrals, start: 430, width: 11, type: money}
      - {name: codeAa, label: Code AA Roth 401(k), start: 441, width: 11, type: money}
      - {name: codeBb, label: Code BB Roth 403(b), start: 452, width: 11, type: money}
      - {name: codeDd, label: Code DD health coverage, start: 463, width: 11, type: money}
      - {name: codeFf, label: Code FF small-employer HRA, start: 474, width: 11, type: money}
      - {is: "", label: Reserved, start: 485, width: 1}
      - {name: statutoryEmployee, label: Statutory employee, start: 486, width: 1, type: flag}
      - {is: "", label: Reserved, start: 487, width: 1}
      - {name: retirementPlan, label: Retirement plan, start: 488, width: 1, type: flag}
      - {name: thirdPartySickPay, label: Third-party sick pay, start: 489, width: 1, type: flag}
      - {name: firstTippedOccupation, label: Box 14b first tipped occupation, start: 490, width: 3, type: digits, length: 3}
      - {name: secondTippedOccupation, label: Box 14b second tipped occupation, start: 493, width: 3, type: digits, length: 3}
      - {is: "", label: Reserved, start: 496, width: 17}
    rules:
      - {include: ./_efw2-headers#address, with: {state: state, zip: zip, country: country,
         given: "has(deliveryAddress) || has(city) || has(zip)"}}
      - {include: "#since", with: {year: 1983}, each: [medicareWages, medicareTax]}
      - {include: "#since", with: {year: 1987}, each: [codeD, codeE, codeF, codeG, codeH]}
      - {include: "#since", with: {year: 1990}, each: [dependentCare, nonqualified457, nonqualifiedOther]}
      - {include: "#since", with: {year: 2001}, each: [codeV]}
      - {include: "#since", with: {year: 2004}, each: [codeW]}
      - {include: "#since", with: {year: 2005}, each: [codeQ, codeY]}
      - {include: "#since", with: {year: 2006}, each: [codeAa, codeBb]}
      - {include: "#since", with: {year: 2011}, each: [codeDd]}
      - {include: "#since", with: {year: 2017}, each: [codeFf]}
      - include: "#jurisdiction"
        when: territory
        each: [wages, federalIncomeTax, dependentCare]
      - include: "#jurisdiction"
        when: employer.taxJurisdiction == 'P'
        each: [codeD, codeE, codeF, codeG, codeH, nonqualified457, nonqualifiedOther, codeC, codeV, codeAa, codeBb]
      - include: "#jurisdiction"
        when: employer.taxJurisdiction in ['P', 'N']
        each: [codeW, codeQ, codeY, codeDd]
      - id: efw2.medicare-only
        when: employer.employmentCode == 'Q'
        each: [socialSecurityWages, socialSecurityTax, socialSecurityTips]
        require: value == 0 || !socialSecurityUnfaulted
        message: "{label} is {value}, but boxes 3, 4 and 7 must be zero under employment code Q; report such staff under another RE record"
      - id: efw2.railroad
        when: employer.employmentCode == 'X'
        each: [socialSecurityWages, socialSecurityTax, socialSecurityTips, medicareWages, medicareTax]
        require: value == 0 || !(socialSecurityUnfaulted && has(medicareWages))
        message: "{label} is {value}, but boxes 3 to 7 must be zero under employment code X"
      - id: efw2.medicare-wages
        when: taxYear >= 1991
        require: medicareWages >= coveredPay
        message: "{label} is {value}, but cannot be less than boxes 3 and 7 together, {coveredPay}"
      - id: efw2.social-security-tax
        when: coveredPay == 0
        require: socialSecurityTax == 0
        message: "{label} is {value}, but there are no Social Security wages or tips in boxes 3 and 7"
      - id: efw2.medicare-tax
        when: medicareWages == 0
        require: medicareTax == 0
        message: "{label} is {value}, but there are no Medicare wages in box 5"
      - id: efw2.household-minimum
        when: employer.employmentCode == 'H'
        require: coveredPay == 0 || coveredPay >= householdMinimum
        at: socialSecurityWages
        message: Boxes 3 and 7 come to {coveredPay}, but a household employee's must be zero or at least {householdMinimum}
      - id: efw2.household-minimum
        when: employer.employmentCode == 'H' && has(socialSecurityWages)
        require: medicareWages == 0 || medicareWages >= householdMinimum
        message: "{label} is {value}, but a household employee's must be zero or at least {householdMinimum}"
      - id: efw2.wage-base
        severity: warning
        require: coveredPay <= wageBase
        at: socialSecurityWages
        message: Boxes 3 and 7 come to {coveredPay}, which is above the year's wage base of {wageBase}
      - id: efw2.maximum-tax
        severity: warning
        require: socialSecurityTax <= wageBase * 0.062
        message: "{label} is {value}, which is above the year's maximum of {round(wageBase * 0.062, 2)}"
      - id: efw2.sick-pay
        when: thirdPartySickPay
        require: employer.thirdPartySickPay
        at: thirdPartySickPay
        message: "{label} is 1, so it must be 1 in the employer's RE record too"
      - id: efw2.second-occupation
        when: has(secondTippedOccupation) && (taxYear >= 2026 || secondTippedOccupation != '000')
        require: has(firstTippedOccupation)
        at: secondTippedOccupation
        message: "{label} is given without a first one; move it there"

  employeeOptional:
    name: employeeOptional
    label: optional employee (RO)
    occurs: 0..1
    let:
      anyAmount: >-
        allocatedTips > 0 || combinedCodesAB > 0 || codeR > 0 || codeS > 0 || codeT > 0 || codeM > 0 || codeN > 0 ||
        codeZ > 0 || codeEe > 0 || codeGg > 0 || codeHh > 0 || orElse(codeIi, 0) > 0 ||
        orElse(codeA, 0) > 0 || orElse(codeB, 0) > 0 || orElse(codeJ, 0) > 0 || orElse(codeK, 0) > 0 ||
        orElse(codeL, 0) > 0 || orElse(codeP, 0) > 0 || orElse(codeTa, 0) > 0 || orElse(codeTp, 0) > 0 ||
        orElse(codeTt, 0) > 0 || puertoRicoWages > 0 || puertoRicoCommissions > 0 ||
        puertoRicoAllowances > 0 || puertoRicoTips > 0 || puertoRicoTotalPay > 0 || puertoRicoTax > 0 ||
        puertoRicoRetirementFund > 0 || territoryWages > 0 || territoryTax > 0
    fields:
      - {is: RO, identifies: true}
      - {is: "", label: Reserved, start: 3, width: 9}
      - {name: allocatedTips, label: Box 8 allocated tips, start: 12, width: 11, type: money}
      - {name: combinedCodesAB, label: Codes A and B combined, start: 23, width: 11, type: money}
      - {name: codeR, label: Code R medical savings account, start: 34, width: 11, type: money}
      - {name: codeS, label: Code S SIMPLE, start: 45, width: 11, type: money}
      - {name: codeT, label: Code T adoption, start: 56, width: 11, type: money}
      - {name: codeM, label: Code M uncollected Social Security tax on group life, start: 67, width: 11, type: money}
      - {name: codeN, label: Code N uncollected Medicare tax on group life, start: 78, width: 11, type: money}
      - {name: codeZ, label: Code Z 409A income, start: 89, width: 11, type: money}
      - {is: "", label: Reserved, start: 100, width: 11}
      - {name: codeEe, label: Code EE Roth 457(b), start: 111, width: 11, type: money}
      - {name: codeGg, label: Code GG 83(i) income, start: 122, width: 11, type: money}
      - {name: codeHh, label: Code HH 83(i) deferrals, start: 133, width: 11, type: money}
      - {name: codeIi, label: Code II Medicaid waiver, start: 144, width: 11, type: money, required: false}
      - {name: codeA, label: Code A uncollected Social Security tax on tips, start: 155, width: 11, type: money, required: false}
      - {name: codeB, label: Code B uncollected Medicare tax on tips, start: 166, width: 11, type: money, required: false}
      - {name: codeJ, label: Code J nontaxable sick pay, start: 177, width: 11, type: money, required: false}
      - {name: codeK, label: Code K golden parachute excise, start: 188, width: 11, type: money, required: false}
      - {name: codeL, label: Code L expense reimbursements, start: 199, width: 11, type: money, required: false}
      - {name: codeP, label: Code P military moving, start: 210, width: 11, type: money, required: false}
      - {name: codeTa, label: Code TA section 128 account, start: 221, width: 11, type: money, required: false}
      - {name: codeTp, label: Code TP cash tips, start: 232, width: 11, type: money, required: false}
      - {name: codeTt, label: Code TT qualified overtime, start: 243, width: 11, type: money, required: false}
      - {is: "", label: Reserved, start: 254, width: 21}
      - {name: puertoRicoWages, label: PR wages, start: 275, width: 11, type: money}
      - {name: puertoRicoCommissions, label: PR commissions, start: 286, width: 11, type: money}
      - {name: puertoRicoAllowances, label: PR allowances, start: 297, width: 11, type: money}
      - {name: puertoRicoTips, label: PR tips, start: 308, width: 11, type: money}
      - {name: puertoRicoTotalPay, label: PR total pay, start: 319, width: 11, type: money}
      - {name: puertoRicoTax, label: PR tax withheld, start: 330, width: 11, type: money}
      - {name: puertoRicoRetirementFund, label: PR retirement fund, start: 341, width: 11, type: money}
      - {is: "", label: Reserved, start: 352, width: 11}
      - {name: territoryWages, label: Territory wages, start: 363, width: 11, type: money}
      - {name: territoryTax, label: Territory tax withheld, start: 374, width: 11, type: money}
      - {is: "", label: Reserved, start: 385, width: 128}
    rules:
      - {include: "#zeroFilled", with: {year: 2024}, each: codeIi}
      - {include: "#zeroFilled", with: {year: 2026}, each: [codeA, codeB, codeJ, codeK, codeL, codeP, codeTa, codeTp, codeTt]}
      - id: efw2.combined-codes
        when: taxYear >= 2026
        require: combinedCodesAB == 0
        message: "{label} is {value}, but from tax year 2026 codes A and B have fields of their own"
      - {include: "#since", with: {year: 1983}, each: [allocatedTips]}
      - {include: "#since", with: {year: 1991}, each: [codeJ]}
      - {include: "#since", with: {year: 1997}, each: [codeR, codeS, codeT]}
      - {include: "#since", with: {year: 1998}, each: [puertoRicoAllowances, puertoRicoTips]}
      - {include: "#since", with: {year: 2001}, each: [codeM, codeN]}
      - {include: "#since", with: {year: 2005}, each: [codeZ]}
      - {include: "#since", with: {year: 2006}, each: [codeK]}
      - {include: "#since", with: {year: 2011}, each: [codeEe]}
      - {include: "#since", with: {year: 2018}, each: [codeGg, codeHh, codeP]}
      - {include: "#since", with: {year: 2020}, each: [codeL]}
      - {include: "#since", with: {year: 2024}, each: [codeIi]}
      - {include: "#since", with: {year: 2026}, each: [codeTa, codeTp, codeTt]}
      - include: "#jurisdiction"
        when: territory
        each: [allocatedTips]
      - include: "#jurisdiction"
        when: employer.taxJurisdiction in ['P', 'N']
        each: [codeR, codeT, codeZ, codeEe]
      - include: "#jurisdiction"
        when: employer.taxJurisdiction == 'P'
        each: [codeS, codeM, codeN]
      - include: "#jurisdiction"
        when: island
        each: [codeK]
      - include: "#jurisdiction"
        when: employer.taxJurisdiction != 'P'
        each: [puertoRicoWages, puertoRicoCommissions, puertoRicoAllowances, puertoRicoTips, puertoRicoTotalPay,
               puertoRicoTax, puertoRicoRetirementFund]
      - include: "#jurisdiction"
        when: "!island"
        each: [territoryWages, territoryTax]
      - id: efw2.optional-empty
        severity: warning
        require: anyAmount
        at: allocatedTips
        message: The RO record has no amount; leave it out

  state:
    name: state
    label: state (RS)
    occurs: 0..*
    let:
      anyAmount: >-
        orElse(unemploymentWages, 0) > 0 || orElse(taxableUnemploymentWages, 0) > 0 || orElse(stateWages, 0) > 0 ||
        orElse(stateIncomeTax, 0) > 0 || orElse(localWages, 0) > 0 || orElse(localIncomeTax, 0) > 0
    fields:
      - {is: RS, identifies: true}
      - {name: stateCode, label: State code, start: 3, width: 2, codes: stateCode, required: true}
      - {name: taxingEntity, label: Taxing entity, start: 5, width: 5, type: words}
      - {name: ssn, label: SSN, start: 10, width: 9, type: ssn, defaultFrom: employee.ssn}
      - {name: firstName, label: First name, start: 19, width: 15, type: words}
      - {name: middleName, label: Middle name or initial, start: 34, width: 15, type: words}
      - {name: lastName, label: Last name, start: 49, width: 20, type: words}
      - {name: suffix, label: Suffix, start: 69, width: 4, type: words}
      - {name: locationAddress, label: Location address, start: 73, width: 22, type: words}
      - {name: deliveryAddress, label: Delivery address, start: 95, width: 22, type: street}
      - {name: city, label: City, start: 117, width: 22, type: city}
      - {name: state, label: State, start: 139, width: 2, type: state}
      - {name: zip, label: ZIP, start: 141, width: 5, type: zip}
      - {name: zipExtension, label: ZIP extension, start: 146, width: 4, type: digits, length: 4}
      - {filler: blank, start: 150, width: 5}
      - {name: foreignProvince, label: Foreign province, start: 155, width: 23, type: words}
      - {name: foreignPostalCode, label: Foreign postal code, start: 178, width: 15, type: words}
      - {name: country, label: Country, start: 193, width: 2, type: country}
      - {name: optionalCode, label: Optional code, start: 195, width: 2, type: words}
      - {name: reportingPeriod, label: Reporting period, start: 197, width: 6, check: efw2.reporting-period}
      - {name: unemploymentWages, label: Quarter's unemployment wages, start: 203, width: 11, type: money, required: false}
      - {name: taxableUnemploymentWages, label: Quarter's taxable unemployment wages, start: 214, width: 11, type: money, required: false}
      - {name: weeksWorked, label: Weeks worked, start: 225, width: 2}
      - {name: firstEmployedDate, label: Date first employed, start: 227, width: 8, type: day}
      - {name: separationDate, label: Date of separation, start: 235, width: 8, type: day}
      - {filler: blank, start: 243, width: 5}
      - {name: employerAccount, label: State employer account, start: 248, width: 20}
      - {filler: blank, start: 268, width: 6}
      - {name: incomeTaxStateCode, label: Income tax state code, start: 274, width: 2, codes: stateCode, lenient: true}
      - {name: stateWages, label: State taxable wages, start: 276, width: 11, type: money, required: false}
      - {name: stateIncomeTax, label: State income tax, start: 287, width: 11, type: money, required: false}
      - {name: otherStateData, label: Other state data, start: 298, width: 10}
      - {name: localTaxType, label: Local tax type, start: 308, width: 1, check: efw2.local-tax-type,
         description: "C for a city, D a county, E a school district, F other"}
      - {name: localWages, label: Local taxable wages, start: 309, width: 11, type: money, required: false}
      - {name: localIncomeTax, label: Local income tax, start: 320, width: 11, type: money, required: false}
      - {name: controlNumber, label: State control number, start: 331, width: 7}
      - {name: supplementalData1, label: Supplemental data 1, start: 338, width: 75}
      - {name: supplementalData2, label: Supplemental data 2, start: 413, width: 75}
      - {filler: blank, start: 488, width: 25}
    rules:
      - {include: ./_efw2-headers#address, with: {state: state, zip: zip, country: country,
         given: "has(deliveryAddress) || has(city) || has(zip)"}}
