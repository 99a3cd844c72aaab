package org.cryio.prediction.internal;

import org.cryio.text.Span;

/** The keyword that keeps a figure from being predicted, and why, as a clause. */
public record Doubt(String keyword, Span span, String reason) {}
