# What the returns for one tax year share. A layout sets taxYear, the year in which that ends.
include: ./_rti

syntax:
  otherVersions:
    - namespace: '.*/RTI/(\w+)/(\d\d)-(\d\d)/\d+'
      message: This {1} is for the tax year 20{2}-{3}, or another version of it, which this layout does not describe

let:
  taxYearStart: date(taxYear - 1, 4, 6)
  taxYearEnd: date(taxYear, 4, 5)
  taxYearName: substring(text(taxYear - 1), 2, 4) + '-' + substring(text(taxYear), 2, 4)
  todayInYear: min(max(today, taxYearStart), taxYearEnd)

checks:
  rti.tax-year:
    require: value >= taxYearStart && value <= taxYearEnd
    message: "{label} is {value}, but must be in the tax year from {taxYearStart} to {taxYearEnd}"

types:
  dayInYear: {type: day, check: rti.tax-year}

samples:
  by type:
    dayInYear: {value: todayInYear, chance: 0}

define:
  taxYear: {name: relatedTaxYear, pattern: '\d\d-\d\d', required: true, defaultFrom: taxYearName}

  taxYearRules:
    - {id: rti.7889, require: relatedTaxYear == taxYearName, message: "{label} is {value}, but this return is for {taxYearName}"}
    - id: rti.7844
      when: has(relatedTaxYear)
      require: header.periodEnd >= taxYearStart && header.periodEnd <= taxYearEnd
      at: relatedTaxYear
      message: "PeriodEnd in IRheader is {header.periodEnd}, which is outside the tax year {value}; make it {taxYearEnd}"

  final:
    - {name: schemeCeased, type: flag}
    - {name: schemeCeasedDate, type: dayInYear}
    - {name: finalForYear, type: flag}

  finalElements: {BecauseSchemeCeased: schemeCeased, DateSchemeCeased: schemeCeasedDate, ForYear: finalForYear}

  finalRules:
    - {id: rti.7875, when: schemeCeased, require: has(schemeCeasedDate), message: "A scheme that has ceased needs {label}"}
    - {id: rti.7876, require: schemeCeasedDate <= today, message: "{label} is {value}, but cannot be in the future"}
    - id: rti.7933
      when: "${present}"
      require: schemeCeased || has(schemeCeasedDate) || finalForYear
      message: FinalSubmission is empty; say why it is final with ForYear or BecauseSchemeCeased, or leave it out
