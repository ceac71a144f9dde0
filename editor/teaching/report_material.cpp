#include "editor/teaching/report_material.hpp"

#include "engine/figures/figure.hpp"
#include "engine/figures/figure_file.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

std::shared_ptr<const TracedShape> tracedIn(const AlgorithmView& view, const Document& document) {
    return std::make_shared<const TracedShape>(
        TracedShape{*view.trace, view.shape, view.subject, view.part, document.shown().canvas().yUp()});
}

/// An id may hold what a file's name may not.
std::string figureName(const AlgorithmView& view, FigureOf what) {
    std::string name = printable(shortened(view.subject, 40));
    std::ranges::replace_if(
        name, [](char c) { return std::string_view(R"(/\:*?"<>|~. )").find(c) != std::string_view::npos; }, '-');
    return what == FigureOf::Step ? fmt::format("{}-{}", name, view.step) : name;
}

} // namespace

void askToExportFigure(const AlgorithmView& view, Desk& desk, FigureOf what) {
    const auto write = [&desk, traced = tracedIn(view, desk.document()),
                        step = what == FigureOf::Step ? std::optional(view.step) : std::nullopt](const Path& path) {
        const auto work = [&desk, traced, step, path]() -> Completion {
            return [&desk, path, failure = writeFigure(*traced, step, path)] {
                if (failure) tell(desk.prompts, tr("Not exported"), failure->message);
                else notify(desk.document(), tr("Exported {}", readablePath(path)));
            };
        };
        startJob(desk.jobs, tr("Exporting {}", readablePath(path.filename())), work, JobKind::Writes);
    };
    using Extensions = std::vector<std::string>;
    const Extensions formats = what == FigureOf::AllSteps ? Extensions{".gif"} : Extensions{".png", ".svg", ".rastrum"};
    desk.prompts.fileRequest = {FileRequest::Kind::Save, tr("Export the Figure"), formats,
                                figureName(view, what) + formats[0], write};
}

void openFigure(const AlgorithmView& view, Desk& desk) {
    const auto work = [&desk, traced = tracedIn(view, desk.document()), step = view.step,
                       name = figureName(view, FigureOf::Step)]() -> Completion {
        return [&desk, name, figure = figureAt(*traced, {step})] {
            if (figure) desk.tabs.add(std::make_unique<Document>(name, *figure));
            else complain(desk.document(), figure.failure());
        };
    };
    startJob(desk.jobs, tr("Drawing the figure"), work);
}

void copyTable(const AlgorithmView& view, Document& document, TableForm form, const Clipboard& clipboard) {
    const Trace& trace = *view.trace;
    clipboard.write(form == TableForm::Markdown ? traceAsMarkdown(trace, view.subject)
                    : form == TableForm::Latex  ? traceAsLatex(trace, view.subject)
                                                : traceAsCells(trace));
    notify(document, trCount(trace.steps.size(), "Copied the table, with {} row.", "Copied the table, with {} rows."));
}

} // namespace rastrum::editor
