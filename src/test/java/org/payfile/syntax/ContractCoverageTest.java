package org.payfile.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.payfile.internal.api.Syntaxes;
import org.payfile.internal.load.SyntaxLoader;

class ContractCoverageTest {
  static Stream<String> kinds() {
    return Syntaxes.ALL.stream().map(SyntaxLoader::kind);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everySyntaxInTheTableHasAContractTest(String kind) throws ReflectiveOperationException {
    String name = getClass().getPackageName() + "." + StringUtils.capitalize(kind) + "ContractTest";
    SyntaxContract contract =
        Class.forName(name).asSubclass(SyntaxContract.class).getDeclaredConstructor().newInstance();
    assertThat(contract.layout.syntax()).isEqualTo(kind);
  }
}
