# One day: line 1 is VOL1, 2 to 4 are HDR1, HDR2 and UHL1, 5 to 7 are credits, 8 is their contra, and 9 to 11 are EOF1,
# EOF2 and UTL1. Day 26352 is Friday 18 December 2026.
# Two files: the first is for several days, with a debit and its contra on lines 9 and 10. The second starts on line 14.
bases:
  one day: {file: bacs/payroll.txt}
  two files: {file: bacs/two-files.txt}

define:
  - &mandate {7/16: 0N, 7/36: (0*11), 8/36: "00000248765", 11/5: "00000002487650000000248765", 11/38: "0000002"}

cases:
  # Structure and form
  Unix line ends: {replace: {"\r\n": "\n"}}
  padded labels: {put: {1-4/81: [( *20), ( *26)], 9-11/81: ( *20)}}
  label of 81 characters: {put: {3/81: " "}, expect: error record.padding 3 repairable}
  text after a label: {put: {3/81-100: X}, expect: error record.length 3}
  trimmed payment: {replaceIn: {"5/OKAFOR( *10)": OKAFOR}, expect: error record.padding 5 repairable}
  no VOL1: {delete: 1, expect: error record.missing 1}
  no HDR2: {delete: 3, expect: error record.missing-line 2}
  no UHL1: {delete: 4, expect: error record.missing-line 2}
  no contra: {delete: 8, expect: error record.missing 8}
  no UTL1: {delete: 11, expect: error record.missing-line 9}
  damaged HDR1: {put: {2/4: X}, expect: error record.unknown 2}
  damaged HDR2: {put: {3/4: X}, expect: error record.unexpected 3}
  damaged EOF1: {put: {9/4: X}, expect: error record.unknown 9}
  damaged UTL1: {put: {11/4: X}, expect: error record.unexpected 11}
  no trailer labels: {delete: 9-11, expect: error record.missing 8}

  # Header labels
  serial with letters: {put: {1/5: 00AB12, 2/22: 00AB12, 9/22: 00AB12}, passes: bacs.serial}
  serial of zeros: {put: {1/5: "000000"}, expect: error bacs.serial 1 serial}
  serial of another volume: {put: {2/22: "000124"}, expect: error field.computed 2 serial}
  no service user number: {put: {1/42-47: ""}, expect: error bacs.sun 1 sun}
  no service user number in HDR1: {put: {2/6-11: ""}, expect: error bacs.sun 2 sun}
  bank in place of the number: {replace: {"654321": ( *6)}, put: {1/32: HSBC}, passes: bacs.sun}
  a bureau submits: {put: {1/42: B12345}, passes: bacs.sun-shape}
  short service user number: {put: {1/42-47: "12345"}, expect: error bacs.sun-shape 1 sun}
  other label standard: {put: {1/80: "3"}, expect: error field.constant 1}
  optional parts of HDR1: {put: {2/15: "1654321", 9/15: "1654321", 2/36: "000101", 9/36: "000101", 2/54: "0", 9/54: "0"}, passes: bacs.label-copy}
  repeated number differs: {put: {2/16: "654322"}, expect: error field.computed 2 repeatedSun}
  first file numbered 2: {put: {2/35: "2"}, expect: error bacs.file-sequence 2 fileSequence}
  second file numbered 1: {base: two files, put: {14/35: "1"}, expect: error bacs.file-sequence 14 fileSequence}
  second file numbered 3: {base: two files, put: {14/35: "3", 21/35: "3"}, passes: bacs.file-sequence}
  no such day: {put: {4/5: [" 26366", " 26000", "026352"]}, expect: error field.date 4 processingDate}
  Saturday or Sunday: {put: {4/6: ["26353", "26354"]}, expect: error bacs.weekend 4 processingDate}
  Monday: {put: {4/6: "26355"}, passes: bacs.weekend}
  processed 30 days ago: {today: 2027-01-17, passes: bacs.past-date}
  processed 31 days ago: {today: 2027-01-18, expect: warning bacs.past-date 4 processingDate}
  expiry on the day: {put: {2/49: "26352"}, expect: error bacs.expiry 2 expiryDate}
  expiry the day after: {put: {2/49: "26353", 9/49: "26353"}, passes: bacs.expiry}
  other block length: {put: {3/6: "00512", 10/6: "00512"}, passes: bacs.record-length, exempt: bacs.multi-day-length}
  wrong record length: {put: {3/11: ["00106", "00080"]}, expect: error bacs.record-length 3 recordLength}
  several days with length 100: {base: two files, put: {3/11: "00100", 12/11: "00100"}, expect: warning bacs.multi-day-length 3 recordLength}
  several days with length 106: {base: two files, passes: bacs.multi-day-length}
  other currency: {put: {4/21: "01"}, expect: error field.constant 4}
  unknown work code: {put: {4/29: "2 DAILY"}, expect: error field.code 4 workCode}
  file number 0: {put: {4/38: "000"}, expect: warning bacs.file-number 4 fileNumber}
  file number 999: {put: {4/38: "999"}, passes: bacs.file-number}
  audit id: {put: {4/48: AUD0010}, passes: bacs.audit-id}
  bad audit id: {put: {4/48: AUDIT}, expect: error bacs.audit-id 4 auditId}

  # Payments
  letter in a sort code: {put: {6/1: X}, expect: error field.character 6 sortCode}
  short account number: {put: {6/7-14: "1234567"}, expect: error field.length 6 account}
  account of zeros: {put: {6/7: "00000000"}, expect: warning bacs.zero-account 6 account}
  account with zeros: {put: {6/7: ["00000001", "10000000"]}, passes: bacs.zero-account}
  originating account of zeros: {put: {5-8/24: "00000000", 8/7: "00000000"}, expect: warning bacs.zero-account 5 originAccount}
  other account type: {put: {6/15: "1"}, expect: error field.constant 6}
  unknown transaction code: {put: {6/16: "98"}, expect: error field.code 6 transactionCode}
  interest or dividend: {put: {6/16: [Z4, Z5]}, passes: [bacs.one-side, bacs.contra-code]}
  debit among credits: {put: {6/16: ["01", "17"]}, expect: error bacs.one-side 6 transactionCode}
  other originating sort code: {put: {6/18: "9"}, expect: error bacs.one-account 6 originSortCode}
  other originating account: {put: {6/24: "9"}, expect: error bacs.one-account 6 originAccount}
  one payment from another bank: {put: {6/18: "9", 6/24: "9"}, expect: error bacs.one-account 6 originSortCode}
  last payment from another bank: {put: {7/18: "9", 7/24: "9"}, expect: error bacs.one-account 7 originSortCode}
  another account under its own contra: {base: two files, put: {9-10/24: "9", 10/7: "9"}, passes: [bacs.one-account, bacs.one-day]}
  free format: {put: {6/32: ["0000", /A1.]}, passes: bacs.free-format}
  other free format: {put: {6/32: ABCD}, expect: warning bacs.free-format 6 freeFormat}
  amount of zero: {put: {6/36: (0*11)}, expect: error bacs.amount 6 amount}
  a penny: {put: {5/36: "00000248764", 6/36: "00000000001"}, passes: bacs.amount}
  mandate: {put: *mandate, passes: bacs.mandate-amount}
  mandate counted: {put: *mandate, put2: {11/53: "0000001"}, passes: bacs.mandate-count}
  mandate miscounted: {put: *mandate, put2: {11/53: "0000002"}, expect: warning bacs.mandate-count 11 mandateCount}
  mandate with an amount: {put: *mandate, put2: {7/46: "1"}, expect: error bacs.mandate-amount 7 amount}
  allowed punctuation: {put: {6/83: A.B & C/D-1}, passes: bacs.character}
  small letters or an apostrophe: {put: {6/83: [S Chen, O'BRIEN]}, expect: warning bacs.character 6 accountName}
  reference that spells contra: {put: {6/65-82: Contra}, expect: [warning bacs.character 6, error bacs.reference 6 reference]}
  reference that starts like a contra: {put: {6/65-82: [CONTRACT 7, CONTR]}, passes: bacs.reference}

  # Several days
  date in a single-day file: {put: {6/101: " 26352"}, expect: error bacs.multi-day 6 processingDate}
  no date in a multi-day file: {base: two files, replaceIn: {"6/ 26352": ""}, expect: error bacs.multi-day 6 processingDate}
  contra without a date: {base: two files, replaceIn: {"8/ 26352": ""}, expect: error bacs.multi-day 8 processingDate}
  multi-day file with a single-day work code: {base: two files, put: {4/29: 1 DAILY}, expect: error bacs.record-length 3 recordLength}
  another day: {base: two files, put: {9-10/102: "27014"}, passes: bacs.multi-day}
  payments 30 days ago: {base: two files, put: {5-8/102: "26322"}, passes: bacs.past-date}
  payments 31 days ago: {base: two files, put: {5-8/102: "26321"}, expect: warning bacs.past-date 5 processingDate}
  old multi-day submission: {base: two files, today: 2027-06-01, expect: [warning bacs.past-date 4, warning bacs.past-date 16]}
  payment on a Saturday: {base: two files, put: {9/102: "26353"}, expect: error bacs.weekend 9 processingDate}
  payment on the expiry date: {base: two files, put: {9/102: "27015"}, expect: error bacs.expiry 9 processingDate}
  two days under one contra: {base: two files, put: {7/102: "26355"}, expect: warning bacs.one-day 7 processingDate}
  another day amid the payments: {base: two files, put: {6/102: "26355"}, expect: warning bacs.one-day 6 processingDate}
  contra for another day: {base: two files, put: {8/102: "26355"}, expect: warning bacs.one-day 8 processingDate}
  payments and contra moved together: {base: two files, put: {5-8/102: "26355"}, passes: bacs.one-day}

  # Contras and trailer labels
  changed amount: {put: {6/46: "6"}, expect: error field.computed 8 amount}
  contra to another account: {put: {8/7: "9"}, expect: error field.computed 8 account}
  contra from another account: {put: {8/7: "9", 8/24: "9"}, expect: error field.computed 8 originAccount}
  contra from another sort code: {put: {8/1: "9", 8/18: "9"}, expect: error field.computed 8 originSortCode}
  credit to balance credits: {put: {8/16: "99"}, expect: error bacs.contra-code 8 transactionCode}
  debit to balance debits: {base: two files, put: {10/16: "17"}, expect: error bacs.contra-code 10 transactionCode}
  EOF1 with another date: {put: {9/47: "1"}, expect: error field.computed 9 creationDate}
  EOF1 with more than HDR1: {put: {9/61: X}, expect: error field.computed 9 systemCode}
  EOF1 with less than HDR1: {put: {2/61: X}, expect: error bacs.label-copy 9 systemCode}
  EOF1 with any block count: {put: {9/55-60: ["", "000001"]}}
  EOF2 with another block length: {put: {10/6: "00512"}, expect: error field.computed 10 blockLength}
  debit total without the contra: {put: {11/5: (0*13)}, expect: error field.computed 11 debitTotal}
  wrong credit total: {put: {11/30: "1"}, expect: error field.computed 11 creditTotal}
  debit count without the contra: {put: {11/37: "0"}, expect: error field.computed 11 debitCount}
  wrong credit count: {put: {11/44: "4"}, expect: error field.computed 11 creditCount}
  user's data from column 55: {put: {11/55: RUN 12}}
