package org.qml2cpp.analysis.declared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.syntax.DocumentParser;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** One of our annotations, with the values of its keys checked. */
public final class Annotation {
  /** The annotations and their keys. */
  public enum Kind {
    CPP("Cpp", "name ignore type cppType include flags computed constant async viewOf"),
    CONTEXT("CppContext", "name ignore type cppType include className signature"),
    MODEL("CppModel", "name kind columns key shared cppType include"),
    ROLE("CppRole", "name ignore type cppType include"),
    TYPE("CppType", "kind columns key creatable editable base include"),
    PARAMETER("CppParameter", "name type cppType include");

    final String typeName;
    private final String keys;

    Kind(String typeName, String keys) {
      this.typeName = typeName;
      this.keys = keys;
    }
  }

  private static final Pattern WIDE_INTEGER =
      Pattern.compile(
          "\\b(qu?int64|qu?longlong|u?int(_(least|fast))?64_t|long(?! +double)|ulong|s?size_t|qsizetype|qu?intptr|u?intptr_t)\\b");

  private static final Set<String> OF_DECLARATIONS =
      Set.of("flags", "computed", "constant", "async", "viewOf");

  /** Stands before an enum in {@code type}, where its name alone means {@code int}. */
  private static final String ENUM = "enum ";

  private static final Pattern CPP_TYPE = Pattern.compile("`([^`]*)`");

  public final Kind kind;
  public final QmlObject syntax;
  public final QmlFile unit;
  private final Diagnostics diagnostics;

  private Annotation(Kind kind, QmlObject syntax, QmlFile unit, Diagnostics diagnostics) {
    this.kind = kind;
    this.syntax = syntax;
    this.unit = unit;
    this.diagnostics = diagnostics;
  }

  /** Ours among some annotations. Those of other tools are none of our business. */
  public static List<Annotation> read(
      List<QmlObject> annotations, QmlFile unit, Diagnostics diagnostics) {
    List<Annotation> ours = new ArrayList<>();
    for (QmlObject syntax : annotations) {
      Optional<Kind> kind =
          Arrays.stream(Kind.values())
              .filter(known -> known.typeName.equals(syntax.typeName()))
              .findFirst();
      if (kind.isPresent()) {
        ours.add(new Annotation(kind.get(), syntax, unit, diagnostics));
        ours.get(ours.size() - 1).checkKeys();
      } else if (syntax.typeName().startsWith("Cpp")) {
        diagnostics.report(
            Code.BAD_ANNOTATION,
            unit.at(syntax.offset()),
            "there is no annotation @" + syntax.typeName(),
            "use @Cpp, @CppType, @CppParameter, @CppContext, @CppModel or @CppRole");
      }
    }
    return ours;
  }

  /** The {@code @Cpp} among some annotations. */
  public static Optional<Annotation> cpp(
      List<QmlObject> annotations, QmlFile unit, Diagnostics diagnostics) {
    List<Annotation> found =
        read(annotations, unit, diagnostics).stream()
            .filter(annotation -> annotation.kind == Kind.CPP)
            .toList();
    found.stream()
        .skip(1)
        .forEach(
            later ->
                later.noteIdle(
                    "only the first one here counts", "move its keys to the first, and remove it"));
    return found.stream().findFirst();
  }

  /** Whether a member is one that C++ does not see. */
  public static boolean isIgnored(Member member, QmlFile unit) {
    return cpp(member.annotations(), unit, new Diagnostics())
        .filter(found -> found.flag("ignore"))
        .isPresent();
  }

  /** The types that the {@code @CppParameter}s on a function or signal give, by parameter. */
  static Map<String, DataType> parameterTypes(
      Member member, QmlFile unit, Diagnostics diagnostics) {
    Map<String, DataType> types = new HashMap<>();
    for (Annotation annotation : read(member.annotations(), unit, diagnostics)) {
      if (annotation.kind != Kind.PARAMETER || annotation.name().isEmpty()) {
        continue;
      }
      Optional<DataType> type = annotation.type();
      if (member.parameters().stream().noneMatch(found -> found.name().equals(annotation.name()))) {
        annotation.reject(
            "names '" + annotation.name() + "', which is no parameter of '" + member.name() + "'",
            "");
      } else if (type.isEmpty()) {
        annotation.reject("needs a type or a cppType", "");
      } else if (types.put(annotation.name(), type.get()) != null) {
        annotation.reject("names '" + annotation.name() + "' a second time", "remove one");
      }
    }
    return types;
  }

