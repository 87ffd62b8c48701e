bases:
  report: {file: county/cerf-audit.csv}

cases:
  an impossible SSN: {cell: {2/2: [666123456, 412-34-5678]}, expect: error us.ssn 2 ssn}
  no SSN: {cell: {2/2: ""}, expect: error field.required 2 ssn}
  a negative amount: {cell: {2/4: "-1.00"}, expect: error field.range 2 deduction}
  a wrong total: {cell: {4/4: "1.00"}, expect: error field.computed 4 deduction}
  no totals row: {delete: 4}
  no date: {cell: {2/1: ""}, expect: error field.required 2 date}
  the highest SSN: {cell: {2/2: 899999999}, passes: us.ssn}
