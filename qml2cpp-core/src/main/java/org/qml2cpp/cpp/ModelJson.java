package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.ProvidedObject;
import org.qml2cpp.model.Wrapper;

/** Prints the model with its C++ names, for people and for other tools. */
public final class ModelJson {
  @FunctionalInterface
  private interface Fields<T> {
    void write(T value) throws IOException;
  }

  private final Naming naming;
  private final CppOptions options;
  private final List<ProvidedClass> namedClasses;
  private final JsonGenerator json;

  private ModelJson(
      Naming naming, CppOptions options, List<ProvidedClass> namedClasses, JsonGenerator json) {
    this.naming = naming;
    this.options = options;
    this.namedClasses = namedClasses;
    this.json = json;
  }

  public static String of(
      List<Wrapper> wrappers,
      List<DeclaredClass> types,
      List<ProvidedClass> namedClasses,
      Naming naming,
      CppOptions options) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      ModelJson writer = new ModelJson(naming, options, namedClasses, json);
      json.writeStartObject();
      writer.array("documents", wrappers, writer::document);
      if (options.module().isPresent()) {
        writer.array("types", types, writer::type);
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void document(Wrapper wrapper) throws IOException {
    WrapperView view = new WrapperBuilder(wrapper, naming, options).build();
    json.writeStringField("source", wrapper.source());
    place(view.user());
    array(
        "enums",
        view.enums(),
        enumeration -> {
          names(enumeration.qml(), enumeration.name());
          keys(enumeration.keys());
        });
    Map<Boolean, List<CppProperty>> byOrigin =
        view.properties().stream().collect(Collectors.partitioningBy(CppProperty::inherited));
    members(requireNonNull(byOrigin.get(false)), view.signals(), view.functions());
    array(
        "inheritedProperties",
        requireNonNull(byOrigin.get(true)),
        value -> typed(value.qml(), value.getter(), value.type()));
    array(
        "contextValues",
        view.contextValues(),
        value -> typed(value.qml(), value.getter(), value.type()));
    array("objects", view.objects(), object -> typed(object.qml(), object.getter(), object.type()));
    array(
        "models",
        wrapper.services().stream().filter(ProvidedObject::isModel).toList(),
        service -> service(service, wrapper, view));
    array(
        "backends",
        wrapper.services().stream().filter(service -> !service.isModel()).toList(),
        service -> service(service, wrapper, view));
  }

  private void service(ProvidedObject service, Wrapper wrapper, WrapperView owner)
      throws IOException {
    json.writeStringField("name", service.name().qml());
    if (service.provider() instanceof ProvidedObject.Own own) {
      json.writeStringField(
          "className",
          own.type() instanceof DataType.Custom custom
              ? custom.name()
              : CppType.of(own.type(), naming).name().replace("*", ""));
    }
    Optional<ProvidedClass> found = service.classAmong(wrapper.classes(), namedClasses);
    if (found.isEmpty()) {
      json.writeArrayFieldStart("roles");
      json.writeEndArray();
      return;
    }
    ProvidedClassView view =
        new ProvidedClassBuilder(
                found.get(),
                naming.service(found.get().id(), owner.user().name()),
                naming,
                new Diagnostics())
            .build(options.exported());
    place(view.user());
    rows(view.rows());
    members(
        view.properties().stream().map(ProvidedClassView.Stored::accessors).toList(),
        view.signals(),
        view.pureVirtuals());
  }

  private void type(DeclaredClass type) throws IOException {
    DeclaredClassView view =
        new DeclaredClassBuilder(type, naming, new Diagnostics()).build(options.exported());
    json.writeStringField("source", type.type().source());
    json.writeStringField("name", view.name());
    json.writeBooleanField("singleton", view.isSingleton());
    if (type.isValue()) {
      json.writeBooleanField("value", true);
    } else if (view.hasBase()) {
      json.writeStringField("base", view.plainBase());
    }
    place(view.user());
    array(
        "enums",
        view.enums(),
        enumeration -> {
          names(new Text(enumeration.name()), enumeration.alias());
          keys(
              enumeration.keys().stream()
                  .map(key -> new WrapperView.Key(key.name(), key.value()))
                  .toList());
          if (!enumeration.flags().isEmpty()) {
            json.writeStringField("flags", enumeration.flags());
          }
        });
    rows(view.rows());
    members(
        view.properties().stream().map(property -> property.stored().accessors()).toList(),
        view.signals().stream().map(DeclaredClassView.Signal::operation).toList(),
        view.pureVirtuals().stream()
            .skip(view.pureVirtuals().size() - view.functions().size())
            .toList());
  }

  private void keys(List<WrapperView.Key> keys) throws IOException {
    array(
        "keys",
        keys,
        key -> {
          json.writeStringField("name", key.name());
          json.writeNumberField("value", Integer.parseInt(key.value()));
        });
  }

  private void rows(List<ProvidedClassView.Rows> all) throws IOException {
    for (ProvidedClassView.Rows rows : all) {
      json.writeStringField("kind", rows.kind());
      array("roles", rows.fields(), field -> typed(field.qml(), field.name(), field.type()));
    }
  }

  private void members(
      List<CppProperty> properties, List<CppOperation> signals, List<CppOperation> functions)
      throws IOException {
    array(
        "properties",
        properties,
        property -> {
          typed(property.qml(), property.getter(), property.type());
          json.writeBooleanField("writable", property.writable());
        });
    array("signals", signals, this::operation);
    array(
        "functions",
        functions,
        function -> {
          operation(function);
          json.writeStringField("cppType", function.result().name());
        });
  }

  private void operation(CppOperation operation) throws IOException {
    names(operation.qml(), operation.name());
    array(
        "parameters",
        operation.parameters(),
        parameter -> typed(parameter.qml(), parameter.name(), parameter.type()));
  }

  private void place(CppClass type) throws IOException {
    json.writeStringField("className", type.name());
    json.writeStringField("namespace", type.namespace());
    json.writeStringField("header", type.header());
  }

  private void typed(Text qml, String cpp, CppType type) throws IOException {
    names(qml, cpp);
    json.writeStringField("cppType", type.name());
  }

  private void names(Text qml, String cpp) throws IOException {
    json.writeStringField("name", qml.plain());
    json.writeStringField("cppName", cpp);
  }

  private <T> void array(String name, List<T> values, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T value : values) {
      json.writeStartObject();
      fields.write(value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
