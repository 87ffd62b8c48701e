# The tests of HMRC's Schematron for the EPS, and the types of its schema; rti.yaml has what other returns share.
# The summary starts on line 8, and line 9 holds what it reports.
file: hmrc/eps.xml

bases:
  allowance: {}
  unpaid: {line: {9: <NoPaymentForPeriod>yes</NoPaymentForPeriod><NoPaymentDates><From>2026-11-06</From><To>2026-12-05</To></NoPaymentDates>}}
  inactive: {line: {9: <PeriodOfInactivity><From>2027-01-06</From><To>2027-03-05</To></PeriodOfInactivity>}}
  recovery: {line: {9: <RecoverableAmountsYTD><TaxMonth>9</TaxMonth><SMPRecovered>920.00</SMPRecovered></RecoverableAmountsYTD>}}
  levy: {line: {9: <ApprenticeshipLevy><LevyDueYTD>1250.00</LevyDueYTD><TaxMonth>9</TaxMonth><AnnualAllce>15000.00</AnnualAllce></ApprenticeshipLevy>}}

cases:
  only the levy: {base: levy, passes: [rti.7913, rti.whole-pounds]}
  levy with pence: {base: levy, replace: {1250.00: 1250.50}, expect: error rti.whole-pounds 9 levyDueToDate}
  nothing to report: {line: {9: ""}, expect: error rti.7913 8}

  unpaid from today:
    base: unpaid
    today: 2026-11-06
    passes: [rti.7910, rti.7869, rti.7911, rti.month-start, rti.month-end]
  # A period that has not begun cannot end in the current tax month either.
  unpaid from tomorrow: {base: unpaid, today: 2026-11-05, expect: [error rti.7910 9 noPaymentFrom, error rti.7911 9 noPaymentTo]}
  unpaid into next month: {base: unpaid, today: 2026-12-05, replace: {2026-12-05: 2027-01-05}, expect: error rti.7911 9 noPaymentTo}
  unpaid backwards: {base: unpaid, replace: {2026-12-05: 2026-11-05}, expect: error rti.7869 9 noPaymentFrom}
  unpaid from the 7th: {base: unpaid, replace: {2026-11-06: 2026-11-07}, expect: error rti.month-start 9 noPaymentFrom}
  unpaid to the 4th: {base: unpaid, replace: {2026-12-05: 2026-12-04}, expect: error rti.month-end 9 noPaymentTo}

  inactive for 1 to 12 months:
    base: inactive
    replace: {2027-03-05: [2027-02-05, 2028-01-05]}
    passes: [rti.7871, rti.7872, rti.7873, rti.7874]
  inactive for 13 months: {base: inactive, replace: {2027-03-05: 2028-02-05}, expect: error rti.7871 9 inactiveTo}
  inactive backwards: {base: inactive, replace: {2027-03-05: 2027-01-05}, expect: error rti.7872 9 inactiveFrom}
  first day to announce it: {base: inactive, today: 2026-12-06, passes: rti.7873}
  last day to announce it: {base: inactive, today: 2027-01-05, passes: rti.7873}
  announced too early: {base: inactive, today: 2026-12-05, expect: error rti.7873 9 inactiveFrom}
  announced too late: {base: inactive, today: 2027-01-06, expect: error rti.7873 9 inactiveFrom}
  inactive until today: {base: inactive, today: 2027-03-05, expect: [error rti.7873 9 inactiveFrom, error rti.7874 9 inactiveTo]}

  compensation alone: {base: recovery, replace: {SMPRecovered: NICCompensationOnSNCP}, passes: rti.7912}
  nothing to recover: {base: recovery, replace: {<SMPRecovered>920.00</SMPRecovered>: ""}, expect: error rti.7912 9}
  CIS for a company:
    base: recovery
    replace: {SMPRecovered: CISDeductionsSuffered, </AORef>: </AORef><COTAXRef>1123456789</COTAXRef>}
    passes: rti.7953
  CIS of nothing: {base: recovery, replace: {SMPRecovered: CISDeductionsSuffered, 920.00: 0.00}, exempt: rti.7953}
  CIS without a reference: {base: recovery, replace: {SMPRecovered: CISDeductionsSuffered, 920.00: 0.01}, expect: error rti.7953 8}

  # The days on which each tax month can be claimed
  month 1 too early: {base: recovery, replace: {Month>9: Month>1}, today: 2026-03-05, expect: error rti.7918 9}
  month 1 opens: {base: recovery, replace: {Month>9: Month>1}, today: 2026-03-06, passes: rti.7918}
  month 1 closes: {base: recovery, replace: {Month>9: Month>1}, today: 2026-05-19, passes: rti.7918}
  month 1 too late: {base: recovery, replace: {Month>9: Month>1}, today: 2026-05-20, expect: error rti.7918 9}
  month 2 too early: {base: recovery, replace: {Month>9: Month>2}, today: 2026-04-05, expect: error rti.7919 9}
  month 2 opens: {base: recovery, replace: {Month>9: Month>2}, today: 2026-04-06, passes: rti.7919}
  month 2 closes: {base: recovery, replace: {Month>9: Month>2}, today: 2026-06-19, passes: rti.7919}
  month 2 too late: {base: recovery, replace: {Month>9: Month>2}, today: 2026-06-20, expect: error rti.7919 9}
  month 3 too early: {base: recovery, replace: {Month>9: Month>3}, today: 2026-05-05, expect: error rti.7920 9}
  month 3 opens: {base: recovery, replace: {Month>9: Month>3}, today: 2026-05-06, passes: rti.7920}
  month 3 closes: {base: recovery, replace: {Month>9: Month>3}, today: 2026-07-19, passes: rti.7920}
  month 3 too late: {base: recovery, replace: {Month>9: Month>3}, today: 2026-07-20, expect: error rti.7920 9}
  month 4 too early: {base: recovery, replace: {Month>9: Month>4}, today: 2026-06-05, expect: error rti.7921 9}
  month 4 opens: {base: recovery, replace: {Month>9: Month>4}, today: 2026-06-06, passes: rti.7921}
  month 4 closes: {base: recovery, replace: {Month>9: Month>4}, today: 2026-08-19, passes: rti.7921}
  month 4 too late: {base: recovery, replace: {Month>9: Month>4}, today: 2026-08-20, expect: error rti.7921 9}
  month 5 too early: {base: recovery, replace: {Month>9: Month>5}, today: 2026-07-05, expect: error rti.7922 9}
  month 5 opens: {base: recovery, replace: {Month>9: Month>5}, today: 2026-07-06, passes: rti.7922}
  month 5 closes: {base: recovery, replace: {Month>9: Month>5}, today: 2026-09-19, passes: rti.7922}
  month 5 too late: {base: recovery, replace: {Month>9: Month>5}, today: 2026-09-20, expect: error rti.7922 9}
  month 6 too early: {base: recovery, replace: {Month>9: Month>6}, today: 2026-08-05, expect: error rti.7923 9}
  month 6 opens: {base: recovery, replace: {Month>9: Month>6}, today: 2026-08-06, passes: rti.7923}
  month 6 closes: {base: recovery, replace: {Month>9: Month>6}, today: 2026-10-19, passes: rti.7923}
  month 6 too late: {base: recovery, replace: {Month>9: Month>6}, today: 2026-10-20, expect: error rti.7923 9}
  month 7 too early: {base: recovery, replace: {Month>9: Month>7}, today: 2026-09-05, expect: error rti.7924 9}
  month 7 opens: {base: recovery, replace: {Month>9: Month>7}, today: 2026-09-06, passes: rti.7924}
  month 7 closes: {base: recovery, replace: {Month>9: Month>7}, today: 2026-11-19, passes: rti.7924}
  month 7 too late: {base: recovery, replace: {Month>9: Month>7}, today: 2026-11-20, expect: error rti.7924 9}
  month 8 too early: {base: recovery, replace: {Month>9: Month>8}, today: 2026-10-05, expect: error rti.7925 9}
  month 8 opens: {base: recovery, replace: {Month>9: Month>8}, today: 2026-10-06, passes: rti.7925}
  month 8 closes: {base: recovery, replace: {Month>9: Month>8}, today: 2026-12-19, passes: rti.7925}
  month 8 too late: {base: recovery, replace: {Month>9: Month>8}, today: 2026-12-20, expect: error rti.7925 9}
  month 9 too early: {base: recovery, replace: {Month>9: Month>9}, today: 2026-11-05, expect: error rti.7926 9}
  month 9 opens: {base: recovery, replace: {Month>9: Month>9}, today: 2026-11-06, passes: rti.7926}
  month 9 closes: {base: recovery, replace: {Month>9: Month>9}, today: 2027-01-19, passes: rti.7926}
  month 9 too late: {base: recovery, replace: {Month>9: Month>9}, today: 2027-01-20, expect: error rti.7926 9}
  month 10 too early: {base: recovery, replace: {Month>9: Month>10}, today: 2026-12-05, expect: error rti.7927 9}
  month 10 opens: {base: recovery, replace: {Month>9: Month>10}, today: 2026-12-06, passes: rti.7927}
  month 10 closes: {base: recovery, replace: {Month>9: Month>10}, today: 2027-02-19, passes: rti.7927}
  month 10 too late: {base: recovery, replace: {Month>9: Month>10}, today: 2027-02-20, expect: error rti.7927 9}
  month 11 too early: {base: recovery, replace: {Month>9: Month>11}, today: 2027-01-05, expect: error rti.7928 9}
  month 11 opens: {base: recovery, replace: {Month>9: Month>11}, today: 2027-01-06, passes: rti.7928}
  month 11 closes: {base: recovery, replace: {Month>9: Month>11}, today: 2027-03-19, passes: rti.7928}
  month 11 too late: {base: recovery, replace: {Month>9: Month>11}, today: 2027-03-20, expect: error rti.7928 9}
  month 12 too early: {base: recovery, replace: {Month>9: Month>12}, today: 2027-02-05, expect: error rti.7929 9}
  month 12 opens: {base: recovery, replace: {Month>9: Month>12}, today: 2027-02-06, passes: rti.7929}
  month 12 stays open: {base: recovery, replace: {Month>9: Month>12}, today: 2030-01-01, passes: rti.7929}
