package org.cryio.basis.internal;

/** The sorts of record in a basis set, as messages speak of them. */
enum BasisRecord implements RecordReader.Owner {
  SET(
      "the basis set",
      "A basis set starts with NAT NSHELL: its conventional atomic number and its number of shells."),
  SHELL("the shell", "A shell starts with ITYB LAT NG CHE SCAL: three integers and two reals."),
  PRIMITIVE(
      "the primitive",
      "A primitive is an exponent and a coefficient; in an sp shell (LAT 1) it has two coefficients."),
  ECP(
      "the ECP",
      "INPUT reads ZNUC M M0 M1 M2 M3 M4; INPSOC reads a convention and a scale before them."),
  TERM(
      "the ECP's term",
      "A term is an exponent, a coefficient and an integer power; INPSOC has a second coefficient.");

  private final String subject;
  private final String usage;

  BasisRecord(String subject, String usage) {
    this.subject = subject;
    this.usage = usage;
  }

  @Override
  public String subject() {
    return subject;
  }

  @Override
  public String usage() {
    return usage;
  }
}