  private void checkKeys() {
    Set<String> seen = new HashSet<>();
    for (Member member : syntax.members()) {
      String key = member.name();
      if (!List.of(kind.keys.split(" ", -1)).contains(key)
          || !(member instanceof Member.Binding binding)) {
        reject(
            member.offset(),
            "has no key '" + key + "'",
            "its keys are " + kind.keys.replace(" ", ", "));
      } else if (!seen.add(key)) {
        reject(member.offset(), "gives '" + key + "' twice", "");
      } else if (kind == Kind.CPP && OF_DECLARATIONS.contains(key) && !unit.isDeclaration()) {
        reject(
            member.offset(),
            "can have '" + key + "' only in a declared type",
            "move the member to a file with @CppType on its root");
      } else {
        AnnotationValues.expectation(this, key, binding.script())
            .ifPresent(
                expected ->
                    reject(member.offset(), "needs " + expected + " for '" + key + "'", ""));
      }
    }
    if (!seen.contains("name")
        && (kind == Kind.CONTEXT
            || kind == Kind.ROLE
            || kind == Kind.PARAMETER
            || (flag("shared") && !seen.contains("cppType")))) {
      reject("needs a name", "");
    }
    if (seen.contains("include")
        && !seen.contains("cppType")
        && !seen.contains("base")
        && !string("signature").contains("`")) {
      reject("has an include but no " + (kind == Kind.TYPE ? "base" : "cppType"), "");
    }
    seen.retainAll(Set.of("type", "cppType", "className", "signature", "async", "viewOf"));
    if (seen.size() > 1) {
      reject("can have only one of " + String.join(", ", new TreeSet<>(seen)), "");
    }
  }

  public String name() {
    return string("name");
  }

  public String string(String key) {
    return syntax.string(key);
  }

  public boolean has(String key) {
    return syntax.script(key) != null;
  }

  /** Whether it has a key with a value that has been refused. */
  boolean isMalformed(String key) {
    Script value = syntax.script(key);
    return value != null && AnnotationValues.expectation(this, key, value).isPresent();
  }

  public boolean flag(String key) {
    return syntax.script(key) instanceof Script.Literal literal && literal.text().equals("true");
  }

  public List<String> strings(String key) {
    List<String> strings = new ArrayList<>();
    if (syntax.script(key) instanceof Script.ArrayLiteral array) {
      for (Script element : array.elements()) {
        if (element instanceof Script.Literal literal && literal.isString()) {
          strings.add(literal.text());
        }
      }
    }
    return strings;
  }

  /** The type that {@code type} or {@code cppType} gives. */
  public Optional<DataType> type() {
    if (!string("cppType").isEmpty()) {
      return Optional.of(custom(string("cppType")));
    }
    return string("type").isEmpty()
        ? Optional.empty()
        : Optional.of(named(string("type"), false))
            .map(type -> type.equals(DataType.VOID) ? DataType.VAR : type);
  }

  /** The type of what an asynchronous function gives in the end. */
  Optional<DataType> asyncResult() {
    return string("async").isEmpty() ? Optional.empty() : Optional.of(named(string("async"), true));
  }

  private DataType named(String written, boolean takesBareEnum) {
    boolean isMarked = written.startsWith(ENUM);
    String name = written.substring(isMarked ? ENUM.length() : 0).replace(" ", "");
    Optional<DataType> enumerated =
        unit.isDeclaration()
            ? Enums.named(name, unit)
                .filter(type -> takesBareEnum || isMarked || type instanceof DataType.Flags)
            : Optional.empty();
    boolean isMissing =
        unit.isDeclaration()
            && Enums.named(name, unit).isEmpty()
            && Enums.ownerOf(name, unit) != null;
    if (enumerated.isEmpty() && (isMarked || isMissing)) {
      reject(
          "names '" + name + "', which is no enum or flags of a declared type", "correct the name");
      return DataTypes.INT;
    }
    return enumerated.orElseGet(() -> DataTypes.of(checked(unit.scope.type(name)), unit));
  }

