package org.payfile.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.payfile.bench.Rounds.Pass;

/** Fixed-width records: the CPF request file. */
final class CpfGroup {
  private CpfGroup() {}

  static void enter(Rounds rounds) throws Exception {
    TypedFile file =
        new TypedFile(
            "dwp/cpf-request",
            Map.of(
                "header", Cpf.Header.class,
                "detail", Cpf.Detail.class,
                "trailer", Cpf.Trailer.class));
    Agreement.equal("Records read", Samples.RECORDS + 2, file.records.size());
    BeanIoPeer beanIo = new BeanIoPeer("cpf-request", US_ASCII);
    UnivocityPeer parser = UnivocityPeer.fixed(US_ASCII, 9, 9, 35, 70, 8, 1, 99);
    FixedFormatPeer annotated = new FixedFormatPeer();
    Pass plain = sink -> CpfLoop.read(file.bytes, sink);
    Pass beanIoRead = sink -> beanIo.read(file.input(), sink);
    Pass beanIoWrite = sink -> beanIo.write(file.records, file.emptyOutput());
    Pass univocity = sink -> parser.read(file.input(), sink);
    Pass fixedFormat = sink -> annotated.readDetails(file.input(), sink);
    file.checkReader("The plain loop", plain);
    file.checkReader("BeanIO", beanIoRead);
    file.checkWriter("BeanIO", beanIoWrite);
    List<Object> details = details(file.records);
    Agreement.sameStrings(
        "uniVocity",
        details,
        details(Agreement.collect(univocity)),
        DateTimeFormatter.BASIC_ISO_DATE);
    Agreement.sameRecords(
        "fixedformat4j",
        details,
        Agreement.collect(fixedFormat).stream()
            .<Object>map(bean -> ((FixedFormatPeer.Detail) bean).toRecord())
            .toList());

    Pass validate = Samples.validation(file.layout, file.bytes);
    Pass read = file::read;
    rounds.time("Validate CPF, against uniVocity's split", "", validate, univocity);
    rounds.time("Read CPF, against a plain loop without checks", "at most 2", read, plain);
    rounds.speed("Read CPF, against BeanIO", "at least 15", read, beanIoRead);
    rounds.speed("Read CPF, against fixedformat4j 1.2.2", "", read, fixedFormat);
    rounds.speed("Write CPF, against BeanIO", "at least 4", file::write, beanIoWrite);
  }

  private static List<Object> details(List<Object> all) {
    return all.subList(1, all.size() - 1);
  }
}
