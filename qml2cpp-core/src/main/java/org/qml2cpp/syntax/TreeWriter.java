package org.qml2cpp.syntax;

import java.util.List;
import org.qml2cpp.cache.Encoder;

/**
 * Writes a syntax tree for {@link TreeReader}, which takes a fifth of the time that parsing does.
 */
public final class TreeWriter {
  /** The class of the node that follows. */
  enum Tag {
    PROPERTY,
    REQUIRED,
    SIGNAL,
    METHOD,
    ENUMERATION,
    COMPONENT,
    BINDING,
    OBJECTS,
    ACCESS,
    INDEX,
    CALL,
    NAME,
    LITERAL,
    CHAIN,
    OPERATION,
    ASSIGNMENT,
    CONDITIONAL,
    ARRAY,
    OBJECT,
    FUNCTION,
    DECLARATION,
    RETURN,
    CONDITION,
    CONSUMED,
    ELEMENTS,
    BLOCK
  }

  private final Encoder out;

  public TreeWriter(Encoder out) {
    this.out = out;
  }

  public void write(Document document) {
    out.texts(document.pragmas());
    out.list(
        document.imports(),
        each ->
            out.number(each.offset())
                .text(each.target())
                .flag(each.quoted())
                .text(each.version())
                .text(each.qualifier()));
    object(document.root());
    out.list(document.casts().entrySet(), cast -> out.number(cast.getKey()).text(cast.getValue()));
  }

  public void write(ScriptFile file) {
    out.flag(file.shared());
    out.list(
        file.imports(),
        each ->
            out.number(each.offset())
                .text(each.url())
                .texts(each.member() == null ? List.of() : List.of(each.member()))
                .text(each.name()));
    out.textsByText(file.modules()).textsByText(file.exports());
    scripts(file.body().parts());
  }

  private void objects(List<QmlObject> objects) {
    out.list(objects, this::object);
  }

  private void object(QmlObject object) {
    out.number(object.offset()).text(object.typeName());
    objects(object.annotations());
    out.list(object.members(), this::member);
    out.text(object.actsOn());
  }

  private void member(Member member) {
    out.number(member.offset()).text(member.name());
    objects(member.annotations());
    if (member instanceof Member.Binding binding) {
      out.constant(Tag.BINDING);
      script(binding.script());
    } else if (member instanceof Member.Objects binding) {
      out.constant(Tag.OBJECTS);
      objects(binding.objects());
    } else if (member instanceof Member.Property property) {
      out.constant(Tag.PROPERTY).text(property.type());
      out.texts(property.modifiers()).texts(property.aliasTarget());
    } else if (member instanceof Member.Method method) {
      out.constant(Tag.METHOD);
      function(method.function());
    } else if (member instanceof Member.Signal signal) {
      out.constant(Tag.SIGNAL).list(signal.parameters(), this::variable);
    } else if (member instanceof Member.Enumeration enumeration) {
      out.constant(Tag.ENUMERATION)
          .list(
              enumeration.keys(),
              key ->
                  out.number(key.offset())
                      .text(key.name())
                      .number(Double.doubleToRawLongBits(key.value())));
    } else if (member instanceof Member.Component component) {
      out.constant(Tag.COMPONENT);
      object(component.root());
    } else if (member instanceof Member.Required) {
      out.constant(Tag.REQUIRED);
    } else {
      throw new IllegalArgumentException("no tag for " + member.getClass());
    }
  }

  private void scripts(List<Script> scripts) {
    out.list(scripts, this::script);
  }

  private void tagged(Tag tag, Script inner) {
    out.constant(tag);
    script(inner);
  }

  private void script(Script script) {
    if (script instanceof Script.Name name) {
      out.constant(Tag.NAME).number(name.offset()).text(name.text());
    } else if (script instanceof Script.Literal literal) {
      out.constant(Tag.LITERAL).number(literal.offset()).constant(literal.kind());
      out.text(literal.text());
    } else if (script instanceof Script.Chain chain) {
      tagged(Tag.CHAIN, chain.head());
      out.list(chain.steps(), this::step);
    } else if (script instanceof Script.Operation operation) {
      out.constant(Tag.OPERATION).texts(operation.operators());
      scripts(operation.operands());
    } else if (script instanceof Script.Assignment assignment) {
      tagged(Tag.ASSIGNMENT, assignment.target());
      out.text(assignment.operator());
      script(assignment.value());
    } else if (script instanceof Script.Conditional choice) {
      tagged(Tag.CONDITIONAL, choice.condition());
      script(choice.then());
      script(choice.otherwise());
    } else if (script instanceof Script.ArrayLiteral array) {
      out.constant(Tag.ARRAY);
      scripts(array.elements());
    } else if (script instanceof Script.ObjectLiteral object) {
      out.constant(Tag.OBJECT).list(object.entries(), this::entry);
    } else if (script instanceof Script.Function function) {
      out.constant(Tag.FUNCTION);
      function(function);
    } else {
      statement(script);
    }
  }

  private void statement(Script script) {
    if (script instanceof Script.Block block) {
      out.constant(Tag.BLOCK);
      scripts(block.parts());
    } else if (script instanceof Script.Declaration declaration) {
      out.constant(Tag.DECLARATION).flag(declaration.hoisted());
      out.list(declaration.variables(), this::variable);
    } else if (script instanceof Script.Return result) {
      tagged(Tag.RETURN, result.value());
    } else if (script instanceof Script.Condition condition) {
      tagged(Tag.CONDITION, condition.value());
    } else if (script instanceof Script.Consumed consumed) {
      tagged(Tag.CONSUMED, consumed.value());
      out.constant(consumed.by());
    } else {
      tagged(Tag.ELEMENTS, ((Script.Elements) script).value());
    }
  }

  private void step(Script.Step step) {
    if (step instanceof Script.Access access) {
      out.constant(Tag.ACCESS).number(access.offset()).text(access.name());
    } else if (step instanceof Script.Call call) {
      out.constant(Tag.CALL);
      scripts(call.arguments());
      out.flag(call.isOptional());
    } else {
      tagged(Tag.INDEX, ((Script.Index) step).index());
    }
  }

  private void entry(Script.Entry entry) {
    out.number(entry.offset()).text(entry.key());
    script(entry.value());
  }

  private void function(Script.Function function) {
    out.text(function.name()).list(function.parameters(), this::variable);
    out.text(function.resultType());
    script(function.body());
  }

  private void variable(Script.Variable variable) {
    out.number(variable.offset()).text(variable.name()).text(variable.type());
    out.texts(variable.names()).list(variable.paths(), out::texts);
    out.list(
        variable.keyOffsets().entrySet(), key -> out.text(key.getKey()).number(key.getValue()));
    scripts(variable.values());
  }
}
