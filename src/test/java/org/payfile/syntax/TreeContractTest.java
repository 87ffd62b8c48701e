package org.payfile.syntax;

/** The contract, on XML whose records nest. */
class TreeContractTest extends XmlContract {
  TreeContractTest() {
    super(
        """
        syntax: {kind: xml, root: Run, strict: true}
        records:
          - name: pay
            occurs: 1..*
            element: Pay
            fields: [{name: name, maxLength: 12}, {name: net, type: integer}]
            elements: {Name: name, Net: net}
          - name: end
            element: End
            fields: [{name: count, type: integer, computed: count(pay)}]
            elements: {Count: count}
        """);
  }
}
