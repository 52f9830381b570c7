package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.headers.Glue;
import org.qml2cpp.headers.Origin;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** Finds the bare names that nothing in the project declares, such as an id that was renamed. */
public final class NameCheck {
  /** A name that this many files use is taken to come from a library's context object. */
  private static final int WIDELY_USED = 3;

  /** Those of KDE's translations, which a library call installs. */
  private static final Pattern INSTALLED = Pattern.compile("x?i18n[dcp]*");

  private final ExistingTypes cpp;
  private final Findings findings;
  private final Set<String> declared = new HashSet<>();
  private final Set<ObjectType> roots = new HashSet<>();

  /** The plain values in files that nothing is seen to load, and that so may be delegates. */
  private final Set<Position> mayBeRoles = new HashSet<>();

  public NameCheck(ExistingTypes cpp, Findings findings) {
    this.cpp = cpp;
    this.findings = findings;
  }

  /** Takes all the QML, the scenes that it makes, and the texts of the scripts. */
  public void run(List<QmlFile> files, List<Scene> scenes, Stream<String> scripts) {
    collect(files, scripts);
    Map<Position, List<Use>> free = new LinkedHashMap<>();
    Set<Position> excused = new HashSet<>();
    for (Scene scene : scenes) {
      boolean isEntry =
          cpp.glue.loaded.contains(PortablePaths.name(scene.root.type.unit().path()))
              || scene.root.type.inherits("QQuickWindow");
      for (Use use : scene.nodes.stream().flatMap(node -> node.uses.stream()).toList()) {
        Position position = use.place().position();
        if (use.isFree()
            && scene.contextNames.typed().containsKey(use.name())
            && use.member(0).isEmpty()) {
          findings.uses.add(position, Verdict.CHECKED);
        } else if (use.isFree()
            && !scene.isContextName(use.name())
            && !Globals.isBuiltInClass(use.name())) {
          free.computeIfAbsent(position, key -> new ArrayList<>()).add(use);
        }
        if (use.isFree() && !isEntry && !use.seemsAnObject() && use.arguments(0) == null) {
          mayBeRoles.add(position);
        }
        if (!use.isFree() || Handlers.isParameter(use, scene) != Handlers.Knowledge.NO) {
          excused.add(position);
        }
      }
    }
    free.keySet().removeAll(excused);
    free.values().stream()
        .filter(uses -> isUndeclared(uses.get(0)))
        .collect(
            Collectors.groupingBy(uses -> uses.get(0).name(), TreeMap::new, Collectors.toList()))
        .forEach(this::report);
  }

  private void collect(List<QmlFile> files, Stream<String> scripts) {
    for (QmlFile file : files) {
      for (DeclaredType object : file.objects()) {
        declared.add(object.object().id());
        object.object().members().forEach(member -> declared.add(member.name()));
        if (object.parent() == null || object.isComponentBody()) {
          roots.add(object);
        }
      }
    }
    // A key of an object may be a role, as in append({ name: "Tea" }).
    Stream.concat(files.stream().map(file -> file.document().source().text()), scripts)
        .forEach(this::addKeys);
    cpp.glue.contextObjects.forEach(
        origin ->
            cpp.typeOf(origin)
                .filter(QmlType.Instance.class::isInstance)
                .ifPresent(type -> roots.add(((QmlType.Instance) type).type())));
  }

  private void addKeys(String text) {
    for (int colon = text.indexOf(':'); colon > 0; colon = text.indexOf(':', colon + 1)) {
      int end = colon;
      while (end > 0 && " \"'".indexOf(text.charAt(end - 1)) >= 0) {
        end--;
      }
      int start = end;
      while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
        start--;
      }
      declared.add(text.substring(start, end));
    }
  }

  private boolean isUndeclared(Use use) {
    String name = use.name();
    QmlFile file = use.unit();
    if (Character.isUpperCase(name.charAt(0))) {
      return !file.scope.isTypeName(name)
          && file.moduleScript(name).isEmpty()
          && !declared.contains(name)
          && file.document().imports().stream().noneMatch(found -> found.qualifier().equals(name));
    }
    return !Globals.isGlobal(name)
        && !Views.isNeverRole(name)
        && !INSTALLED.matcher(name).matches()
        && !declared.contains(name)
        && roots.stream().noneMatch(root -> root.hasMember(name))
        && !(use.layer().context().mayBeInDelegate()
            && use.arguments(0) == null) // its model judges that
        && !Pattern.compile("typeof[\\s(]+" + Pattern.quote(name) + "\\b")
            .matcher(file.document().source().text())
            .find();
  }

  private void report(String name, List<List<Use>> places) {
    boolean isType = Character.isUpperCase(name.charAt(0));
    List<String> provided =
        Stream.concat(
                cpp.glue.contextProperties.keySet().stream(),
                cpp.glue.registrations.stream().map(Glue.Registration::name))
            .toList();
    boolean isClosed =
        cpp.glue.computedNames.isEmpty()
            && cpp.glue.contextObjects.stream()
                .allMatch(
                    origin ->
                        cpp.typeOf(origin).isPresent()
                            || origin.equals(new Origin.Foreign("KLocalizedContext")))
            && places.stream().map(uses -> uses.get(0).unit()).distinct().count() < WIDELY_USED;
    for (List<Use> uses : places) {
      Position position = uses.get(0).place().position();
      Collection<String> near =
          isType
              ? provided
              : Stream.concat(
                      provided.stream(),
                      uses.get(0).unit().objects().stream().map(object -> object.object().id()))
                  .filter(id -> !id.isEmpty())
                  .toList();
      String message = "nothing declares '" + name + "'" + Spelling.hint(name, near);
      boolean isSure =
          isType
              ? uses.get(0).unit().knowsAllImports()
                  && provided.stream().anyMatch(other -> SlipCheck.isSlip(other, name))
              : uses.stream().allMatch(Use::certain);
      // A plugin's QML runs in someone else's program, which may give it any name.
      boolean isHosted = cpp.glue.loaded.isEmpty() && !uses.get(0).unit().knowsAllImports();
      if (isClosed && isSure && !isHosted && (isType || !mayBeRoles.contains(position))) {
        findings.error(
            Code.UNKNOWN_NAME,
            position,
            message,
            "correct the name; if C++ provides it, give it a type in contextTypes");
      } else if (isType ? uses.get(0).unit().knowsAllImports() : isSure) {
        findings.unchecked(position, Reason.UNKNOWN_NAME);
        findings.unchecked(
            List.of(position), "a library or a model may provide this, but " + message, "");
      }
    }
  }
}
