# Version 10.1. Line 1 is the header, 2 has the headings, 3 is a full row, 4 has little more than is mandatory, and 5 is the trailer.
bases:
  monthly: {file: peoples-pension/monthly.csv}

define:
  - &unpaid {4/29: "0.00", 4/30: "0.00", 5/2: "168.00"}
  - &employerPenny {4/29: "0.01", 4/30: "0.00", 5/2: "168.01"}
  - &employeePenny {4/29: "0.00", 4/30: "0.01", 5/2: "168.01"}

cases:
  # Structure, header and trailer
  no header: {delete: 1, expect: error record.missing 1}
  header of no known kind: {line: {1: "X,1,2,3"}, expect: error record.unknown 1}
  no headings: {delete: 2, expect: error headings.missing 2 repairable}
  no trailer: {delete: 5, expect: error record.missing 4}
  two trailers: {duplicate: {5: 1}, expect: error record.unexpected 6}
  repeated heading: {cell: {2/11: Address 1}, expect: error headings.repeated 2}
  stray comma: {cell: {3/10: "12, Weir Lane"}, expect: error record.cells 3}
  quoted comma: {cell: {3/10: '"12, Weir Lane"'}}
  other file type: {cell: {1/5: [PL, ""]}, expect: error field.constant 1}
  small file type: {cell: {1/5: fl}, expect: error field.constant 1 repairable}
  account of five digits: {cell: {1/2: "04217"}, passes: peoples-pension.account-number}
  bad account: {cell: {1/2: [4217, 5042170, 50421A]}, expect: error peoples-pension.account-number 1 accountNumber}
  fault in a padded header:
    cell: {1/2: 4217, 1/34: ""}
    expect: [error peoples-pension.account-number 1 accountNumber, warning record.empty-cells 1 repairable]
  period of one day: {cell: {1/3: 30/11/2026}, passes: peoples-pension.period-order}
  period backwards: {cell: {1/3: 01/12/2026}, expect: error peoples-pension.period-order 1 payPeriodStartDate}
  period that ends in a past year:
    {cell: {1/4: 30/11/1990, 3/20: 20/11/2026}, expect: error peoples-pension.period-order 1 payPeriodStartDate}
  period from the start of auto-enrolment: {cell: {1/3: 01/10/2012}, passes: peoples-pension.period-start}
  period before auto-enrolment: {cell: {1/3: 30/09/2012}, expect: warning peoples-pension.period-start 1 payPeriodStartDate}
  wrong total: {cell: {5/2: [196.01, 84.00]}, expect: error field.computed 5 contributionsTotal}

  # Dates
  one date in another form: {cell: {4/7: [1995-11-03, 03-11-1995, "03111995", "19951103"]}, expect: error field.date-form 4 birthDate repairable}
  header in another form: {cell: {1/3: 2026-11-01, 1/4: 2026-11-30}, expect: error field.date-form 3 birthDate repairable}
  no such date: {cell: {4/7: [29/02/1995, 11/23/1995, 03/11/95]}, expect: error field.date 4 birthDate}

  # The person
  forbidden character: {cell: {3/10: [a=b, a!, "a[", "a]", 'a\b', '"a""b"', a‘b, a’b, a“b, a”b]}, expect: error field.character 3 address1}
  forbidden character in an e-mail address: {cell: {3/17: a=b@example.org}, expect: error field.character 3 email}
  other characters: {cell: {3/10: "Tŷ Gwyn (St John's) #2/3 & Co."}}
  each title: {cell: {3/2: [Mr, Mrs, Miss, Ms, Sir], 3/3: ""}, passes: peoples-pension.gender}
  neutral title with a gender: {cell: {3/2: [Dr, Mx], 3/3: [M, F, Male, Female]}, passes: peoples-pension.gender}
  neutral title alone: {cell: {3/2: [Dr, Mx, ""], 3/3: ""}, expect: error peoples-pension.gender 3 gender}
  a man's titles: {cell: {3/2: [Mr, Sir], 3/3: [M, Male]}, passes: peoples-pension.title-gender}
  a woman's titles: {cell: {3/2: [Mrs, Miss, Ms], 3/3: [F, Female]}, passes: peoples-pension.title-gender}
  a man's title for a woman: {cell: {3/2: [Mr, Sir], 3/3: [F, Female]}, expect: warning peoples-pension.title-gender 3 title}
  a woman's title for a man: {cell: {3/2: [Mrs, Miss, Ms], 3/3: [M, Male]}, expect: warning peoples-pension.title-gender 3 title}
  unknown title: {cell: {3/2: Prof}, expect: error field.code 3 title}
  title in capitals: {cell: {3/2: MRS}, expect: warning field.case 3 title repairable}
  unknown gender: {cell: {4/3: X}, expect: error field.code 4 gender}
  surname of one letter: {cell: {3/6: O}, expect: error field.length 3 surname}
  allowed names: {cell: {3/6: [Ng, Brontë, "a-b-c-d-e f g h O'i"]}, passes: [peoples-pension.name-digits, peoples-pension.name-marks, peoples-pension.name-punctuation]}
  too many marks: {cell: {3/6: ["O'Ne'ill", a-b-c-d-e-f, a b c d e f]}, expect: error peoples-pension.name-marks 3 surname}
  digit in a name: {cell: {3/4: Ng0zi}, expect: error peoples-pension.name-digits 3 forename1}
  punctuation in a name: {cell: {3/5: [M., M_a, M@]}, expect: warning peoples-pension.name-punctuation 3 forename2}
  born today: {cell: {4/7: 18/12/2026, 4/22: Not applicable}, cell2: *unpaid, passes: [peoples-pension.birth-date, peoples-pension.under-16-contribution]}
  born tomorrow: {cell: {3/7: 19/12/2026}, expect: error peoples-pension.birth-date 3 birthDate}
  sixteen at the period's end: {cell: {4/7: 30/11/2010}, passes: [peoples-pension.under-16, peoples-pension.under-16-contribution]}
  assessed a day short of sixteen: {cell: {4/7: 01/12/2010}, cell2: *unpaid, expect: warning peoples-pension.under-16 4 birthDate}
  eligible a day short of sixteen:
    {cell: {4/7: 01/12/2010, 4/22: Eligible, 4/23: 01/11/2026}, cell2: *unpaid, expect: warning peoples-pension.under-16 4 birthDate}
  contribution a day short of sixteen:
    {cell: {4/7: 01/12/2010, 4/22: [Entitled, Non-eligible, Not applicable]}, expect: error peoples-pension.under-16-contribution 4 birthDate}
  eligible at 22: {cell: {3/7: 30/11/2004}, passes: peoples-pension.under-22}
  eligible under 22: {cell: {3/7: [01/12/2004, 30/11/2010]}, expect: warning peoples-pension.under-22 3 birthDate}
  a day short of 75: {cell: {4/7: 01/12/1951}, passes: peoples-pension.aged-75}
  contribution at 75: {cell: {4/7: 30/11/1951}, expect: warning peoples-pension.aged-75 4 birthDate}
  no contribution at 75: {cell: {4/7: 30/11/1951}, cell2: *unpaid, passes: peoples-pension.aged-75}
  good NINO: {cell: {3/8: AA123456D}, passes: [uk.nino-shape, uk.nino-prefix-rti, peoples-pension.nino-suffix]}
  misshapen NINO: {cell: {3/8: [AA12345A, AA123456E]}, expect: error uk.nino-shape 3 nino}
  NINO without a suffix: {cell: {3/8: AA123456}, expect: warning peoples-pension.nino-suffix 3 nino}
  unissued prefix: {cell: {3/8: QQ123456A}, expect: warning uk.nino-prefix-rti 3 nino}
  identifier twice: {cell: {4/9: "0042"}, expect: error peoples-pension.duplicate-identifier 4 uniqueId}
  identifiers that differ in zeros: {cell: {4/9: "42"}, passes: peoples-pension.duplicate-identifier}
  two address lines: {cell: {4/11: ""}, expect: error peoples-pension.address 4 address2}
  fourth address line as the third: {cell: {4/11: "", 4/13: Derby}, passes: peoples-pension.address}
  good phone numbers: {cell: {3/16: ["+447700900123", 07700 900 123, (1*20)]}, passes: peoples-pension.phone}
  bad phone numbers: {cell: {3/15: [01632-960123, none, (1*21), 44+1632]}, expect: error peoples-pension.phone 3 homePhone}
  longest e-mail address: {cell: {3/17: (a*63)@example.org}, passes: common.email}
  long e-mail address: {cell: {3/17: (a*64)@example.org}, expect: error field.length 3 email}
  bad e-mail address: {cell: {3/17: ngozi.example.org}, expect: error common.email 3 email}

  # Employment and enrolment
  start on the last day: {cell: {4/18: 30/11/2026}, passes: peoples-pension.start-after-period}
  start after the period: {cell: {4/18: 01/12/2026}, expect: error peoples-pension.start-after-period 4 employmentStartDate}
  start today: {today: 2026-11-20, cell: {4/18: 20/11/2026}, passes: peoples-pension.future-start}
  start tomorrow: {today: 2026-11-20, cell: {4/18: 21/11/2026}, expect: warning peoples-pension.future-start 4 employmentStartDate}
  start tomorrow without a contribution: {today: 2026-11-20, cell: {4/18: 21/11/2026}, cell2: *unpaid, passes: peoples-pension.future-start}
  each flag: {cell: {4/19: [NS, LS, RE]}}
  unknown flag: {cell: {4/19: XX}, expect: error field.code 4 starterLeaverFlag}
  one day's employment: {cell: {4/18: 30/11/2026, 4/20: 30/11/2026}, passes: [peoples-pension.end-before-start, peoples-pension.end-after-period]}
  end before the start: {cell: {3/20: 05/04/2021}, expect: warning peoples-pension.end-before-start 3 employmentEndDate}
  end after the period: {cell: {3/20: 01/12/2026}, expect: warning peoples-pension.end-after-period 3 employmentEndDate}
  statuses without a date:
    cell: {4/22: [Non-eligible, Entitled, Not applicable]}
    passes: peoples-pension.ae-date
    exempt: peoples-pension.join-date
  statuses that take no contribution:
    cell: {4/22: [Already in qualifying scheme, Not known]}
    cell2: *unpaid
    passes: [peoples-pension.already-in-scheme, peoples-pension.status-not-known]
  employer's penny in another scheme:
    {cell: {4/22: Already in qualifying scheme}, cell2: *employerPenny, expect: error peoples-pension.already-in-scheme 4 aeStatus}
  employee's penny in another scheme:
    {cell: {4/22: Already in qualifying scheme}, cell2: *employeePenny, expect: error peoples-pension.already-in-scheme 4 aeStatus}
  contribution without an assessment: {cell: {4/22: Not known}, expect: warning peoples-pension.status-not-known 4 aeStatus}
  enrolled on the first day: {cell: {3/23: 06/04/2021}, passes: [peoples-pension.before-employment, peoples-pension.ae-date-status]}
  enrolled before the start: {cell: {3/23: [05/04/2021, 28/02/1980]}, expect: error peoples-pension.before-employment 3 aeDate}
  enrolled on the day of birth: {cell: {3/18: "", 3/23: 29/02/1980}, passes: peoples-pension.before-birth}
  enrolled before birth: {cell: {3/18: "", 3/23: 28/02/1980}, expect: warning peoples-pension.before-birth 3 aeDate}
  enrolled without being eligible: {cell: {3/22: [Non-eligible, Entitled, Not applicable]}, expect: warning peoples-pension.ae-date-status 3 aeDate}
  unknown status: {cell: {3/22: Postponed}, expect: error field.code 3 aeStatus}
  eligible without a date: {cell: {3/23: ""}, expect: error peoples-pension.ae-date 3 aeDate}
  contractual without a date: {cell: {3/22: Contractual enrolment, 3/23: ""}, expect: error peoples-pension.join-date 3 schemeJoinDate}
  contractual with a date: {cell: {3/22: Contractual enrolment, 3/23: "", 3/24: 01/11/2026}, passes: peoples-pension.join-date}
  joined on the first day: {cell: {3/22: [Entitled, Contractual enrolment], 3/23: "", 3/24: 06/04/2021}, passes: [peoples-pension.before-employment, peoples-pension.join-status]}
  joined before the start: {cell: {3/24: 05/04/2021}, expect: error peoples-pension.before-employment 3 schemeJoinDate}
  joined on the assumed start: {cell: {4/22: Entitled, 4/24: 01/11/2026}, passes: peoples-pension.before-assumed-start}
  joined before the assumed start: {cell: {4/22: Entitled, 4/24: 31/10/2026}, expect: warning peoples-pension.before-assumed-start 4 schemeJoinDate}
  opted in before the assumed start: {cell: {4/22: Non-eligible, 4/26: 31/10/2026}, expect: warning peoples-pension.before-assumed-start 4 optInDate}
  joined while eligible: {cell: {3/24: 06/04/2021}, expect: warning peoples-pension.join-status 3 schemeJoinDate}
  opted in on the first day: {cell: {3/22: Non-eligible, 3/23: "", 3/26: 06/04/2021}, passes: peoples-pension.opt-in-status}
  opted in before the start: {cell: {3/22: Non-eligible, 3/23: "", 3/26: 05/04/2021}, expect: error peoples-pension.before-employment 3 optInDate}
  opted in while eligible: {cell: {3/26: 06/04/2021}, expect: warning peoples-pension.opt-in-status 3 optInDate}

  # Amounts
  nothing paid: {cell: {4/28: "0.00", 4/29: "0", 4/30: "0.00", 5/2: "168.00", 4/31: [1, 2, 3, 4, 5, 8, ""]}}
  unknown reason: {cell: {4/31: [0, 6, 7, 9]}, expect: error field.code 4 reason}
  three decimal places: {cell: {3/29: "72.001"}, expect: error field.scale 3 employerContribution}
  negative totalEarnings: {cell: {3/27: "-0.01"}, expect: error field.range 3 totalEarnings}
  negative pensionableEarnings: {cell: {3/28: "-0.01"}, expect: error field.range 3 pensionableEarnings}
  negative employerContribution: {cell: {3/29: "-0.01"}, expect: error field.range 3 employerContribution}
  negative employeeContribution: {cell: {3/30: "-0.01"}, expect: error field.range 3 employeeContribution}
  negative coverPremium: {cell: {3/32: "-0.01"}, expect: error field.range 3 coverPremium}

  # Mandatory fields
  no forename1: {cell: {3/4: ""}, expect: error field.required 3 forename1}
  no surname: {cell: {3/6: ""}, expect: error field.required 3 surname}
  no birthDate: {cell: {3/7: ""}, expect: error field.required 3 birthDate}
  no uniqueId: {cell: {3/9: ""}, expect: error field.required 3 uniqueId}
  no address1: {cell: {3/10: ""}, expect: error field.required 3 address1}
  no address5: {cell: {3/14: ""}, expect: error field.required 3 address5}
  no email: {cell: {3/17: ""}, expect: error field.required 3 email}
  no workerGroup: {cell: {3/21: ""}, expect: error field.required 3 workerGroup}
  no aeStatus: {cell: {3/22: ""}, expect: error field.required 3 aeStatus}
  no pensionableEarnings: {cell: {3/28: ""}, expect: error field.required 3 pensionableEarnings}
  no employerContribution: {cell: {3/29: ""}, expect: error field.required 3 employerContribution}
  no employeeContribution: {cell: {3/30: ""}, expect: error field.required 3 employeeContribution}

  # Lengths
  longest values: {cell: {3/4: (a*30), 3/5: (a*30), 3/6: (a*45), 3/9: (a*50), 3/10: (a*50), 3/11: (a*50), 3/12: (a*50), 3/13: (a*50), 3/14: (a*50), 3/21: (a*40)}}
  long forename1: {cell: {3/4: (a*31)}, expect: error field.length 3 forename1}
  long forename2: {cell: {3/5: (a*31)}, expect: error field.length 3 forename2}
  long surname: {cell: {3/6: (a*46)}, expect: error field.length 3 surname}
  long uniqueId: {cell: {3/9: (a*51)}, expect: error field.length 3 uniqueId}
  long address1: {cell: {3/10: (a*51)}, expect: error field.length 3 address1}
  long address2: {cell: {3/11: (a*51)}, expect: error field.length 3 address2}
  long address3: {cell: {3/12: (a*51)}, expect: error field.length 3 address3}
  long address4: {cell: {3/13: (a*51)}, expect: error field.length 3 address4}
  long address5: {cell: {3/14: (a*51)}, expect: error field.length 3 address5}
  long workerGroup: {cell: {3/21: (a*41)}, expect: error field.length 3 workerGroup}
