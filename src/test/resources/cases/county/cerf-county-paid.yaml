bases:
  report: {file: county/cerf-county-paid.csv}

cases:
  an impossible SSN: {cell: {2/1: [666123456, 412-34-5678]}, expect: error us.ssn 2 ssn}
  no SSN: {cell: {2/1: ""}, expect: error field.required 2 ssn}
  a negative amount: {cell: {2/6: "-1.00"}, expect: error field.range 2 contribution}
  a wrong total: {cell: {4/6: "1.00"}, expect: error field.computed 4 contribution}
  no totals row: {delete: 4}
  more than the pay: {cell: {2/6: "4000.01"}, expect: error county.above-pay 2 contribution}
  all of the pay: {cell: {2/6: "4000.00", 4/6: "4030.00"}, passes: county.above-pay}
  no such day: {cell: {2/3: 2011-02-30}, expect: error field.date 2 hireDate}
  the highest SSN: {cell: {2/1: 899999999}, passes: us.ssn}
