package org.cryio.cli.archive;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How a run that cryio started is executed.
 *
 * @param code the code's label
 * @param scheduler the scheduler's name
 * @param id what the scheduler calls the job, once it has it
 * @param folder the absolute path of the working folder
 * @param options whatever else is needed to follow or repeat the job, such as its walltime
 */
public record Job(
    String code,
    String scheduler,
    @Nullable String id,
    String folder,
    Map<String, String> options) {
  public Job {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  public Job withId(String given) {
    return new Job(code, scheduler, given, folder, options);
  }
}
