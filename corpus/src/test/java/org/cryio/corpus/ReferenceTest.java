package org.cryio.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.cryio.cli.Commands;
import org.cryio.cli.manual.Diagnostics;
import org.cryio.cli.manual.ReleaseFiles;
import org.cryio.corpus.manual.ReferencePages;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.DiagnosticCode;
import org.junit.jupiter.api.Test;

class ReferenceTest {

  @Test
  void theGeneratedFilesAreCurrent() {
    ReferencePages.all(Manual.ROOT)
        .forEach(
            (name, text) -> {
              if (System.getProperty("cryio.regenerate") != null) {
                AtomicFiles.write(Manual.ROOT.resolve(name), text);
              }
              assertThat(Manual.ROOT.resolve(name))
                  .as("run mvn verify -Dcryio.regenerate")
                  .usingCharset("UTF-8")
                  .hasContent(text);
            });
  }

  @Test
  void everyDiagnosticCodeIsListedOnceAndWellFormed() {
    List<String> tables =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.cryio")
                .stream()
                .filter(
                    type ->
                        type.getFields().stream()
                            .anyMatch(
                                field ->
                                    field.getRawType().isEquivalentTo(DiagnosticCode.class)
                                        && field.getName().matches("[A-Z_\\d]+")))
                .map(type -> type.getName())
                .toList();

    assertThat(Diagnostics.TOPICS)
        .map(topic -> topic.table().getName())
        .containsExactlyInAnyOrderElementsOf(tables);
    assertThat(Diagnostics.all())
        .map(DiagnosticCode::id)
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[a-z\\d]+(-[a-z\\d]+)*"));
  }

  @Test
  void everyCommandHasAnExample() {
    assertThat(ReleaseFiles.visibleCommands(Commands.all()))
        .allSatisfy(
            command ->
                assertThat(String.join("\n", command.getCommandSpec().usageMessage().footer()))
                    .contains(command.getCommandSpec().qualifiedName()));
  }
}
