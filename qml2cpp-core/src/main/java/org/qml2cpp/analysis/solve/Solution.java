package org.qml2cpp.analysis.solve;

import java.util.List;
import org.qml2cpp.analysis.summary.Routine;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.QmlFile;

/**
 * All that the solver found in a project. Rules only query this.
 *
 * @param usesOfCpp the few among the uses that may be of the project's C++, names that nothing
 *     declares included
 * @param objects every object that the project's components declare
 * @param unread the places that load QML or JavaScript which cannot be read
 * @param steps how much work it took
 * @param isComplete false if the budget of steps ran out
 */
public record Solution(
    Solver.Input input,
    List<ResolvedUse> uses,
    List<ResolvedUse> usesOfCpp,
    List<Comparison> comparisons,
    List<Instance> objects,
    List<Escape> escapes,
    List<Unread> unread,
    List<NotAModel> notModels,
    long steps,
    boolean isComplete) {
  /** The files that parse, and whose objects are the project's. */
  public List<QmlFile> files() {
    return input.files().stream().filter(file -> file.isComponent() && !file.isBroken()).toList();
  }

  public Host host() {
    return input.host();
  }

  public ExistingTypes cpp() {
    return input.host().cpp();
  }

  public List<Routine> routinesOf(QmlFile file) {
    return input.summaries().apply(file).routines();
  }

  /** A test for equality between two values, of which at least one is an enum's. */
  public record Comparison(Position position, Operand left, Operand right) {}

  /** An object declaration. */
  public record Instance(DeclaredType declaration, TypeSymbol type) {
    public Position position() {
      return declaration.unit().at(declaration.object().offset());
    }
  }

  /** A place beyond which objects of C++'s are not followed; the problem completes a sentence. */
  public record Escape(Position position, List<TypeSymbol> types, String problem) {}

  /** QML that is made from a text, or a script that is missing or does not parse. */
  public record Unread(Position position, boolean isScript) {}

  /** An object of C++'s that reaches a view as its model, but is none. */
  public record NotAModel(Position position, TypeSymbol type) {}
}
