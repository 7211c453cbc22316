package yoshin.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs numbered pieces of work on several cores. */
public final class Parallel {
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(daemons("yoshin-compute"));

  private Parallel() {}

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Threads that do not keep the program alive. */
  public static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  public static void forEach(int pieces, IntConsumer work) {
    forEach(pieces, cores(), () -> work);
  }

  /** Reports the share of the pieces that are done, and stops when cancelled. */
  public static void forEach(int pieces, Progress progress, String stage, IntConsumer work) {
    AtomicInteger done = new AtomicInteger();
    forEach(
        pieces,
        piece -> {
          progress.checkCancelled();
          work.accept(piece);
          progress.report((double) done.incrementAndGet() / pieces, stage);
        });
  }

  /**
   * Runs pieces 0 to {@code pieces - 1}. Each thread takes its own worker, which may therefore hold
   * scratch space. The first failure stops the rest and is rethrown when all have stopped.
   */
  public static void forEach(int pieces, int threads, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          try {
            IntConsumer worker = workers.get();
            int piece;
            while (failure.get() == null && (piece = next.getAndIncrement()) < pieces) {
              worker.accept(piece);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, pieces); i++) {
      helpers.add(CompletableFuture.runAsync(drain, HELPERS));
    }
    drain.run();
    helpers.forEach(CompletableFuture::join);
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
    if (thrown instanceof Error e) {
      throw e;
    }
  }
}
