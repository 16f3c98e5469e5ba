<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product -->
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.wsn.dsl.ui.product.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.wsn.dsl.ui.application" name="WSN Workbench">
      <property name="appName" value="WSN Workbench"/>
      <property name="aboutText" value="WSN Workbench plans the tour of a mobile sink that gives a wireless sensor network its longest lifetime."/>
      <property name="windowImages" value="icons/wsn32.png,icons/wsn128.png"/>
      <property name="aboutImage" value="icons/wsn128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup"><startup class="org.wsn.dsl.ui.product.Startup"/></extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.wsn.perspective" name="WSN Planning" icon="icons/wsn.svg" class="org.wsn.dsl.ui.product.Perspective"/>
  </extension>
  <!-- What the platform brings and a network has no use for. Only our own product hides it. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.wsn.stock" name="Stock items">
      <enabledWhen><not><systemTest property="eclipse.product" value="org.wsn.dsl.ui.product"/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.wsn.stock" pattern="org\.eclipse\.(team\.ui|compare|ltk\.ui\.refactoring|ui\.genericeditor)/(?!.*(GenericEditor|refactoring\.commands|Context$)).*"/>
    <activityPatternBinding activityId="org.wsn.stock" pattern=".*(showInSystemExplorer|SystemExplorer|[sS]martImport|importer|Bookmark|TaskList|AllMarkersView|Minimap|minimap|BuildOrder|[bB]uildAll|[aA]ddTask|AddTask|RulerAction|GoInto|WorkingSet|configure|org\.eclipse\.ui\.help\.(helpContents|helpSearch|dynamicHelp|displayHelp)).*"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.wsn.preferences" name="WSN Solver" class="org.wsn.dsl.ui.solve.SolverPreferencePage"/>
  </extension>

  <!-- Files and their markers -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.wsn.network" name="WSN Network" base-type="org.eclipse.core.runtime.text" file-extensions="wsn"
                  priority="high" describer="org.wsn.dsl.ui.core.CharsetDescriber"/>
  </extension>
  <extension id="problem" name="WSN Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.wsn.dsl.ui.problem" class="org.wsn.dsl.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.wsn.problems" name="Problems">
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerTypeReference id="org.wsn.dsl.ui.problem"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.wsn.editing">
      <with variable="activeEditorInput"><test property="org.wsn.isNetwork" forcePluginActivation="true"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.wsn.inputs" namespace="org.wsn" properties="isNetwork" type="java.lang.Object"
                    class="org.wsn.dsl.ui.core.InputTester"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.wsn.editor" name="WSN Editor" icon="icons/wsn.svg" default="true" class="org.wsn.dsl.ui.editor.NetworkEditor"
            contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.wsn.network"/>
    </editor>
    <editor id="org.wsn.browser" name="Web Browser" icon="icons/plan.svg" extensions="html,svg" launcher="org.wsn.dsl.ui.help.Browser"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons"><icon contentType="org.wsn.network" icon="icons/wsn.svg"/></extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.wsn.network" class="org.wsn.dsl.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.wsn.network" class="org.wsn.dsl.ui.editor.LiveFeedback"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.wsn.network" class="org.wsn.dsl.ui.editor.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.wsn.network" class="org.wsn.dsl.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.wsn.network" class="org.wsn.dsl.ui.editor.ContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.wsn.network" class="org.wsn.dsl.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.wsn.links" name="WSN node" targetId="org.eclipse.ui.DefaultTextEditor"
                       class="org.wsn.dsl.ui.editor.NodeLinks" activate="false"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.wsn.results" label="WSN results" class="org.wsn.dsl.ui.editor.InlineResults">
      <enabledWhen><with variable="editorInput"><test property="org.wsn.isNetwork" forcePluginActivation="true"/></with></enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor" class="org.wsn.dsl.ui.editor.OutlinePages">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.wsn.commands" name="WSN"/>
    <command id="org.wsn.solve" name="Solve" description="Solve the mission at the caret or in the view, or all missions" categoryId="org.wsn.commands"/>
    <command id="org.wsn.stayClose" name="Solve, Staying Close" description="Change as little of the written tour as 2% of the best lifetime allows" categoryId="org.wsn.commands"/>
    <command id="org.wsn.cancel" name="Stop Solving" description="End the solve and keep the best tour so far" categoryId="org.wsn.commands"/>
    <command id="org.wsn.mission" name="New Mission..." categoryId="org.wsn.commands"/>
    <command id="org.wsn.duplicate" name="Duplicate Mission" categoryId="org.wsn.commands"/>
    <command id="org.wsn.background" name="Background..." categoryId="org.wsn.commands" defaultHandler="org.wsn.dsl.ui.wizards.MissionCommands"/>
    <command id="org.wsn.format" name="Format" categoryId="org.wsn.commands"/>
    <command id="org.wsn.comment" name="Toggle Comment" categoryId="org.wsn.commands"/>
    <command id="org.wsn.rename" name="Rename..." categoryId="org.wsn.commands"/>
    <command id="org.wsn.definition" name="Go to Definition" categoryId="org.wsn.commands"/>
    <command id="org.wsn.references" name="Find References..." categoryId="org.wsn.commands"/>
    <command id="org.wsn.outline" name="Go to Node or Mission..." categoryId="org.wsn.commands"/>
    <command id="org.wsn.manual" name="Manual" categoryId="org.wsn.commands" defaultHandler="org.wsn.dsl.ui.help.Manual">
      <commandParameter id="page" name="Page" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.wsn.solve" icon="icons/solve.svg"/>
    <image commandId="org.wsn.cancel" icon="icons/stop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.wsn.solve" class="org.wsn.dsl.ui.solve.SolveHandler"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.stayClose" class="org.wsn.dsl.ui.solve.SolveHandler"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.cancel" class="org.wsn.dsl.ui.solve.CancelHandler"/>
    <handler commandId="org.wsn.mission" class="org.wsn.dsl.ui.wizards.MissionCommands"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.duplicate" class="org.wsn.dsl.ui.wizards.MissionCommands"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.format" class="org.wsn.dsl.ui.editor.SourceCommands"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.comment" class="org.wsn.dsl.ui.editor.SourceCommands"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.rename" class="org.wsn.dsl.ui.editor.SourceCommands"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.definition" class="org.wsn.dsl.ui.editor.SourceCommands"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.references" class="org.wsn.dsl.ui.editor.SourceCommands"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
    <handler commandId="org.wsn.outline" class="org.wsn.dsl.ui.editor.SourceCommands"><enabledWhen><reference definitionId="org.wsn.editing"/></enabledWhen></handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.wsn.network" name="Viewing WSN Networks" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.wsn.editor" name="Editing WSN Networks" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.wsn.solve" sequence="M1+R" contextId="org.wsn.network" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.wsn.outline" sequence="M1+O" contextId="org.wsn.network" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.wsn.references" sequence="M1+M2+G" contextId="org.wsn.editor" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.wsn.manual" sequence="F1" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.wsn.cancel" sequence="M1+M2+F2" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.wsn.format" sequence="M1+M2+F" contextId="org.wsn.editor" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.wsn.comment" sequence="M1+/" contextId="org.wsn.editor" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.wsn.rename" sequence="M2+M3+R" contextId="org.wsn.editor" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.wsn.definition" sequence="F3" contextId="org.wsn.editor" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.wsn.menu" label="Network" mnemonic="t">
        <command commandId="org.wsn.solve" mnemonic="S"/>
        <command commandId="org.wsn.stayClose" mnemonic="C"/>
        <command commandId="org.wsn.cancel"/>
        <command commandId="org.wsn.mission" mnemonic="M"/>
        <command commandId="org.wsn.duplicate" mnemonic="u"/>
        <separator name="files" visible="true"/>
        <!-- These three take their labels from their wizards. -->
        <command commandId="org.eclipse.ui.newWizard" icon="icons/wsn.svg"><parameter name="newWizardId" value="org.wsn.new"/></command>
        <command commandId="org.eclipse.ui.file.import" mnemonic="I"><parameter name="importWizardId" value="org.wsn.import"/></command>
        <command commandId="org.eclipse.ui.file.export" mnemonic="E"><parameter name="exportWizardId" value="org.wsn.export"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Show the Advice View" icon="icons/advice.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.wsn.advice"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Show the Sweep View" icon="icons/sweep.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.wsn.sweep"/></command>
        <separator name="source" visible="true"/>
        <command commandId="org.wsn.format"/>
        <command commandId="org.wsn.comment"/>
        <command commandId="org.wsn.rename"/>
        <command commandId="org.wsn.definition"/>
        <command commandId="org.wsn.references"/>
        <separator name="settings" visible="true"/>
        <command commandId="org.wsn.background" mnemonic="B"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Solver Settings..."><parameter name="preferencePageId" value="org.wsn.preferences"/></command>
        <command commandId="org.wsn.manual"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="org.wsn.toolbar">
        <command id="org.wsn.toolbar.save" commandId="org.eclipse.ui.file.save">
          <visibleWhen><systemTest property="eclipse.product" value="org.wsn.dsl.ui.product"/></visibleWhen>
        </command>
        <command id="org.wsn.toolbar.solve" commandId="org.wsn.solve" mode="FORCE_TEXT"/>
        <command id="org.wsn.toolbar.cancel" commandId="org.wsn.cancel"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#WsnEditorContext?before=group.undo">
      <command commandId="org.wsn.solve"/>
      <command commandId="org.wsn.stayClose"/>
      <command commandId="org.wsn.format"/>
      <command commandId="org.wsn.rename"/>
      <command commandId="org.wsn.definition"/>
      <command commandId="org.wsn.references"/>
      <command commandId="org.wsn.duplicate"/>
    </menuContribution>
  </extension>

  <!-- Views and wizards -->
  <extension point="org.eclipse.ui.views">
    <category id="org.wsn.views" name="WSN"/>
    <view id="org.wsn.map" name="Map" icon="icons/wsn.svg" category="org.wsn.views" class="org.wsn.dsl.ui.views.MapView"/>
    <view id="org.wsn.plan" name="Plan" icon="icons/plan.svg" category="org.wsn.views" class="org.wsn.dsl.ui.views.PlanView"/>
    <view id="org.wsn.advice" name="Advice" icon="icons/advice.svg" category="org.wsn.views" class="org.wsn.dsl.ui.views.AdviceView"/>
    <view id="org.wsn.welcome" name="Welcome" icon="icons/wsn.svg" category="org.wsn.views" class="org.wsn.dsl.ui.help.WelcomeView"/>
    <view id="org.wsn.missions" name="Missions" icon="icons/mission.svg" category="org.wsn.views" class="org.wsn.dsl.ui.views.MissionsView"/>
    <view id="org.wsn.problems" name="Problems" icon="icons/wsn-warning.svg" category="org.wsn.views" class="org.wsn.dsl.ui.views.ProblemsView"/>
    <view id="org.wsn.milp" name="MILP" icon="icons/milp.svg" category="org.wsn.views" class="org.wsn.dsl.ui.views.MilpView"/>
    <view id="org.wsn.sweep" name="Sweep" icon="icons/sweep.svg" category="org.wsn.views" class="org.wsn.dsl.ui.views.SweepView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.wsn.wizards" name="WSN"/>
    <wizard id="org.wsn.new" name="New Network" icon="icons/wsn.svg" category="org.wsn.wizards" class="org.wsn.dsl.ui.wizards.NewNetworkWizard"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.wsn.wizards" name="WSN"/>
    <wizard id="org.wsn.import" name="Import Positions" icon="icons/wsn.svg" category="org.wsn.wizards" class="org.wsn.dsl.ui.wizards.ImportWizard"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.wsn.wizards" name="WSN"/>
    <wizard id="org.wsn.export" name="Export Tour or Model" icon="icons/wsn.svg" category="org.wsn.wizards" class="org.wsn.dsl.ui.wizards.ExportWizard"/>
  </extension>
</plugin>
