# An employment in a Full Payment Submission, with its cars and National Insurance letters.
define:
  employments:
    name: employments
    repeat: {min: 1, max: 15}
    sample: {items: 1}
    fields:
      - {name: offPayrollWorker, type: flag}
      - {name: occupationalPension, type: flag}
      - {name: directorsNiMethod, codes: {AN: Annual, AL: Alternative}}
      - {name: directorAppointmentWeek, type: week}
      - {name: startDate, type: day}
      - name: starterDeclaration
        codes: {A: First job this tax year, B: Now the only job, C: Has another job or a pension}
      - {name: starterStudentLoan, type: flag}
      - {name: starterPostgraduateLoan, type: flag}
      - {name: seconded183DaysOrMore, type: flag}
      - {name: secondedUnder183Days, type: flag}
      - {name: secondedInAndOutOfUk, type: flag}
      - {name: eeaCitizen, type: flag}
      - {name: epm6Scheme, type: flag}
      - {name: occupationalPensionBereaved, type: flag}
      - {name: occupationalPensionAmount, label: OccPension Amount, type: amount, required: true}
      - {name: statePensionBereaved, type: flag}
      - {name: statePensionAmount, label: StatePension Amount, type: amount, min: 0.01, required: true}
      - name: workplacePostcode
        pattern: '[A-Z](\d\d?|[A-HJ-Y]\d\d?|\d[A-Z]|[A-HJ-Y]\d?[A-Z]) \d[ABD-HJLNP-UW-Z]{2}'
      - {name: payrollId, type: payrollId}
      - {name: payrollIdChanged, type: flag, required: true}
      - {name: oldPayrollId, type: payrollId}
      - {name: nonIndividual, type: flag}
      - {name: irregularPayments, type: flag}
      - {name: leavingDate, type: day, check: rti.leaving-date}
      - {name: taxablePayToDate, label: FiguresToDate TaxablePay, type: amount, required: true}
      - {name: taxToDate, type: signedAmount, required: true}
      - {name: studentLoanToDate, type: loan, min: 0}
      - {name: postgraduateLoanToDate, type: loan, min: 0}
      - {name: payrolledBenefitsToDate, type: amount}
      - {name: netPayPensionToDate, type: amount, description: Pension contributions under a net pay arrangement.}
      - {name: otherPensionToDate, type: amount, description: Pension contributions that are not under a net pay arrangement.}
      - name: payFrequency
        required: true
        codes: {W1: Weekly, W2: Fortnightly, W4: Four-weekly, M1: Monthly, M3: Quarterly, M6: Twice a year, MA: Annually,
                IO: One-off, IR: Irregular}
      - {name: paymentDate, type: dayInYear, required: true}
      - {name: lateReason, codes: [A, B, C, D, E, F, G, H]}
      - {name: weekNumber, type: week}
      - {name: monthNumber, type: month}
      - {name: periodsCovered, type: integer, min: 1, max: 99, pattern: '[1-9]\d*', required: true, default: 1}
      - {name: aggregatedEarnings, type: flag}
      - {name: paymentAfterLeaving, type: flag}
      - name: hoursWorked
        required: true
        codes: {A: Under 16 hours, B: From 16 hours, C: From 24 hours, D: From 30 hours, E: Other}
      - {name: taxCode, check: uk.tax-code, required: true}
      - {name: nonCumulative, label: BasisNonCumulative, type: flag, description: The tax code is on a week 1 or month 1 basis.}
      - {name: taxRegime, label: TaxRegime, codes: {S: Scotland, C: Wales}}
      - {name: taxablePay, type: signedAmount, required: true}
      - {name: nonTaxablePayments, type: signedAmount}
      - {name: deductionsFromNetPay, type: signedAmount}
      - {name: payAfterStatutoryDeductions, type: signedAmount}
      - {name: payrolledBenefits, type: signedAmount}
      - {name: class1aNiToDate, type: amount}
      - {include: "#cars"}
      - {name: netPayPension, type: signedAmount}
      - {name: itemsSubjectToClass1Ni, type: signedAmount}
      - {name: otherPension, type: signedAmount}
      - {name: studentLoan, type: loan}
      - name: studentLoanPlan
        label: PlanType
        codes: {"01": Plan 1, "02": Plan 2, "04": Plan 4, "05": Plan 5}
        required: true
      - {name: postgraduateLoan, type: loan}
      - {name: tax, type: amount, min: -9999999999.99, max: 9999999999.99, required: true, description: Negative for a refund.}
      - {name: onStrike, type: flag}
      - {name: unpaidAbsence, type: flag}
      - {name: maternityPayToDate, type: statutoryPay}
      - {name: paternityPayToDate, type: statutoryPay}
      - {name: adoptionPayToDate, type: statutoryPay}
      - {name: sharedParentalPayToDate, type: statutoryPay}
      - {name: bereavementPayToDate, type: statutoryPay}
      - {name: northernIrelandBereavementPayToDate, type: statutoryPay}
      - {name: northernIrelandMiscarriage, type: yesNo}
      - {name: northernIrelandWorkplacePostcode, pattern: 'BT\d\d? \d[ABD-HJLNP-UW-Z]{2}'}
      - {name: neonatalCarePayToDate, type: statutoryPay}
      - name: trivialCommutations
        repeat: {max: 3}
        sample: {items: 0}
        fields:
          - {name: commutationType, codes: [A, B, C], required: true}
          - {name: commutationAmount, type: loan, required: true}
        elements: {"@type": commutationType, ".": commutationAmount}
        rules:
          - id: rti.7885
            unique: commutationType
            within: employment
            message: This employment already has a TrivialCommutationPayment of type {value}; add them together
      - {name: flexiblyAccessingPension, type: flag}
      - {name: pensionDeathBenefit, type: flag}
      - {name: seriousIllHealthLumpSum, type: flag}
      - {name: pensionCommencementExcessLumpSum, type: flag}
      - {name: standAloneLumpSum, type: flag}
      - {name: taxableDrawdown, type: signedAmount}
      - {name: nonTaxableDrawdown, type: signedAmount}
      - {include: "#niLetters"}

    elements:
      OffPayrollWorker: offPayrollWorker
      OccPenInd: occupationalPension
      DirectorsNIC: directorsNiMethod
      TaxWkOfApptOfDirector: directorAppointmentWeek
      Starter?:
        StartDate: startDate
        StartDec: starterDeclaration
        StudentLoan: starterStudentLoan
        PostgradLoan: starterPostgraduateLoan
        Seconded?:
          (choice)?: {Stay183DaysOrMore: seconded183DaysOrMore, StayLessThan183Days: secondedUnder183Days, InOutUK: secondedInAndOutOfUk}
          EEACitizen: eeaCitizen
          EPM6: epm6Scheme
        OccPension?: {Bereaved: occupationalPensionBereaved, Amount: occupationalPensionAmount}
        StatePension?: {Bereaved: statePensionBereaved, Amount: statePensionAmount}
      EmployeeWorkplacePostcode: workplacePostcode
      PayId: payrollId
      PayIdChgd?: {PayrollIdChangedIndicator: payrollIdChanged, OldPayrollId: oldPayrollId}
      PaymentToANonIndividual: nonIndividual
      IrrEmp: irregularPayments
      LeavingDate: leavingDate
      FiguresToDate:
        TaxablePay: taxablePayToDate
        TotalTax: taxToDate
        StudentLoansTD: studentLoanToDate
        PostgradLoansTD: postgraduateLoanToDate
        BenefitsTaxedViaPayrollYTD: payrolledBenefitsToDate
        EmpeePenContribnsPaidYTD: netPayPensionToDate
        EmpeePenContribnsNotPaidYTD: otherPensionToDate
      Payment:
        PayFreq: payFrequency
        PmtDate: paymentDate
        LateReason: lateReason
        (choice): {WeekNo: weekNumber, MonthNo: monthNumber}
        PeriodsCovered: periodsCovered
        AggregatedEarnings: aggregatedEarnings
        PmtAfterLeaving: paymentAfterLeaving
        HoursWorked: hoursWorked
        TaxCode: {"@BasisNonCumulative": nonCumulative, "@TaxRegime": taxRegime, ".": taxCode}
        TaxablePay: taxablePay
        NonTaxOrNICPmt: nonTaxablePayments
        DednsFromNetPay: deductionsFromNetPay
        PayAfterStatDedns: payAfterStatutoryDeductions
        BenefitsTaxedViaPayroll: payrolledBenefits
        Class1ANICsYTD: class1aNiToDate
        Benefits?: {Car: cars}
        EmpeePenContribnsPaid: netPayPension
        ItemsSubjectToClass1NIC: itemsSubjectToClass1Ni
        EmpeePenContribnsNotPaid: otherPension
        StudentLoanRecovered: {"@PlanType": studentLoanPlan, ".": studentLoan}
        PostgradLoanRecovered: postgraduateLoan
        TaxDeductedOrRefunded: tax
        OnStrike: onStrike
        UnpaidAbsence: unpaidAbsence
        SMPYTD: maternityPayToDate
        SPPYTD: paternityPayToDate
        SAPYTD: adoptionPayToDate
        ShPPYTD: sharedParentalPayToDate
        SPBPYTD: bereavementPayToDate
        SPBPNIREYTD: northernIrelandBereavementPayToDate
        MiscarriageNIRE: northernIrelandMiscarriage
        EmployeeWorkplacePostcodeNIRE: northernIrelandWorkplacePostcode
        SNCPYTD: neonatalCarePayToDate
        TrivialCommutationPayment: trivialCommutations
        FlexibleDrawdown?:
          (choice):
            FlexiblyAccessingPensionRights: flexiblyAccessingPension
            PensionDeathBenefit: pensionDeathBenefit
            SeriousIllHealthLumpSum: seriousIllHealthLumpSum
            PensionCommencementExcessLumpSum: pensionCommencementExcessLumpSum
            StandAloneLumpSum: standAloneLumpSum
          TaxablePayment: taxableDrawdown
          NontaxablePayment: nonTaxableDrawdown
      NIlettersAndValues: niLetters

    let:
      seconded: seconded183DaysOrMore || secondedUnder183Days || secondedInAndOutOfUk
      pensioner: occupationalPension && has(occupationalPensionAmount)
    rules:
      - id: rti.7883
        when: has(directorAppointmentWeek)
        require: has(directorsNiMethod)
        message: "A director's week of appointment needs {label} too"
      - {id: rti.7828, require: startDate <= today + days(30), message: "{label} is {value}, which is more than 30 days from today"}
      - id: rti.7829
        require: "!has(startDate) || count(employee.addressLines) >= 2"
        message: A new starter needs at least two lines of address
      - id: rti.7884
        require: "!eeaCitizen || seconded"
        message: "{label} needs one of Stay183DaysOrMore, StayLessThan183Days and InOutUK"
      - id: rti.7931
        when: present('Seconded')
        require: seconded || epm6Scheme || eeaCitizen
        message: Seconded needs one of Stay183DaysOrMore, StayLessThan183Days, InOutUK and EPM6; add one, or leave it out
      - {id: rti.7831, require: leavingDate <= today + days(30), message: "{label} is {value}, which is more than 30 days from today"}
      - {id: rti.7847, when: paymentAfterLeaving, require: has(leavingDate), message: "A payment after leaving needs {label}"}
      - id: rti.7956
        when: has(northernIrelandBereavementPayToDate)
        require: has(northernIrelandMiscarriage)
        message: "SPBPNIREYTD needs {label} too, as yes or no"
      - id: rti.7957
        when: has(northernIrelandBereavementPayToDate)
        require: has(northernIrelandWorkplacePostcode)
        message: "SPBPNIREYTD needs {label} too"
      - id: rti.7936
        when: present('FlexibleDrawdown')
        require: has(taxableDrawdown) || has(nonTaxableDrawdown)
        message: FlexibleDrawdown needs a TaxablePayment or a NontaxablePayment
      - id: rti.7878
        when: has(startDate)
        require: has(starterDeclaration) || seconded || orElse(occupationalPensionAmount, 0) > 0
        message: "A starter needs {label}, unless they are seconded or have an occupational pension above zero"
      - id: rti.7879
        require: "!(has(starterDeclaration) && pensioner)"
        message: "A starter with an occupational pension makes no declaration; remove {label}"
      - id: rti.7880
        require: "!(has(starterDeclaration) && seconded)"
        message: "A seconded starter makes no declaration; remove {label}"
      - id: rti.7881
        when: has(startDate)
        require: has(starterDeclaration) || seconded || pensioner
        message: "A starter needs {label}, unless they are seconded or have OccPenInd with the pension's Amount"
      - id: rti.7916
        when: has(occupationalPensionAmount)
        require: occupationalPension
        message: "The Amount of an occupational pension needs {label} too"
      - id: rti.7934
        when: present('Starter')
        require: >-
          has(startDate) || has(starterDeclaration) || starterStudentLoan || starterPostgraduateLoan
          || present('Seconded') || present('OccPension') || present('StatePension')
        message: Starter is empty; give the StartDate, or leave it out

    samples:
      directorsNiMethod, directorAppointmentWeek, workplacePostcode, oldPayrollId, lateReason, weekNumber: {chance: 0}
      northernIrelandMiscarriage, northernIrelandWorkplacePostcode: {chance: 0}
      startDate: {value: "min(todayInYear, today) - days(12)", when: count(employee.addressLines) >= 2, chance: 0.2}
      starterDeclaration: {when: has(startDate)}
      leavingDate: {value: "min(todayInYear, today)", chance: 0.05}
      taxablePayToDate: {value: taxablePay * monthNumber}
      taxToDate: {value: tax * monthNumber}
      studentLoanToDate: {value: studentLoan * monthNumber, chance: 1}
      payFrequency: [M1]
      monthNumber: {value: (month(todayInYear - days(5)) + 8) % 12 + 1}
      hoursWorked: [B, C, D, D, D]
      taxCode: [1257L, 1257L, 1257L, 1185L, 1383M, BR, 0T, K120]
      nonCumulative: {chance: 0.05}
      taxRegime: {chance: 0.15}
      taxablePay: {min: 1100, max: 4100}
      otherPension: {value: "round(taxablePay * 0.04, 2)", chance: 0.6}
      otherPensionToDate: {value: otherPension * monthNumber, chance: 1}
      studentLoan: {chance: 0.15}
      studentLoanPlan: {chance: 0}
      tax: {value: "round((taxablePay - 1048) * 0.2, 2)"}

  cars:
    name: cars
    repeat: {min: 1, max: 15}
    sample: {items: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]}
    fields:
      - {name: make, maxLength: 35, pattern: "[A-Za-z0-9 ()./-]*", required: true, sample: [Example Estate 1.6]}
      - {name: firstRegistered, type: day, required: true, sample: {min: today - years(4), max: today - years(1)}}
      - name: co2
        description: Grams for each kilometre, or X if the car has no figure.
        pattern: "X|[ \t\r\n]*(\\+?0*\\d{1,3}|-0+)[ \t\r\n]*"
        required: true
        sample: ["95", "118", "142"]
      - {name: zeroEmissionsMileage, type: integer, min: 0, max: 9999, sample: {chance: 0}}
      - {name: fuel, codes: {F: Diesel that meets Euro 6d, D: Other diesel, A: Other}, required: true}
      - {name: carId, maxLength: 10, charset: b, sample: {chance: 0}}
      - {name: amendment, type: yesNo, required: true}
      - {name: price, type: amount, min: 1000, max: 9999999.99, required: true, sample: {min: 18000, max: 45000}}
      - {name: availableFrom, type: dayInYear, required: true, sample: {value: taxYearStart}}
      - {name: cashEquivalent, type: signedAmount, required: true, sample: {value: "round(price * 0.25, 2)"}}
      - {name: availableTo, type: dayInYear}
      - {name: freeFuelFrom, type: dayInYear, required: true}
      - {name: freeFuelCashEquivalent, type: signedAmount, required: true}
      - {name: freeFuelWithdrawn, type: dayInYear}
    elements:
      Make: make
      FirstRegd: firstRegistered
      CO2: co2
      ZeroEmissionsMileage: zeroEmissionsMileage
      Fuel: fuel
      ID: carId
      Amendment: amendment
      Price: price
      AvailFrom: availableFrom
      CashEquiv: cashEquivalent
      AvailTo: availableTo
      FreeFuel?: {Provided: freeFuelFrom, CashEquiv: freeFuelCashEquivalent, Withdrawn: freeFuelWithdrawn}
    rules:
      - {id: rti.7939, require: firstRegistered <= today, message: "{label} is {value}, but cannot be in the future"}
      - {id: rti.7937, require: availableTo >= availableFrom, message: "{label} is {value}, which is before AvailFrom, {availableFrom}"}
      - id: rti.7938
        require: freeFuelWithdrawn >= freeFuelFrom
        message: "{label} is {value}, which is before the fuel was Provided, on {freeFuelFrom}"

  niLetters:
    name: niLetters
    repeat: {max: 4}
    sample: {items: 1}
    fields:
      - {name: letter, codes: [A, B, C, D, E, F, G, H, I, J, K, L, M, N, P, Q, R, S, T, V, W, X, Y, Z], required: true}
      - {name: niEarnings, type: signedAmount, required: true}
      - {name: niEarningsToDate, type: amount, required: true}
      - {name: atLowerLimitToDate, type: amount, max: 9999, check: rti.whole-pounds, required: true}
      - {name: lowerLimitToThresholdToDate, type: amount, max: 9999.99, required: true}
      - {name: thresholdToUpperLimitToDate, type: amount, max: 99999.99, required: true}
      - {name: employerNi, type: signedAmount, required: true}
      - {name: employerNiToDate, type: amount, required: true}
      - {name: employeeNi, type: signedAmount, required: true}
      - {name: employeeNiToDate, type: amount, required: true}
    elements:
      NIletter: letter
      GrossEarningsForNICsInPd: niEarnings
      GrossEarningsForNICsYTD: niEarningsToDate
      AtLELYTD: atLowerLimitToDate
      LELtoPTYTD: lowerLimitToThresholdToDate
      PTtoUELYTD: thresholdToUpperLimitToDate
      TotalEmpNICInPd: employerNi
      TotalEmpNICYTD: employerNiToDate
      EmpeeContribnsInPd: employeeNi
      EmpeeContribnsYTD: employeeNiToDate
    let:
      reducedRate: letter in ['B', 'E', 'I', 'T']
    rules:
      - {include: "#nil", with: {id: rti.7852, field: atLowerLimitToDate, letters: "'X'"}}
      - {include: "#nil", with: {id: rti.7853, field: lowerLimitToThresholdToDate, letters: "'X'"}}
      - {include: "#nil", with: {id: rti.7854, field: thresholdToUpperLimitToDate, letters: "'X'"}}
      - {include: "#nil", with: {id: rti.7863, field: employerNi, letters: "'X'"}}
      - {include: "#nil", with: {id: rti.7864, field: employerNiToDate, letters: "'X'"}}
      - {include: "#nil", with: {id: rti.7865, field: employeeNi, letters: "'C', 'K', 'S', 'W', 'X'"}}
      - {include: "#nil", with: {id: rti.7866, field: employeeNiToDate, letters: "'C', 'K', 'S', 'W', 'X'"}}
      - id: rti.7954
        when: letter in ['D', 'E', 'F', 'I', 'K', 'L', 'N', 'S']
        require: has(employment.workplacePostcode)
        at: letter
        message: "{label} is {value}, a freeport or investment zone letter, so the employment needs EmployeeWorkplacePostcode"
      - {id: rti.7850, unique: letter, within: employment, message: "This employment already has figures for the letter {value}; add them together"}
      - id: rti.7849
        when: reducedRate
        require: employee.gender != 'M'
        at: letter
        message: "{label} is {value}, which is only for women who pay the reduced rate"
      - id: rti.7955
        when: reducedRate
        require: has(employee.birthDate) && employee.birthDate <= date('1961-04-05')
        at: letter
        message: "{label} is {value}, which needs a BirthDate before 6 April 1961"
    samples:
      letter: [A, A, A, A, H, J, M]
      niEarnings: {value: employment.taxablePay}
      niEarningsToDate: {value: niEarnings * employment.monthNumber}
      atLowerLimitToDate: {value: 542 * employment.monthNumber}
      lowerLimitToThresholdToDate: {value: 506 * employment.monthNumber}
      thresholdToUpperLimitToDate: {value: (niEarnings - 1048) * employment.monthNumber}
      employerNi: {value: "round((niEarnings - 417) * 0.15, 2)"}
      employerNiToDate: {value: employerNi * employment.monthNumber}
      employeeNi: {value: "round((niEarnings - 1048) * 0.08, 2)"}
      employeeNiToDate: {value: employeeNi * employment.monthNumber}

  nil:
    id: "${id}"
    when: letter in [${letters}]
    require: ${field} == 0
    message: "{label} is {value}, but must be 0.00 for the letter {letter}"
