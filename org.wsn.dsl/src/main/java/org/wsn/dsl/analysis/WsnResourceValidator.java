package org.wsn.dsl.analysis;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.validation.core.Evaluation;

/** Gives Xtext's builder and language server our diagnostics in the place of the parser's and the linker's. */
public class WsnResourceValidator implements IResourceValidator {
    private final Analyser analyser;

    @Inject
    public WsnResourceValidator(Analyser analyser) {
        this.analyser = analyser;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
        IParseResult parsed = ((XtextResource) resource).getParseResult();
        String text = parsed == null ? "" : parsed.getRootNode().getText();
        Lines lines = new Lines(text);
        Analysis analysis = analyser.analyse(
                text, Evaluation.folderOf(resource), Evaluation.PATIENCE, () -> cancel != null && cancel.isCanceled());
        new OperationCanceledManager().checkCanceled(cancel);
        return analysis.diagnostics().stream()
                .map(diagnostic -> issue(diagnostic, lines))
                .toList();
    }

    private static Issue issue(Diagnostic diagnostic, Lines lines) {
        Span span = diagnostic.span();
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setCode(diagnostic.code().id());
        issue.setMessage(diagnostic.message());
        issue.setSeverity(
                switch (diagnostic.severity()) {
                    case ERROR -> Severity.ERROR;
                    case WARNING -> Severity.WARNING;
                    case NOTE -> Severity.INFO;
                });
        issue.setOffset(span.start());
        issue.setLength(span.length());
        issue.setLineNumber(lines.line(span.start()) + 1);
        issue.setColumn(lines.column(span.start()) + 1);
        issue.setLineNumberEnd(lines.line(span.end()) + 1);
        issue.setColumnEnd(lines.column(span.end()) + 1);
        return issue;
    }
}
