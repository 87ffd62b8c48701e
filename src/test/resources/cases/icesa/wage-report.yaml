bases:
  # A B, then E S S T, E T for an employer without staff, E S T, and F.
  quarter: {file: icesa/quarter.txt}

cases:
  no B record: {delete: 2, expect: error record.missing 2}
  no F record: {delete: 12, expect: error record.missing 11}
  no taxing entity in A: {put: {1/15-18: ""}}
  another taxing entity in S: {put: {4/143: WAGE}, expect: error field.constant 4}
  anything in the fields that states define: {put: {2/25: TAPE, 4/233: STATE, 6/248: "097", 12/140: (0*136)}}
  a letter in an SSN: {put: {4/2: 41234567X}, expect: error icesa.digits 4 ssn}
  an unknown state code: {put: {3/171: 03}, expect: error field.code 3 stateCode}
  a period that ends no quarter: {put: {3/188: "08"}, expect: error field.code 3 period}
  another quarter than the employer's: {put: {4/215: [062026, 092025]}, expect: error field.computed 4 quarter}
  amounts of an employee that disagree: {put: {4/77: 1}, expect: error field.computed 4 taxableWages}
  excess wages that disagree: {put: {4/91: 1}, expect: error field.computed 4 taxableWages}
  taxable wages that disagree: {put: {4/105: 1}, expect: error field.computed 4 taxableWages}
  spaces for wages: {put: {4/64-77: ""}, expect: error field.required 4 totalWages}
  a month flag of 2: {put: {4/212: 2}, expect: error field.code 4 employedMonth1}
  wrong employeeCount in T: {put: {6/2: 9}, expect: error field.computed 6 employeeCount}
  wrong grossWages in T: {put: {6/13: 9}, expect: error field.computed 6 grossWages}
  wrong totalWages in T: {put: {6/27: 9}, expect: error field.computed 6 totalWages}
  wrong excessWages in T: {put: {6/41: 9}, expect: error field.computed 6 excessWages}
  wrong taxableWages in T: {put: {6/55: 9}, expect: error field.computed 6 taxableWages}
  wrong tips in T: {put: {6/69: 9}, expect: error field.computed 6 tips}
  wrong employedMonth1 in T: {put: {6/227: 9}, expect: error field.computed 6 employedMonth1}
  wrong employedMonth2 in T: {put: {6/234: 9}, expect: error field.computed 6 employedMonth2}
  wrong employedMonth3 in T: {put: {6/241: 9}, expect: error field.computed 6 employedMonth3}
  wrong employeeCount in F: {put: {12/2: 9}, expect: error field.computed 12 employeeCount}
  wrong employerCount in F: {put: {12/12: 9}, expect: error field.computed 12 employerCount}
  wrong grossWages in F: {put: {12/26: 9}, expect: error field.computed 12 grossWages}
  wrong totalWages in F: {put: {12/41: 9}, expect: error field.computed 12 totalWages}
  wrong excessWages in F: {put: {12/56: 9}, expect: error field.computed 12 excessWages}
  wrong taxableWages in F: {put: {12/71: 9}, expect: error field.computed 12 taxableWages}
  wrong employedMonth1 in F: {put: {12/116: 9}, expect: error field.computed 12 employedMonth1}
  wrong employedMonth2 in F: {put: {12/124: 9}, expect: error field.computed 12 employedMonth2}
  wrong employedMonth3 in F: {put: {12/132: 9}, expect: error field.computed 12 employedMonth3}
  half a cent of tax rounded down: {put: {6/88: 0000000037803}, expect: error icesa.tax-due 6 taxDue}
  half a cent of tax rounded down, put right:
    put: {6/82: ["028000", ".02800"], 6/88: 0000000037804}
    passes: icesa.tax-due
  tax due without a rate: {put: {6/82-87: "", 6/88: 9}}
  a rate as a percentage: {put: {6/82: ["2.8000", "2.8%  "]}, expect: error icesa.tax-rate 6 taxRate}
  employees denied: {put: {3/190: 0}, expect: error icesa.has-employees 3 hasEmployees}
  employees promised: {put: {7/190: 1}, expect: error icesa.has-employees 7 hasEmployees}
  employees promised, put right: {put: {7/190: 0}, passes: icesa.has-employees}
  taxable wages above the base: {params: {wageBase: 9499.99}, expect: error icesa.wage-base 4 taxableWages}
  taxable wages at the base: {params: {wageBase: 9500}, passes: icesa.wage-base}
  an employee twice: {put: {5/2: 412345678}, expect: warning icesa.repeated-ssn 5 ssn}
  numbers one apart: {put: {5/2: 412345679}, passes: icesa.repeated-ssn}
  two unknown numbers: {put: {4-5/2: 000000000}, exempt: icesa.repeated-ssn}
  a ZIP extension without its hyphen: {put: {1/159: 1234}, expect: error icesa.zip-extension 1 zipExtension}
  a ZIP extension without its hyphen, put right: {put: {1/159: "-1234"}, passes: icesa.zip-extension}
  a thirteenth month: {put: {4/221: 132026}, expect: warning icesa.month 4 firstEmployed}
  zeros for a month: {put: {4/227: "000000"}, expect: warning icesa.month 4 separated}
  a creation date: {put: {1/243: "10152026"}}
  no such creation date: {put: {1/243: ["00000000", "20261015"]}, expect: warning field.date 1 creationDate}
  a thirteenth month, put right: {put: {4/221: 122025}, passes: icesa.month}
  an unusual employment type code: {put: {3/160: Z}, expect: warning icesa.employment-type 3 employmentType}
  an unusual employment type code, put right: {put: {3/160: Q}, passes: icesa.employment-type}
  an unusual tax type code: {put: {3/191: Z}, expect: warning icesa.tax-type 3 taxType}
  an unusual tax type code, put right: {put: {3/191: R}, passes: icesa.tax-type}
  an unusual foreign address code: {put: {3/256: Z}, expect: warning icesa.foreign-address 3 foreignAddress}
  an unusual foreign address code, put right: {put: {3/256: X}, passes: icesa.foreign-address}
  an unusual report type code: {put: {3/267: Z}, expect: warning icesa.report-type 3 reportType}
  an unusual report type code, put right: {put: {3/267: A}, passes: icesa.report-type}
  an unusual officer code: {put: {4/210: Z}, expect: warning icesa.officer 4 officerCode}
  an unusual officer code, put right: {put: {4/210: 1}, passes: icesa.officer}
  an unknown state: {put: {1/139: XX}, expect: error us.state 1 state}
  a territory: {put: {1/139: PR}, passes: us.state}
  an SSN of nines: {put: {4/2: 999999999}, passes: icesa.digits}
  a rate without its point: {put: {6/82: "028000"}, passes: icesa.tax-rate}
