package org.qml2cpp.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.check.Findings;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.infer.Needs;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.types.QmlFile;

/** One file on its way through the passes, with what each has found so far. */
final class Subject {
  final QmlFile file;
  final List<QmlFile> reached;
  final Diagnostics diagnostics = new Diagnostics();
  final Findings findings = new Findings(diagnostics);

  /** Null for a file that gets no wrapper. */
  @Nullable DeclaredMembers declared;

  String chosenName = "";

  /** Null unless its root has {@code @CppType}. */
  @Nullable DeclaredClass type;

  /** The files outside its scene that the linker entered. */
  final List<QmlFile> visited = new ArrayList<>();

  /** These three stay null for a file that has nothing to do with C++'s objects. */
  @Nullable Scene scene;

  @Nullable Trace trace;
  @Nullable Needs needs;

  Subject(QmlFile file, List<QmlFile> reached) {
    this.file = file;
    this.reached = reached;
  }

  /** Whether the users of a singleton or a library script can add to it. */
  boolean sharesValues() {
    return trace != null && trace.isShared;
  }

  boolean hasNamedClasses() {
    return needs != null
        && needs.services.stream().anyMatch(object -> object.namedClass().isPresent());
  }
}
