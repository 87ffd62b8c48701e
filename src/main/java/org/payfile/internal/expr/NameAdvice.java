package org.payfile.internal.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.text.Words;

/** Says what may have been meant by a name that an expression cannot use. */
final class NameAdvice {
  private NameAdvice() {}

  /** Says why a record has no field of this name. */
  static String noField(RecordDef record, String name) {
    return record.list(name) == null && record.repeat(name) == null
        ? record.noField(name)
        : name + " is a list; use it in count, sum, any, all or has";
  }

  /** Returns the end of a message about a value that is not of the kind wanted. */
  static String toGet(Kind wanted) {
    return wanted == Kind.BOOLEAN ? "; compare it, or test it with has()" : "";
  }

  static String unknown(Compiler compiler, String name, Set<String> lets) {
    Program program = compiler.program;
    List<String> known = new ArrayList<>();
    if (compiler.occurrence != null) {
      known.addAll(compiler.occurrence.last().run().memberNames());
    }
    if (compiler.owner instanceof RecordDef record) {
      known.addAll(record.fieldNames());
      if (record.repeat(name) != null) {
        return name + " is a list; use it in count, sum, any, all or has";
      }
      for (Part.Repeat repeat : record.repeats()) {
        if (repeat.runs().get(0).member(name) != null) {
          return Words.format(
              "%s is a field of the list %s; make this one of that list's rules, or use count, sum,"
                  + " any or all",
              name, repeat.name());
        }
      }
    }
    known.addAll(lets);
    known.add("today");
    for (RecordDef around = program.holder(compiler.owner);
        around != null;
        around = program.holder(around)) {
      if (around.find(name) != null) {
        return Words.format("unknown name %s; did you mean %s.%s?", name, around.name(), name);
      }
    }
    for (RecordDef other : program.layout.records()) {
      if (other.find(name) != null) {
        return repeatsWithin(compiler, other)
            ? name + " is a field of " + other.name() + ", which repeats" + each(other)
            : "unknown name " + name + "; did you mean " + other.name() + "." + name + "?";
      }
    }
    if (name.equals("null")) {
      return "there is no null; test for a value with has(field)";
    }
    boolean quoteLost = Character.isUpperCase(name.charAt(0)) && Words.nearest(name, known) == null;
    return "unknown name "
        + name
        + (quoteLost ? "; put text in quotes: '" + name + "'" : Words.suggest(name, known));
  }

  /**
   * Returns whether an expression belongs to a group in which a record can occur more than once.
   */
  static boolean repeatsWithin(Compiler compiler, RecordDef record) {
    return compiler.owner instanceof GroupDef
        && compiler.program.within(record, compiler.owner)
        && compiler.program.repeatsIn(record, compiler.owner);
  }

  /** Returns the end of a message about a record that repeats. */
  static String each(RecordDef record) {
    return "; to check each, make this a rule of "
        + record.name()
        + " (under amend, if you extend a layout), or else use count, sum, first or previous";
  }
}
