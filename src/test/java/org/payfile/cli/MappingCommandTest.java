package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.cli.CommandLineTest.Run;

/** A BeanIO mapping on the command line, and lists in JSON Lines. */
class MappingCommandTest {
  @Test
  void whatIsReadCanBeWritten(@TempDir Path folder) throws IOException {
    Path mapping =
        Files.writeString(
            folder.resolve("m.xml"),
            """
            <beanio xmlns='http://www.beanio.org/2012/03'>
              <stream name='s' format='delimited'>
                <parser><property name='delimiter' value=';'/></parser>
                <record name='row' class='map'>
                  <field name='pay' type='decimal' format='#,##0.00'/>
                  <field name='hours' type='int' collection='list' occurs='2'/>
                  <segment name='cuts' class='map' collection='list' occurs='0+'>
                    <field name='day' type='date' format='ddMMyy'/>
                  </segment>
                </record>
              </stream>
            </beanio>
            """);
    String layout = "--layout=" + mapping + "#s";
    String file = "1,200.50;;8;280226\n";
    String json =
        "{'record':'row','fields':{'pay':'1200.50','hours':[null,8],'cuts':[{'day':'2026-02-28'}]}}\n"
            .replace('\'', '"');
    assertThat(run(file, "read", layout, "-")).isEqualTo(new Run(0, json, ""));
    assertThat(run(json, "write", layout, "-o", "-", "-").out()).isEqualTo(file);
    assertThat(run(json.replace("null", "1,2"), "write", layout, "-o", "-", "-").err())
        .contains("hours has 3 items, but may have at most 2");
  }
}
