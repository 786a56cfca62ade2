<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product -->
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.adit.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Adit" application="org.adit.ui.application">
      <property name="appName" value="Adit"/>
      <property name="aboutText" value="Adit&#10;&#10;A workbench for ground support that runs FLAC3D command decks."/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="windowImages" value="icons/adit.svg,icons/logo.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.adit.ui.perspective" name="Adit" icon="icons/adit.svg" class="org.adit.ui.app.Perspective"/>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.adit.ui.views" name="Adit"/>
    <view id="org.adit.ui.decks" name="Decks" icon="icons/decks.svg" category="org.adit.ui.views" class="org.eclipse.ui.navigator.CommonNavigator"/>
    <view id="org.adit.ui.model" name="Model" icon="icons/model.svg" category="org.adit.ui.views" class="org.adit.ui.tree.ModelView"/>
    <view id="org.adit.ui.stages" name="Stages" icon="icons/stages.svg" category="org.adit.ui.views" class="org.adit.ui.stages.StagesView"/>
    <view id="org.adit.ui.console" name="Console" icon="icons/console.svg" category="org.adit.ui.views" class="org.adit.ui.console.ConsoleView"/>
    <view id="org.adit.ui.lists" name="Lists" icon="icons/lists.svg" category="org.adit.ui.views" class="org.adit.ui.lists.ListsView"/>
    <view id="org.adit.ui.histories" name="Histories" icon="icons/histories.svg" category="org.adit.ui.views" class="org.adit.ui.histories.HistoriesView"/>
    <view id="org.adit.ui.section" name="Section" icon="icons/section.svg" category="org.adit.ui.views" class="org.adit.ui.design.SectionView"/>
    <view id="org.adit.ui.capacity" name="Capacity" icon="icons/capacity.svg" category="org.adit.ui.views" class="org.adit.ui.design.CapacityView"/>
    <view id="org.adit.ui.study" name="Study" icon="icons/study.svg" category="org.adit.ui.views" class="org.adit.ui.study.StudyView"/>
    <view id="org.adit.ui.problems" name="Problems" icon="icons/problems.svg" category="org.adit.ui.views" class="org.adit.ui.workspace.ProblemsView"/>
    <view id="org.adit.ui.references" name="References" icon="icons/references.svg" category="org.adit.ui.views" class="org.adit.ui.refactor.ReferencesView"/>
    <view id="org.adit.ui.manual" name="Manual" icon="icons/manual.svg" category="org.adit.ui.views" class="org.adit.ui.manual.ManualView"/>
    <view id="org.adit.ui.laboratory" name="Laboratory" icon="icons/laboratory.svg" category="org.adit.ui.views" class="org.adit.ui.laboratory.LaboratoryView"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.adit.ui.decks">
      <popupMenu id="org.adit.ui.decks.menu" allowsPlatformContributions="false">
        <insertionPoint name="group.open"/>
        <insertionPoint name="group.openWith"/>
        <insertionPoint name="group.edit" separator="true"/>
        <insertionPoint name="group.reorganize"/>
        <insertionPoint name="group.properties" separator="true"/>
      </popupMenu>
      <options>
        <property name="org.eclipse.ui.navigator.hideAvailableCustomizationsDialog" value="true"/>
        <property name="org.eclipse.ui.navigator.hideCollapseAllAction" value="true"/>
        <property name="org.eclipse.ui.navigator.hideLinkWithEditorAction" value="true"/>
      </options>
    </viewer>
    <viewerContentBinding viewerId="org.adit.ui.decks">
      <includes>
        <contentExtension pattern="org.eclipse.ui.navigator.resourceContent"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.filters.startsWithDot"/>
      </includes>
    </viewerContentBinding>
    <viewerActionBinding viewerId="org.adit.ui.decks">
      <includes><actionExtension pattern="org.eclipse.ui.navigator.resources.OpenActions"/></includes>
    </viewerActionBinding>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.adit.ui.deck" name="Adit Deck" base-type="org.eclipse.core.runtime.text" file-extensions="dat,f3dat,fis" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.adit.ui.deck" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editor id="org.adit.ui.results" name="Adit Results" icon="icons/stages.svg" extensions="sav,f3sav" launcher="org.adit.ui.stages.ResultFiles"/>
    <editor id="org.adit.ui.welcome" name="Welcome" icon="icons/adit.svg" class="org.adit.ui.welcome.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.adit.ui.deck" icon="icons/deck.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.adit.ui.deck" class="org.adit.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.adit.ui.deck" class="org.adit.ui.editor.DeckReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.adit.ui.deck" class="org.adit.ui.editor.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.adit.ui.deck" class="org.adit.ui.editor.FoldingStrategy"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.adit.ui.deck" class="org.adit.ui.editor.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.adit.ui.deck" class="org.adit.ui.editor.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.adit.ui.deck" class="org.adit.ui.editor.Explanation"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.adit.ui.definitions" name="Deck Definitions" targetId="org.eclipse.ui.genericeditor.GenericEditor" activate="true" class="org.adit.ui.editor.Definitions"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.adit.ui.editor.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension id="problem" name="Deck Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.adit.ui.problemRows" name="Deck Problems">
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerTypeReference id="org.adit.ui.problem"/>
    </markerContentGenerator>
  </extension>
  <extension id="builder" name="Deck Checker" point="org.eclipse.core.resources.builders">
    <builder><run class="org.adit.ui.workspace.DeckBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.adit.ui.currentLine"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.adit.ui.currentLine" label="Running Command" icon="icons/current-line.svg" presentationLayer="6"
        colorPreferenceKey="adit.currentLine.color" colorPreferenceValue="205,235,214"
        highlightPreferenceKey="adit.currentLine.highlight" highlightPreferenceValue="true"
        textPreferenceKey="adit.currentLine.text" textPreferenceValue="false"
        overviewRulerPreferenceKey="adit.currentLine.overview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="adit.currentLine.ruler" verticalRulerPreferenceValue="true"/>
  </extension>

  <!-- The debugger -->
  <extension id="breakpoint" name="Deck Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.adit.ui.breakpoint" name="Deck Breakpoints" markerType="org.adit.ui.breakpoint" class="org.adit.ui.debug.LineBreakpoints$DeckBreakpoint"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.documentSetup">
    <participant class="org.adit.ui.debug.BreakpointAnchors" contentTypeId="org.adit.ui.deck"/>
  </extension>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.adit.ui.deckLaunch" name="Deck" modes="debug" public="false"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.adit.ui.deckLaunch" configTypeID="org.adit.ui.deckLaunch" icon="icons/adit.svg"/>
  </extension>
  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="org.adit.ui.fish" delegateClass="org.adit.ui.debug.FishWatch"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.adit.ui.fish" class="org.adit.ui.debug.FishLabels"/>
  </extension>
  <extension point="org.eclipse.debug.ui.toggleBreakpointsTargetFactories">
    <toggleTargetFactory id="org.adit.ui.breakpoints" class="org.adit.ui.debug.BreakpointToggle">
      <enablement><instanceof value="org.eclipse.ui.texteditor.ITextEditor"/></enablement>
    </toggleTargetFactory>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.adit.ui.ruler" targetID="org.eclipse.ui.genericeditor.GenericEditor">
      <action id="org.adit.ui.rulerBreakpoint" label="Toggle Breakpoint" actionID="RulerDoubleClick" class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.adit.ui.commands" name="Adit"/>
    <command id="org.adit.ui.newDeck" name="New Deck" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.welcome.DeckCommands:NEW"/>
    <command id="org.adit.ui.openDeck" name="Open Deck" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.welcome.DeckCommands:OPEN"/>
    <command id="org.adit.ui.openFolder" name="Open Folder of Decks" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.welcome.DeckCommands:OPEN_FOLDER"/>
    <command id="org.adit.ui.welcome" name="Welcome to Adit" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.welcome.DeckCommands:WELCOME"/>
    <command id="org.adit.ui.run" name="Run Deck" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:DECK"/>
    <command id="org.adit.ui.runChanges" name="Run Changes" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:CHANGES"/>
    <command id="org.adit.ui.runSettings" name="Settings..." categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:SETTINGS"/>
    <command id="org.adit.ui.openResults" name="Open Finished Run" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.welcome.DeckCommands:OPEN_RESULTS"/>
    <command id="org.adit.ui.runSelection" name="Run Selection" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:SELECTION"/>
    <command id="org.adit.ui.runToCursor" name="Run to Cursor" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:TO_CURSOR"/>
    <command id="org.adit.ui.pause" name="Pause" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:PAUSE"/>
    <command id="org.adit.ui.resume" name="Resume" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:RESUME"/>
    <command id="org.adit.ui.stop" name="Stop" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:STOP"/>
    <command id="org.adit.ui.toggleComment" name="Toggle Comment" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.editor.ToggleComment"/>
    <command id="org.adit.ui.rename" name="Rename..." categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.refactor.RefactorCommands:RENAME"/>
    <command id="org.adit.ui.format" name="Format" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.refactor.RefactorCommands:FORMAT"/>
    <command id="org.adit.ui.help" name="Manual" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.editor.HelpCommand"/>
    <command id="org.adit.ui.debug" name="Debug Deck" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.running.RunCommands:DEBUG"/>
    <command id="org.adit.ui.stepInto" name="Step Into" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.debug.DebugCommands:INTO"/>
    <command id="org.adit.ui.stepOver" name="Step Over" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.debug.DebugCommands:OVER"/>
    <command id="org.adit.ui.stepOut" name="Step Out" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.debug.DebugCommands:OUT"/>
    <command id="org.adit.ui.toggleBreakpoint" name="Toggle Breakpoint" categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.debug.DebugCommands:TOGGLE"/>
    <command id="org.adit.ui.breakpointCondition" name="Breakpoint Condition..." categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.debug.DebugCommands:CONDITION"/>
    <command id="org.adit.ui.report" name="Write Report..." categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.design.ReportCommand"/>
    <command id="org.adit.ui.materialPlugins" name="Material Plug-ins..." categoryId="org.adit.ui.commands" defaultHandler="org.adit.ui.plugins.PluginCommand"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.adit.ui.refactor.RefactorCommands:REFERENCES">
      <activeWhen>
        <with variable="activeEditorInput">
          <adapt type="org.eclipse.core.resources.IFile"><test property="org.eclipse.core.resources.contentTypeId" value="org.adit.ui.deck"/></adapt>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.adit.ui.openDeck" icon="icons/decks.svg"/>
    <image commandId="org.adit.ui.run" icon="icons/run.svg"/>
    <image commandId="org.adit.ui.runChanges" icon="icons/run-changes.svg"/>
    <image commandId="org.adit.ui.runSelection" icon="icons/run-selection.svg"/>
    <image commandId="org.adit.ui.runToCursor" icon="icons/run-to-cursor.svg"/>
    <image commandId="org.adit.ui.pause" icon="icons/pause.svg"/>
    <image commandId="org.adit.ui.resume" icon="icons/resume.svg"/>
    <image commandId="org.adit.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.adit.ui.debug" icon="icons/debug.svg"/>
    <image commandId="org.adit.ui.stepInto" icon="icons/step-into.svg"/>
    <image commandId="org.adit.ui.stepOver" icon="icons/step-over.svg"/>
    <image commandId="org.adit.ui.stepOut" icon="icons/step-out.svg"/>
    <image commandId="org.adit.ui.help" icon="icons/manual.svg"/>
    <image commandId="org.adit.ui.report" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <!-- Under the platform's context for debugging, so that these keys go before its F5 to F8. -->
    <context id="org.adit.ui.running" name="Running Decks" parentId="org.eclipse.debug.ui.debugging"/>
    <context id="org.adit.ui.debugging" name="Debugging Decks" parentId="org.adit.ui.running"/>
    <context id="org.adit.ui.editing" name="Editing Decks" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+N" commandId="org.adit.ui.newDeck" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.adit.ui.openDeck" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F5" commandId="org.adit.ui.run" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F5" commandId="org.adit.ui.runChanges" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+CR" commandId="org.adit.ui.runSelection" contextId="org.adit.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F4" commandId="org.adit.ui.runToCursor" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F6" commandId="org.adit.ui.pause" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F8" commandId="org.adit.ui.resume" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F5" commandId="org.adit.ui.stop" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.adit.ui.help" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F11" commandId="org.adit.ui.debug" contextId="org.adit.ui.running" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F5" commandId="org.adit.ui.stepInto" contextId="org.adit.ui.debugging" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F6" commandId="org.adit.ui.stepOver" contextId="org.adit.ui.debugging" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F7" commandId="org.adit.ui.stepOut" contextId="org.adit.ui.debugging" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+B" commandId="org.adit.ui.toggleBreakpoint" contextId="org.adit.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F2" commandId="org.adit.ui.rename" contextId="org.adit.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.adit.ui.format" contextId="org.adit.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.adit.ui.toggleComment" contextId="org.adit.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.adit.ui.runMenu" label="Run" mnemonic="R">
        <command commandId="org.adit.ui.run"/>
        <command commandId="org.adit.ui.runChanges"/>
        <command commandId="org.adit.ui.runSelection"/>
        <command commandId="org.adit.ui.runToCursor"/>
        <separator name="control" visible="true"/>
        <command commandId="org.adit.ui.pause"/>
        <command commandId="org.adit.ui.resume"/>
        <command commandId="org.adit.ui.stop"/>
        <separator name="debug" visible="true"/>
        <command commandId="org.adit.ui.debug"/>
        <command commandId="org.adit.ui.stepInto"/>
        <command commandId="org.adit.ui.stepOver"/>
        <command commandId="org.adit.ui.stepOut"/>
        <command commandId="org.adit.ui.toggleBreakpoint"/>
        <command commandId="org.adit.ui.breakpointCondition"/>
        <separator name="method" visible="true"/>
        <command commandId="org.adit.ui.runSettings"/>
        <menu id="org.adit.ui.methodMenu" label="Solution Method" mnemonic="M">
          <dynamic id="org.adit.ui.methods" class="org.adit.ui.running.MethodMenu"/>
        </menu>
        <separator name="results" visible="true"/>
        <command commandId="org.adit.ui.report"/>
        <visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.adit.ui.runTools" label="Run Decks">
        <command commandId="org.adit.ui.run" label="Run" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.runChanges"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.runSelection"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.runToCursor"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.debug"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.pause"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.resume"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.stop"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.stepInto"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.stepOver"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.adit.ui.stepOut"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></command>
        <control id="org.adit.ui.progress" class="org.adit.ui.running.RunStatus"><visibleWhen><reference definitionId="org.adit.ui.inPerspective"/></visibleWhen></control>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#GenericEditorContext?after=group.undo">
      <command commandId="org.adit.ui.runSelection"><visibleWhen><reference definitionId="org.adit.ui.inDeck"/></visibleWhen></command>
      <command commandId="org.adit.ui.runToCursor"><visibleWhen><reference definitionId="org.adit.ui.inDeck"/></visibleWhen></command>
      <command commandId="org.adit.ui.toggleBreakpoint"><visibleWhen><reference definitionId="org.adit.ui.inDeck"/></visibleWhen></command>
      <command commandId="org.adit.ui.breakpointCondition"><visibleWhen><reference definitionId="org.adit.ui.inDeck"/></visibleWhen></command>
      <command commandId="org.adit.ui.rename"><visibleWhen><reference definitionId="org.adit.ui.inDeck"/></visibleWhen></command>
      <command commandId="org.adit.ui.format"><visibleWhen><reference definitionId="org.adit.ui.inDeck"/></visibleWhen></command>
      <command commandId="org.adit.ui.toggleComment"><visibleWhen><reference definitionId="org.adit.ui.inDeck"/></visibleWhen></command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.adit.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.adit.ui.perspective"/></with>
    </definition>
    <definition id="org.adit.ui.inDeck">
      <with variable="activeContexts"><iterate operator="or"><equals value="org.adit.ui.editing"/></iterate></with>
    </definition>
  </extension>
</plugin>
