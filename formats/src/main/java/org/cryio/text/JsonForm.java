package org.cryio.text;

/** A value whose JSON is not simply its record components. See {@link Json}. */
public interface JsonForm {
  /** Returns what stands for this value in JSON: anything that {@link Json} can write. */
  Object jsonForm();
}
