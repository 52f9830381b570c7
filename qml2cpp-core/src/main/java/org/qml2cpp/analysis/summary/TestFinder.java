package org.qml2cpp.analysis.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.syntax.Script;

/** Collects the places where a file's scripts test whether a name or a member exists. */
final class TestFinder {
  private final Set<Integer> probes = new HashSet<>();
  private final Set<String> probed = new HashSet<>();
  private final Set<String> compared = new HashSet<>();
  private final Set<String> holdersOfProbed = new HashSet<>();
  private final Set<Integer> guardedCalls = new HashSet<>();
  private final List<Instruction.Mention> tested = new ArrayList<>();
  private final List<Instruction.Mention> called = new ArrayList<>();

  /** Notes {@code typeof} or its like on a script, if that ends with a name. */
  void probe(Script script) {
    List<Script.Step> steps = AccessPath.of(script);
    if (script instanceof Script.Name name) {
      probe(name.text(), name.offset());
    } else if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof Script.Access last) {
      probe(last.name(), last.offset());
      if (steps.size() > 1 && steps.get(steps.size() - 2) instanceof Script.Access holder) {
        holdersOfProbed.add(holder.name());
      }
    }
  }

  void probe(String name, int offset) {
    probes.add(offset);
    probed.add(name);
  }

  /** Notes a test by a string, as in {@code "f" in x}. */
  void probeKey(Script key) {
    if (key instanceof Script.Literal literal && literal.isString()) {
      probed.add(literal.text());
    }
  }

  /**
   * After {@code page !== Home}, where Home is a singleton, the script expects some other object.
   */
  void compare(Script value, Script other) {
    if (value instanceof Script.Name name
        && other instanceof Script.Name singleton
        && Character.isUpperCase(singleton.text().charAt(0))
        && !Character.isUpperCase(name.text().charAt(0))) {
      compared.add(name.text());
    }
  }

  boolean isCompared(String name) {
    return compared.contains(name);
  }

  void use(Instruction.Mention member) {
    if (member.usage() == Usage.TESTED) {
      tested.add(member);
    } else if (member.usage() == Usage.CALLED) {
      called.add(member);
    }
  }

  /**
   * Only a call or a probe makes a guard of a test. In {@code x.a ? x.a.b : 0}, the test is for
   * null; in {@code x.a && x.a.b !== undefined}, the script asks what kind of object x is.
   */
  void endScript() {
    for (Instruction.Mention member : tested) {
      if (holdersOfProbed.contains(member.name())) {
        probe(member.name(), member.offset());
      }
    }
    holdersOfProbed.clear();
    if (!tested.isEmpty() && !called.isEmpty()) {
      markShared(tested, called);
      markShared(called, tested);
    }
    tested.clear();
    called.clear();
    compared.clear();
  }

  private void markShared(List<Instruction.Mention> some, List<Instruction.Mention> others) {
    Set<String> names = new HashSet<>();
    others.forEach(other -> names.add(other.name()));
    for (Instruction.Mention mention : some) {
      if (names.contains(mention.name())) {
        guardedCalls.add(mention.offset());
      }
    }
  }

  FileSummary.Tests result() {
    return new FileSummary.Tests(Set.copyOf(probes), Set.copyOf(probed), Set.copyOf(guardedCalls));
  }
}
