package org.wsn.dsl.ui.core;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Computes off the UI thread and delivers on it. A request that is overtaken before it starts is dropped. */
public final class Background {
    private final AtomicReference<@Nullable Runnable> pending = new AtomicReference<>();
    private final Job job;

    public Background(String name) {
        job = Job.createSystem(name, (ICoreRunnable) monitor -> {
            Runnable task = pending.getAndSet(null);
            if (task != null) {
                task.run();
            }
        });
        job.setPriority(Job.SHORT);
    }

    public <T> void run(Supplier<T> work, Consumer<T> onUiThread) {
        pending.set(() -> {
            T result = work.get();
            Ui.later(() -> onUiThread.accept(result));
        });
        job.schedule();
    }
}
