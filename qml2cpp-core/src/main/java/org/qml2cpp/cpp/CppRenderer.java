package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.NamedObject;
import org.qml2cpp.model.ObjectApi;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Wrapper;

/** Renders the C++ of wrappers, models, backends and references. Safe to use from many threads. */
public final class CppRenderer {
  private record RenderedClass(Rendered output, List<Diagnostic> diagnostics) {}

  private final Map<ProvidedClass.Id, RenderedClass> named = new ConcurrentHashMap<>();
  private final Naming naming;
  private final CppOptions options;
  private final Templates templates;
  private final RuntimeFiles runtime = new RuntimeFiles();
  private final Map<ObjectApi, GeneratedFile> references =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public CppRenderer(Naming naming, CppOptions options) {
    this.naming = naming;
    this.options = options;
    this.templates = new Templates(options.templateDirectory());
  }

  /**
   * The wrapper, with the classes and references that it needs; nothing if that reports an error.
   */
  public Rendered render(
      Wrapper wrapper, List<ProvidedClass> namedClasses, Diagnostics diagnostics) {
    return collect(
        diagnostics,
        into -> {
          WrapperView view = new WrapperBuilder(wrapper, naming, options).build();
          notePlatformNames(view, new PlatformNames(wrapper.position(), diagnostics));
          addClass(
              "wrapper",
              view,
              new ScaffoldView(
                  "wrapper", view.source(), view.user(), view.exported(), view.pureVirtuals()),
              into);
          List<ProvidedClass> services = new ArrayList<>(wrapper.classes());
          namedClasses.stream()
              .filter(candidate -> wrapper.namedClasses().contains(candidate.id()))
              .forEach(services::add);
          for (ProvidedClass service : services) {
            RenderedClass rendered =
                service.id().owner().isEmpty()
                    ? named.computeIfAbsent(service.id(), id -> renderClass(service, ""))
                    : renderClass(service, view.user().name());
            into.files().addAll(rendered.output().files());
            into.scaffolds().addAll(rendered.output().scaffolds());
            diagnostics.addAll(rendered.diagnostics());
          }
          if (options.module().isPresent()) {
            into.files().addAll(runtime.load(RuntimeFiles.FOR_WRAPPERS));
          }
          if (services.stream().anyMatch(service -> service.items() != null)) {
            into.files().addAll(runtime.load(RuntimeFiles.FOR_MODELS));
          }
          if (services.stream().anyMatch(CppRenderer::hasNestedLists)) {
            into.files().addAll(runtime.load(RuntimeFiles.FOR_NESTED_LISTS));
          }
          Set<ObjectApi> seen = Collections.newSetFromMap(new IdentityHashMap<>());
          for (NamedObject object : wrapper.objects()) {
            for (ObjectApi api = object.api(); api != null && seen.add(api); api = api.base()) {
              into.files().add(reference(api));
            }
          }
        });
  }

  /**
   * The classes of a declared type; nothing if that reports an error.
   *
   * @param isScaffolded false for a type that the user has no class for, and needs none
   */
  public Rendered render(DeclaredClass declared, boolean isScaffolded, Diagnostics diagnostics) {
    return collect(
        diagnostics,
        into -> {
          PlatformNames platform = new PlatformNames(declared.position(), diagnostics);
          platform.checkClass(
              naming.declared(declared.type()), "put @Cpp { name: \"%s\" } on the root");
          List<String> memberNames;
          if (declared.isValue()) {
            ValueView view = ValueView.of(declared, naming, options.exported(), diagnostics);
            memberNames = view.fields().stream().map(ValueView.Field::name).toList();
            addFiles("value", view, view.type(), into);
          } else {
            DeclaredClassView view =
                new DeclaredClassBuilder(declared, naming, diagnostics).build(options.exported());
            memberNames = view.memberNames();
            addDeclared(declared, view, isScaffolded, into);
          }
          platform.checkMembers(memberNames, "use another name in the QML");
          into.files().addAll(runtime.load(RuntimeFiles.forDeclared(declared)));
        });
  }

  private void addDeclared(
      DeclaredClass declared, DeclaredClassView view, boolean isScaffolded, Rendered into) {
    if (isScaffolded) {
      // A template of the user's may be one that writes no further includes.
      boolean mayInclude = !templates.isReplaced("scaffold.h.ftl");
      addClass("type", view, DeclaredScaffold.of(declared, view, naming, mayInclude), into);
    } else {
      addFiles("type", view, view.type(), into);
      addHeader("typeWithoutCode", view, view.user(), into);
    }
    if (!view.enums().isEmpty()) {
      addHeader("typeEnums", view, view.enumClass(), into);
    }
  }

