bases:
  report: {file: county/lagers-statement.csv}

cases:
  an impossible SSN: {cell: {2/1: [666123456, 412-34-5678]}, expect: error us.ssn 2 ssn}
  no SSN: {cell: {2/1: ""}, expect: error field.required 2 ssn}
  a negative amount: {cell: {2/3: "-1.00"}, expect: error field.range 2 lagersWages}
  a wrong total: {cell: {4/3: "1.00"}, expect: error field.computed 4 lagersWages}
  no totals row: {delete: 4}
  the highest SSN: {cell: {2/1: 899999999}, passes: us.ssn}
