package org.qml2cpp.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.cache.StringTemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.io.SourceReader;

/** The bundled templates, and the user's in place of any of them. Safe to use from many threads. */
final class Templates {
  private final Optional<Path> directory;
  private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
  private final Map<String, Template> parsed = new ConcurrentHashMap<>();

  Templates(Optional<Path> directory) {
    this.directory = directory;
    configuration.setObjectWrapper(new RecordWrapper());
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("computer");
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setTemplateLoader(new Loader());
  }

  /** Lays out a record, whose values are the template's variables. */
  String render(String name, Record input) {
    StringWriter text = new StringWriter();
    try {
      load(name).process(input, text);
      return text.toString();
    } catch (TemplateException e) {
      throwIfUnparsable(e);
      String detail =
          e.getBlamedExpressionString() == null ? "" : " " + e.getBlamedExpressionString();
      throw failure(
          Objects.requireNonNullElse(e.getTemplateSourceName(), name),
          Objects.requireNonNullElse(e.getLineNumber(), 1),
          Objects.requireNonNullElse(e.getColumnNumber(), 1),
          e.getMessageWithoutStackTop().lines().findFirst().orElse("") + detail,
          e);
    } catch (IOException e) {
      throwIfUnparsable(e);
      throw new TemplateFailure(
          Diagnostic.of(
              Code.UNREADABLE,
              directory.orElseThrow(() -> new UncheckedIOException(e)).resolve(name),
              e));
    } catch (StackOverflowError e) {
      throw failure(name, 1, 1, "it calls itself without end", e);
    }
  }

  /** Whether the user has a template in place of a bundled one. */
  boolean isReplaced(String name) {
    return directory.filter(path -> Files.exists(path.resolve(name))).isPresent();
  }

  /** FreeMarker's own cache takes a lock, and looks for changes that a run cannot have. */
  private Template load(String name) throws IOException {
    Template template = parsed.get(name);
    if (template == null) {
      template = configuration.getTemplate(name);
      parsed.put(name, template);
    }
    return template;
  }

  /** A parse error arrives wrapped if it is in an imported template, or is met a second time. */
  private void throwIfUnparsable(Exception thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof ParseException e) {
        throw failure(
            e.getTemplateName(), e.getLineNumber(), e.getColumnNumber(), e.getEditorMessage(), e);
      }
    }
  }

  private RuntimeException failure(
      String name, int line, int column, String message, Throwable cause) {
    if (directory.isEmpty()) {
      return new IllegalStateException("the bundled template " + name + " failed", cause);
    }
    return new TemplateFailure(
        new Diagnostic(
            Code.TEMPLATE,
            directory.get().resolve(name),
            Math.max(1, line),
            Math.max(1, column),
            "the template is broken: " + message.lines().findFirst().orElse(""),
            "",
            "mend it, or delete it to use the bundled one"));
  }

  private final class Loader extends StringTemplateLoader {
    @Override
    public synchronized @Nullable Object findTemplateSource(String name) {
      Optional<Path> own = directory.map(path -> path.resolve(name)).filter(Files::exists);
      try {
        if (own.isPresent()) {
          putTemplate(
              name, SourceReader.decode(own.get(), Files.readAllBytes(own.get()), UTF_8).text());
        } else if (Templates.class.getResource("templates/" + name) != null) {
          putTemplate(name, Resources.text("templates/" + name));
        }
      } catch (IOException e) {
        throw new TemplateFailure(Diagnostic.of(Code.UNREADABLE, own.orElseThrow(), e));
      }
      return super.findTemplateSource(name);
    }
  }
}
