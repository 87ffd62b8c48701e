# Line 1 is the header. Line 2 is a KiwiSaver member with gross earnings of 4000.00 and PAYE of 700.00. Line 3 has a
# student loan, gross earnings of 3000.00 and PAYE of 500.00. The total deducted is 1560.00.
bases:
  two employees: {file: nz/may.csv}

cases:
  # Form
  spaces around values: {cell: {2/3: " Dana Okafor ", 2/4: " M", 2/11: " 400000 "}}
  trailing comma: {cell: {2/28: ""}, expect: error record.empty-cells 2 repairable}
  bracket in a name: {cell: {2/3: ["Dana [D] Okafor", "Dana\\Okafor"]}, expect: error field.character 2 name}
  amount in dollars: {cell: {2/11: "4000.00"}, expect: error field.scale 2 gross}
  no amount: {cell: {2/17: ""}, expect: error field.required 2 childSupport}
  other form version: {cell: {1/28: "0002"}, expect: error field.constant 1}

  # IRD numbers. The check digit of 049098576 comes from the second set of weights.
  real IRD numbers: {cell: {2/2: ["035901981", "049098576", "136410132"]}, passes: nz.ird-number}
  wrong check digit: {cell: {2/2: ["136410133", "049098570"]}, expect: error nz.ird-number 2 irdNumber}
  IRD number out of range: {cell: {2/2: ["009125568", "210000003"]}, expect: error nz.ird-number 2 irdNumber}
  employer of zeros: {cell: {1/2: "000000000"}, expect: error nz.ird-number 1 employerIrdNumber}
  unknown IRD number: {cell: {2/2: "000000000", 2/4: ND}, passes: nz.unknown-ird-number}
  unknown IRD number with a declared code: {cell: {2/2: "000000000"}, expect: warning nz.unknown-ird-number 2 taxCode}

  # Header
  e-mail address: {cell: {1/9: a.b-c_d@mail.example.co.nz}, passes: nz.email}
  bad e-mail address: {cell: {1/9: [a..b@example.org, a+b@example.org, payroll]}, expect: error nz.email 1 contactEmail}
  wrong count: {cell: {1/10: "3"}, expect: error field.computed 1 employeeCount}
  wrong total: {cell: {1/14: "120001"}, expect: error field.computed 1 totalPaye}
  total deducted with or without the adjustments: {cell: {2/16: "500", 1/15: "500", 1/23: ["156500", "156000"]}, passes: nz.total-deducted}
  total deducted less donation credits: {cell: {2/25: "500", 1/24: "500", 1/23: "155500"}}
  wrong total deducted: {cell: {1/23: "156001"}, expect: error nz.total-deducted 1 totalDeducted}
  ordinary totals: {passes: [nz.total-paye, nz.no-employees, nz.family-credits]}
  tax on shares above all earnings:
    cell: {2/27: "2000000", 2/13: "2000000", 2/15: "670000", 1/26: "2000000", 1/13: "2000000", 1/14: "720000", 1/23: "756000"}
    expect: warning nz.total-paye 1 totalPaye
    passes: nz.share-scheme
  nil return: {line: {1: "HEI2,123456785,20250530,N,Y,,Pat,045550100,pat@example.org(,0*17),Example,0001"}, delete: 2-3, passes: nz.nil-return}
  empty return that is not nil:
    {line: {1: "HEI2,123456785,20250530,N,N,,Pat,045550100,pat@example.org(,0*17),Example,0001"}, delete: 2-3, expect: error nz.no-employees 1 nilReturn}
  nil return with earnings: {cell: {1/5: Y}, expect: warning nz.nil-return 1 nilReturn}

  # Employees
  student loan codes: {cell: {3/4: [MSL, SB SL, STC]}, passes: nz.student-loan}
  student loan without its code: {cell: {3/4: M}, expect: error nz.student-loan 3 studentLoan}
  no such tax code: {cell: {2/4: X}, expect: error field.code 2 taxCode}
  period of a day: {cell: {2/7: "20250531"}, passes: nz.period}
  period that ends before it starts: {cell: {2/7: "20250601"}, expect: error nz.period 2 periodStart}
  employed for just the period: {cell: {2/5: "20250501", 2/6: "20250531"}, passes: nz.employment-date}
  started before the period: {cell: {2/5: "20250430"}, expect: warning nz.employment-date 2 startDate}
  finished after the period: {cell: {2/6: "20250601"}, expect: warning nz.employment-date 2 finishDate}
  all earnings taken back: {cell: {2/12: "-400000", 1/12: "-400000"}, passes: nz.gross-adjustment}
  more than all earnings taken back: {cell: {2/12: "-400001", 1/12: "-400001"}, expect: error nz.gross-adjustment 2 grossAdjustment}
  all PAYE taken back: {cell: {2/16: "-70000", 1/15: "-70000", 1/23: "86000"}, passes: nz.paye-adjustment}
  more than all PAYE taken back: {cell: {2/16: "-70001", 1/15: "-70001", 1/23: "85999"}, expect: error nz.paye-adjustment 2 payeAdjustment}
  schedular payments: {cell: {2/4: WT, 2/13: "400000", 1/13: "400000"}, passes: [nz.schedular, nz.above-earnings]}
  schedular payments liable for ACC: {cell: {2/4: WT}, expect: warning nz.schedular 2 notLiableForAcc}
  more not liable than earned: {cell: {2/13: "400001", 1/13: "400001"}, expect: error nz.above-earnings 2 notLiableForAcc}
  all earnings as child support: {cell: {2/17: "400000", 1/16: "400000", 1/23: "556000"}, passes: nz.above-gross}
  more child support than earned: {cell: {2/17: "400001", 1/16: "400001", 1/23: "556001"}, expect: error nz.above-gross 2 childSupport}
  shares liable for ACC: {cell: {2/27: "100", 1/26: "100"}, expect: warning nz.share-scheme 2 notLiableForAcc}
  KiwiSaver at 3.5%: {cell: {2/22: "14000", 1/20: "14000", 1/23: "158000"}, passes: nz.kiwisaver-rate}
  KiwiSaver at 5%: {cell: {2/22: "20000", 1/20: "20000", 1/23: "164000"}, expect: warning nz.kiwisaver-rate 2 kiwiSaver}
  family tax credits: {cell: {2/26: "100", 1/25: "100"}, expect: warning nz.family-credits 2 familyCredits}
