# The total records of an EFW2 file.
define:
  # Needs a total, and the tax year whose layout brought it in.
  laterTotal:
    id: efw2.total-missing
    when: taxYear >= ${year} || sum(employeeOptional, ${field}) > 0
    require: has(${field})
    message: "{label} is spaces, but must be the sum of the RO records, {sum(employeeOptional, ${field})}"

  total:
    name: total
    label: total (RT)
    fields:
      - {is: RT, identifies: true}
      - {name: recordCount, label: Number of RW records, start: 3, width: 7, type: integer, computed: count(employee)}
      - {name: wages, label: Box 1, start: 10, width: 15, type: total, computed: "sum(employee, wages)"}
      - {name: federalIncomeTax, label: Box 2, start: 25, width: 15, type: total, computed: "sum(employee, federalIncomeTax)"}
      - {name: socialSecurityWages, label: Box 3, start: 40, width: 15, type: total, computed: "sum(employee, socialSecurityWages)"}
      - {name: socialSecurityTax, label: Box 4, start: 55, width: 15, type: total, computed: "sum(employee, socialSecurityTax)"}
      - {name: medicareWages, label: Box 5, start: 70, width: 15, type: total, computed: "sum(employee, medicareWages)"}
      - {name: medicareTax, label: Box 6, start: 85, width: 15, type: total, computed: "sum(employee, medicareTax)"}
      - {name: socialSecurityTips, label: Box 7, start: 100, width: 15, type: total, computed: "sum(employee, socialSecurityTips)"}
      - {is: "", label: Reserved, start: 115, width: 15}
      - {name: dependentCare, label: Box 10, start: 130, width: 15, type: total, computed: "sum(employee, dependentCare)"}
      - {name: codeD, label: Code D, start: 145, width: 15, type: total, computed: "sum(employee, codeD)"}
      - {name: codeE, label: Code E, start: 160, width: 15, type: total, computed: "sum(employee, codeE)"}
      - {name: codeF, label: Code F, start: 175, width: 15, type: total, computed: "sum(employee, codeF)"}
      - {name: codeG, label: Code G, start: 190, width: 15, type: total, computed: "sum(employee, codeG)"}
      - {name: codeH, label: Code H, start: 205, width: 15, type: total, computed: "sum(employee, codeH)"}
      - {is: "", label: Reserved, start: 220, width: 15}
      - {name: nonqualified457, label: "Box 11, section 457", start: 235, width: 15, type: total,
         computed: "sum(employee, nonqualified457)"}
      - {name: codeW, label: Code W, start: 250, width: 15, type: total, computed: "sum(employee, codeW)"}
      - {name: nonqualifiedOther, label: "Box 11, other", start: 265, width: 15, type: total, computed: "sum(employee, nonqualifiedOther)"}
      - {name: codeQ, label: Code Q, start: 280, width: 15, type: total, computed: "sum(employee, codeQ)"}
      - {name: codeDd, label: Code DD, start: 295, width: 15, type: total, computed: "sum(employee, codeDd)"}
      - {name: codeC, label: Code C, start: 310, width: 15, type: total, computed: "sum(employee, codeC)"}
      - {name: thirdPartySickPayTax, label: Income tax withheld by a payer of third-party sick pay, start: 325, width: 15, type: money}
      - {name: codeV, label: Code V, start: 340, width: 15, type: total, computed: "sum(employee, codeV)"}
      - {name: codeY, label: Code Y, start: 355, width: 15, type: total, computed: "sum(employee, codeY)"}
      - {name: codeAa, label: Code AA, start: 370, width: 15, type: total, computed: "sum(employee, codeAa)"}
      - {name: codeBb, label: Code BB, start: 385, width: 15, type: total, computed: "sum(employee, codeBb)"}
      - {name: codeFf, label: Code FF, start: 400, width: 15, type: total, computed: "sum(employee, codeFf)"}
      - {is: "", label: Reserved, start: 415, width: 98}
    rules:
      - {include: ./_efw2-employees#since, with: {year: 1994}, each: thirdPartySickPayTax}

  totalOptional:
    name: totalOptional
    label: optional total (RU)
    occurs: 0..1
    fillWhen: count(employeeOptional) > 0
    fields:
      - {is: RU, identifies: true}
      - {name: recordCount, label: Number of RO records, start: 3, width: 7, type: integer, computed: count(employeeOptional)}
      - {name: allocatedTips, label: Box 8, start: 10, width: 15, type: total, computed: "sum(employeeOptional, allocatedTips)"}
      - {name: combinedCodesAB, label: Codes A and B combined, start: 25, width: 15, type: total,
         computed: "sum(employeeOptional, combinedCodesAB)"}
      - {name: codeR, label: Code R, start: 40, width: 15, type: total, computed: "sum(employeeOptional, codeR)"}
      - {name: codeS, label: Code S, start: 55, width: 15, type: total, computed: "sum(employeeOptional, codeS)"}
      - {name: codeT, label: Code T, start: 70, width: 15, type: total, computed: "sum(employeeOptional, codeT)"}
      - {name: codeM, label: Code M, start: 85, width: 15, type: total, computed: "sum(employeeOptional, codeM)"}
      - {name: codeN, label: Code N, start: 100, width: 15, type: total, computed: "sum(employeeOptional, codeN)"}
      - {name: codeZ, label: Code Z, start: 115, width: 15, type: total, computed: "sum(employeeOptional, codeZ)"}
      - {is: "", label: Reserved, start: 130, width: 15}
      - {name: codeEe, label: Code EE, start: 145, width: 15, type: total, computed: "sum(employeeOptional, codeEe)"}
      - {name: codeGg, label: Code GG, start: 160, width: 15, type: total, computed: "sum(employeeOptional, codeGg)"}
      - {name: codeHh, label: Code HH, start: 175, width: 15, type: total, computed: "sum(employeeOptional, codeHh)"}
      - {name: codeIi, label: Code II, start: 190, width: 15, type: total,
         computed: "sum(employeeOptional, codeIi)", required: false, fillWhen: "true"}
      - {name: codeA, label: Code A, start: 205, width: 15, type: total,
         computed: "sum(employeeOptional, codeA)", required: false, fillWhen: "true"}
      - {name: codeB, label: Code B, start: 220, width: 15, type: total,
         computed: "sum(employeeOptional, codeB)", required: false, fillWhen: "true"}
      - {name: codeJ, label: Code J, start: 235, width: 15, type: total,
         computed: "sum(employeeOptional, codeJ)", required: false, fillWhen: "true"}
      - {name: codeK, label: Code K, start: 250, width: 15, type: total,
         computed: "sum(employeeOptional, codeK)", required: false, fillWhen: "true"}
      - {name: codeL, label: Code L, start: 265, width: 15, type: total,
         computed: "sum(employeeOptional, codeL)", required: false, fillWhen: "true"}
      - {name: codeP, label: Code P, start: 280, width: 15, type: total,
         computed: "sum(employeeOptional, codeP)", required: false, fillWhen: "true"}
      - {name: codeTa, label: Code TA, start: 295, width: 15, type: total,
         computed: "sum(employeeOptional, codeTa)", required: false, fillWhen: "true"}
      - {name: codeTp, label: Code TP, start: 310, width: 15, type: total,
         computed: "sum(employeeOptional, codeTp)", required: false, fillWhen: "true"}
      - {name: codeTt, label: Code TT, start: 325, width: 15, type: total,
         computed: "sum(employeeOptional, codeTt)", required: false, fillWhen: "true"}
      - {is: "", label: Reserved, start: 340, width: 15}
      - {name: puertoRicoWages, label: PR wages, start: 355, width: 15, type: total, computed: "sum(employeeOptional, puertoRicoWages)"}
      - {name: puertoRicoCommissions, label: PR commissions, start: 370, width: 15, type: total,
         computed: "sum(employeeOptional, puertoRicoCommissions)"}
      - {name: puertoRicoAllowances, label: PR allowances, start: 385, width: 15, type: total,
         computed: "sum(employeeOptional, puertoRicoAllowances)"}
      - {name: puertoRicoTips, label: PR tips, start: 400, width: 15, type: total, computed: "sum(employeeOptional, puertoRicoTips)"}
      - {name: puertoRicoTotalPay, label: PR total pay, start: 415, width: 15, type: total,
         computed: "sum(employeeOptional, puertoRicoTotalPay)"}
      - {name: puertoRicoTax, label: PR tax withheld, start: 430, width: 15, type: total, computed: "sum(employeeOptional, puertoRicoTax)"}
      - {name: puertoRicoRetirementFund, label: PR retirement fund, start: 445, width: 15, type: total,
         computed: "sum(employeeOptional, puertoRicoRetirementFund)"}
      - {name: territoryWages, label: Territory wages, start: 460, width: 15, type: total,
         computed: "sum(employeeOptional, territoryWages)"}
      - {name: territoryTax, label: Territory tax withheld, start: 475, width: 15, type: total,
         computed: "sum(employeeOptional, territoryTax)"}
      - {is: "", label: Reserved, start: 490, width: 23}
    rules:
      - id: efw2.optional-total-empty
        severity: warning
        require: recordCount > 0
        message: The employer has no RO records; leave the RU record out
      - {include: "#laterTotal", with: {field: codeIi, year: 2024}}
      - {include: "#laterTotal", with: {field: codeA, year: 2026}}
      - {include: "#laterTotal", with: {field: codeB, year: 2026}}
      - {include: "#laterTotal", with: {field: codeJ, year: 2026}}
      - {include: "#laterTotal", with: {field: codeK, year: 2026}}
      - {include: "#laterTotal", with: {field: codeL, year: 2026}}
      - {include: "#laterTotal", with: {field: codeP, year: 2026}}
      - {include: "#laterTotal", with: {field: codeTa, year: 2026}}
      - {include: "#laterTotal", with: {field: codeTp, year: 2026}}
      - {include: "#laterTotal", with: {field: codeTt, year: 2026}}

  stateTotal:
    name: stateTotal
    label: state total (RV)
    occurs: 0..1
    fields:
      - {is: RV, identifies: true}
      - {name: data, label: State's own data, start: 3, width: 510}
    rules:
      - id: efw2.state-total
        require: count(state) > 0
        message: An RV record needs RS records for the same employer; add them, or leave it out

  final:
    name: final
    label: final (RF)
    fields:
      - {is: RF, identifies: true}
      - {is: "", label: Reserved, start: 3, width: 5}
      - {name: employeeCount, label: Number of RW records in the file, start: 8, width: 9, type: integer, computed: count(employee)}
      - {is: "", label: Reserved, start: 17, width: 496}
    rules:
      - id: efw2.file-size
        severity: warning
        require: employeeCount <= params.maxEmployees && count(employer) <= params.maxEmployers
        message: A file should have at most {params.maxEmployees} RW and {params.maxEmployers} RE records; split it
