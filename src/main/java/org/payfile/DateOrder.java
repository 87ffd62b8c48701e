package org.payfile;

/** How to read a date such as 03/04/2026 where the layout asks for another form. */
public enum DateOrder {
  /** Take only dates that have one reading, such as 25/12/2026. The default. */
  UNKNOWN,
  /** 03/04/2026 is 3 April. */
  DAY_FIRST,
  /** 03/04/2026 is 4 March. */
  MONTH_FIRST
}
