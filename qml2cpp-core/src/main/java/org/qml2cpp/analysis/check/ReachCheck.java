package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.headers.Glue;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/** Checks the strings by which C++ reaches into QML. */
public final class ReachCheck {
  private static final Pattern ASSIGNED = Pattern.compile("objectName\\s*+=[^=]");

  private final Glue glue;
  private final List<QmlFile> files;
  private final Findings findings;
  private final Map<String, List<DeclaredType>> named = new TreeMap<>();
  private boolean hasComputedName;

  public ReachCheck(Glue glue, List<QmlFile> files, Findings findings) {
    this.glue = glue;
    this.files = files;
    this.findings = findings;
  }

  public void run() {
    if (glue.reaches.isEmpty()) {
      return;
    }
    for (DeclaredType object : files.stream().flatMap(file -> file.objects().stream()).toList()) {
      String name = object.object().string("objectName");
      hasComputedName |= name.isEmpty() && object.object().script("objectName") != null;
      named.computeIfAbsent(name, key -> new ArrayList<>()).add(object);
    }
    named.remove("");
    hasComputedName |=
        glue.objectNames.contains("")
            || files.stream()
                .anyMatch(
                    file ->
                        file.isBroken()
                            || ASSIGNED.matcher(file.document().source().text()).find());
    glue.reaches.forEach(
        reach -> {
          if (reach.request() == Glue.Request.OBJECT) {
            object(reach);
          } else {
            member(reach);
          }
        });
  }

  private void object(Glue.Reach reach) {
    if (named.containsKey(reach.name()) || glue.objectNames.contains(reach.name())) {
      findings.uses.add(reach.position(), Verdict.CHECKED);
    } else {
      report(
          reach,
          Code.UNKNOWN_OBJECT,
          !hasComputedName || Spelling.nearest(reach.name(), named.keySet()).isPresent(),
          "no QML object has the objectName '"
              + reach.name()
              + "'"
              + Spelling.hint(reach.name(), named.keySet()));
    }
  }

  private void member(Glue.Reach reach) {
    List<DeclaredType> objects =
        reach.objectName().isEmpty() ? roots() : named.getOrDefault(reach.objectName(), List.of());
    String name = reach.name();
    // setProperty() makes a property that is not there, and C++ may mean that.
    boolean isOwn =
        Stream.of(Glue.Request.READ, Glue.Request.WRITE)
            .allMatch(
                request ->
                    glue.reaches.stream()
                        .anyMatch(
                            other -> other.request() == request && other.name().equals(name)));
    if (objects.isEmpty()) {
      findings.unchecked(reach.position(), Reason.NOT_FOLLOWED);
    } else if (objects.stream().anyMatch(object -> object.hasMember(name))
        || Globals.isOfAnyObject(name)
        || name.equals("deleteLater")) {
      findings.uses.add(reach.position(), Verdict.CHECKED);
    } else {
      List<String> names =
          objects.stream()
              .flatMap(object -> object.object().members().stream())
              .map(Member::name)
              .toList();
      report(
          reach,
          Code.UNKNOWN_MEMBER,
          !isOwn && objects.stream().allMatch(ObjectType::isComplete),
          (reach.objectName().isEmpty()
                  ? "the root of the QML"
                  : "the object '" + reach.objectName() + "'")
              + " has no member '"
              + name
              + "'"
              + Spelling.hint(name, names));
    }
  }

  /** Those of the files that C++ names; if it names none, of all. */
  private List<DeclaredType> roots() {
    List<QmlFile> loaded =
        files.stream()
            .filter(file -> glue.loaded.contains(PortablePaths.name(file.path())))
            .toList();
    return (loaded.isEmpty() ? files : loaded).stream().map(QmlFile::root).toList();
  }

  private void report(Glue.Reach reach, Code code, boolean isSure, String message) {
    if (isSure) {
      findings.error(code, reach.position(), message, "correct the name here or in the QML");
    } else {
      findings.unchecked(reach.position(), Reason.GUARDED);
      findings.unchecked(
          List.of(reach.position()),
          "this may mean something that cannot be seen, but " + message,
          "");
    }
  }
}
