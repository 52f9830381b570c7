package org.qml2cpp.preview;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.qml2cpp.cpp.Text;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.ProvidedObject;
import org.qml2cpp.model.Wrapper;

/**
 * The input of the preview template: one file in {@code dummydata/}. Qt's tools make the root of
 * each file there a context property of the file's name.
 *
 * @param form "object" for one model or backend; "values" for a directory's plain values; "opener"
 *     for a file that loads one with required properties
 * @param opens for an opener, the URL that it loads
 * @param passes for an opener, the required properties
 * @param imports the module whose mocks it uses, if any
 */
public record PreviewView(
    String form,
    List<StandIn> objects,
    List<StandIn.Declared> values,
    Text opens,
    List<String> passes,
    List<String> imports) {
  private static final String DIRECTORY = "dummydata/";

  /** Keeps a required property's stand-in clear of the properties that its opener has anyway. */
  private static final String SAMPLE = "sample_";

  /** The project's module, if it has one, and what has a type of that. */
  public record Mocks(
      Optional<String> module, Map<String, String> contextTypes, List<DeclaredClass> types) {
    /** A sample of a type, which for a declared one is its mock. */
    StandIn.Declared sample(Name name, DataType type) {
      return type instanceof DataType.Declared declared
          ? mock(name.qml(), declared.name())
          : StandIn.declared(name, type);
    }

    StandIn.Declared mock(String name, String type) {
      boolean isSingleton =
          types.stream()
              .anyMatch(
                  found ->
                      found.type().name().equals(type)
                          && found.creation() == DeclaredClass.Creation.SINGLETON);
      return new StandIn.Declared("var", name, "Mock." + type + (isSingleton ? "" : " { }"));
    }

    List<String> importsFor(Collection<StandIn.Declared> values) {
      return values.stream().anyMatch(value -> value.value().startsWith("Mock."))
          ? module.stream().toList()
          : List.of();
    }
  }

  /** The views by their files' paths under the source directory. The first use of a name wins. */
  public static Map<String, PreviewView> of(
      List<Wrapper> wrappers, List<ProvidedClass> namedClasses, Mocks mocks) {
    Map<String, PreviewView> views = new TreeMap<>();
    Map<String, Map<String, StandIn.Declared>> valuesByFile = new TreeMap<>();
    List<StandIn.Declared> typed =
        mocks.contextTypes().entrySet().stream()
            .map(entry -> mocks.mock(entry.getKey(), entry.getValue()))
            .toList();
    typed.forEach(
        value ->
            valuesByFile
                .computeIfAbsent(DIRECTORY + "contextValues.qml", key -> new TreeMap<>())
                .put(value.name(), value));
    for (Wrapper wrapper : wrappers) {
      int slash = wrapper.source().lastIndexOf('/') + 1;
      // A module is opened as a whole, so its stand-ins are in one place.
      String directory =
          (mocks.module().isPresent() ? "" : wrapper.source().substring(0, slash)) + DIRECTORY;
      List<StandIn> objects = new ArrayList<>();
      for (ProvidedObject service : wrapper.services()) {
        if (mocks.contextTypes().containsKey(service.name().qml())) {
          continue;
        }
        StandIn object =
            StandIn.of(
                (service.required() ? SAMPLE : "") + service.name().qml(),
                service,
                wrapper,
                namedClasses);
        objects.add(object);
        if (!service.required()) {
          views.putIfAbsent(
              directory + object.name() + ".qml",
              new PreviewView(
                  "object", List.of(object), List.of(), new Text(""), List.of(), List.of()));
        }
      }
      List<StandIn.Declared> values =
          wrapper.contextValues().stream()
              .map(value -> mocks.sample(value.name(), value.type()))
              .toList();
      values.forEach(
          value ->
              valuesByFile
                  .computeIfAbsent(directory + "contextValues.qml", key -> new TreeMap<>())
                  .putIfAbsent(value.name(), value));
      if (wrapper.members().properties().stream().anyMatch(Attribute::required)) {
        String file = wrapper.source().substring(slash);
        views.put(
            directory + "open/" + file,
            opener(
                wrapper,
                file,
                objects,
                Stream.concat(typed.stream(), values.stream()).toList(),
                mocks));
      }
    }
    valuesByFile.forEach(
        (path, values) ->
            views.put(
                path,
                new PreviewView(
                    "values",
                    List.of(),
                    List.copyOf(values.values()),
                    new Text(""),
                    List.of(),
                    mocks.importsFor(values.values()))));
    return views;
  }

  private static PreviewView opener(
      Wrapper wrapper,
      String file,
      List<StandIn> objects,
      List<StandIn.Declared> contextValues,
      Mocks mocks) {
    List<StandIn.Declared> values = new ArrayList<>(contextValues);
    List<Attribute> required =
        wrapper.members().properties().stream().filter(Attribute::required).toList();
    for (Attribute property : required) {
      Name name = new Name(SAMPLE + property.name().qml(), property.name().stem());
      if (objects.stream().noneMatch(object -> object.name().equals(name.qml()))) {
        values.add(mocks.sample(name, property.type()));
      }
    }
    return new PreviewView(
        "opener",
        objects,
        values,
        new Text(
            PortablePaths.percentEncode(
                mocks
                    .module()
                    .map(uri -> "../imports/" + uri.replace('.', '/') + "/" + wrapper.source())
                    .orElse("../../" + file))),
        required.stream().map(property -> property.name().qml()).toList(),
        mocks.importsFor(values));
  }
}
