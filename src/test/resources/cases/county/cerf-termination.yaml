bases:
  report: {file: county/cerf-termination.csv}

cases:
  an impossible SSN: {cell: {2/1: [666123456, 412-34-5678]}, expect: error us.ssn 2 ssn}
  no SSN: {cell: {2/1: ""}, expect: error field.required 2 ssn}
  a negative amount: {cell: {2/5: "-1.00"}, expect: error field.range 2 deduction}
  a wrong total: {cell: {4/5: "1.00"}, expect: error field.computed 4 deduction}
  no totals row: {delete: 4}
  more than the pay: {cell: {2/5: "46000.01"}, expect: error county.above-pay 2 deduction}
  all of the pay: {cell: {2/5: "46000.00", 4/5: "46960.00"}, passes: county.above-pay}
  a year twice: {cell: {3/3: 2025}, expect: error county.repeated-year 3 year}
  one year for two employees: {cell: {3/1: 523456789, 3/3: 2025}, passes: county.repeated-year}
  the highest SSN: {cell: {2/1: 899999999}, passes: us.ssn}
