package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.run.campaign.Starter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;

/** Leads from a table of runs to a study and its pom, and opens the study. */
final class NewStudyWizard extends Wizard {
    private final OpenStudy open;
    private final StudyPage studyPage;

    NewStudyWizard(OpenStudy open) {
        this.open = open;
        TablePage tablePage = new TablePage();
        studyPage = new StudyPage(tablePage, open);
        addPage(tablePage);
        addPage(studyPage);
        setWindowTitle("New study");
    }

    @Override
    public boolean performFinish() {
        StudyPage.Plan plan = studyPage.plan().orElseThrow();
        Path file = plan.project().newStudy(plan.name());
        try {
            plan.project().writePom(plan.name());
            Starter.write(plan.answers(), file);
        } catch (BadInputException | UncheckedIOException e) {
            MessageDialog.openError(getShell(), "New study", e.getMessage());
            return false;
        }
        open.open(plan.project(), file);
        return true;
    }
}
