package org.qml2cpp.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Routine;
import org.qml2cpp.analysis.summary.TextLiteral;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.QmlFile;

/**
 * A literal that a file uses as a URL.
 *
 * @param isAnchored whether it is known what a relative one starts from
 */
record UrlUse(String url, Position position, boolean isAnchored) {
  private static final Pattern FILE = Pattern.compile("(qrc:)?[\\w./@+-]*+(?<=\\w)");
  private static final Pattern ENDING = Pattern.compile("\\.[a-zA-Z]\\w{1,4}$");
  private static final List<String> SOURCES =
      List.of("QQuickImageBase", "QQuickLoader", "QQuickFontLoader");
  private static final Set<String> RESOLVING = Set.of("resolvedUrl", "createComponent");
  private static final Set<String> LOADING =
      Set.of("source", "setSource", "initialItem", "push", "pushItem", "replace");

  static List<UrlUse> in(QmlFile file, Solution solution) {
    List<DeclaredType> objects = List.copyOf(file.objects());
    List<UrlUse> uses = new ArrayList<>();
    for (Routine routine : solution.routinesOf(file)) {
      for (TextLiteral literal : TextLiteral.in(routine, UrlUse::namesAFile)) {
        boolean isAbsolute = literal.text().startsWith("qrc:");
        boolean isAnchored =
            isAbsolute
                || (!literal.text().startsWith("/")
                    && isResolvedHere(literal, objects.get(routine.object())));
        boolean isPage = literal.text().endsWith(".qml") && LOADING.contains(literal.name());
        // As the argument of any other function, it may only be compared with something.
        if ((isAnchored
                && (literal.use() != TextLiteral.Use.ARGUMENT
                    || RESOLVING.contains(literal.name())))
            || isPage) {
          uses.add(new UrlUse(literal.text(), file.at(literal.offset()), isAnchored));
        }
      }
    }
    return uses;
  }

  private static boolean namesAFile(String text) {
    return text.indexOf('.') > 0 && FILE.matcher(text).matches() && ENDING.matcher(text).find();
  }

  /**
   * On Qt 6 a URL starts from the file that has the object which uses it. A component's root is in
   * two files.
   */
  private static boolean isResolvedHere(TextLiteral literal, DeclaredType object) {
    return literal.use() == TextLiteral.Use.ARGUMENT
        ? RESOLVING.contains(literal.name())
        : literal.use() == TextLiteral.Use.BOUND
            && literal.name().equals("source")
            && object.parent() != null
            && object.base() instanceof NativeType
            && SOURCES.stream().anyMatch(object::inherits);
  }

  String fileName() {
    return url.substring(Math.max(url.lastIndexOf('/'), url.lastIndexOf(':')) + 1);
  }

  /** In {@code qrc://pages/A.qml}, "pages" is the host. */
  boolean hasHost() {
    return url.startsWith("qrc://") && !url.startsWith("qrc:///");
  }

  /** The engine refuses a missing QML file. Without an image, the program goes on. */
  Severity severity() {
    return url.endsWith(".qml") ? Severity.ERROR : Severity.ADVICE;
  }
}
