import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.payfile.Problem;
import org.payfile.formats.nest.NestContributions;
import org.payfile.formats.nest.NestContributions.Detail;

/** Reads what it can of the NEST schedule that the argument names, and lists every problem. */
public class CollectProblems {
  public static void main(String[] args) throws IOException {
    List<Problem> problems = new ArrayList<>();

    // With a handler, the reader leaves a faulty record out and goes on.
    try (var reader = NestContributions.reader().onProblem(problems::add).open(Path.of(args[0]))) {
      reader.stream(Detail.class).forEach(member -> System.out.println("Read " + member.surname()));
    }

    for (Problem problem : problems) {
      System.out.printf(
          "Line %s, %s: %s %s%n",
          problem.line(),
          problem.field().orElse("no field"),
          problem.repairable() ? "repaired" : problem.severity(),
          problem.rule());
    }
  }
}
