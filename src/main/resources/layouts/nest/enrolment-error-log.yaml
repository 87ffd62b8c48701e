id: nest/enrolment-error-log
title: NEST enrolment error log
include: ./_returns
detect:
  content: '^H,[^,\n]*,ME\b[\s\S]*^D,\d+,(?i:Source record)'
  name: '.*_ME_EMP\d{9}_\d+_errorlog(\.csv|\.zip)+'

assumptions:
  - An error message runs to the end of its row, commas included, so any field that NEST adds after it is read as part of it.
  - The order of the sequence numbers is not checked.

records:
  - {include: ./_returns#enrolmentHeader}
  - {include: ./_returns#error}
  - {include: ./_returns#trailer}
