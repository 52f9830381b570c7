package org.qml2cpp.headers.idioms;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.Parameter;
import org.qml2cpp.headers.syntax.TypeName;

/**
 * Which pointers to the project's classes Qt 5 may know by name. Qt 6 needs no such registration.
 */
public final class MetaTypes {
  /** The templates that take a class without registering it. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "Q(List|Vector|Set|Hash|Map|Pointer|SharedPointer|ScopedPointer|WeakPointer)|\\w+_cast|\\w+_ptr|make_\\w+|vector|findChild(ren)?");

  /** Why Qt 5 does not know a type. */
  public enum Kind {
    /** It is written without its namespace. */
    UNQUALIFIED,
    UNREGISTERED,
    /**
     * Only putting one in a QVariant would register it, and some file that names it has such a
     * call.
     */
    PERHAPS_UNREGISTERED
  }

  /** A class, and why Qt 5 does not know a pointer to it. */
  public record Problem(NativeClass type, Kind kind) {}

  private final Glue glue;
  private final Program program;
  private final Map<NativeClass, Optional<Kind>> known = new HashMap<>();

  public MetaTypes(Glue glue) {
    this.glue = glue;
    this.program = glue.values.program;
  }

  /** Takes a type as a class's declaration writes it. */
  public Optional<Problem> problemOf(TypeName written, NativeClass in) {
    if (written.pointers() != 1
        || !(program.resolve(written, in).plain() instanceof Type.Own own)
        || own.type().kind() != NativeClass.Kind.OBJECT
        || !written.last().name().equals(own.type().simpleName())) {
      return Optional.empty();
    }
    NativeClass type = own.type();
    if (!written.path().replaceFirst("^::", "").equals(type.name)) {
      Pattern alias =
          Pattern.compile(
              '"'
                  + Pattern.quote(written.path())
                  + " ?\\*\"|Q_DECLARE_METATYPE\\s*\\(\\s*"
                  + Pattern.quote(written.path())
                  + "\\b");
      boolean hasAlias =
          textsWith(type).anyMatch(text -> alias.matcher(text).find())
              || hasMember(member -> member.path().equals(written.path()));
      return hasAlias ? Optional.empty() : Optional.of(new Problem(type, Kind.UNQUALIFIED));
    }
    return known.computeIfAbsent(type, this::search).map(kind -> new Problem(type, kind));
  }

  private Optional<Kind> search(NativeClass type) {
    String name = type.simpleName();
    Pattern argument =
        Pattern.compile(
            "(\\w++)\\s*+[<(]\\s*+(?:\\w++::)*+" + Pattern.quote(name) + "\\s*+\\*?\\s*+[>,)]");
    boolean isRegistered =
        glue.registrations.stream()
                .flatMap(each -> each.types().stream())
                .anyMatch(each -> each.name().equals(type.name))
            || type.marks.keySet().stream().anyMatch(mark -> mark.startsWith("QML"))
            || hasMember(member -> member.last().name().equals(name))
            || textsWith(type)
                .flatMap(text -> argument.matcher(text).results())
                .map(found -> found.group(1))
                .anyMatch(
                    user ->
                        !HARMLESS.matcher(user).matches()
                            && !user.equals("Q_DISABLE_COPY")
                            && !user.equals(name));
    if (isRegistered) {
      return Optional.empty();
    }
    return Optional.of(
        textsWith(type).anyMatch(text -> text.contains("fromValue") || text.contains("setValue"))
            ? Kind.PERHAPS_UNREGISTERED
            : Kind.UNREGISTERED);
  }

  /**
   * moc registers the pointers that properties and parameters have, when the engine first meets
   * them.
   */
  private boolean hasMember(Predicate<TypeName> hasType) {
    return program.classes.stream()
        .anyMatch(
            type ->
                type.properties.stream().map(NativeClass.Field::type).anyMatch(hasType)
                    || type.methods.stream()
                        .filter(NativeClass.Method::isVisibleToQml)
                        .flatMap(method -> method.parameters().stream())
                        .map(Parameter::type)
                        .anyMatch(hasType));
  }

  private Stream<String> textsWith(NativeClass type) {
    return program.files.having(type.simpleName()).stream().map(file -> file.source.text());
  }
}
