import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.spi.Check;
import org.payfile.spi.RuleSet;

/** Holds the NEST schedule that the argument names to a company's rules as well as to NEST's. */
public class AddCompanyRule {
  private static final String LAYOUT =
      """
      id: acme/contributions
      extends: nest/contributions
      rulesets: [acme]
      amend:
        detail:
          fields:
            alternativeId: {required: true, check: acme.on-payroll}
          rules:
            - id: acme.earnings-cap
              severity: warning
              require: pensionableEarnings <= 2500
              message: Earnings of {value} need a manager's approval
      """;

  /** A check that YAML cannot make, because it needs the company's own data. */
  record Acme(Set<String> staff) implements RuleSet {
    @Override
    public String name() {
      return "acme";
    }

    @Override
    public List<Check> checks() {
      return List.of(
          Check.testing(
              "on-payroll", id -> staff.contains(id.toString()), "{value} is not on the payroll"));
    }
  }

  public static void main(String[] args) throws IOException {
    Layout layout = Layouts.parse(LAYOUT, new Acme(Set.of("S101", "S102", "S104")));
    for (Problem problem : layout.validate(Path.of(args[0])).problems()) {
      System.out.println(problem.line() + ": " + problem.severity() + ": " + problem.message());
    }
  }
}