  /** The headers that {@code include} gives. */
  List<String> includes() {
    return string("include").isEmpty() ? strings("include") : List.of(string("include"));
  }

  private DataType custom(String name) {
    if (WIDE_INTEGER.matcher(name).find()) {
      noteWideInteger();
    }
    return new DataType.Custom(name.strip(), includes());
  }

  /** The parameters and result that {@code signature} gives. No result is void. */
  public Optional<Operation> signature() {
    if (string("signature").isEmpty()) {
      return Optional.empty();
    }
    // Each C++ type in backticks gives way to a name, so that QML's grammar reads the rest.
    Map<String, String> cppTypes = new HashMap<>();
    String text =
        CPP_TYPE
            .matcher(string("signature"))
            .replaceAll(
                match -> {
                  String standIn = "Cpp__" + cppTypes.size();
                  cppTypes.put(standIn, match.group(1));
                  return standIn;
                });
    Optional<Script.Function> parsed =
        cppTypes.values().stream().allMatch(AnnotationValues::isCppType)
                && !text.matches(".*<\\s*Cpp__.*")
            ? DocumentParser.parseSignature(text)
            : Optional.empty();
    if (parsed.isEmpty()) {
      reject("has a signature that does not parse", "write it as \"(path: string): bool\"");
      return Optional.empty();
    }
    Function<String, DataType> typeOf =
        name ->
            cppTypes.containsKey(name)
                ? custom(cppTypes.get(name))
                : DataTypes.of(checked(unit.scope.type(name)));
    List<Operation.Parameter> parameters = new ArrayList<>();
    for (Script.Variable parameter : parsed.get().parameters()) {
      DataType type = typeOf.apply(parameter.type());
      parameters.add(
          new Operation.Parameter(
              parameter.name(), type.equals(DataType.VOID) ? DataType.VAR : type, false));
    }
    String result = parsed.get().resultType();
    return Optional.of(
        new Operation(
            Name.of(name()), parameters, result.isEmpty() ? DataType.VOID : typeOf.apply(result)));
  }

  private QmlType checked(QmlType type) {
    QmlType element = type instanceof QmlType.Sequence sequence ? sequence.element() : type;
    if (element instanceof QmlType.Unresolved unresolved) {
      reject(
          unresolved.reason(),
          has("signature")
              ? "name a QML type, or put a C++ one in backticks and its header in include: signature: \"(id: int): `User *`\"; include: \"user.h\""
              : "name a QML type, or use cppType for a C++ one");
    }
    if (element == BasicType.LONG) {
      noteWideInteger();
    }
    return type;
  }

  private void noteWideInteger() {
    diagnostics.report(
        Code.LOSSY_INTEGER,
        unit.at(syntax.offset()),
        "JavaScript has no 64-bit integer, so a value beyond 2^53 comes back rounded",
        "if values can be that large, as ids and hashes are, use the type string; else write type: \"int64\"");
  }

  /** Rejects some keys, which mean nothing where it stands. */
  void refuse(String place, String... keys) {
    allowOnly(
        place,
        Arrays.stream(kind.keys.split(" ", -1))
            .filter(key -> !List.of(keys).contains(key))
            .toArray(String[]::new));
  }

  /** Rejects all keys but some. */
  public void allowOnly(String place, String... keys) {
    for (Member member : syntax.members()) {
      if (!List.of(keys).contains(member.name())
          && List.of(kind.keys.split(" ", -1)).contains(member.name())) {
        reject(member.offset(), "cannot have '" + member.name() + "' on " + place, "");
      }
    }
  }

  /** Reports an error; the problem completes a sentence that starts with the annotation's name. */
  public void reject(String problem, String fix) {
    reject(syntax.offset(), problem, fix);
  }

  /** Reports that it changes nothing; the reason completes a sentence too. */
  public void noteIdle(String reason, String fix) {
    diagnostics.report(
        Code.IDLE_ANNOTATION, position(), "@" + kind.typeName + " has no effect: " + reason, fix);
  }

  public Position position() {
    return unit.at(syntax.offset());
  }

  private void reject(int offset, String problem, String fix) {
    diagnostics.report(
        Code.BAD_ANNOTATION, unit.at(offset), "@" + kind.typeName + " " + problem, fix);
  }
}
