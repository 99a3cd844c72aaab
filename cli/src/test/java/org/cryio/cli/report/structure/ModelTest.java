package org.cryio.cli.report.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cryio.cli.report.PlotOptions;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static final Structure OXIDE =
      new Structure(
          Mat3.diagonal(3, 3, 4.24),
          Periodicity.CRYSTAL,
          List.of(
              Atom.of(12, Vec3.ZERO).withKind("Mg1"),
              Atom.of(12, new Vec3(1.5, 1.5, 2.12)).withKind("Mg2"),
              Atom.of(8, new Vec3(0, 0, 2.12)),
              Atom.of(8, new Vec3(1.5, 1.5, 0))));

  @Test
  void joinsMetalToOxygenOnlyAndColoursEachKind() {
    Model model = StructurePlot.model(OXIDE, PlotOptions.DEFAULTS);

    assertThat(model.sites()).hasSize(8 + 1 + 4 + 2);
    assertThat(model.edges()).hasSize(12);
    assertThat(model.kinds()).extracting(Model.Kind::colour).hasSize(3).doesNotHaveDuplicates();
    assertThat(model.sticks())
        .hasSize(22)
        .allSatisfy(stick -> assertThat(length(model, stick)).isCloseTo(2.12, within(0.01)));
    assertThat(model.view().determinant()).isCloseTo(1, within(1e-9));
  }

  @Test
  void keepsAMoleculeWholeAcrossTheCellsFace() {
    Structure cut =
        new Structure(
            Mat3.diagonal(6, 6, 6),
            Periodicity.CRYSTAL,
            List.of(Atom.of(7, new Vec3(0.8, 3, 3)), Atom.of(7, new Vec3(5.7, 3, 3))));
    Model model = StructurePlot.model(cut, PlotOptions.DEFAULTS);

    assertThat(model.sites()).hasSize(2);
    assertThat(length(model, model.sticks().get(0))).isCloseTo(1.1, within(1e-9));
  }

  @Test
  void looksAtALoneAtomAndALinearMolecule() {
    for (List<Atom> atoms :
        List.of(
            List.of(Atom.of(2, Vec3.ZERO)),
            List.of(Atom.of(1, Vec3.ZERO), Atom.of(1, new Vec3(0, 0, 0.7))))) {
      Model model =
          StructurePlot.model(
              new Structure(Mat3.diagonal(500, 500, 500), Periodicity.of(0), atoms),
              PlotOptions.DEFAULTS);
      assertThat(model.view().determinant()).isCloseTo(1, within(1e-9));
      assertThat(model.sticks()).hasSize(atoms.size() - 1);
    }
  }

  @Test
  void drawsNoSticksInACollapsedCell() {
    Structure collapsed =
        new Structure(
            Mat3.diagonal(1.2, 1.2, 1.2), Periodicity.CRYSTAL, List.of(Atom.of(55, Vec3.ZERO)));

    assertThat(StructurePlot.model(collapsed, PlotOptions.DEFAULTS).sticks()).isEmpty();
  }

  @Test
  void refusesTooManyAtomsAtOnce() {
    assertThatThrownBy(
            () ->
                StructurePlot.model(
                    OXIDE, PlotOptions.DEFAULTS.withCells(List.of(100, 100, 100), false)))
        .hasMessageContaining("more than 30000 atoms");
  }

  private static double length(Model model, Model.Stick stick) {
    return model
        .sites()
        .get(stick.first())
        .position()
        .minus(model.sites().get(stick.second()).position())
        .length();
  }
}
