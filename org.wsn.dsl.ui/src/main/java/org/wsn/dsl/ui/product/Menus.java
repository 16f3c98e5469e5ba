package org.wsn.dsl.ui.product;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.jspecify.annotations.Nullable;

/** The product's menu bar and toolbar. The Network menu and Solve come from plugin.xml, since any Eclipse gets those. */
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;
    private final Map<ActionFactory, IAction> actions = new HashMap<>();

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(file());
        bar.add(edit());
        bar.add(navigate());
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(windows());
        MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        help.add(command("org.wsn.manual", "&Guide: From a Survey to a Flight", Map.of("page", "guide")));
        help.add(command("org.wsn.manual", "&Manual", Map.of()));
        help.add(command("org.wsn.manual", "&Language Reference", Map.of("page", "language")));
        help.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        add(help, ActionFactory.ABOUT);
        bar.add(help);
    }

    private MenuManager file() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        menu.add(command(IWorkbenchCommandConstants.FILE_NEW, "&New Network...", Map.of("newWizardId", "org.wsn.new")));
        menu.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
        MenuManager recent = new MenuManager("Recent &Files");
        recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        menu.add(recent);
        add(menu, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        add(menu, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        add(menu, ActionFactory.RENAME, ActionFactory.REFRESH);
        menu.add(new GroupMarker(IWorkbenchActionConstants.SAVE_EXT));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        menu.add(command(
                IWorkbenchCommandConstants.FILE_IMPORT,
                "&Import Positions...",
                Map.of("importWizardId", "org.wsn.import")));
        menu.add(command(
                IWorkbenchCommandConstants.FILE_EXPORT,
                "Exp&ort Tour or Model...",
                Map.of("exportWizardId", "org.wsn.export")));

        menu.add(new Separator());

        menu.add(action(ActionFactory.QUIT));
        return menu;
    }

    private MenuManager edit() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        add(menu, ActionFactory.UNDO, ActionFactory.REDO);
        add(menu, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        add(menu, ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        add(menu, ActionFactory.FIND);
        menu.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        return menu;
    }

    private MenuManager navigate() {
        MenuManager menu = new MenuManager("&Navigate", IWorkbenchActionConstants.M_NAVIGATE);
        Stream.of("org.wsn.outline", "org.wsn.definition", "org.wsn.references")
                .forEach(id -> menu.add(command(id, null, Map.of())));
        add(menu, ActionFactory.NEXT, ActionFactory.PREVIOUS);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        add(menu, ActionFactory.BACKWARD_HISTORY, ActionFactory.FORWARD_HISTORY);
        return menu;
    }

    private MenuManager windows() {
        MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        for (String view : Perspective.VIEWS) {
            menu.add(command(
                    IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
                    window.getWorkbench().getViewRegistry().find(view).getLabel(),
                    Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view)));
        }
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        menu.add(command(IWorkbenchCommandConstants.WINDOW_RESET_PERSPECTIVE, "&Reset Layout...", Map.of()));
        menu.add(action(ActionFactory.PREFERENCES));
        return menu;
    }

    /** Save is in plugin.xml too, since the platform restores two toolbars in another order. */
    @Override
    protected void fillCoolBar(ICoolBarManager bars) {
        bars.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    /** Adds a group of the platform's actions. */
    private void add(MenuManager menu, ActionFactory... group) {
        menu.add(new Separator());
        Stream.of(group).map(this::action).forEach(menu::add);
    }

    private IAction action(ActionFactory factory) {
        return actions.computeIfAbsent(factory, unmade -> {
            IAction action = unmade.create(window);
            register(action);
            return action;
        });
    }

    private IContributionItem command(String id, @Nullable String label, Map<String, String> parameters) {
        CommandContributionItemParameter item =
                new CommandContributionItemParameter(window, null, id, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        item.parameters = parameters;
        return new CommandContributionItem(item);
    }
}
