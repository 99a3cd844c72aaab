package org.cryio.cli.runner;

import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.CodeShelf;
import org.cryio.cli.archive.Node;
import org.cryio.text.CryioException;
import org.cryio.text.internal.Spelling;

/** The codes of an archive, and the built-in mock. */
public final class Codes {
  private final CodeShelf shelf;

  public Codes(Archive archive) {
    shelf = archive.codes();
  }

  public List<Code> all() {
    List<Code> codes = new ArrayList<>(List.of(Code.builtInMock()));
    shelf.all().values().forEach(node -> codes.add(Code.read(node.data())));
    return codes;
  }

  public Code get(String label) {
    Node node = shelf.find(label);
    if (node == null && !label.equals(Code.MOCK)) {
      throw unknown(label);
    }
    return node == null ? Code.builtInMock() : Code.read(node.data());
  }

  public void add(Code code, boolean replace) {
    requireOwn(code.label());
    if (!code.label().matches("\\w[\\w.@+-]*")) {
      throw RunnerCodes.BAD_CODE.refuse(
          "a label is letters, digits and . @ + - _, not '" + code.label() + "'");
    } else if (replace) {
      shelf.remove(code.label());
    }
    if (!shelf.add(code.label(), CodeShelf.node(code.label(), code))) {
      throw RunnerCodes.BAD_CODE.refuse("there is a code '" + code.label() + "' already");
    }
  }

  /** Removes a code. The runs that it made keep their record of it. */
  public void remove(String label) {
    requireOwn(label);
    if (!shelf.remove(label)) {
      throw unknown(label);
    }
  }

  private static void requireOwn(String label) {
    if (label.equals(Code.MOCK)) {
      throw RunnerCodes.BAD_CODE.refuse("the code 'mock' is built in");
    }
  }

  private CryioException unknown(String label) {
    String meant = Spelling.closest(label, all().stream().map(Code::label).toList());
    return RunnerCodes.UNKNOWN_CODE.refuse(
        "there is no code '"
            + label
            + "'"
            + (meant == null ? "" : "; did you mean '" + meant + "'?"));
  }
}
