package org.cryio.basis.internal;

import java.math.BigDecimal;
import java.util.List;
import org.cryio.basis.Ecp;
import org.cryio.basis.Shell;
import org.jspecify.annotations.Nullable;

/** Writes a typed basis set as CRYSTAL's records. */
public final class BasisSetWriter {
  private BasisSetWriter() {}

  /** Returns the lines of one set, without {@code 99 0} or a last line end. */
  public static String content(int conventionalNumber, @Nullable Ecp ecp, List<Shell> shells) {
    StringBuilder out =
        new StringBuilder().append(conventionalNumber).append(' ').append(shells.size());
    if (ecp != null) {
      write(ecp, out);
    }
    for (Shell shell : shells) {
      out.append('\n').append(shell.type()).append(' ').append(shell.kind().lat());
      out.append(' ').append(shell.contraction());
      out.append(' ').append(real(shell.charge())).append(' ').append(real(shell.scale()));
      for (Shell.Primitive primitive : shell.primitives()) {
        out.append('\n')
            .append(real(primitive.exponent()))
            .append(' ')
            .append(real(primitive.coefficient()));
        if (shell.kind() == Shell.Kind.SP) {
          out.append(' ').append(real(primitive.pCoefficient()));
        }
      }
    }
    return out.toString();
  }

  private static void write(Ecp ecp, StringBuilder out) {
    out.append('\n').append(ecp.keyword());
    Ecp.SpinOrbit spinOrbit = ecp.spinOrbit();
    if (spinOrbit != null) {
      out.append('\n').append(spinOrbit.convention()).append(' ').append(real(spinOrbit.scale()));
    }
    Double charge = ecp.nuclearCharge();
    if (charge == null) {
      return;
    }
    out.append('\n').append(real(charge));
    for (List<Ecp.Term> channel : ecp.channels()) {
      out.append(' ').append(channel.size());
    }
    for (List<Ecp.Term> channel : ecp.channels()) {
      for (Ecp.Term term : channel) {
        out.append('\n').append(real(term.exponent())).append(' ').append(real(term.coefficient()));
        if (spinOrbit != null) {
          out.append(' ').append(real(term.spinOrbitCoefficient()));
        }
        out.append(' ').append(term.power());
      }
    }
  }

  /**
   * Returns digits that read back as the same number, with an exponent only where it is shorter.
   */
  public static String real(double value) {
    String text = Double.toString(value + 0.0);
    if (text.indexOf('E') < 0 || Math.abs(value) < 1e-7 || Math.abs(value) >= 1e12) {
      return text;
    }
    String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
    return plain.indexOf('.') < 0 ? plain + ".0" : plain;
  }
}
