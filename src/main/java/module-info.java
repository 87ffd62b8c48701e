/** Reads, checks and writes payroll and pension files from declarative layouts. */
module org.payfile {
  requires transitive com.github.beanio;
  requires dk.brics.automaton;
  requires java.xml;
  requires org.apache.commons.lang3;
  requires org.objectweb.asm;
  requires org.yaml.snakeyaml;
  requires static com.fasterxml.jackson.annotation;
  requires static com.fasterxml.jackson.core;
  requires static info.picocli;
  requires static net.jqwik.api;
  requires static org.apache.logging.log4j;
  requires static org.apache.poi.poi;
  requires static org.jspecify;
  requires static xmlschema.core;

  exports org.payfile;
  exports org.payfile.bind;
  exports org.payfile.formats.aba;
  exports org.payfile.formats.bacs;
  exports org.payfile.formats.county;
  exports org.payfile.formats.dwp;
  exports org.payfile.formats.hmrc;
  exports org.payfile.formats.icesa;
  exports org.payfile.formats.iconnect;
  exports org.payfile.formats.nacha;
  exports org.payfile.formats.nest;
  exports org.payfile.formats.nz;
  exports org.payfile.formats.papdis;
  exports org.payfile.formats.peoplespension;
  exports org.payfile.formats.sepa;
  exports org.payfile.formats.ssa;
  exports org.payfile.formats.superstream;
  exports org.payfile.formats.tape;
  exports org.payfile.jqwik;
  exports org.payfile.report;
  exports org.payfile.rules;
  exports org.payfile.spi;

  opens org.payfile.cli to
      info.picocli;

  uses org.payfile.spi.RuleSet;

  provides org.payfile.spi.RuleSet with
      org.payfile.rules.AuRules,
      org.payfile.rules.UkRules,
      org.payfile.rules.UsRules;
}
