import java.io.IOException;
import java.nio.file.Path;
import org.payfile.formats.dwp.DwpCpfReply;
import org.payfile.formats.dwp.DwpCpfReply.Detail;
import org.payfile.formats.dwp.DwpCpfReply.Header;

/** Prints the State Pension forecasts in the reply that the argument names. */
public class ReadCpfReply {
  public static void main(String[] args) throws IOException {
    // readAll returns nothing unless the whole file is sound, the trailer's counts included.
    for (DwpCpfReply record : DwpCpfReply.reader().readAll(Path.of(args[0]))) {
      if (record instanceof Header header) {
        System.out.println("Reply " + header.fileSequence() + " of " + header.creationDate());
      } else if (record instanceof Detail member) {
        System.out.println(member.surname() + ": " + outcome(member));
      }
    }
  }

  private static String outcome(Detail member) {
    return switch (member.status()) {
      case SUCCESSFUL -> member.projectedTotal() + " " + member.periodicity();
      case NOT_YET_PROCESSED -> "wait for the follow-up reply";
      default -> "no forecast (" + member.status() + ")";
    };
  }
}