  /** The runtime, the CMake file and the resource list; and what makes a module of the project. */
  public Rendered render(BuildLayout layout, Diagnostics diagnostics) {
    return collect(
        diagnostics,
        into -> {
          BuildView view = BuildView.of(layout, options);
          into.files().addAll(runtime.load(view.runtime()));
          into.files().addAll(runtime.load(RuntimeFiles.FOR_CMAKE));
          for (String name : List.of("qml2cpp.cmake", "qml2cpp.qrc")) {
            into.files().add(GeneratedFile.of(name, templates.render(name + ".ftl", view), ""));
          }
          layout
              .module()
              .ifPresent(module -> addModule(ModuleView.of(module, layout, naming, options), into));
        });
  }

  /** Lays out some records with one template, each as the file at its path. */
  public Rendered render(
      String template, Map<String, ? extends Record> views, Diagnostics diagnostics) {
    return collect(
        diagnostics,
        into ->
            views.forEach(
                (path, view) ->
                    into.files()
                        .add(GeneratedFile.of(path, templates.render(template, view), ""))));
  }

  private void addModule(ModuleView module, Rendered into) {
    into.files().addAll(runtime.load(RuntimeFiles.FOR_MODULES));
    module
        .files()
        .forEach(
            (path, template) ->
                into.files().add(GeneratedFile.of(path, templates.render(template, module), "")));
    for (QmldirView qmldir : module.qmldirs()) {
      into.files()
          .add(GeneratedFile.of(qmldir.file().plain(), templates.render("qmldir.ftl", qmldir), ""));
    }
  }

  private static void notePlatformNames(WrapperView view, PlatformNames platform) {
    platform.checkClass(view.user(), "put @Cpp { name: \"%s\" } on the root");
    platform.checkMembers(view.memberNames(), "put @Cpp { name: \"%s\" } on its declaration");
    for (WrapperView.EnumClass enumeration : view.enums()) {
      platform.checkMembers(
          enumeration.keys().stream().map(WrapperView.Key::name).toList(),
          "rename the key, or put @Cpp { ignore: true } on its enum");
    }
  }

  private static boolean hasNestedLists(ProvidedClass service) {
    return service.items() != null
        && service.items().roles().stream().anyMatch(role -> !role.nested().isEmpty());
  }

  private static Rendered collect(Diagnostics diagnostics, Consumer<Rendered> rendering) {
    Rendered result = new Rendered(new ArrayList<>(), new ArrayList<>());
    try {
      rendering.accept(result);
    } catch (TemplateFailure failure) {
      diagnostics.add(failure.diagnostic);
    }
    return diagnostics.hasErrors() ? Rendered.NOTHING : result;
  }

  private RenderedClass renderClass(ProvidedClass service, String ownerName) {
    Diagnostics diagnostics = new Diagnostics();
    Rendered output =
        collect(diagnostics, into -> addService(service, ownerName, into, diagnostics));
    return new RenderedClass(output, diagnostics.sorted());
  }

  private void addService(
      ProvidedClass service, String ownerName, Rendered into, Diagnostics diagnostics) {
    ProvidedClassView view =
        new ProvidedClassBuilder(
                service, naming.service(service.id(), ownerName), naming, diagnostics)
            .build(options.exported());
    PlatformNames platform = new PlatformNames(service.position(), diagnostics);
    platform.checkClass(
        view.user(),
        service.items() == null
            ? "name it with @CppContext { className: \"%s\" }"
            : "name it with @CppModel { name: \"%s\" }");
    platform.checkMembers(view.memberNames(), "use another name in the QML");
    addClass(
        "service",
        view,
        new ScaffoldView(
            service.items() == null ? "backend" : "model",
            view.origin(),
            view.user(),
            view.exported(),
            view.pureVirtuals()),
        into);
  }

  private void addClass(String template, Record view, ScaffoldView scaffold, Rendered into) {
    CppClass user = scaffold.type();
    addFiles(template, view, user.generated(), into);
    into.scaffolds()
        .add(
            new Scaffold(
                user.path(),
                user.qualified(),
                templates.render("scaffold.h.ftl", scaffold),
                templates.render("scaffold.cpp.ftl", scaffold),
                ScaffoldView.requiredBy(scaffold)));
  }

  private void addFiles(String template, Record view, CppClass type, Rendered into) {
    addHeader(template, view, type, into);
    into.files()
        .add(GeneratedFile.of(type.source(), templates.render(template + ".cpp.ftl", view), ""));
  }

  private void addHeader(String template, Record view, CppClass type, Rendered into) {
    into.files()
        .add(
            GeneratedFile.of(
                type.header(), templates.render(template + ".h.ftl", view), type.qualified()));
  }

  private GeneratedFile reference(ObjectApi api) {
    GeneratedFile file = references.get(api);
    if (file == null) {
      ReferenceView view = ReferenceView.of(api, naming);
      file =
          GeneratedFile.of(
              view.type().header(),
              templates.render("reference.h.ftl", view),
              view.type().qualified());
      references.put(api, file);
    }
    return file;
  }
}
