# PAPDIS 1.0. Line 1 has the headings, line 2 is a full row and line 3 has only what is mandatory.
layouts: [papdis/csv, papdis/xml]
for: {papdis/xml: {template: papdis/template.xml}}
bases:
  monthly: {file: papdis/monthly.csv}
  weekly: {file: papdis/monthly.csv, cell: {2-3/6: 2026-11-24, 2-3/9: W1, 2-3/10: 34}}
  opted out: {file: papdis/monthly.csv, cell: {2/33: 2026-11-20, 2/34: OPT1}}

cases:
  # Section 1: the form of the file
  Unix line ends: {only: papdis/csv, replace: {"\r\n": "\n"}}
  bare quotes in a quoted value: {only: papdis/csv, cell: {2/19: ['"7, "Oak View" Mill Lane"', '"The ""Oaks"" Mill Lane"']}}
  space before an opening quote: {only: papdis/csv, cell: {2/20: ' "Otley, Leeds"'}}
  stray comma: {only: papdis/csv, cell: {2/19: "4, Mill Lane"}, expect: error record.cells 2}
  column left out: {only: papdis/csv, cut: {3: 42}, expect: error record.cells 3}
  respelt heading: {only: papdis/csv, cell: {1/18: NINumber}, expect: warning headings.name 1 repairable}
  added column: {only: papdis/csv, cell: {1/44: Notes, 2-3/44: x}, expect: warning headings.extra 1 repairable}
  no headings: {only: papdis/csv, delete: 1, expect: warning headings.missing 1 repairable}
  no rows: {only: papdis/csv, delete: 2-3, expect: error record.missing 1}

  # Section 3: mandatory fields
  no papdisVersion: {cell: {2/1: ""}, expect: error field.required 2 papdisVersion}
  no employerId: {cell: {2/3: ""}, expect: error field.required 2 employerId}
  no group: {cell: {2/4: ""}, expect: error field.required 2 group}
  no payPeriodStartDate: {cell: {2/6: ""}, expect: error field.required 2 payPeriodStartDate}
  no payPeriodEndDate: {cell: {2/7: ""}, expect: error field.required 2 payPeriodEndDate}
  no contributionDeductionDate: {cell: {2/8: ""}, expect: error field.required 2 contributionDeductionDate}
  no frequencyCode: {cell: {2/9: ""}, expect: error field.required 2 frequencyCode}
  no taxPeriod: {cell: {2/10: ""}, expect: error field.required 2 taxPeriod}
  no forename1: {cell: {2/12: ""}, expect: error field.required 2 forename1}
  no surname: {cell: {2/14: ""}, expect: error field.required 2 surname}
  no employeeId: {cell: {2/15: ""}, expect: error field.required 2 employeeId}
  no birthDate: {cell: {2/16: ""}, expect: error field.required 2 birthDate}
  no gender: {cell: {2/17: ""}, expect: error field.required 2 gender}
  no address1: {cell: {2/19: ""}, expect: error field.required 2 address1}
  no address2: {cell: {2/20: ""}, expect: error field.required 2 address2}
  no employmentStartDate: {cell: {2/26: ""}, expect: error field.required 2 employmentStartDate}
  no eventCode: {cell: {2/30: ""}, expect: error field.required 2 eventCode}
  no employerContributionsAmount: {cell: {2/36: ""}, expect: error field.required 2 employerContributionsAmount}
  no employeeContributionsAmount: {cell: {2/37: ""}, expect: error field.required 2 employeeContributionsAmount}

  # Lengths
  longest values: {base: opted out, cell: {2/2: (a*35), 2/3: (a*40), 2/4: (a*40), 2/5: (a*40), 2/11: (a*35), 2/12: (a*35), 2/13: (a*35), 2/14: (a*35), 2/15: (a*35), 2/19: (a*35), 2/20: (a*35), 2/21: (a*35), 2/22: (a*35), 2/23: (a*10), 2/24: (a*35), 2/34: (a*35)}}
  pensionProviderId too long: {cell: {2/2: (a*36)}, expect: error field.length 2 pensionProviderId}
  employerId too long: {cell: {2/3: (a*41)}, expect: error field.length 2 employerId}
  group too long: {cell: {2/4: (a*41)}, expect: error field.length 2 group}
  subGroup too long: {cell: {2/5: (a*41)}, expect: error field.length 2 subGroup}
  title too long: {cell: {2/11: (a*36)}, expect: error field.length 2 title}
  forename1 too long: {cell: {2/12: (a*36)}, expect: error field.length 2 forename1}
  forename2 too long: {cell: {2/13: (a*36)}, expect: error field.length 2 forename2}
  surname too long: {cell: {2/14: (a*36)}, expect: error field.length 2 surname}
  employeeId too long: {cell: {2/15: (a*36)}, expect: error field.length 2 employeeId}
  address1 too long: {cell: {2/19: (a*36)}, expect: error field.length 2 address1}
  address2 too long: {cell: {2/20: (a*36)}, expect: error field.length 2 address2}
  address3 too long: {cell: {2/21: (a*36)}, expect: error field.length 2 address3}
  address4 too long: {cell: {2/22: (a*36)}, expect: error field.length 2 address4}
  postcode too long: {cell: {2/23: (a*11)}, expect: error field.length 2 postcode}
  country too long: {cell: {2/24: (a*36)}, expect: error field.length 2 country}
  optOutReference too long: {base: opted out, cell: {2/34: (a*36)}, expect: error field.length 2 optOutReference}
  longest address for e-mail: {cell: {2/25: (a*63)@example.org}, passes: common.email}
  emailAddress too long: {cell: {2/25: (a*64)@example.org}, expect: error field.length 2 emailAddress}

  # Characters
  every HMRC mark: {only: papdis/csv, cell: {2/19: "\"a.,-()/=!\"%&*;<>'+:? 9\""}}
  every HMRC mark in XML: {only: papdis/xml, cell: {2/19: "\"a.,-()/=!\"\"%&*;<>'+:? 9\""}}
  marks outside HMRC's set: {cell: {2/19: [Flat_1, "Flat #1", a@b, Café, "a[1]", £1]}, expect: error field.character 2 address1}
  marks in names: {cell: {2/12: Mary-Jo, 2/13: D'Arcy, 2/14: de la Mare}, passes: papdis.name-start}
  digit or stop in forename1: {cell: {2/12: [Ann2, St.John]}, expect: error field.character 2 forename1}
  digit or stop in forename2: {cell: {2/13: [Ann2, St.John]}, expect: error field.character 2 forename2}
  digit or stop in surname: {cell: {2/14: [Ann2, St.John]}, expect: error field.character 2 surname}
  forename1 starts with a mark: {cell: {2/12: [-Ann, "'Ann"]}, expect: error papdis.name-start 2 forename1}
  forename2 starts with a mark: {cell: {2/13: [-Ann, "'Ann"]}, expect: error papdis.name-start 2 forename2}
  surname starts with a mark: {cell: {2/14: [-Ann, "'Ann"]}, expect: error papdis.name-start 2 surname}
  mark in a postcode: {cell: {2/23: LS21-1AB}, expect: error field.character 2 postcode}
  malformed e-mail: {cell: {2/25: [ngozi.example.org, ngozi@, a@b@example.org]}, expect: error common.email 2 emailAddress}
  underscore in e-mail: {cell: {2/25: n_okafor+pay@example.co.uk}, passes: common.email}

  # Codes
  misshapen version: {cell: {2/1: [PAP1, PAP001, PAX01]}, expect: error papdis.version 2 papdisVersion}
  later version: {cell: {2/1: PAP02}, passes: papdis.version, expect: warning papdis.other-version 2 papdisVersion}
  quoted version: {cell: {2/1: '"PAP01"'}, passes: papdis.other-version}
  each frequency: {cell: {2-3/9: [W1, W2, W4, M1, M3, M6, MA]}}
  unknown frequency: {cell: {2/9: [W3, M2]}, expect: error field.code 2 frequencyCode}
  unknown gender: {cell: {2/17: U}, expect: error field.code 2 gender}
  unknown exit reason: {cell: {2/27: 2026-11-20, 2/28: [0, 4]}, expect: error field.code 2 exitReasonCode}
  unknown assessment: {cell: {2/29: 4}, expect: error field.code 2 assessmentCode}
  unknown event: {cell: {2/30: 5}, expect: error field.code 2 eventCode}
  unknown sacrifice indicator: {cell: {2/43: X}, expect: error field.code 2 salarySacrificeIndicator}

  # NI numbers
  each suffix: {cell: {2/18: [AB123456A, AB123456D, "AB123456 "]}, passes: [uk.nino-shape, papdis.nino-suffix]}
  misshapen NINO: {cell: {2/18: [AB123456E, AB12345C, A1123456C, AB1234567C]}, expect: error uk.nino-shape 2 nino}
  no suffix: {cell: {2/18: AB123456}, expect: error papdis.nino-suffix 2 nino}
  prefix that RTI allows: {cell: {2/18: [AC123456A, KC123456A]}, passes: uk.nino-prefix-rti}
  prefix that RTI refuses: {cell: {2/18: [QQ123456A, TN123456A, AO123456A]}, expect: warning uk.nino-prefix-rti 2 nino}

  # Amounts and percentages
  forms of an amount: {cell: {2/36: ["0.99", "100", "0013.28", "0.00", "9999999999.99"]}, passes: papdis.negative}
  forms of a percentage: {cell: {2/41: ["13.125", "013.125", "100", "100.000", "0000100", "0.00"]}}
  no zero before the point: {cell: {2/36: ".15"}, expect: error field.number 2 employerContributionsAmount repairable}
  currency sign: {cell: {2/36: [£60.00, '"1,060.00"']}, expect: error field.number 2 employerContributionsAmount repairable}
  words for an amount: {cell: {2/36: nil}, expect: error field.number 2 employerContributionsAmount}
  employerContributionsAmount too long: {cell: {2/36: "10000000000.00"}, expect: error field.length 2 employerContributionsAmount}
  employeeContributionsAmount too long: {cell: {2/37: "10000000000.00"}, expect: error field.length 2 employeeContributionsAmount}
  additionalVoluntaryContributionsAmount too long: {cell: {2/38: "10000000000.00"}, expect: error field.length 2 additionalVoluntaryContributionsAmount}
  pensionableEarningsAmount too long: {cell: {2/40: "10000000000.00"}, expect: error field.length 2 pensionableEarningsAmount}
  employerContributionsAmount too fine: {cell: {2/36: "1.005"}, expect: error field.scale 2 employerContributionsAmount}
  employeeContributionsAmount too fine: {cell: {2/37: "1.005"}, expect: error field.scale 2 employeeContributionsAmount}
  additionalVoluntaryContributionsAmount too fine: {cell: {2/38: "1.005"}, expect: error field.scale 2 additionalVoluntaryContributionsAmount}
  pensionableEarningsAmount too fine: {cell: {2/40: "1.005"}, expect: error field.scale 2 pensionableEarningsAmount}
  additionalVoluntaryContributionsPercent too long: {cell: {2/39: "0013.125"}, expect: error field.length 2 additionalVoluntaryContributionsPercent}
  employerContributionsPercent too long: {cell: {2/41: "0013.125"}, expect: error field.length 2 employerContributionsPercent}
  employeeContributionsPercent too long: {cell: {2/42: "0013.125"}, expect: error field.length 2 employeeContributionsPercent}
  additionalVoluntaryContributionsPercent too fine: {cell: {2/39: "1.0005"}, expect: error field.scale 2 additionalVoluntaryContributionsPercent}
  employerContributionsPercent too fine: {cell: {2/41: "1.0005"}, expect: error field.scale 2 employerContributionsPercent}
  employeeContributionsPercent too fine: {cell: {2/42: "1.0005"}, expect: error field.scale 2 employeeContributionsPercent}
  employerContributionsAmount negative: {cell: {2/36: "-0.01"}, expect: warning papdis.negative 2 employerContributionsAmount}
  employeeContributionsAmount negative: {cell: {2/37: "-0.01"}, expect: warning papdis.negative 2 employeeContributionsAmount}
  additionalVoluntaryContributionsAmount negative: {cell: {2/38: "-0.01"}, expect: warning papdis.negative 2 additionalVoluntaryContributionsAmount}
  pensionableEarningsAmount negative: {cell: {2/40: "-0.01"}, expect: warning papdis.negative 2 pensionableEarningsAmount}
  additionalVoluntaryContributionsPercent negative: {cell: {2/39: "-0.01"}, expect: warning papdis.negative 2 additionalVoluntaryContributionsPercent}
  employerContributionsPercent negative: {cell: {2/41: "-0.01"}, expect: warning papdis.negative 2 employerContributionsPercent}
  employeeContributionsPercent negative: {cell: {2/42: "-0.01"}, expect: warning papdis.negative 2 employeeContributionsPercent}
  sacrifice with zeros: {cell: {2/37: "0.00", 2/38: "0.00", 2/39: "", 2/42: 0, 2/43: Y}, passes: papdis.salary-sacrifice}
  sacrifice with a percentage: {cell: {3/42: 5, 3/43: Y}, expect: warning papdis.salary-sacrifice 3 employeeContributionsPercent}
  sacrifice with an amount: {cell: {3/37: "0.01", 3/43: Y}, expect: warning papdis.salary-sacrifice 3 employeeContributionsAmount}
  sacrifice with an AVC: {cell: {3/38: "0.01", 3/43: Y}, expect: warning papdis.salary-sacrifice 3 additionalVoluntaryContributionsAmount}

  # Dates
  no such payPeriodStartDate: {cell: {2/6: 2026-02-29}, expect: error field.date 2 payPeriodStartDate}
  no such payPeriodEndDate: {cell: {2/7: 2026-02-29}, expect: error field.date 2 payPeriodEndDate}
  no such contributionDeductionDate: {cell: {2/8: 2026-02-29}, expect: error field.date 2 contributionDeductionDate}
  no such birthDate: {cell: {2/16: 2026-02-29}, expect: error field.date 2 birthDate}
  no such employmentStartDate: {cell: {2/26: 2026-02-29}, expect: error field.date 2 employmentStartDate}
  no such exitDate: {cell: {2/27: 2026-02-29}, expect: error field.date 2 exitDate}
  no such eventDate: {cell: {2/31: 2026-02-29}, expect: error field.date 2 eventDate}
  no such deferralDate: {cell: {2/32: 2026-02-29}, expect: error field.date 2 deferralDate}
  no such optOutDate: {cell: {2/33: 2026-02-29}, expect: error field.date 2 optOutDate}
  no such enrolmentCommunicationsIssuedDate: {cell: {2/35: 2026-02-29}, expect: error field.date 2 enrolmentCommunicationsIssuedDate}
  British date: {cell: {2/8: 27/11/2026}, expect: error field.date 2 contributionDeductionDate repairable}
  born at the limits: {cell: {2/16: [2026-12-18, 1896-12-18]}, passes: papdis.birth-date}
  born beyond the limits: {cell: {2/16: [2026-12-19, 1896-12-17]}, expect: error papdis.birth-date 2 birthDate}
  period of one day: {cell: {2-3/6: 2026-11-30}, passes: papdis.period-order}
  period backwards: {delete: 3, cell: {2/6: 2026-12-01}, expect: error papdis.period-order 2}

  # Tax periods
  months: {cell: {2/10: ["01", 1, 12]}, passes: papdis.tax-month}
  month beyond 12: {cell: {2/10: [13, 56]}, expect: error papdis.tax-month 2 taxPeriod}
  month 55: {cell: {2/10: 55}, expect: error papdis.tax-month 2 taxPeriod}
  weeks: {base: weekly, cell: {2/10: [13, 53, 54, 56]}, passes: papdis.tax-week}
  week 55: {base: weekly, cell: {2-3/9: [W1, W2, W4], 2/10: 55}, expect: error papdis.tax-week 2 taxPeriod}
  week out of range: {base: weekly, cell: {2/10: ["00", 57]}, expect: error field.range 2 taxPeriod}
  long periods in month 12: {cell: {2-3/9: [M3, M6, MA], 2/10: 12}, passes: papdis.tax-month-advised}
  long periods beyond 12: {cell: {2-3/9: [M3, M6, MA], 2/10: 13}, expect: warning papdis.tax-month-advised 2 taxPeriod}

  # Across rows
  same provider twice: {cell: {3/2: Harbour Pensions}, passes: papdis.one-provider}
  second provider: {cell: {3/2: Other Pensions}, expect: error papdis.one-provider 3 pensionProviderId}
  second provider after a row without one: {duplicate: {3: 1}, cell: {2/2: "", 3/2: One, 4/2: Two}, expect: error papdis.one-provider 4 pensionProviderId}
  second employer and pay day: {cell: {3/3: ER1002, 3/8: 2026-11-30}, passes: papdis.one-period}
  second start: {cell: {3/6: 2026-11-02}, expect: warning papdis.one-period 3}
  second end: {cell: {3/7: 2026-11-29}, expect: warning papdis.one-period 3}
  second frequency: {cell: {3/9: W4}, expect: warning papdis.one-period 3}
  first row's provider differs: {duplicate: {3: 2}, cell: {3-5/2: Other Pensions}, expect: error papdis.one-provider 3 pensionProviderId}
  first row's period differs: {duplicate: {3: 2}, cell: {2/6: 2026-11-02}, expect: warning papdis.one-period 3}
  middle row's period differs: {duplicate: {3: 2}, cell: {4/6: 2026-11-02}, expect: warning papdis.one-period 4}
  first row's period backwards: {duplicate: {3: 2}, cell: {2/6: 2026-12-01}, expect: error papdis.period-order 2}
  later row's period backwards: {cell: {3/6: 2026-12-01}, expect: error papdis.period-order 3}
  two rows for one employee: {duplicate: {2: 1}, passes: [papdis.shared-email, papdis.shared-id]}
  shared e-mail: {cell: {3/25: [ngozi@example.org, Ngozi@Example.org]}, expect: warning papdis.shared-email 3 emailAddress}
  same e-mail at another employer: {cell: {3/3: ER1002, 3/25: ngozi@example.org}, passes: papdis.shared-email}
  one identifier for two people: {cell: {3/15: E001}, expect: warning papdis.shared-id 3 employeeId}
  same identifier at another employer: {cell: {3/3: ER1002, 3/15: E001}, passes: papdis.shared-id}

  # Exits, events and opt-outs
  exit on the last day:
    {cell: {2/27: 2026-11-30, 2/28: 1}, passes: [papdis.exit-date, papdis.exit-reason, papdis.leaver-date]}
  other exit on the last day:
    {cell: {2/27: 2026-11-30, 2/28: [2, 3]}, passes: [papdis.exit-date, papdis.exit-reason, papdis.reason-without-exit]}
  exit after the period: {cell: {2/27: 2026-12-01, 2/28: 1}, expect: error papdis.exit-date 2 exitDate}
  exit without a reason: {cell: {2/27: 2026-11-30}, expect: error papdis.exit-reason 2 exitReasonCode}
  leaver without a date: {cell: {2/28: 1}, expect: error papdis.leaver-date 2 exitDate}
  other exit without a date: {cell: {2/28: [2, 3]}, expect: warning papdis.reason-without-exit 2 exitDate}
  event in or before the period: {cell: {2/30: 1, 2/31: [2026-11-30, 2026-06-01]}, passes: [papdis.event-date, papdis.event-without-date]}
  event after the period: {cell: {2/30: 1, 2/31: 2026-12-01}, expect: error papdis.event-date 2 eventDate}
  events in order: {duplicate: {2: 1}, cell: {2/30: 1, 2/31: 2026-11-10, 3/30: 2, 3/31: [2026-11-10, 2026-11-20]}, passes: papdis.event-order}
  events out of order: {duplicate: {2: 1}, cell: {2/30: 1, 2/31: 2026-11-10, 3/30: 2, 3/31: 2026-11-09}, expect: warning papdis.event-order 3 eventDate}
  events of two employees: {cell: {2-3/30: 1, 2/31: 2026-11-10, 3/31: 2026-11-09}, exempt: papdis.event-order}
  event without a date: {cell: {2/30: [1, 2, 3, 4]}, expect: warning papdis.event-without-date 2 eventDate}
  deferral from the first day: {cell: {2/32: [2026-11-01, 2027-02-01]}, passes: papdis.deferral-date}
  deferral before the period: {cell: {2/32: 2026-10-31}, expect: warning papdis.deferral-date 2 deferralDate}
  opted out and left: {base: opted out, cell: {2/27: 2026-11-30, 2/28: 1}, passes: [papdis.opt-out-ceased, papdis.opt-out-without-date]}
  opted out and ceased: {base: opted out, cell: {2/27: 2026-11-30, 2/28: 2}, expect: warning papdis.opt-out-ceased 2 exitReasonCode}
  opt-out reference alone: {cell: {2/34: OPT1}, expect: warning papdis.opt-out-without-date 2 optOutDate}

  # Appendix A, all 25 pairs
  jobholder or unassessed: {cell: {2/29: [1, 2, ""], 2/30: [0, 1, 2, 3, 4], 2/31: 2026-11-01}, exempt: papdis.appendix-a}
  excluded or entitled: {cell: {2/29: [0, 3], 2/30: [0, 3, 4], 2/31: 2026-11-01}, passes: papdis.appendix-a}
  not applicable: {cell: {2/29: [0, 3], 2/30: [1, 2], 2/31: 2026-11-01}, expect: warning papdis.appendix-a 2 eventCode}
