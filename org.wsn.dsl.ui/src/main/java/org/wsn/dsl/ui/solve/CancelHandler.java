package org.wsn.dsl.ui.solve;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.ui.core.Ui;

/** Ends the running solves with their best tours. It is enabled while there are any. */
public final class CancelHandler extends AbstractHandler {
    private final IJobChangeListener listener = new JobChangeAdapter() {
        @Override
        public void scheduled(IJobChangeEvent event) {
            done(event);
        }

        @Override
        public void done(IJobChangeEvent event) {
            if (event.getJob() instanceof SolveJob) {
                Ui.later(() -> {
                    setBaseEnabled(SolveJob.isAnyRunning());
                    // The toolbar asks its handlers again only after an evaluation.
                    PlatformUI.getWorkbench()
                            .getService(IEvaluationService.class)
                            .requestEvaluation("org.wsn.isNetwork");
                });
            }
        }
    };

    public CancelHandler() {
        setBaseEnabled(SolveJob.isAnyRunning());
        Job.getJobManager().addJobChangeListener(listener);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        SolveJob.cancelAll();
        return null;
    }

    @Override
    public void dispose() {
        Job.getJobManager().removeJobChangeListener(listener);
    }
}
