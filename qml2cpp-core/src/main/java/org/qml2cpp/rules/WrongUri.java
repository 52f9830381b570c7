package org.qml2cpp.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Instruction;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.Suppliers;

/**
 * An import that nothing supplies, where the project has what the file needs under a similar URI.
 */
final class WrongUri implements Rule {

  @Override
  public Code code() {
    return Code.WRONG_URI;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    Suppliers suppliers = solution.host().suppliers();
    Set<String> uris = suppliers.uris();
    Map<String, Optional<String>> nearest = new HashMap<>();
    for (QmlFile file : solution.files()) {
      for (Document.Import statement :
          file.knowsAllImports() ? List.<Document.Import>of() : file.document().imports()) {
        if (!statement.quoted() && file.unknownImports(statement.qualifier()).contains(statement)) {
          nearest
              .computeIfAbsent(statement.target(), uri -> Spelling.nearest(uri, uris))
              .filter(
                  uri ->
                      file.document().imports().stream()
                          .noneMatch(other -> other.target().equals(uri)))
              .flatMap(uri -> judge(statement, uri, file, solution))
              .ifPresent(findings);
        }
      }
    }
  }

  private static Optional<Finding> judge(
      Document.Import statement, String uri, QmlFile file, Solution solution) {
    List<String> names = unknownTypes(file, statement.qualifier(), solution);
    Suppliers suppliers = solution.host().suppliers();
    List<String> supplied =
        names.stream().filter(name -> suppliers.typeIn(uri, name) != null).toList();
    boolean isSlip = Spelling.distance(statement.target(), uri) <= 1;
    boolean explainsAll =
        supplied.size() == names.size() && !Suppliers.isLibrary(statement.target());
    if (supplied.isEmpty() || !(isSlip || explainsAll)) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.at(
            file.at(statement.offset()),
            isSlip && explainsAll ? Severity.ERROR : Severity.ADVICE,
            "nothing supplies the module '"
                + statement.target()
                + "', and "
                + supplied.get(0)
                + " is in "
                + uri,
            "import " + uri));
  }

  /**
   * The names after a qualifier, or without one, that may be types and that the file cannot
   * resolve.
   */
  private static List<String> unknownTypes(QmlFile file, String qualifier, Solution solution) {
    String start = qualifier.isEmpty() ? "" : qualifier + ".";
    Stream<String> inScripts =
        solution.routinesOf(file).stream()
            .flatMap(routine -> routine.code().stream())
            .flatMap(
                each ->
                    each instanceof Instruction.ReadName read
                        ? Stream.of(read.name().name())
                        : Stream.empty())
            .filter(
                name ->
                    !Globals.isBuiltIn(name)
                        && !file.isQualifier(name)
                        && !(solution.host().rootContext().get(0).find(name)
                            instanceof Lookup.Found));
    return Stream.concat(
            file.objects().stream().flatMap(object -> object.object().typeNames().stream()),
            inScripts)
        .filter(
            name ->
                name.matches(Pattern.quote(start) + "[A-Z]\\w*") && !file.scope.isTypeName(name))
        .map(name -> name.substring(start.length()))
        .distinct()
        .toList();
  }
}
