package org.cryio.cli.report.scene;

import java.util.List;

/** A colour as 0xRRGGBB, and how opaque it is from 0 to 1. */
public record Colour(int rgb, double opacity) {
  public static final Colour INK = of(0x1a1a1a);
  public static final Colour MUTED = of(0x666666);
  public static final Colour GRID = of(0xcccccc);
  public static final Colour WHITE = of(0xffffff);

  // Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
  public static final Colour BLUE = of(0x0072b2);
  public static final Colour VERMILION = of(0xd55e00);
  public static final Colour GREEN = of(0x009e73);
  public static final Colour ORANGE = of(0xe69f00);
  public static final Colour PURPLE = of(0xcc79a7);
  public static final Colour SKY = of(0x56b4e9);
  public static final Colour YELLOW = of(0xf0e442);

  /** For lines; yellow is too pale on white. */
  public static final List<Colour> SERIES = List.of(BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY);

  public static Colour of(int rgb) {
    return new Colour(rgb, 1);
  }

  public Colour faded(double share) {
    return new Colour(rgb, share);
  }

  /** Returns the colour that lies this share of the way to another. */
  public Colour towards(Colour other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = rgb >> shift & 0xff;
      int to = other.rgb >> shift & 0xff;
      mixed |= (int) Math.round(from + (to - from) * share) << shift;
    }
    return new Colour(mixed, opacity);
  }

  /** Returns {@code #rrggbb}. */
  public String hex() {
    return "#" + Integer.toHexString(rgb | 1 << 24).substring(1);
  }
}
