# Version 3.50. Line 1 has the headings, line 2 is a full row for a part-timer, and lines 3 and 4 have only what is mandatory.
bases:
  monthly: {file: i-connect/monthly.csv}

cases:
  # Section 3: the file
  any headings: {line: {1: "(x,*62)x"}}
  no headings: {delete: 1, expect: error headings.missing 1 repairable}
  no rows: {delete: 2-4, expect: error record.missing 1}
  columns swapped: {cell: {1/30: FORENAMES, 1/31: SURNAME}, expect: error headings.order 1 repairable}
  blank row: {insert: {3: ""}, expect: error file.empty-row 3 repairable}
  blank row at the end: {append: "\r\n", expect: error file.trailing-rows 5 repairable}
  quoted comma: {cell: {2/5: '"Flat 2, Weir House"'}}
  stray comma: {cell: {2/5: "Flat 2, Weir House"}, expect: error record.cells 2}
  short row: {cut: {3: 62}, expect: error record.cells 3}
  same post twice: {duplicate: {3: 1}, expect: error i-connect.duplicate 4 nino}
  second post: {duplicate: {3: 1}, cell: {4/4: "2"}, passes: i-connect.duplicate}
  same reference in another field: {duplicate: {3: 1}, cell: {4/2: "", 4/3: "0043"}, passes: [i-connect.duplicate, i-connect.reference]}
  no reference: {cell: {3/2: ""}, expect: error i-connect.reference 3 payrollReference1}
  another period throughout: {cell: {2-4/23: 31/10/2026}, passes: i-connect.period}
  another period in one row: {cell: {3/23: 31/10/2026}, expect: error i-connect.period 3 payrollPeriodEndDate}
  another period in the last row: {cell: {4/23: 31/10/2026}, expect: error i-connect.period 4 payrollPeriodEndDate}
  another period in the first row: {cell: {2/23: 31/10/2026}, expect: error i-connect.period 3 payrollPeriodEndDate}

  # The person
  good NINO: {cell: {2/1: AA123123A}, passes: [i-connect.nino, i-connect.nino-suffix, uk.nino-prefix-rti]}
  misshapen NINO: {cell: {2/1: [AA12312A, AA123123E, AA123123AA]}, expect: error i-connect.nino 2 nino}
  NINO without a suffix: {cell: {2/1: AA123123}, expect: warning i-connect.nino-suffix 2 nino}
  temporary NINO: {cell: {2/1: TN290280F}, expect: warning uk.nino-prefix-rti 2 nino}
  good postcodes: {cell: {2/10: [LS211AB, ABCDE 1234]}, passes: i-connect.postcode}
  bad postcodes: {cell: {2/10: ["LS21  1AB", LS21-1AB, LS 21 1AB]}, expect: error i-connect.postcode 2 postcode}
  longest e-mail address: {cell: {2/11: (a*60)@example.org}, passes: common.email}
  long e-mail address: {cell: {2/21: (a*61)@example.org}, expect: error field.length 2 worksEmail}
  bad e-mail address: {cell: {2/11: ngozi.example.org}, expect: error common.email 2 email}
  bad phone number: {cell: {2/12: ["+441632960123", none]}, expect: error field.character 2 homePhone}
  one works address line: {cell: {3/15: Depot}, expect: error i-connect.works-address 3 worksAddress2}
  any two works address lines: {cell: {3/15: Depot, 3/19: Leeds}, passes: i-connect.works-address}
  every mark in a name: {cell: {2/30: "O'Dea-Roe Lee", 2/31: Ann-Marie Jo Kay}, passes: i-connect.forenames}
  four forenames: {cell: {2/31: Ann Marie Jo Kay}, expect: error i-connect.forenames 2 forenames}
  bad surname: {cell: {2/30: [Ok4for, Brontë, St. John]}, expect: error field.character 2 surname}
  unknown gender: {cell: {2/32: U}, expect: error field.code 2 gender}
  born today: {cell: {2/33: 18/12/2026}, passes: i-connect.birth-date}
  born tomorrow: {cell: {2/33: 19/12/2026}, expect: error i-connect.birth-date 2 birthDate}
  no such birth date: {cell: {2/33: 29/02/1981}, expect: error field.date 2 birthDate}
  birth date in ISO form: {cell: {2/33: 1980-02-29}, expect: error field.date 2 birthDate repairable}
  each marital status: {cell: {2/34: [C, D, M, P, S, W]}}
  unknown marital status: {cell: {2/34: X}, expect: error field.code 2 maritalStatus}
  each title: {cell: {2/35: [Mr, Mrs, Miss, Ms, Dr]}}
  unknown title: {cell: {2/35: [Prof, Mx]}, expect: error field.code 2 title}
  filler in use: {cell: {2/36: x}, expect: warning field.unused 2}

  # The post
  each break reason: {cell: {2/29: [A, E, M, S, U, Y, ""]}}
  unknown break reason: {cell: {2/29: Z}, expect: error field.code 2 breakReason}
  open break: {cell: {2/27: ""}, exempt: i-connect.break-start}
  one-day break: {cell: {2/27: 02/06/2026}, passes: i-connect.break-start}
  break without a start before its end: {cell: {2/26: ["", 04/06/2026]}, expect: warning i-connect.break-start 2 breakStartDate}
  salary without its date: {cell: {2/40: ""}, expect: error i-connect.salary-date 2 salaryEffectiveDate}
  salary with its date: {passes: i-connect.salary-date}
  date without its salary: {cell: {2/38: ""}, expect: error i-connect.date-without-salary 2 salaryEffectiveDate}
  neither salary nor date: {cell: {2/38: "", 2/40: ""}, passes: i-connect.date-without-salary, exempt: i-connect.salary-date}
  casual or whole-time:
    cell: {3/43: 19/11/2024, 3/45: [C, ""]}
    passes: [i-connect.hours-date, i-connect.part-time-hours, i-connect.needless-hours, i-connect.part-time-indicator]
  firefighters: {cell: {2/45: [M, R]}}
  unknown indicator: {cell: {2/45: N}, expect: error field.code 2 partTimeIndicator}
  hours without the indicator: {cell: {2/45: ""}, expect: error i-connect.part-time-indicator 2 partTimeIndicator}
  whole-timer with both hours: {cell: {3/44: "37.00", 3/46: "37.00"}, expect: error i-connect.part-time-indicator 3 partTimeIndicator}
  whole-timer with zeros for hours: {cell: {3/44: "0.00", 3/46: "0.00"}, expect: error i-connect.part-time-indicator 3 partTimeIndicator}
  part-timer without a date: {cell: {2/43: ""}, expect: error i-connect.hours-date 2 hoursEffectiveDate}
  casual without a date: {cell: {3/45: C}, expect: error i-connect.hours-date 3 hoursEffectiveDate}
  part-timer without hours: {cell: {2/44: ""}, expect: error i-connect.part-time-hours 2 partTimeHours}
  part-timer without whole-time hours: {cell: {2/46: ""}, expect: error i-connect.part-time-hours 2 wholeTimeHours}
  zero whole-time hours: {cell: {2/46: "0.00"}, expect: error i-connect.whole-time-hours 2 wholeTimeHours}
  nearly whole-time: {cell: {2/44: "36.99"}, passes: [i-connect.hours-below-whole-time, i-connect.whole-time-hours]}
  whole-time or more: {cell: {2/44: ["37", "37.01"]}, expect: error i-connect.hours-below-whole-time 2 partTimeHours}
  casual with hours: {cell: {2/45: C, 2/46: ""}, expect: warning i-connect.needless-hours 2 partTimeHours}
  whole-timer with hours: {cell: {3/46: "37.00"}, expect: warning i-connect.needless-hours 3 wholeTimeHours}
  early opt-out: {cell: {2/50: 05/07/2021}, passes: [i-connect.late-opt-out, i-connect.opt-out-and-in]}
  opt-out after three months: {cell: {2/50: 06/07/2021}, expect: error i-connect.late-opt-out 2 optOutDate}
  opted out and in: {cell: {3/50: 05/07/2021, 3/51: 01/06/2026}, expect: warning i-connect.opt-out-and-in 3 optOutDate}
  leaver with the longest reason: {cell: {2/22: 20/11/2026, 2/57: (a*100)}, passes: i-connect.leaving-date}
  long reason: {cell: {2/22: 20/11/2026, 2/57: (a*101)}, expect: error field.length 2 leavingReason}
  reason without a date: {cell: {2/57: Retired}, expect: warning i-connect.leaving-date 2 leavingDate}

  # Amounts
  usual rates: {cell: {2/49: ["2.75", "12.50"]}, passes: i-connect.rate}
  unusual rates: {cell: {2/49: ["2.74", "12.51"]}, expect: warning i-connect.rate 2 contributionRate}
  refunded contributions: {cell: {2/47: "-115.64", 2/48: "-0.01", 2/60: "-5.00", 2/39: "0.00"}, passes: i-connect.negative}
  negative pay: {cell: {2/39: "-0.01"}, expect: warning i-connect.negative 2 pensionablePay}
  negative cumulative main pay: {cell: {2/52: "-0.01"}, expect: error field.range 2 cumulativeMainPay}
  negative cumulative 50/50 pay: {cell: {2/53: "-0.01"}, expect: error field.range 2 cumulative5050Pay}
  largest amount: {cell: {2/48: "9999999.99"}}
  amount of eleven characters: {cell: {2/48: "10000000.00"}, expect: error field.length 2 employerContribution}
  hours of six characters: {cell: {2/46: "100.00"}, expect: error field.length 2 wholeTimeHours}

  # Mandatory fields
  no nino: {cell: {2/1: ""}, expect: error field.required 2 nino}
  no address1: {cell: {2/5: ""}, expect: error field.required 2 address1}
  no address2: {cell: {2/6: ""}, expect: error field.required 2 address2}
  no postcode: {cell: {2/10: ""}, expect: error field.required 2 postcode}
  no payrollPeriodEndDate: {cell: {2/23: ""}, expect: error field.required 2 payrollPeriodEndDate}
  no surname: {cell: {2/30: ""}, expect: error field.required 2 surname}
  no forenames: {cell: {2/31: ""}, expect: error field.required 2 forenames}
  no gender: {cell: {2/32: ""}, expect: error field.required 2 gender}
  no birthDate: {cell: {2/33: ""}, expect: error field.required 2 birthDate}
  no pensionablePay: {cell: {2/39: ""}, expect: error field.required 2 pensionablePay}
  no employeeMainContribution: {cell: {2/47: ""}, expect: error field.required 2 employeeMainContribution}
  no employerContribution: {cell: {2/48: ""}, expect: error field.required 2 employerContribution}
  no contributionRate: {cell: {2/49: ""}, expect: error field.required 2 contributionRate}
  no cumulativeMainPay: {cell: {2/52: ""}, expect: error field.required 2 cumulativeMainPay}
  no cumulative5050Pay: {cell: {2/53: ""}, expect: error field.required 2 cumulative5050Pay}
  no fullTimeFinalPay: {cell: {2/54: ""}, expect: error field.required 2 fullTimeFinalPay}
  no cumulativeEmployeeMainContribution: {cell: {2/55: ""}, expect: error field.required 2 cumulativeEmployeeMainContribution}
  no cumulativeEmployerContribution: {cell: {2/56: ""}, expect: error field.required 2 cumulativeEmployerContribution}
  no employee5050Contribution: {cell: {2/60: ""}, expect: error field.required 2 employee5050Contribution}
  no cumulativeEmployee5050Contribution: {cell: {2/61: ""}, expect: error field.required 2 cumulativeEmployee5050Contribution}

  # Lengths
  longest values: {cell: {2/2: (a*12), 2/3: (a*12), 2/4: (a*12), 2/5: (a*30), 2/6: (a*30), 2/7: (a*30), 2/8: (a*30), 2/15: (a*30), 2/16: (a*30), 2/17: (a*30), 2/18: (a*30), 2/19: (a*30), 2/9: (a*20), 2/10: (A*10), 2/20: (A*10), 2/12: (1*14), 2/13: (1*14), 2/14: (a*40), 2/30: (a*25), 2/31: (a*25), 2/42: (a*20)}}
  long payrollReference1: {cell: {2/2: (a*13)}, expect: error field.length 2 payrollReference1}
  long payrollReference2: {cell: {2/3: (a*13)}, expect: error field.length 2 payrollReference2}
  long payrollReference3: {cell: {2/4: (a*13)}, expect: error field.length 2 payrollReference3}
  long address1: {cell: {2/5: (a*31)}, expect: error field.length 2 address1}
  long address2: {cell: {2/6: (a*31)}, expect: error field.length 2 address2}
  long address3: {cell: {2/7: (a*31)}, expect: error field.length 2 address3}
  long address4: {cell: {2/8: (a*31)}, expect: error field.length 2 address4}
  long worksAddress1: {cell: {2/15: (a*31)}, expect: error field.length 2 worksAddress1}
  long worksAddress2: {cell: {2/16: (a*31)}, expect: error field.length 2 worksAddress2}
  long worksAddress3: {cell: {2/17: (a*31)}, expect: error field.length 2 worksAddress3}
  long worksAddress4: {cell: {2/18: (a*31)}, expect: error field.length 2 worksAddress4}
  long worksAddress5: {cell: {2/19: (a*31)}, expect: error field.length 2 worksAddress5}
  long address5: {cell: {2/9: (a*21)}, expect: error field.length 2 address5}
  long postcode: {cell: {2/10: (A*11)}, expect: error field.length 2 postcode}
  long worksPostcode: {cell: {2/20: (A*11)}, expect: error field.length 2 worksPostcode}
  long homePhone: {cell: {2/12: (1*15)}, expect: error field.length 2 homePhone}
  long mobilePhone: {cell: {2/13: (1*15)}, expect: error field.length 2 mobilePhone}
  long worksPlaceName: {cell: {2/14: (a*41)}, expect: error field.length 2 worksPlaceName}
  long surname: {cell: {2/30: (a*26)}, expect: error field.length 2 surname}
  long forenames: {cell: {2/31: (a*26)}, expect: error field.length 2 forenames}
  long jobTitle: {cell: {2/42: (a*21)}, expect: error field.length 2 jobTitle}
