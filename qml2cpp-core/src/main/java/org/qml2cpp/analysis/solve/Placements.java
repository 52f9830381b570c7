package org.qml2cpp.analysis.solve;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** Places each component in the contexts that its declarations alone give it. */
final class Placements {
  private static final Pattern TYPE_NAME = Pattern.compile("\\b[A-Z]\\w*+");

  /** This module finds layouts and styles by their paths, and loads them below its own ids. */
  private static final String KEYBOARD = "QtQuick.VirtualKeyboard";

  private final Contexts contexts;
  private final Fallbacks fallbacks;
  private final Urls urls;
  private final Host host;

  Placements(Contexts contexts, Fallbacks fallbacks, Urls urls, Host host) {
    this.contexts = contexts;
    this.fallbacks = fallbacks;
    this.urls = urls;
    this.host = host;
  }

  void add(QmlFile file) {
    if (file.isSingleton() || host.loaded().contains(file)) {
      contexts.place(file.root(), new Context.Top());
    }
    file.objects().forEach(this::add);
    // A file in a folder such as +android stands in for the one of its name above that folder.
    String selected = file.path().toString().replaceAll("[/\\\\]\\+[^/\\\\]++(?=[/\\\\])", "");
    for (QmlFile original : urls.named(PortablePaths.name(file.path()))) {
      if (original != file && original.path().toString().equals(selected)) {
        contexts.of(file.root()).placements.include(contexts.of(original.root()).placements);
      }
    }
    fallbacks.add(
        Fallbacks.Stage.UNNAMED_FILES,
        () -> {
          if (urls.namersOf(file).isEmpty()) {
            placeIfUnused(file.root());
          }
        });
  }

  /**
   * Whether something is seen to make objects of a file, or to name it. Ask once all values have
   * arrived.
   */
  boolean isUsed(QmlFile file) {
    return !urls.namersOf(file).isEmpty()
        || host.named().contains(file)
        || !contexts.of(file.root()).placements.values().contains(new Context.Unplaced());
  }

  /** A file that does not parse may use any component whose name is in its text. */
  void addBroken(QmlFile file, String text) {
    Context.Placement unknown =
        new Context.Open(Gap.skippedFile(SourceFile.startOf(file.path())), contexts.top);
    TYPE_NAME
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .distinct()
        .flatMap(name -> urls.named(name + ".qml").stream())
        .forEach(used -> contexts.place(used.root(), unknown));
  }

  private void add(DeclaredType object) {
    Context context = contexts.of(object);
    if (object.base() instanceof DeclaredType base && base.unit().isComponent()) {
      contexts.place(base, new Context.Behind(object, context));
    } else if (object.base() == null) {
      // The import that gives the type is not known, so any file of that name may be meant.
      String name = object.object().typeName();
      urls.named(name.substring(name.lastIndexOf('.') + 1) + ".qml").stream()
          .filter(file -> file != object.unit())
          .forEach(file -> contexts.place(file.root(), new Context.Behind(object, context)));
    }
    if (context.root == object) {
      fallbacks.add(Fallbacks.Stage.UNUSED_COMPONENTS, () -> placeIfUnused(object));
    }
  }

  private void placeIfUnused(DeclaredType root) {
    DeclaredType parent = root.parent();
    if (!contexts.of(root).placements.values().isEmpty()) {
      return;
    } else if (parent != null) {
      contexts.place(root, new Context.Open(Gap.NOT_CPP, contexts.of(parent)));
    } else if (root != root.unit().root()) {
      contexts.place(root, new Context.Open(Gap.NOT_CPP, contexts.of(root.unit().root())));
    } else if (root.unit().document().imports().stream()
        .anyMatch(found -> found.target().startsWith(KEYBOARD))) {
      contexts.place(
          root,
          new Context.Open(
              Gap.unknownName(KEYBOARD, root.unit().at(root.object().offset())), contexts.top));
    } else {
      contexts.place(root, new Context.Unplaced());
      contexts.place(root, new Context.Inside(contexts.anyLoader));
      urls.namersOf(root.unit()).forEach(namer -> contexts.place(root, new Context.Inside(namer)));
    }
  }
}
