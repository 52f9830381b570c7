package org.qml2cpp.rules;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Instruction;
import org.qml2cpp.analysis.summary.Routine;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.TypeScope;
import org.qml2cpp.types.UrlTargets;

/** A file that a file in the resources uses, and that no list of resources has. */
final class NotInResources implements Rule {

  @Override
  public Code code() {
    return Code.NOT_IN_RESOURCES;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    UrlTargets targets = new UrlTargets(solution.cpp());
    for (QmlFile file : solution.files()) {
      if (targets.isInResources(file)) {
        filesUsedBy(file, solution)
            .forEach(
                (used, place) -> {
                  if (targets.isUnlisted(used)) {
                    findings.accept(findingFor(used, place, Severity.ERROR));
                  }
                });
      }
      for (UrlUse use : UrlUse.in(file, solution)) {
        if (use.isAnchored() && !use.hasHost()) {
          targets
              .missingTargetOf(use.url(), file)
              .filter(targets::isUnlisted)
              .ifPresent(used -> findings.accept(findingFor(used, use.position(), use.severity())));
        }
      }
    }
  }

  private static Finding findingFor(Path used, Position place, Severity severity) {
    return Finding.at(
        place,
        severity,
        "'"
            + PortablePaths.name(used)
            + "' is in no list of resources, so the program will not find it",
        "add it to the .qrc file or the CMake list that has the files beside it",
        Evidence.at(SourceFile.startOf(used), "the file is here"));
  }

  /**
   * The components, singletons and scripts that a file names, each with the first place that does.
   */
  private static Map<Path, Position> filesUsedBy(QmlFile file, Solution solution) {
    Map<Path, Position> used = new LinkedHashMap<>();
    BiConsumer<String, Integer> addType =
        (name, offset) -> {
          if (!name.isEmpty()
              && Character.isUpperCase(name.charAt(0))
              && file.scope.objectType(name) instanceof DeclaredType type
              && type.unit().isComponent()) {
            used.putIfAbsent(type.unit().path(), file.at(offset));
          }
        };
    file.objects()
        .forEach(
            object ->
                object
                    .object()
                    .typeUses()
                    .forEach(use -> addType.accept(TypeScope.elementOf(use.name()), use.offset())));
    for (Routine routine : solution.routinesOf(file)) {
      for (Instruction instruction : routine.code()) {
        if (instruction instanceof Instruction.ReadName read) {
          addType.accept(read.name().name(), read.name().offset());
        }
      }
    }
    for (Document.Import statement : file.document().imports()) {
      Path script = statement.isScript() ? file.locate(statement.target()) : null;
      if (script != null) {
        used.putIfAbsent(script, file.at(statement.offset()));
      }
    }
    return used;
  }
}
