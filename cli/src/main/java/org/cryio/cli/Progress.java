package org.cryio.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error. It appears only on a terminal, once the work has taken a while. */
public final class Progress implements AutoCloseable {
  /** The total of work whose amount is not known. */
  public static final long UNKNOWN = -1;

  private static final long DELAY_NANOS = 700_000_000L;
  private static final int WIDTH = 78;
  private static final String ERASE_LINE = "\r\033[K";

  private final Console console;
  private final String task;
  private final long total;
  private final long started = System.nanoTime();
  private long done;
  private boolean closed;
  private @Nullable ProgressBar bar;

  public Progress(Console console, String task, long total) {
    this.console = console;
    this.task = task;
    this.total = total;
  }

  /** Counts one more item as done. */
  public synchronized void step() {
    done++;
    if (bar == null
        && console.errIsTerminal()
        && done != total
        && System.nanoTime() - started > DELAY_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  /** Prints something with the bar out of its way. */
  public synchronized void around(Runnable printing) {
    if (bar != null) {
      console.err().print(ERASE_LINE);
    }
    printing.run();
    if (console.outIsTerminal()) {
      console.out().flush();
    }
  }

  private synchronized void draw(String line) {
    if (!closed) {
      console.err().print(ERASE_LINE + line);
    }
  }

  @Override
  public void close() {
    ProgressBar shown;
    synchronized (this) {
      closed = true;
      shown = bar;
    }
    // Outside the lock: closing waits for the thread that draws.
    if (shown != null) {
      shown.close();
      console.err().print(ERASE_LINE);
    }
  }
}
