package org.cryio.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cryio.Cryio;
import org.cryio.cli.manual.Schema;
import org.cryio.text.FileKind;
import org.cryio.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds what {@code parse} prints against what {@code schema} prints, with an independent
 * validator.
 */
class SchemasTest {
  @ParameterizedTest
  @EnumSource(names = {"PARAMETERS", "SYMMETRY", "STRUCTURE", "RESULTS"})
  void everyExampleFits(Schema schema) throws IOException {
    try (Stream<Path> files = Files.walk(Manual.EXAMPLES)) {
      List<Object> values =
          files
              .filter(Files::isRegularFile)
              .map(Cryio::read)
              .filter(document -> document.kind() != FileKind.D3)
              .map(document -> Json.fields(document).get(schema.toString()))
              .filter(Objects::nonNull)
              .toList();
      assertThat(values).isNotEmpty();
      for (Object value : values) {
        // A molecule's deck has no k points, which a parameters file must have.
        boolean molecule = Json.compact(value).contains("\"MOLECULE\"");
        assertThat(misfits(schema, value))
            .hasSize(molecule ? 1 : 0)
            .allMatch(misfit -> misfit.contains("k_points"));
      }
    }
    assertThat(misfits(schema, Map.of("energy", "high"))).isNotEmpty();
  }

  @Test
  void kindsAndTheResultOfASearchFit() {
    Map<String, Object> kinds = Json.fields(Cryio.read(Manual.EXAMPLES.resolve("nio/kinds.yaml")));
    kinds.remove("kind");
    assertThat(misfits(Schema.KINDS, kinds)).isEmpty();
    assertThat(
            misfits(
                Schema.SYMMETRY,
                Cryio.findSymmetry(Cryio.readStructure(Manual.EXAMPLES.resolve("nio/nio.cif")))
                    .symmetry()))
        .isEmpty();
  }

  private static List<String> misfits(Schema schema, Object value) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema.text(), InputFormat.JSON)
        .validate(Json.compact(value), InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }
}
