package org.qml2cpp.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.syntax.TreeWriter.Tag;

/** Reads what {@link TreeWriter} wrote. It needs the stack that {@link DocumentParser} does. */
public final class TreeReader {
  private static final List<Tag> TAGS = List.of(Tag.values());
  private static final List<Script.Literal.Kind> KINDS = List.of(Script.Literal.Kind.values());
  private static final List<Script.Statement> STATEMENTS = List.of(Script.Statement.values());

  private final Decoder in;

  public TreeReader(Decoder in) {
    this.in = in;
  }

  /** Takes the text that the tree was parsed from. */
  public Document document(SourceFile source) {
    return new Document(
        source,
        words(),
        in.list(() -> new Document.Import(in.number(), in.word(), in.flag(), in.word(), in.word())),
        object(),
        map(in::number, in::word));
  }

  public ScriptFile scriptFile(SourceFile source) {
    return new ScriptFile(
        source,
        in.flag(),
        in.list(
            () ->
                new ScriptFile.Import(
                    in.number(), in.word(), words().stream().findFirst().orElse(null), in.word())),
        map(in::word, in::word),
        map(in::word, in::word),
        new Script.Block(scripts()));
  }

  private List<String> words() {
    return in.list(in::word);
  }

  private <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
    Map<K, V> map = new HashMap<>();
    for (int i = in.number(); i > 0; i--) {
      map.put(key.get(), value.get());
    }
    return map.isEmpty() ? Map.of() : Map.copyOf(map);
  }

  private List<QmlObject> objects() {
    return in.list(this::object);
  }

  private QmlObject object() {
    return new QmlObject(in.number(), in.word(), objects(), in.list(this::member), in.word());
  }

  private Member member() {
    int offset = in.number();
    String name = in.word();
    List<QmlObject> annotations = objects();
    Tag tag = in.constant(TAGS);
    return switch (tag) {
      case BINDING -> new Member.Binding(offset, name, annotations, script());
      case OBJECTS -> new Member.Objects(offset, name, annotations, objects());
      case PROPERTY ->
          new Member.Property(offset, name, annotations, in.word(), Set.copyOf(words()), words());
      case METHOD -> new Member.Method(offset, name, annotations, function());
      case SIGNAL -> new Member.Signal(offset, name, annotations, variables());
      case ENUMERATION -> new Member.Enumeration(offset, name, annotations, in.list(this::key));
      case COMPONENT -> new Member.Component(offset, name, annotations, object());
      case REQUIRED -> new Member.Required(offset, name, annotations);
      default -> throw new IllegalStateException(tag + " is no member");
    };
  }

  private Member.Enumeration.Key key() {
    return new Member.Enumeration.Key(
        in.number(), in.word(), Double.longBitsToDouble(in.wideNumber()));
  }

  private List<Script> scripts() {
    return in.list(this::script);
  }

  private Script script() {
    Tag tag = in.constant(TAGS);
    return switch (tag) {
      case NAME -> new Script.Name(in.number(), in.word());
      case LITERAL -> new Script.Literal(in.number(), in.constant(KINDS), in.text());
      case CHAIN -> new Script.Chain(script(), in.list(this::step));
      case OPERATION -> new Script.Operation(words(), scripts());
      case ASSIGNMENT -> new Script.Assignment(script(), in.word(), script());
      case CONDITIONAL -> new Script.Conditional(script(), script(), script());
      case ARRAY -> new Script.ArrayLiteral(scripts());
      case OBJECT ->
          new Script.ObjectLiteral(
              in.list(() -> new Script.Entry(in.number(), in.word(), script())));
      case FUNCTION -> function();
      case DECLARATION -> new Script.Declaration(in.flag(), variables());
      case RETURN -> new Script.Return(script());
      case CONDITION -> new Script.Condition(script());
      case CONSUMED -> new Script.Consumed(script(), in.constant(STATEMENTS));
      case ELEMENTS -> new Script.Elements(script());
      case BLOCK -> new Script.Block(scripts());
      default -> throw new IllegalStateException(tag + " is no script");
    };
  }

  private Script.Step step() {
    Tag tag = in.constant(TAGS);
    return switch (tag) {
      case ACCESS -> new Script.Access(in.number(), in.word());
      case CALL -> new Script.Call(scripts(), in.flag());
      case INDEX -> new Script.Index(script());
      default -> throw new IllegalStateException(tag + " is no step");
    };
  }

  private Script.Function function() {
    return new Script.Function(in.word(), variables(), in.word(), script());
  }

  private List<Script.Variable> variables() {
    return in.list(
        () ->
            new Script.Variable(
                in.number(),
                in.word(),
                in.word(),
                words(),
                in.list(this::words),
                map(in::word, in::number),
                scripts()));
  }
}
