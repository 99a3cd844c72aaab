package org.cryio.parameters;

import java.util.Map;
import org.cryio.parameters.internal.ParameterTree;
import org.cryio.text.Document;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;

/**
 * A deck's settings, in the layout that {@code cryio schema parameters} describes. Immutable.
 *
 * <p>Values are maps, lists, strings, numbers and booleans. A key is dotted, such as {@code
 * scf.numerical.FMIXING}; within a list it goes on with an index from 0, or a keyword.
 */
public interface Parameters extends Document, JsonForm {
  /**
   * Returns checked parameters. Keys may be nested or dotted.
   *
   * @throws org.cryio.text.CryioException if they do not fit the schema
   */
  static Parameters of(Map<String, ?> values) {
    return ParameterTree.of(values);
  }

  /** Returns the value at a key, or null if there is none. */
  @Nullable Object get(String key);

  /**
   * Returns these parameters with one value set.
   *
   * @throws org.cryio.text.CryioException if the key or value does not fit the schema
   */
  Parameters with(String key, @Nullable Object value);

  /** Returns these parameters without a key, which need not be there. */
  Parameters without(String key);

  /** Returns the nested values, which cannot be changed. */
  Map<String, @Nullable Object> asMap();
}
