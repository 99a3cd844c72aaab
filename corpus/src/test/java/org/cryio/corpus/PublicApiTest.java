package org.cryio.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final List<Class<?>> API =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.cryio")
              .stream()
              .filter(
                  type ->
                      !type.getPackageName()
                          .matches(".*\\.internal|org\\.cryio\\.(cli|corpus|grammars).*"))
              .<Class<?>>map(JavaClass::reflect)
              .filter(
                  type ->
                      Modifier.isPublic(type.getModifiers())
                          && Modifier.isPublic(type.getNestHost().getModifiers()))
              .toList();

  @Test
  void theModuleExportsTheApiAndNothingElse() throws IOException {
    String descriptor =
        Files.readString(Manual.ROOT.resolve("formats/src/main/java/module-info.java"));
    assertThat(
            Pattern.compile("exports ([\\w.]+);")
                .matcher(descriptor)
                .results()
                .map(export -> export.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            API.stream().map(Class::getPackageName).distinct().toList());
  }

  @Test
  void noSignatureShowsAnInternalTypeOrADependency() {
    assertThat(API.stream().flatMap(PublicApiTest::signatures))
        .isNotEmpty()
        .noneMatch(
            Pattern.compile("\\.internal\\.|antlr|\\.grammars\\.|jackson|networknt|apache")
                .asPredicate());
  }

  @Test
  void thereIsOneException() {
    assertThat(API)
        .filteredOn(Throwable.class::isAssignableFrom)
        .map(Class::getSimpleName)
        .containsExactly("CryioException");
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getMethods()).map(method -> method.toGenericString()),
            Arrays.stream(type.getConstructors()).map(constructor -> constructor.toGenericString()),
            Arrays.stream(type.getFields()).map(field -> field.toGenericString()),
            Arrays.stream(type.getGenericInterfaces())
                .map(parent -> type + " implements " + parent))
        .flatMap(signatures -> signatures);
  }
}
