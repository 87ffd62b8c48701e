bases:
  report: {file: county/quarterly-wages.csv}

cases:
  an impossible SSN: {cell: {2/1: [666123456, 412-34-5678]}, expect: error us.ssn 2 ssn}
  no SSN: {cell: {2/1: ""}, expect: error field.required 2 ssn}
  a negative amount: {cell: {2/3: "-1.00"}, expect: error field.range 2 wages}
  a wrong total: {cell: {4/3: "1.00"}, expect: error field.computed 4 wages}
  no totals row: {delete: 4, expect: error record.missing 3}
  more than the pay: {cell: {2/4: "12000.01"}, expect: error county.above-pay 2 excessWages}
  all of the pay: {cell: {2/4: "12000.00", 4/4: "12000.00"}, passes: county.above-pay}
  a wrong count: {cell: {4/2: 3}, expect: error field.computed 4 recordCount}
  a wrong excess total: {cell: {4/4: "0.00"}, expect: error field.computed 4 excessWages}
  a quarter without wages: {delete: 2-3, line: {2: "TOTAL,0,0.00,0.00"}}
  a digit as initial: {cell: {2/2: 4}, expect: error county.initial 2 firstInitial}
  an accented initial: {cell: {2/2: É}, passes: county.initial}
  a name as initial: {cell: {2/2: Dana}, expect: error field.length 2 firstInitial}
  too little excess: {params: {wageBase: 9499.99}, expect: error county.wage-base 2 excessWages}
  just enough excess: {params: {wageBase: 9500}, passes: county.wage-base}
  an employee twice: {cell: {3/1: 412345678}, expect: warning county.repeated-ssn 3 ssn}
  numbers that differ: {cell: {3/1: 412345679}, passes: county.repeated-ssn}
  the highest SSN: {cell: {2/1: 899999999}, passes: us.ssn}
