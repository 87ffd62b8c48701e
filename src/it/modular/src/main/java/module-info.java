/** An application with its own layouts, conversion and rule sets. */
module com.acme.shifts {
  requires org.payfile;

  opens com.acme.shifts to
      org.payfile;

  provides org.payfile.spi.RuleSet with
      com.acme.shifts.SiteRules;
}
