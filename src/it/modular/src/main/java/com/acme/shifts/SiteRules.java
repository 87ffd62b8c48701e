package com.acme.shifts;

import java.util.List;
import org.payfile.spi.Check;
import org.payfile.spi.RuleSet;

/** A rule set in Java. */
public final class SiteRules implements RuleSet {
  @Override
  public String name() {
    return "sites";
  }

  @Override
  public List<Check> checks() {
    return List.of(Check.matching("code", "[A-Z]{3}", "{label} must be three capital letters"));
  }
}
