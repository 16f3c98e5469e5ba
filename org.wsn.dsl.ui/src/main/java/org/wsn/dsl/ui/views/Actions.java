package org.wsn.dsl.ui.views;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.wsn.dsl.ui.core.Ui;

/** Actions from lambdas. */
final class Actions {
    private Actions() {}

    static IAction of(String text, Runnable work) {
        return new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    static IAction of(String text, String icon, Runnable work) {
        IAction action = of(text, work);
        action.setImageDescriptor(Ui.icon(icon));
        return action;
    }
}
