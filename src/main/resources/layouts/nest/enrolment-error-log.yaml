id: nest/enrolment-error-log
title: NEST enrolment error log
include: ./_returns
detect:
  content: '^H,[^,\n]*,ME\b[\s\S]*^D,\d+,(?i:Source record)'
  name: '.*_ME_EMP\d{9}_\d+_errorlog(\.csv|\.zip)+'

assumptions:
  - An error message may hold commas if it is in quotes. Without them it ends at its first comma, where added fields would start.
  - The order of the sequence numbers is not checked.

records:
  - {include: ./_returns#enrolmentHeader}
  - {include: ./_returns#error}
  - {include: ./_returns#trailer}
