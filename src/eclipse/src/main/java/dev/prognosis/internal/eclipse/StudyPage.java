package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.run.campaign.Starter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;

/** The wizard's second page: where the study goes, how its runs were drawn, and its first gate. */
final class StudyPage extends WizardPage {
    private final TablePage tablePage;
    private final OpenStudy open;
    private Runnable propose = () -> {};
    private Optional<Plan> plan = Optional.empty();

    /** What the wizard will write. */
    record Plan(Project project, String name, Starter.Answers answers) {}

    StudyPage(TablePage tablePage, OpenStudy open) {
        super("study", "The study", null);
        this.tablePage = tablePage;
        this.open = open;
        setDescription("You can change all of this later in the study's text.");
        setPageComplete(false);
    }

    /** Present while the page is shown and complete. */
    Optional<Plan> plan() {
        return plan;
    }

    @Override
    public void createControl(Composite parent) {
        Form form = new Form(parent);
        Text folder = form.path("Project folder", () -> new DirectoryDialog(getShell()).open());
        Text name = form.text("Name", "");
        Text cop = form.text("Gate: least CoP of every response", "no gate");
        cop.setText("0.9");
        Button latin = form.check("The runs are one Latin hypercube");
        Prose outcome = new Prose(form.area, SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(outcome.widget);
        Runnable check = () -> {
            plan = Optional.empty();
            try {
                plan = Optional.of(
                        plan(folder.getText().strip(), name.getText().strip(), Form.number(cop), latin.getSelection()));
                outcome.show(describe(plan.get()));
            } catch (BadInputException | InvalidPathException e) {
                outcome.show(List.of(Prose.Paragraph.error(e)));
            }
            setPageComplete(plan.isPresent());
        };
        Stream.of(folder, name, cop).forEach(field -> field.addModifyListener(event -> check.run()));
        latin.addListener(SWT.Selection, event -> check.run());
        propose = () -> {
            Path table = tablePage.marks().orElseThrow().table.file();
            folder.setText(open.project()
                    .filter(project -> table.startsWith(project.folder()))
                    .orElse(Project.around(table))
                    .folder()
                    .toString());
            name.setText(Studies.stem(table));
        };
        setControl(form.area);
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible) {
            propose.run();
        } else {
            plan = Optional.empty();
            setPageComplete(false);
        }
        super.setVisible(visible);
    }

    private Plan plan(String folder, String name, Optional<Double> cop, boolean latin) {
        Project project = new Project(Path.of(folder).normalize());
        if (!project.folder().isAbsolute()) {
            throw new BadInputException("Give the project folder's whole path.");
        }
        if (!name.matches("[^./\\\\][^/\\\\]*")) {
            throw new BadInputException("Give the study a name, without slashes or a leading dot.");
        }
        if (Files.exists(project.newStudy(name))) {
            throw new BadInputException(project.newStudy(name), "this study exists; choose another name");
        }
        if (cop.filter(least -> least < 0 || least > 1).isPresent()) {
            throw new BadInputException("A CoP lies between 0 and 1; write 0.9 for 90%.");
        }
        return new Plan(
                project,
                name,
                tablePage
                        .marks()
                        .orElseThrow()
                        .answers(latin, cop.map(OptionalDouble::of).orElse(OptionalDouble.empty())));
    }

    private static List<Prose.Paragraph> describe(Plan plan) {
        Project project = plan.project;
        List<Prose.Paragraph> paragraphs = new ArrayList<>();
        paragraphs.add(Prose.Paragraph.of(
                "The study is written to `" + FilePaths.relative(project.folder(), project.newStudy(plan.name))
                        + "`. The table stays where it is."));
        paragraphs.add(Prose.Paragraph.of(
                Files.exists(project.pom())
                        ? "The folder's `pom.xml` is left as it is. A build checks the gates only if that names the Prognosis plugin."
                        : "A `pom.xml` is written too, so that `mvn verify` on a build server checks the same gates."));
        if (!plan.answers.table().startsWith(project.folder())) {
            paragraphs.add(Prose.Paragraph.caution(
                    "The table lies outside the project folder, so a build on another machine will not find it."));
        }
        return paragraphs;
    }
}
