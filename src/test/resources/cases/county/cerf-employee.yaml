bases:
  report: {file: county/cerf-employee.csv}

cases:
  an impossible SSN: {cell: {2/2: [666123456, 412-34-5678]}, expect: error us.ssn 2 ssn}
  no SSN: {cell: {2/2: ""}, expect: error field.required 2 ssn}
  a negative amount: {cell: {2/7: "-1.00"}, expect: error field.range 2 deduction}
  a wrong total: {cell: {4/7: "1.00"}, expect: error field.computed 4 deduction}
  no totals row: {delete: 4}
  more than the pay: {cell: {2/7: "4000.01"}, expect: error county.above-pay 2 deduction}
  all of the pay: {cell: {2/7: "4000.00", 4/7: "4030.00"}, passes: county.above-pay}
  the highest SSN: {cell: {2/2: 899999999}, passes: us.ssn}
  a department without a digit: {cell: {2/1: Roads}, expect: error county.department 2 department}
  a department with a letter: {cell: {2/1: 10A}, passes: county.department}
