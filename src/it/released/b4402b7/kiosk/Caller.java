import java.nio.file.Path;
import java.util.List;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/** Uses every method of the Java API. */
public class Caller {
  public static void main(String[] arguments) {
    Request.Builder builder =
        Request.builder(Path.of(""))
            .sourceDirectory(Path.of("qml"))
            .includes(List.of("**/*.qml"))
            .excludes(List.of())
            .outputDirectory(Path.of("generated"))
            .scaffoldDirectory(Path.of("cpp"))
            .scaffold(true)
            .importPaths(List.of())
            .namespace("")
            .directoryNamespaces(false)
            .contextPrefix("c_")
            .resourcePrefix("/")
            .accessors(Request.Accessors.PUBLIC)
            .inferTypes(true)
            .templateDirectory(Path.of("templates"))
            .encoding("UTF-8")
            .failOnWarning(true)
            .force(false)
            .skip(false)
            .release(true)
            .files(List.of())
            .generateCommand("make generate")
            .progress(System.out::println);
    Request request = builder.build();
    Result result = Qml2Cpp.generate(request);
    require(result.isSuccessful() && result.documents() == 1 && result.unchanged() > 0, result);
    require(result.written().isEmpty() && result.removed().isEmpty(), result);
    require(Qml2Cpp.check(request).isSuccessful() && Qml2Cpp.preview(request).isSuccessful(), result);
    require(Qml2Cpp.model(request).json().contains("KioskTill"), result);
    Result archive = Qml2Cpp.archive(request, Path.of("kiosk.zip"));
    require(archive.written().size() == 1, archive);

    Result refused = Qml2Cpp.generate(builder.namespace("1st").build());
    Result.Message message = refused.messages().get(0);
    require(message.isError() && message.code().equals("bad-configuration"), refused);
    require(message.file().endsWith("qml") && message.line() == 1 && message.column() == 1, refused);
    require(message.toString().contains(message.text()), refused);
  }

  private static void require(boolean holds, Result result) {
    if (!holds) {
      throw new AssertionError(result.summary() + result.messages());
    }
  }
}
